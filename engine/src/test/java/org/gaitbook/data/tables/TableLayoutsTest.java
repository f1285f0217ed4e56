package org.gaitbook.data.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.gaitbook.TestStudy;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.protocol.yaml.Trees;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.Participant;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are read by eye from the small tables here. */
class TableLayoutsTest {
    private static final String TIME = "{conditions: {time: {1: pre, 2: post}}}";
    private static final String TWO = "{conditions: {height: {L: low, H: high}, pace: {S: slow, V_F: fast}}}";
    private static final String AGES = "{groups: {age: [young, old]}}";
    private static final String BANDS =
            "bands: {age: {column: years, levels: {young: {from: 18, below: 40}, old: {from: 65}}}}";

    @TempDir
    Path folder;

    private TestStudy study(String design, String data, String... tables) {
        TestStudy study = new TestStudy(folder);
        for (int i = 0; i < tables.length; i++) {
            study.file((char) ('a' + i) + ".csv", tables[i]);
        }
        return study.protocol("design: " + design + "\ndata: {" + data + "}\n");
    }

    private static double metric(Results results, String participant, String outcome, String... levels) {
        List<Double> found = results.trials().stream()
                .filter(each -> each.trial().participant().equals(participant))
                .filter(each -> each.trial().cell().levels().values().containsAll(List.of(levels)))
                .flatMap(each -> each.measurements().stream())
                .filter(value -> value.outcome().equals(outcome))
                .map(value -> value.value().orElseThrow())
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static void refused(TestStudy study, String... words) {
        assertThatThrownBy(study::run).isInstanceOf(Refusal.class).hasMessageContainingAll(words);
    }

    @Test
    void findsALevelInAHeadingByItsCodeOrItsName() {
        for (String table : List.of(
                "participant,v_2,v_1\nA,4,3\n",
                "participant,V Post,V Pre,time\nA,4,3,noon\n",
                "participant,outcome,value\nA,v_2,4\nA,v_1,3\n")) {
            Results results = study(TIME, "outcomes: {file: a.csv, variables: {speed: 'v_{time}'}}", table)
                    .run();
            assertThat(metric(results, "A", "speed", "pre")).isEqualTo(3);
            assertThat(metric(results, "A", "speed", "post")).isEqualTo(4);
        }
    }

    @Test
    void listedColumnsHaveTheFirstFactorChangingSlowest() {
        String keys = "outcomes: {file: a.csv, variables: {v: {columns: [%s]}}}";
        String table = "participant,a,b,c,d\nA,1,2,3,4\n";
        Results results = study(TWO, keys.formatted("a, b, c, d"), table).run();
        assertThat(metric(results, "A", "v", "low", "fast")).isEqualTo(2);
        assertThat(metric(results, "A", "v", "high", "slow")).isEqualTo(3);
        refused(study(TWO, keys.formatted("a, b, c"), table), "needs 4", "low:slow");
        refused(study(TWO, keys.formatted("a, b, c, 2"), table), "column 2 stands for two cells");
        Results mixed = study(TWO, keys.formatted("a, b"), "participant,height,a,b\nA,H,1,2\nA,L,3,4\n")
                .run();
        assertThat(metric(mixed, "A", "v", "low", "fast")).isEqualTo(4);
    }

    @Test
    void refusesAnOutcomeWhoseConditionNothingTells() {
        String table = "participant,v1,v2,mass\nA,1,2,70\n";
        refused(study(TIME, "outcomes: a.csv", table), "no column 'time'", "{time}");
        refused(
                study(TIME, "outcomes: {file: a.csv, variables: {v: 'v{time}', mass: mass}}", table),
                "nothing tells the time of 'mass'");
    }

    @Test
    void anEmptyRowKeepsItsNumberAndUnequalTablesAreRefused() {
        String keys = "outcomes: [{file: a.csv, row_is_participant: true}, {file: b.csv, row_is_participant: true}]";
        for (String gap : List.of("x,y\n1,2\n,\n5,6\n", "x,y\n,\n3,4\n5,6\n", "x\n1\n\n5\n\n")) {
            Results results = study("{}", keys, gap, "z\n7\n8\n9\n").run();
            assertThat(metric(results, "3", "x")).isEqualTo(5);
            assertThat(metric(results, "3", "z")).isEqualTo(9);
        }
        refused(study("{}", keys, "x\n1\n2\n", "z\n7\n8\n9\n"), "b.csv has 3 rows but a.csv has 2");
    }

    @Test
    void joinsTablesByIdentifierAndTakesTheGroupFromThatWhichHasIt() {
        Results results = study(
                        AGES,
                        "outcomes: [{file: a.csv, id: who}, b.csv]",
                        "who,x\nB,2\nA,1\nC,3\nD,6\n",
                        "participant,age,y\nA,old,4\nB,young,5\nD,child,7\n")
                .run();
        assertThat(metric(results, "A", "x", "old")).isEqualTo(1);
        assertThat(metric(results, "B", "y", "young")).isEqualTo(5);
        assertThat(results.leftOut())
                .extracting(Exclusion::reason)
                .containsExactly("no age is given", "age 'child' is not a declared level");
        refused(
                study(
                        AGES,
                        "outcomes: [a.csv, b.csv]",
                        "participant,age,x\nA,young,1\n",
                        "participant,age,y\nA,old,4\n"),
                "b.csv",
                "is in the group 'old' here");
    }

    @Test
    void aTableMayHoldOneLevelButNoValueComesFromTwo() {
        String[] tables = {"participant,v\nA,1\n", "participant,v\nA,2\n"};
        Results results = study(
                        TIME,
                        "outcomes: [{file: a.csv, levels: {time: post}}, {file: b.csv, levels: {time: pre}}]",
                        tables)
                .run();
        assertThat(metric(results, "A", "v", "pre")).isEqualTo(2);
        refused(study("{}", "repeats: mean, outcomes: [a.csv, b.csv]", tables), "'v' on line 2 of a.csv too");
        refused(study(TIME, "outcomes: {file: a.csv, levels: {time: pots}}", tables), "'pots' is not a level", "post");
    }

    @Test
    void oneTableIsFilledInWithoutAList() {
        for (String written : List.of("a.csv", "[{file: a.csv}]")) {
            TestStudy study = study("{}", "outcomes: " + written);
            assertThat(Trees.at(Unbinder.write(study.open().protocol()), "data", "outcomes")
                            .orElseThrow()
                            .names())
                    .extracting(name -> name.text())
                    .containsExactly("file", "id", "columns", "variables");
        }
        refused(study("{}", "outcomes: []"), "names no table");
    }

    @Test
    void numbersRepeatsInRowOrderOrAsTheirColumnSays() {
        String table = "participant,v\nA,1\nA,\nA,9\nA,2\n";
        refused(study("{}", "outcomes: a.csv", table), "line 2 too", "repeats: mean");
        assertThat(study("{}", "repeats: median, outcomes: a.csv", table).run().trials())
                .extracting(values -> values.trial().repeat())
                .containsExactly(1, 2, 3, 4);
        String keys = "repeats: median, outcomes: a.csv";
        Results results =
                study("{}", keys, "participant,repeat,v\nA,5,1\nA,2,3\n").run();
        assertThat(results.trials())
                .extracting(values -> values.trial().repeat())
                .containsExactly(2, 5);
        assertThat(results.table().outcomes()).hasSize(1);
        refused(study("{}", keys, "participant,repeat,v\nA,2,1\nA,2,3\n"), "its own number");
    }

    @Test
    void countsBlankAndCodedRepeatsAsPassedOver() {
        String keys = "repeats: mean, outcomes: {file: a.csv, variables: {v: {missing: [999]}}}";
        TestStudy.Exit exit = study("{}", keys, "participant,v\nA,1\nA,\nA,999\nA,2\nB,3\nC,\n")
                .command("run");
        assertThat(exit.out()).contains("1 to 4 repeats", "Of the 5 values to be combined, 2 were missing");
    }

    @Test
    void anOutcomeWithFewerRepeatsThanAnotherLacksNone() {
        String[] tables = {"participant,v\nA,1\nA,\nA,2\n", "participant,sway\nA,3\n"};
        assertThat(study("{}", "repeats: mean, outcomes: [a.csv, b.csv]", tables)
                        .command("run")
                        .out())
                .contains("Of the 4 values to be combined, 1 was missing");
    }

    @Test
    void splitsAColumnOfTwoFactors() {
        String keys = "outcomes: {file: a.csv, split: {walk: '{pace}_{height}'}}";
        Results results = study(TWO, keys, "participant,walk,v\nA,V_F_L,1\nA,slow_high,2\nA,S_X,3\n")
                .run();
        assertThat(metric(results, "A", "v", "low", "fast")).isEqualTo(1);
        assertThat(metric(results, "A", "v", "high", "slow")).isEqualTo(2);
        assertThat(results.leftOut())
                .extracting(Exclusion::reason)
                .containsExactly("height 'X' is not a declared level");
        refused(study(TWO, keys, "participant,walk,v\nA,SL,1\n"), "not written as {pace}_{height}");
        refused(
                study(
                        "{conditions: {x: [1, 11], y: [1, 11]}}",
                        "outcomes: {file: a.csv, split: {walk: '{x}{y}'}}",
                        "participant,walk,v\nA,111,1\n"),
                "in two ways");
    }

    @Test
    void aSimulatedParticipantTableHasItsBandsAndSplitColumns() {
        TestStudy study = new TestStudy(folder).protocol("""
                design: {groups: {age: [young, old], arm: [a, b]}}
                data:
                  root: made
                  participants: {file: people.csv, split: {code: "arm-{arm}"}, %s}
                  strides: {files: "{participant}.csv", series: {stride_time: {column: t, unit: s}}}
                metrics: {time: {type: variability, of: stride_time}}
                simulation: {participants: 2}
                """.formatted(BANDS));
        Results results = study.simulate().run();
        assertThat(results.leftOut()).isEmpty();
        assertThat(results.table().participants().stream()
                        .map(Participant::groups)
                        .distinct())
                .hasSize(4);
    }

    @Test
    void bandsAreHalfOpenInEitherKindOfTable() {
        String table = "participant,years,v\nA,18,1\nB,40,2\nC,65,3\nD,999,4\nE,39.9,5\n";
        for (String keys : List.of(
                "outcomes: {file: a.csv, " + BANDS.replace("years,", "years, missing: [999],") + "}",
                "outcomes: {file: a.csv, variables: {v: v}}, participants: {file: a.csv, " + BANDS
                        + ", characteristics: {y: {column: years, missing: [999]}}}")) {
            TestStudy study = study(AGES, keys, table);
            Results results = study.run();
            assertThat(metric(results, "A", "v", "young")).isEqualTo(1);
            assertThat(metric(results, "E", "v", "young")).isEqualTo(5);
            assertThat(metric(results, "C", "v", "old")).isEqualTo(3);
            assertThat(results.leftOut())
                    .extracting(Exclusion::reason)
                    .containsExactly("age 'years = 40' is not a declared level", "no age is given");
            var data = study.open().protocol().data();
            assertThat(data.methods(new OutcomeTables(Objects.requireNonNull(data.outcomes()))))
                    .anyMatch(method ->
                            method.methods(Tense.PAST).contains("young, at least 18 and below 40; old, at least 65."));
        }
        refused(
                study(
                        AGES,
                        "outcomes: {file: a.csv, variables: {y: {column: years, missing: [999]}}, " + BANDS + "}",
                        table),
                "the same 'missing' under 'bands'");
        refused(study(AGES, "outcomes: {file: a.csv, " + BANDS.replace("65", "39") + "}", table), "overlap");
        refused(study(AGES, "outcomes: {file: a.csv, " + BANDS.replace("old", "aged") + "}", table), "young and old");
    }
}
