package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.output.ResultFiles;
import org.gaitbook.recording.Participant;
import org.gaitbook.report.Overview;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are worked by hand from the small tables here. */
class GivenOutcomesTest {
    private static final String WIDE = "participant,session,speed,cv\n007,a,1,5\n007,b,2,\n7,a,3,6\n7,b,6,8\n";
    private static final String DESIGN = "design: {conditions: {session: {a: test, b: retest}}}\n";
    private static final String CELLS = "analyses: {cells: {type: describe, by: [session]}}\n";

    @TempDir
    Path folder;

    private TestStudy study(String table, String keys, String rest) {
        return new TestStudy(folder)
                .file("o.csv", table)
                .protocol(DESIGN + "data: {outcomes: {file: o.csv" + keys + "}}\n" + rest);
    }

    private static double mean(Results results, String outcome) {
        return TestStudy.statistic(results, "cells", outcome, "session=retest", "", "mean");
    }

    private static void refused(TestStudy study, int status, String... words) {
        TestStudy.Exit exit = study.command("check");
        assertThat(exit.err()).contains(words);
        assertThat(exit.status()).isEqualTo(status);
    }

    @Test
    void readsAWideTableAndCountsWhatItLeavesOut() {
        Results results = study(WIDE + "7,c,9,9\n9,a,,\n", "", CELLS).run();
        assertThat(mean(results, "speed")).isEqualTo(4);
        assertThat(mean(results, "cv")).isEqualTo(8);
        assertThat(Overview.sample(results))
                .isEqualTo("Analysed: 2 participants. Excluded: 1 trial. No data remained for 1 participant.");
        assertThat(results.warnings()).anyMatch(text -> text.contains("lacks 1 of the 8 values"));
    }

    @Test
    void findsOutcomesWhateverTheirCaseAndSpacing() {
        String cells = "analyses: {cells: {type: describe, by: [session], outcomes: [step_time]}}\n";
        for (String table : List.of(
                "PARTICIPANT,SESSION,Step Time\n1,b,2\n2,b,4\n",
                "participant,session,outcome,value\n1,b,STEP TIME,2\n2,b,STEP TIME,4\n")) {
            assertThat(mean(study(table, "", cells).run(), "step_time")).isEqualTo(3);
            assertThat(mean(
                            study(table, ", variables: {step_time: {unit: s}}", cells)
                                    .run(),
                            "step_time"))
                    .isEqualTo(3);
        }
        assertThat(mean(
                        study("participant,session,Step Time,step_time\n1,b,2,5\n", "", cells)
                                .run(),
                        "step_time"))
                .isEqualTo(5);
        refused(study("participant,session,Step Time,STEP_TIME\n1,b,2,5\n", "", cells), 3, "o.csv:1", "could be");
    }

    @Test
    void readsNumericLevelsHoweverWritten() {
        String protocol = "design: {conditions: {load: [0.62, 1.5, 1500]}}\ndata: {outcomes: o.csv}\n"
                + "analyses: {cells: {type: describe, by: [load]}}\n";
        String table = "participant;load;v\n1;0,62;1\n2;0.620;2\n3;.62;6\n";
        Results results =
                new TestStudy(folder).file("o.csv", table).protocol(protocol).run();
        assertThat(TestStudy.statistic(results, "cells", "v", "load=0.62", "", "mean"))
                .isEqualTo(3);
        refused(
                new TestStudy(folder).file("o.csv", table + "4;1,500;1\n").protocol(protocol),
                3,
                "o.csv:5",
                "1.5 or 1500");
    }

    @Test
    void warnsOfCodesThatMaskEachOtherUntilTheyAreDeclared() {
        String table = "participant,session,v\n1,b,1\n2,b,999\n3,b,2\n4,b,-99\n5,b,999.0\n6,b,3\n";
        assertThat(study(table, "", CELLS).run().warnings())
                .anyMatch(text -> text.contains("o.csv, 'v' has 999 (line 3), -99 (line 5) and 1 more")
                        && text.contains("'missing: [999, -99]'")
                        && text.length() < 320);
        Results declared = study(table + "7,b,lost\n", ", variables: {v: {missing: [999, -99, lost]}}", CELLS)
                .run();
        assertThat(mean(declared, "v")).isEqualTo(2);
        assertThat(declared.warnings()).noneMatch(text -> text.contains("999"));
        assertThat(declared.methods().preparation())
                .anyMatch(text -> text.contains("999, -99 or \"lost\" was taken as missing"));
    }

    @Test
    void warnsOfAGrossOutlierButNotOfAPlausible999() {
        String table = "participant,session,ms,v\n1,b,999,1.1\n2,b,1040,1.2\n3,b,1100,130\n4,b,1010,1.3\n5,b,1200,1\n";
        assertThat(study(table, "", CELLS).run().warnings())
                .anyMatch(text -> text.contains("'v' has 130 (line 4), far from"))
                .noneMatch(text -> text.contains("999"));
    }

    @Test
    void takesCodesInCharacteristics() {
        TestStudy study = new TestStudy(folder)
                .file("o.csv", "participant,v\n1,1\n2,2\n3,3\n")
                .file("p.csv", "participant,Body Mass,sex\n1,70,f\n2,-99,9\n3,80,m\n");
        String protocol = "data: {outcomes: o.csv, participants: {file: p.csv, characteristics: {"
                + "mass: {column: body_mass%s}, sex: {column: sex, levels: [f, m], missing: 9}}}}\n";
        assertThat(study.protocol(protocol.formatted("")).run().warnings())
                .anyMatch(text -> text.contains("p.csv, 'mass' has -99 (line 3)"));
        Participant second = study.protocol(protocol.formatted(", missing: -99"))
                .run()
                .table()
                .participants()
                .get(1);
        assertThat(second.numbers()).isEmpty();
        assertThat(second.categories()).isEmpty();
    }

    @Test
    void readsItsOwnResultsBack() throws IOException {
        String table =
                "participant,session,episode,outcome,value,unit\n=1,b,1,sd/V,1,ms\n=1,b,2,sd/V,3,ms\n2,b,1,sd/V,6,ms\n";
        TestStudy study = study(table, "", CELLS);
        ResultFiles.write(study.run(), folder);
        String written = study.read("metrics.csv");
        Results again = study(written, "", CELLS).run();
        ResultFiles.write(again, folder);
        assertThat(study.read("metrics.csv")).isEqualTo(written).contains("'=1,retest,2,sd/V,3,ms");
        assertThat(mean(again, "sd/V")).isEqualTo(4);
        assertThat(again.table().participants()).extracting(Participant::id).contains("=1");
    }

    @Test
    void takesOtherColumnNamesAndGroupsFromTheParticipantTable() {
        TestStudy study = new TestStudy(folder)
                .file("o.csv", "ID,Visit,V,remark\n1,a,2,fine\n2,a,5,tired\n")
                .file("p.csv", "participant,age\n1,young\n2,old\n")
                .protocol("""
                        design: {groups: {age: [young, old]}, conditions: {session: [a]}}
                        data:
                          participants: p.csv
                          outcomes: {file: o.csv, id: ID, columns: {session: Visit}, variables: {speed: {column: V, label: Pace, unit: m/s}}}
                        analyses: {cells: {type: describe, by: [age]}}
                        """);
        assertThat(study.open().checked().outcomes()).contains(List.of(new Outcome("speed", "Pace", "", "m/s")));
        assertThat(TestStudy.statistic(study.run(), "cells", "speed", "age=old", "", "mean"))
                .isEqualTo(5);
    }

    @Test
    void refusesBadTablesAtTheirLine() {
        refused(study("participant,session,v,sex\n1,a,1,f\n", "", ""), 3, "o.csv:2", "'sex' holds text", "variables");
        refused(study(WIDE + "7,b,6,8\n", "", ""), 3, "o.csv:6", "line 5");
        refused(study(WIDE + "8,b,fast,8\n", "", ""), 3, "o.csv:6", "not a number");
        refused(
                study("participant,session,outcome,value,unit\n1,a,v,1,s\n1,b,v,1,ms\n", "", ""),
                3,
                "o.csv:3",
                "one unit");
    }

    @Test
    void refusesBadProtocolsAtTheirLine() {
        refused(study(WIDE, "", "analyses: {d: {type: describe, outcomes: [sped]}}\n"), 2, "study.yaml:3", "speed");
        refused(study(WIDE, "", "metrics: {m: {type: rms, channels: [V]}}\n"), 2, "study.yaml:3", "work on recordings");
    }
}
