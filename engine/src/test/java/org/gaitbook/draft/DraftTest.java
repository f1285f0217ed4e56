package org.gaitbook.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The walks are in closed form: an inverted pendulum's height cos(wt) gives up = −cos(wt) and forward = sin(wt). */
class DraftTest {

    private static final double STEP = 2 * Math.PI * 1.8;

    @TempDir
    private Path folder;

    /** The sensor's x points sideways, y down and z backward; the first column counts as given. */
    private void walks(String first, double perSecond, String... names) {
        for (String name : names) {
            new TestStudy(folder)
                    .signals(
                            "data/" + name,
                            first + ",ax,ay,az,gx,gy,gz",
                            100,
                            900,
                            t -> Math.rint(t * perSecond),
                            t -> 3 * Math.sin(STEP * t / 2),
                            t -> -(9.81 - 2 * Math.cos(STEP * t)),
                            t -> -Math.sin(STEP * t),
                            t -> 0,
                            t -> 0.3 * Math.sin(STEP * t / 2),
                            t -> 0);
        }
    }

    private TestStudy.Exit init(String... more) {
        return TestStudy.main(Stream.concat(
                        Stream.of(
                                "init",
                                folder.resolve("data").toString(),
                                "--out",
                                folder.resolve("study.yaml").toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private String checkedDraft(String... more) {
        TestStudy.Exit exit = init(more);
        assertThat(exit.status()).as(exit.err()).isZero();
        TestStudy study = new TestStudy(folder);
        TestStudy.Exit check = study.command("check");
        assertThat(check.status()).as(check.err()).isZero();
        assertThat(check.err()).doesNotContain("excluded");
        return study.read("study.yaml");
    }

    @Test
    void findsDesignTimeAndDirections() {
        for (String person : List.of("old/P1", "old/P2", "young/P3", "young/P4")) {
            walks("stamp", 1e6, person + "_pre_back.csv", person + "_post_back.csv", person + "_pre_foot.csv");
        }
        assertThat(checkedDraft())
                .contains(
                        "{group}/{participant}_{condition}_back.csv",
                        "group: [young, old]",
                        "condition: [pre, post]",
                        "time: {column: stamp, unit: 0.001 ms}",
                        "V: {column: ay, unit: \"m/s^2\", flip: true}",
                        "AP: {column: az, unit: \"m/s^2\", flip: true}",
                        "ML: {column: ax,",
                        "yaw: {column: gy, unit: \"rad/s\"");
    }

    /** Half a turn in 2 s, and the pelvis's rotation with each stride, in deg/s. */
    private static double yaw(double t) {
        return (t > 9 && t < 11 ? 90 : 0) + 20 * Math.sin(STEP * t / 2);
    }

    private static double up(double t) {
        return 1 - 0.2 * Math.cos(STEP * t);
    }

    private static double forward(double t) {
        return 0.15 * Math.sin(STEP * t);
    }

    private static double sideways(double t) {
        return 0.1 * Math.sin(STEP * t / 2);
    }

    /** 20 s at 100 Hz, with no header. */
    private void bare(String name, DoubleUnaryOperator... columns) {
        new TestStudy(folder)
                .file(
                        "data/" + name,
                        IntStream.range(0, 2000)
                                .mapToObj(row -> Stream.of(columns)
                                        .map(column ->
                                                String.format(Locale.ROOT, "%.4f", column.applyAsDouble(row / 100.0)))
                                        .collect(Collectors.joining("\t", "", "\n")))
                                .collect(Collectors.joining()));
    }

    @Test
    void findsTimeAndGyroscopeWithoutAHeader() {
        bare(
                "P1.txt",
                t -> 0.4 * Math.sin(STEP * t),
                t -> Math.toRadians(yaw(t)),
                t -> 0.2 * Math.cos(STEP * t / 2),
                DraftTest::up,
                DraftTest::forward,
                DraftTest::sideways,
                t -> 5000 + 1000 * t);
        assertThat(checkedDraft())
                .contains(
                        "time: {column: 7, unit: ms}",
                        "V: {column: 4, unit: g}",
                        "AP: {column: 5, unit: g}",
                        "ML: {column: 6, unit: g}",
                        "yaw: {column: 2, unit: \"rad/s\"}")
                .containsSubsequence("- heel_strikes", "\n  - drop_transients", "- drop_turns: {channel: yaw")
                .doesNotContain("weak");
    }

    @Test
    void takesNoMagnetometerForAnotherSensor() {
        DoubleUnaryOperator heading =
                t -> Math.PI * Math.max(0, Math.min(1, (t - 9) / 2)) + 0.05 * Math.sin(STEP * t / 2);
        bare(
                "P1.txt",
                t -> t,
                t -> 0.9 + 0.005 * Math.sin(STEP * t),
                t -> 0.4 * Math.cos(heading.applyAsDouble(t)),
                t -> 0.4 * Math.sin(heading.applyAsDouble(t)),
                DraftTest::up,
                DraftTest::sideways,
                DraftTest::forward);
        assertThat(checkedDraft())
                .contains("time: {column: 1, unit: s}", "V: {column: 5,")
                .doesNotContain("yaw");
    }

    @Test
    void scalesRawCountsByGravity() {
        bare(
                "P1.txt",
                t -> t,
                t -> Math.rint(4000 * up(t)),
                t -> Math.rint(4000 * sideways(t)),
                t -> Math.rint(4000 * forward(t)),
                t -> Math.rint(16.4 * yaw(t)),
                t -> Math.rint(200 * Math.sin(STEP * t)),
                t -> Math.rint(200 * Math.cos(STEP * t / 2)));
        assertThat(init().err()).contains("1 g is 4000", "0 counts is 0 g", "gyroscope's scale is not known");
        TestStudy study = new TestStudy(folder);
        assertThat(study.read("study.yaml"))
                .containsPattern("V: \\{column: 2, unit: g, scale: 0.000250*}")
                .contains("# yaw: {column: 5", "- drop_turns: {strides_before");
        assertThat(study.command("check").status()).isZero();
    }

    @Test
    void refusesCountsWithAnOffset() {
        bare(
                "P1.txt",
                t -> t,
                t -> Math.rint(2048 + 400 * up(t)),
                t -> Math.rint(2048 + 400 * sideways(t)),
                t -> Math.rint(2048 + 400 * forward(t)));
        assertThat(init().err()).contains("only if 0 counts is 0 g");
        assertThat(folder.resolve("study.yaml")).doesNotExist();
    }

    /** A limp makes the stride the strongest vertical rhythm, and there the sideways axis leads. */
    @Test
    void findsForwardInALimpAndSaysThatTheEvidenceIsWeak() {
        bare(
                "P1.txt",
                t -> t,
                t -> 1 - 0.1 * Math.cos(STEP * t) - 0.2 * Math.cos(STEP * t / 2),
                t -> 2 * sideways(t),
                DraftTest::forward);
        assertThat(init().err()).contains("forward axis is weak");
        assertThat(new TestStudy(folder).read("study.yaml"))
                .contains("AP: {column: 4, unit: g}", "forward axis is weak");
    }

    @Test
    void keepsStartsAndStopsOfShortWalksAndSaysSo() {
        walks("time_ms", 1000, "P1.csv");
        assertThat(init().err()).contains("counts starts and stops");
        assertThat(new TestStudy(folder).read("study.yaml")).contains("# - drop_transients");
    }

    @Test
    void draftsACounterBesideAStatedRate() {
        walks("PacketCounter", 100, "P1.csv");
        TestStudy study = new TestStudy(folder);
        study.file("data/P1.csv", "Acquisition frequency: 100 Hz\n" + study.read("data/P1.csv"));
        assertThat(checkedDraft()).contains("rate: 100 Hz", "time: {column: PacketCounter, unit: 10 ms}");
    }

    @Test
    void tellsATrialNumberFromAPrefixedIdentifier() {
        walks("time_ms", 1000, "co1T1.csv", "co1T2.csv", "fl1T1.csv", "fl1T2.csv");
        assertThat(checkedDraft()).contains("{participant}T{condition}.csv", "participants are co1 and fl1");
    }

    @Test
    void takesGroupsFromPrefixesAndKeepsWholeIdentifiers() {
        walks("time_ms", 1000, "co001_base.csv", "co002_base.csv", "fl001_base.csv", "fl036_base.csv");
        assertThat(checkedDraft()).contains("group: [co, fl]", "between: [group]", "co001, co002, fl001");
    }

    @Test
    void doubtsPrefixesThatShareAllNumbers() {
        walks("time_ms", 1000, "pre1.csv", "pre2.csv", "post1.csv", "post2.csv");
        assertThat(init().err()).contains("have the same numbers");
    }

    @Test
    void doubtsConditionsThatMayBeGroupsNumberedAlike() {
        walks("time_ms", 1000, "HC_1.csv", "HC_2.csv", "HC_3.csv", "PD_1.csv", "PD_2.csv", "PD_3.csv");
        assertThat(init().err()).contains("are drafted as conditions of the same people", "like HC1,");
    }

    @Test
    void matchesATableThatSpellsIdentifiersOtherwise() {
        walks("time_ms", 1000, "co001.csv", "co002.csv", "fl001.csv", "fl002.csv");
        new TestStudy(folder).file("data/people.csv", "id,arm\nCO-001,a\nCO-002,b\nFL-001,a\nFL-002,b\n");
        assertThat(checkedDraft()).contains("arm: [a, b]", "spells the identifiers otherwise");
    }

    @Test
    void asksForARateThatACounterCannotGive() {
        walks("time", 100, "a_0.8.csv", "a_1.2.csv", "b_0.8.csv", "b_1.2.csv");
        assertThat(init().err()).contains("--rate");
        assertThat(folder.resolve("study.yaml")).doesNotExist();
        assertThat(init("--rate", "NaN").status()).isEqualTo(2);
        assertThat(checkedDraft("--rate", "100")).contains("condition: [\"0.8\", \"1.2\"]", "unit: 10 ms");
    }

    @Test
    void takesGroupsFromAParticipantTable() {
        walks("time_ms", 1000, "P1T1.csv", "P2T1.csv", "P3T1.csv", "P4T1.csv", "P4T2.csv");
        new TestStudy(folder).file("data/people.csv", "id,age,arm\n1,30,a\n2,30,a\n3,40,b\n4,40,b\n");
        assertThat(checkedDraft()).contains("P{participant}T{condition}.csv", "arm: [a, b]");
    }

    @Test
    void namesInATableStayText() {
        walks("time_ms", 1000, "1.csv", "2.csv", "3.csv", "4.csv");
        new TestStudy(folder)
                .file(
                        "data/list.csv",
                        "file,participant,seconds,cue\n1.csv,007,9.1,no\n2.csv,007,9.2,*a: #b'\\\n3.csv,7,9.3,no\n4.csv,7,9.4,*a: #b'\\\n");
        assertThat(checkedDraft()).contains("table: \"list.csv\"");
        assertThat(new TestStudy(folder)
                        .open()
                        .protocol()
                        .design()
                        .factor("cue")
                        .levels()
                        .names())
                .containsExactlyInAnyOrder("no", "*a: #b'\\");
    }

    @Test
    void explainsWhatToDoWithStrideTables() {
        new TestStudy(folder).file("data/P1.csv", "stride_time\n1.1\n1.0\n1.2\n");
        TestStudy.Exit exit = init();
        assertThat(exit.status()).isEqualTo(3);
        assertThat(exit.err()).contains("row per stride", "--from");
    }

    @Test
    void neverOverwrites() {
        TestStudy study = new TestStudy(folder).file("study.yaml", "mine");
        assertThat(init().err()).contains("never overwrites");
        assertThat(TestStudy.main(
                                "init",
                                "--from",
                                "two-minute-walk",
                                "--out",
                                study.protocolFile().toString())
                        .status())
                .isEqualTo(2);
        assertThat(study.read("study.yaml")).isEqualTo("mine");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void leavesAReadOnlyFolderAlone() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
        assertThat(init().err()).contains("read-only");
        assertThat(folder).isEmptyDirectory();
    }
}
