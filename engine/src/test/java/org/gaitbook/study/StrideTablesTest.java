package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of stride tables. Expected values are from NumPy 2.4.6 on the same series, or worked out by hand. */
class StrideTablesTest {
    private static final String ONE_FOOT =
            "data: {strides: {files: '{participant}.csv', series: {stride_time: {column: d, unit: s}}}}\n";
    private static final String TIMED = ONE_FOOT.replace("series:", "time: {column: t, unit: s}, series:");
    private static final String BOTH_FEET = ONE_FOOT.replace("series:", "side: foot, series:");
    private static final String MEAN = "metrics: {m: {type: variability}}\n";

    @TempDir
    Path folder;

    private static double time(int k) {
        return 1 + (k * k * 7 + 3 * k) % 23 / 200.0;
    }

    private TestStudy study(String protocol, String header, IntFunction<String> row) {
        return study(
                protocol, header + "\n" + IntStream.range(0, 60).mapToObj(row).collect(Collectors.joining("\n")));
    }

    private TestStudy study(String protocol, String table) {
        return new TestStudy(folder).protocol(protocol).file("A.csv", table);
    }

    private static void assertMetric(Results results, String outcome, double expected) {
        assertThat(TestStudy.metric(results, "A", outcome)).as(outcome).isCloseTo(expected, within(1e-9));
    }

    @Test
    void metricsAgreeWithNumpy() {
        Results results = study(ONE_FOOT + """
                metrics:
                  every: {type: dfa, boxes: [4, 12]}
                  spaced: {type: dfa, boxes: [4, 16], sizes: 3}
                  large: {type: dfa, boxes: [4, 31]}
                  start: {type: variability, first: 30}
                  moving: {type: variability, lowest_cv: {window: 10, advance: 5}}
                  pairs: {type: stride_interaction, lags: [1, 2], advance: 3}
                """, "d", k -> "" + time(k)).run();
        assertMetric(results, "every", 0.740557641971878);
        assertMetric(results, "spaced", 0.5701257973677459);
        assertMetric(results, "start/cv", 3.0384566048522625);
        assertMetric(results, "moving/lowest_cv", 2.773691461493307);
        assertMetric(results, "pairs/ratio/1", 0.6787268697765068);
        assertMetric(results, "pairs/ratio/2", 1.7115632948542339);
        assertThat(TestStudy.measurement(results, "A", "large").note()).contains("60 strides and needs 62");
    }

    @Test
    void wholeStridesAreJoinedAcrossADroppedOneUnlessAsked() {
        Results results =
                study(ONE_FOOT + """
                steps: [{drop_outliers: {beyond: 4 SD, trimmed: 5 %}}]
                metrics:
                  stop: {type: stride_interaction, at_joins: stop}
                  cross: {type: stride_interaction}
                """, "d", k -> k == 20 ? "1.9" : "" + time(k)).run();
        assertMetric(results, "stop/ratio/1", 0.814363759731946);
        assertMetric(results, "cross/ratio/1", 0.838149898944909);
    }

    @Test
    void aMissingRowDoesNotSwapTheFeet() {
        Results results = study(
                        BOTH_FEET + "metrics: {m: {type: stride_interaction, lags: [0.5], advance: 0.5}}",
                        "foot,d",
                        k -> k == 20 ? "" : (k % 2 == 0 ? "L," : "R,") + time(k))
                .run();
        assertMetric(results, "m/ratio/0.5", 0.814363759731946);
        assertThat(results.recordings().get(0).remarks())
                .anyMatch(remark -> remark.text().contains("line 23"));
    }

    /** Each right stride lasts 0.1 s longer than the left one before it, so the differences have no variance. */
    @Test
    void asymmetryIsNotVarianceAfterAMissingStride() {
        Results results = study(
                        BOTH_FEET + "metrics: {m: {type: stride_interaction, lags: [0.5]}}",
                        "foot,d",
                        k -> k == 20 ? "" : k % 2 == 0 ? "L," + time(k) : "R," + (time(k - 1) + 0.1))
                .run();
        assertThat(TestStudy.measurement(results, "A", "m/adjusting/0.5")
                        .value()
                        .orElseThrow())
                .isLessThan(1e-20);
    }

    @Test
    void aSeriesIsOfOneFoot() {
        String table = "foot,d\nR,1.0\nL,1.3\nR,1.1\nL,1.5\nR,1.5\nL,1.9\n";
        String rest = MEAN + "steps: [{keep_strides: {first: 2}}]";
        assertMetric(study(BOTH_FEET + rest, table).run(), "m/mean", 1.05);
        assertMetric(
                study(BOTH_FEET.replace("series:", "foot: left, series:") + rest, table)
                        .run(),
                "m/mean",
                1.4);
    }

    @Test
    void trimAndPausesGoByTheEndOfEachStride() {
        String table = "t,d\n1,1\n2.25,1.25\n3.25,1\n4.75,1.5\n9.75,5\n10.75,1\n12,1.25\n13.75,1.75\n14.75,1\n";
        String steps = "steps: [{trim: {start: 2.25 s, end: 1 s}}, {drop_pauses: {longer_than: 2 s, margin: 1 s}}]";
        assertMetric(study(TIMED + MEAN + steps, table).run(), "m/mean", (1.25 + 1 + 1.25 + 1.75) / 4);
    }

    @Test
    void pausesAndOutliersAreDroppedFromSignalsToo() {
        Walk walk = Examples.straight()
                .keeping(List.of(
                        new Span(0, 100),
                        new Span(100, 202),
                        new Span(202, 502),
                        new Span(502, 603),
                        new Span(603, 702)));
        assertThat(Examples.after(walk, "drop_pauses: {longer_than: 2 s, margin: 1.01 s}")
                        .kept())
                .containsExactly(new Span(0, 100), new Span(603, 702));
        assertThat(Examples.after(walk, "drop_outliers: {beyond: 3 SD, trimmed: 20 %}")
                        .series("stride_time"))
                .containsExactly(1, 1.02, 1.01, 0.99);
    }

    @Test
    void checkRefusesWhatATableCannotGive() {
        TestStudy.Exit exit = study(ONE_FOOT + """
                steps: [{lowpass: {cutoff: 5 Hz}}, {trim: {start: 3 samples}}]
                metrics: {a: {type: rms, channels: [V]}, b: {type: stride_interaction, lags: [0.5]}}
                """, "d\n1\n").command("check");
        assertThat(exit.status()).isEqualTo(2);
        assertThat(exit.err())
                .contains(
                        "'lowpass' works on sampled", "'rms' works on sampled", "no samples to trim", "need both feet");
    }

    @Test
    void aFaultyRowIsNamed() {
        assertThat(study(TIMED + MEAN, "t,d\n1,1\n2,0\n").command("check").err())
                .contains("A.csv:3", "not above zero");
        assertThat(study(TIMED + MEAN, "t,d\n2,1\n1,1\n").command("check").err())
                .contains("A.csv:3", "does not end later");
    }
}
