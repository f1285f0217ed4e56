package org.gaitbook.data.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CohortTest {
    private static final String PROTOCOL = """
        design: {groups: {age: {y: young, o: old}}, conditions: {floor: [grass, wet_sand]}}
        data:
          participants: people.csv
          signals: {files: "{participant}_{floor}.csv", rate: 100 Hz, channels: {V: {column: V, unit: g}}}
        metrics: {size: {type: rms, channels: [V], remove_mean: false}}
        """;
    private static final String SAMPLES = "V\n3\n-3\n3\n-3\n";

    private TestStudy study;

    @BeforeEach
    void write(@TempDir Path folder) {
        study = new TestStudy(folder).protocol(PROTOCOL).file("people.csv", "participant,age\n007,y\nP_10,o\nP_9,o\n");
        for (String name : List.of("007_grass", "007_wet_sand", "P_10_grass", "P_9_wet_sand")) {
            study.file(name + ".csv", SAMPLES);
        }
    }

    @Test
    void placesEachFileInTheDesignAndNamesThoseThatAreMissing() {
        Results results = study.file("stray.csv", SAMPLES).run();
        assertThat(results.recordings())
                .extracting(r -> r.trial().words())
                .containsExactly(
                        "007 (young, grass)", "007 (young, wet sand)", "P_9 (old, wet sand)", "P_10 (old, grass)");
        assertThat(TestStudy.metric(results, "007", "size/V", "grass")).isEqualTo(3);
        assertThat(String.join(" ", results.warnings())).contains("stray.csv", "P_9 (old, grass)");
    }

    @Test
    void listsEveryoneWhoIsLeftOut() {
        study.file("people.csv", "participant,age\n007,y\nP_10,child\nP_11,o\n").file("007_ice.csv", SAMPLES);
        assertThat(study.run().exclusions())
                .extracting(e -> e.trial().participant() + ": " + e.reason())
                .containsExactly(
                        "007: floor 'ice' is not a declared level",
                        "P_9: the participant is not in the participant table, so their age is unknown",
                        "P_10: age 'child' is not a declared level",
                        "P_11: listed in the participant table, but has no data");
    }

    @Test
    void unreadableFilesAllStopTheRunUnlessTheProtocolExcludesThem() {
        study.file("007_grass.csv", "V\n1\nlost\n").file("P_10_grass.csv", "W\n1\n2\n");
        TestStudy.Exit exit = study.command("run");
        assertThat(exit.status()).isEqualTo(3);
        assertThat(exit.err())
                .contains("007_grass.csv:3: 'lost'", "P_10_grass.csv:1: there is no column 'V'")
                .hasLineCount(2);
        assertThat(study.folder().resolve("out")).doesNotExist();

        study.protocol(PROTOCOL.replace("data:", "data:\n  unreadable: exclude"));
        assertThat(study.run().exclusions()).extracting(Exclusion::rule).containsExactly("unreadable", "unreadable");
    }

    @Test
    void checkRefusesAStudyWithNothingLeft() {
        study.protocol(PROTOCOL.replace("data:", "data:\n  unreadable: exclude").replace("column: V", "column: W"));
        assertThat(study.command("check").err()).contains("all data were excluded");
    }

    @Test
    void checkWarnsOfGapsAndOfEventsThatServeTwoRecordings() {
        study.protocol(PROTOCOL.replace("rate:", "events: 'events/{participant}.csv', rate:"));
        List.of("007", "P_9", "P_10").forEach(id -> study.file("events/" + id + ".csv", "time\n0.01\n"));
        TestStudy.Exit exit = study.file("007_grass.csv", "V\n1\n" + "NA\n".repeat(20) + "1\n")
                .command("check");
        assertThat(exit.status()).isZero();
        assertThat(exit.err())
                .contains("007_grass.csv: 1 gap", "events/007.csv is the table of events of")
                .contains("007_grass.csv: V never changes.")
                .hasLineCount(3);
    }

    @Test
    void aPatternThatFitsNothingIsNamed() {
        TestStudy.Exit exit = study.protocol(PROTOCOL.replace("}.csv", "}.txt")).command("check");
        assertThat(exit.status()).isEqualTo(3);
        assertThat(exit.err()).contains("study.yaml:4", "{participant}_{floor}.txt");
    }

    @Test
    void aTableCannotGiveOneTrialTwoRecordings() {
        study.protocol(PROTOCOL.replace("files: \"{participant}_{floor}.csv\"", "table: list.csv"))
                .file("list.csv", "file,participant,floor\n007_grass.csv,007,grass\nP_10_grass.csv,007,grass\n");
        assertThat(study.command("check").err()).contains("list.csv:3: 007 (young, grass) has two recordings");
    }

    @Test
    void aNoteMaySpanLinesButNotSwallowParticipants() {
        String people = "participant,age,note\n007,y,\"two\nlines\"\nP_10,o,\nP_9,o,\n";
        assertThat(study.file("people.csv", people).run().cohort().participants())
                .hasSize(3);
        assertThat(study.file("people.csv", people.replace("lines\"", "lines"))
                        .command("check")
                        .err())
                .contains("people.csv:2: a quote opens");
    }
}
