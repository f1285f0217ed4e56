package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gaitbook.TestStudy;
import org.gaitbook.api.Gaitbook;
import org.gaitbook.api.StudyResults;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.Flag;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Recordings as repeats. The expected values are means and medians of a few round numbers, worked by hand. */
class RepeatedRecordingsTest {

    private static final String MEAN = "t/mean";
    private static final String PATTERN = "files: '{participant}_*.csv'";

    @TempDir
    Path folder;

    private TestStudy strides(String where, String data, String rest) {
        return new TestStudy(folder).protocol("""
                data:
                  strides: {%s, series: {stride_time: {column: t, unit: s}}}
                  %s
                metrics: {t: {type: variability, of: stride_time}}
                %s
                """.formatted(where, data.replace("\n", "\n  "), rest));
    }

    /** Each value becomes two strides that have it as their mean. */
    private void walk(String name, double... means) {
        StringBuilder text = new StringBuilder("t\n");
        for (double mean : means) {
            text.append(mean - 0.01).append('\n').append(mean + 0.01).append('\n');
        }
        new TestStudy(folder).file(name, text.toString());
    }

    private TestStudy three(String data) {
        walk("a_walk1.csv", 1.0, 1.0);
        walk("a_walk2.csv", 1.1, 1.1);
        walk("a_walk10.csv", 1.5, 1.5);
        walk("b_walk1.csv", 1.3, 1.3);
        return strides(PATTERN, data, "");
    }

    private static double[] combined(Results results) {
        Outcome outcome =
                Outcome.select(results.table().outcomes(), List.of(MEAN)).get(0);
        return results.table().values(outcome, Map.of(), Cell.ALL);
    }

    private static List<String> numbered(Results results) {
        return results.recordings().stream()
                .map(r -> r.trial().repeat() + " " + r.file())
                .toList();
    }

    @Test
    void numbersInNaturalOrderAndCombines() {
        Results results = three("repeats: median").run();
        assertThat(numbered(results))
                .containsExactly("1 a_walk1.csv", "2 a_walk2.csv", "3 a_walk10.csv", "1 b_walk1.csv");
        assertThat(combined(results)).containsExactly(new double[] {1.1, 1.3}, within(1e-12));
        assertThat(results.methods().preparation().get(0))
                .contains("taking the median", "1 to 3 repeats", "(4 in all)");
        assertThat(results.warnings()).noneMatch(warning -> warning.contains("No recording"));
        assertThat(combined(three("repeats: mean").run())).containsExactly(new double[] {1.2, 1.3}, within(1e-12));
    }

    @Test
    void averagesEpisodesWithinARepeatFirst() {
        walk("a_1.csv", 1.0, 1.0, 1.0, 1.0, 1.6, 1.6);
        walk("a_2.csv", 1.3, 1.3, 1.3, 1.3, 1.3, 1.3);
        walk("a_3.csv", 1.0, 1.0, 1.0, 1.0, 1.0, 1.0);
        Results results = strides(PATTERN, "repeats: median", "steps: [episodes: {strides: 4, count: 3}]")
                .run();
        // The repeats' means are 1.2, 1.3 and 1.0; the median of all nine episodes would be 1.0.
        assertThat(combined(results)).containsExactly(new double[] {1.2}, within(1e-12));
    }

    @Test
    void excludesOneRepeatWithoutRenumbering() {
        Results results = three(
                        "repeats: mean\nexclude: [{participant: a, repeat: 2, reason: stumbled}, {participant: b, repeat: 2, reason: none}]")
                .run();
        assertThat(numbered(results)).containsExactly("1 a_walk1.csv", "3 a_walk10.csv", "1 b_walk1.csv");
        assertThat(combined(results)[0]).isCloseTo(1.25, within(1e-12));
        assertThat(String.join("\n", results.warnings()))
                .contains("by the protocol: a (repeat 2)", "participant 'b' in repeat 2");
    }

    @Test
    void writesAndVerifiesTheColumnAndGivesItToTheApi() {
        TestStudy study = three("repeats: mean\nexclude: [{participant: a, repeat: 2, reason: stumbled}]");
        assertThat(study.command("run").status()).isZero();
        assertThat(study.read("out/metrics.csv"))
                .startsWith("participant,repeat,episode,")
                .contains("\na,3,,t/mean,1.5");
        assertThat(study.read("out/exclusions.csv")).contains("a,2,a_walk2.csv,exclude,stumbled");
        assertThat(study.read("out/events.csv")).startsWith("participant,repeat,type,");
        assertThat(study.read("out/quality.csv")).startsWith("participant,repeat,file,");
        String[] verify = {"verify", folder.resolve("out").toString(), "--data", folder.toString()};
        assertThat(TestStudy.main(verify).status()).isZero();
        study.file("out/metrics.csv", study.read("out/metrics.csv").replace("\na,3,", "\na,2,"));
        assertThat(TestStudy.main(verify).status()).isNotZero();
        StudyResults api = Gaitbook.protocol(study.protocolFile()).run();
        assertThat(api.exclusions().get(0).levels()).isEqualTo(Map.of("repeat", "2"));
        assertThat(api.outcomes().intColumn("repeat").asList()).containsOnly(1, 3);
    }

    @Test
    void derivesFromTheCombinedValueWhichHasNoNumber() {
        three("");
        TestStudy study = strides(PATTERN, "repeats: mean", "derived: {square: {formula: x^2, let: {x: t/mean}}}");
        Table all = Gaitbook.protocol(study.protocolFile()).run().outcomes();
        Table derived = all.where(all.stringColumn("outcome").isEqualTo("square"));
        assertThat(derived.doubleColumn("value").asDoubleArray())
                .containsExactly(new double[] {1.44, 1.69}, within(1e-12));
        assertThat(derived.intColumn("repeat").countMissing()).isEqualTo(2);
    }

    @Test
    void refusesWhatDoesNotFit() {
        assertThat(three("").command("check").err()).contains("has two recordings", "'repeats: mean'");
        assertThat(three("exclude: [{participant: a, repeat: 2, reason: x}]")
                        .command("check")
                        .err())
                .contains("study.yaml:3", "the study has none");
        assertThat(strides(PATTERN, "repeats: mean", "design: {conditions: {repeat: [x]}}")
                        .command("check")
                        .err())
                .contains("Rename the factor");
        assertThat(strides("files: '{participant}_{day}_*.csv'", "repeats: mean", """
                design: {conditions: {day: [x, y]}}
                steps: [episodes: {strides: 4, count: 3}]
                analyses: {b: {type: episode_bootstrap, factor: day, episodes: [2, 3]}}""")
                        .command("check")
                        .err())
                .contains("episodes of a single trial");
    }

    @Test
    void takesRepeatsFromATableOfRecordings() {
        three("");
        TestStudy study = strides("table: list.csv", "repeats: mean", "");
        study.file("list.csv", "file,participant\na_walk10.csv,a\na_walk2.csv,a\n");
        assertThat(numbered(study.run())).containsExactly("1 a_walk2.csv", "2 a_walk10.csv");
        study.file("list.csv", "file,participant,repeat\na_walk10.csv,a,1\na_walk2.csv,a,4\n");
        assertThat(numbered(study.run())).containsExactly("1 a_walk10.csv", "4 a_walk2.csv");
        study.file("list.csv", "file,participant,repeat\na_walk10.csv,a,1\na_walk2.csv,a,1\n");
        assertThat(study.command("check").err()).contains("its own number");
        study.file("list.csv", "file,participant,repeat\na_walk10.csv,a,\n");
        assertThat(study.command("check").err()).contains("list.csv:2", "not the number of a repeat");
        study.file("list.csv", "file,participant\na_walk2.csv,a\na_walk2.csv,a\n");
        assertThat(study.command("check").err()).contains("list.csv:3", "listed twice");
    }

    private TestStudy signals(String where, String events) {
        return new TestStudy(folder).protocol("""
                data:
                  signals: {%s, events: '%s', rate: 50 Hz, channels: {V: {column: V, unit: m/s2}}}
                  repeats: mean
                steps: [heel_strikes: {method: given}]
                metrics: {t: {type: variability, of: stride_time}}
                simulation: {participants: 1, effects: [{duration: 20 s}]}
                """.formatted(where, events));
    }

    @Test
    void pairsEventsByNameAndNeverByPosition() throws IOException {
        TestStudy study = signals(PATTERN, "{participant}_*_events.csv")
                .signals("a_x.csv", "V", 50, 400, t -> Math.sin(7 * t))
                .signals("a_y.csv", "V", 50, 400, t -> Math.sin(6 * t))
                .file("a_w_events.csv", "time,side\n0,left\n2,left\n4,left\n6,left\n")
                .file("a_x_events.csv", "time,side\n0,left\n1,left\n2,left\n3,left\n")
                .file("a_y_events.csv", "time,side\n0,left\n1.2,left\n2.4,left\n3.6,left\n");
        assertThat(combined(study.run())).containsExactly(new double[] {1.1}, within(1e-9));
        Files.delete(folder.resolve("a_y_events.csv"));
        assertThat(study.command("check").err()).contains("a_y_events.csv");
        assertThat(signals(PATTERN, "{participant}.events").command("check").err())
                .contains("would share the events");
        assertThat(signals(PATTERN, "*/{participant}_*.events").command("check").err())
                .contains("as many");
    }

    @Test
    void simulatesDistinctRepeatsWithTheirEventsByPattern() {
        assertDistinct(signals(PATTERN, "events/{participant}_*.csv").simulate().run());
    }

    @Test
    void simulatesDistinctRepeatsWithTheirEventsByTable() {
        assertDistinct(signals("table: list.csv", "events/*.csv").simulate().run());
    }

    private static void assertDistinct(Results results) {
        assertThat(results.trials())
                .hasSize(3)
                .extracting(each -> each.measurements())
                .doesNotHaveDuplicates();
    }

    @Test
    void flagsOutlyingRepeatsThatWouldHideEachOther() {
        for (int p = 0; p < 8; p++) {
            for (int r = 1; r <= 3; r++) {
                double mean = (p == 7 ? 1.8 : 1 + 0.01 * p) + 0.002 * r;
                walk("p" + p + "_" + r + ".csv", mean, mean);
            }
        }
        assertThat(strides(PATTERN, "repeats: mean", "").run().recordings())
                .filteredOn(recording -> recording.flags().contains(Flag.OUTLIER))
                .extracting(RecordingResult::file)
                .containsExactly("p7_1.csv", "p7_2.csv", "p7_3.csv");
    }

    @Test
    void takesTheLoneBaselineOrTheOneWithTheSameNumber() {
        TestStudy study =
                new TestStudy(folder).protocol("""
                design: {conditions: {walk: [steady, pushed]}}
                data:
                  signals:
                    files: '{participant}_{walk}_*.csv'
                    events: schedule.txt
                    rate: 50 Hz
                    channels: {hip: {column: hip, unit: deg}, knee: {column: knee, unit: deg}}
                  repeats: mean
                steps: [heel_strikes: {method: given}]
                metrics: {r: {type: recovery, channels: [hip, knee], baseline: {walk: steady}, when: {walk: pushed}}}
                """).file("schedule.txt", "time,side\n0,left\n1,left\n2,left\n3,left\n");
        for (String name : List.of(
                "a_steady_1",
                "a_pushed_1",
                "a_pushed_2",
                "b_steady_1",
                "b_steady_2",
                "b_pushed_1",
                "b_pushed_2",
                "b_pushed_3")) {
            study.signals(name + ".csv", "hip,knee", 50, 200, t -> Math.sin(7 * t), t -> Math.cos(7 * t));
        }
        assertThat(study.run().recordings())
                .filteredOn(recording -> recording.trial().cell().level("walk").equals("pushed"))
                .extracting(recording -> recording.inputs().stream()
                        .map(input -> input.name())
                        .filter(name -> name.contains("steady"))
                        .toList())
                .containsExactly(
                        List.of("a_steady_1.csv"),
                        List.of("a_steady_1.csv"),
                        List.of("b_steady_1.csv"),
                        List.of("b_steady_2.csv"),
                        List.of());
    }
}
