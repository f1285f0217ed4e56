package org.gaitbook.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaitbook.TestStudy.statistic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitbook.TestStudy;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.output.ResultFiles;
import org.gaitbook.report.FullReport;
import org.gaitbook.report.export.Manuscript;
import org.gaitbook.results.Results;
import org.gaitbook.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are worked by hand from the small tables here. */
class TableDraftTest {
    @TempDir
    Path folder;

    private TestStudy drafted(Path data) throws IOException {
        TestStudy study = new TestStudy(folder);
        Files.deleteIfExists(study.protocolFile());
        TestStudy.Exit exit = TestStudy.main(
                "init", data.toString(), "--out", study.protocolFile().toString());
        assertThat(exit.status()).as(exit.err()).isZero();
        assertThat(study.read("study.yaml")).contains("# GUESS:");
        return study;
    }

    private TestStudy drafted(String table) throws IOException {
        new TestStudy(folder).file("t.csv", table);
        return drafted(folder.resolve("t.csv"));
    }

    private static double mean(Results results, String outcome, String stratum) {
        return statistic(results, "summary", outcome, stratum, "", "mean");
    }

    @Test
    void draftsARowPerPersonAloneInAFolder() throws IOException {
        new TestStudy(folder).file("t.csv", """
                Subject ID,Sex,Study arm,Age,Speed (m/s) pre,Speed (m/s) post
                a,F,usual,70,1,2
                b,M,usual,71,3,6
                c,F,cue,72,1,1
                d,M,cue,75,2,4
                """);
        TestStudy study = drafted(folder);
        assertThat(mean(study.run(), "speed", "study_arm=usual & condition=post"))
                .isEqualTo(4);
        assertThat(study.read("study.yaml"))
                .contains("Speed (m/s) {condition}", "unit: \"m/s\"", "age: {column: Age}", "levels: [F, M]");
    }

    @Test
    void findsTwoConditionsInHeadingsAndANumberedSetWithoutIdentifiers() throws IOException {
        Results two = drafted("id,v_pre_left,v_pre_right,v_post_left,v_post_right\n1,1,2,3,4\n2,3,6,4,9\n")
                .run();
        assertThat(mean(two, "v", "condition=pre & condition_2=right")).isEqualTo(4);
        assertThat(mean(drafted("H1;H2;H1_2;H2_2\n1;2;3;4\n3;4;7;9\n").run(), "h1", "condition=2"))
                .isEqualTo(5);
    }

    @Test
    void doesNotTakeKindsOfMeasureForConditions() throws IOException {
        Results results = drafted("id,step_length,step_time,stride_length,stride_time\n1,1,2,3,4\n2,3,6,4,9\n")
                .run();
        assertThat(results.design().names()).isEmpty();
    }

    @Test
    void takesRowsThatNothingTellsApartForRepeats() throws IOException {
        Results results = drafted("subj,task,v\na,single,1\na,single,3\na,dual,5\nb,single,4\nb,dual,6\n")
                .run();
        assertThat(mean(results, "v", "task=single")).isEqualTo(3);
    }

    @Test
    void refusesARecording() {
        new TestStudy(folder).file("t.csv", "time,x\n0,1\n0.01,2\n0.02,1\n");
        TestStudy.Exit exit =
                TestStudy.main("init", "" + folder.resolve("t.csv"), "--out", "" + folder.resolve("study.yaml"));
        assertThat(exit.err()).contains("does not read as a table of outcomes");
        assertThat(folder.resolve("study.yaml")).doesNotExist();
    }

    @Test
    void aRunsOwnFilesReadBackAndStaySimulated() throws IOException {
        StringBuilder rows = new StringBuilder("participant,age group,load,side,v\n");
        for (int row = 0; row < 32; row++) {
            rows.append("00%d,%s,%s,%s,%s\n"
                    .formatted(
                            row / 8,
                            row < 16 ? "old" : "young",
                            row % 2 == 0 ? "-0.5" : "0.5",
                            row % 4 < 2 ? "L & R" : "R",
                            row * row / 64.0));
        }
        Results first = new TestStudy(folder)
                .file("t.csv", rows.toString())
                .protocol("""
                design: {groups: {age group: [young, old]}, conditions: {load: [-0.5, 0.5], side: ["L & R", R]}}
                data: {simulated: true, repeats: median, outcomes: {file: t.csv, variables: {v/mean: {column: v, unit: m/s}}}}
                derived: {base: {formula: x, let: {x: {outcome: v/mean, where: {side: R}}}}}
                """)
                .run();
        Path book = Files.createDirectory(folder.resolve("book"));
        new Manuscript(Settings.defaults(), FullReport.banner(first), book).writeOutcomes(first.table());
        Path tidy = Files.createDirectory(folder.resolve("tidy"));
        ResultFiles.write(first, tidy);
        Outcome speed = first.table().outcomes().get(0);
        for (Path file : List.of(book.resolve("outcomes.xlsx"), tidy.resolve("metrics.csv"))) {
            Results again = drafted(file).run();
            assertThat(again.provenance().simulated()).isTrue();
            assertThat(again.leftOut()).isEmpty();
            assertThat(again.warnings()).anyMatch(text -> text.contains("were not read: base"));
            assertThat(again.table().outcomes()).containsExactly(speed);
            assertThat(again.table().participants()).extracting("id").containsExactly("000", "001", "002", "003");
            assertThat(values(again, speed)).isEqualTo(values(first, speed)).hasSize(16);
        }
    }

    private static Set<List<Object>> values(Results results, Outcome outcome) {
        return Set.copyOf(
                results.table().means(outcome, Map.of(), results.design().names()).stream()
                        .map(each -> List.<Object>of(
                                each.participant(),
                                Set.copyOf(each.cell().levels().values()),
                                each.value()))
                        .toList());
    }
}
