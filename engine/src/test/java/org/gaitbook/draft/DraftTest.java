package org.gaitbook.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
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
