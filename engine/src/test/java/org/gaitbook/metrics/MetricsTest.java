package org.gaitbook.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gaitbook.Examples;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from NumPy 2.4.6 and SciPy 1.17.1 on the same simulated walk, with all distances compared. */
class MetricsTest {
    private static Measurement measure(String keys, String outcome, Walk walk) {
        return Examples.read(MetricEntry.class, "{" + keys + "}").measure("", Examples.WITH_STRIDES, walk).stream()
                .filter(m -> m.outcome().equals(outcome))
                .findFirst()
                .orElseThrow();
    }

    private static double value(String keys, String outcome) {
        return measure(keys, outcome, Examples.straight()).value().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        variability | mean | 0.9996551724
        variability | sd | 0.0211259418
        variability | cv | 2.1133229163
        variability | sd_diff | 0.0364187143
        rms, channels: V | V | 1.0247229702
        rms, channels: V, remove_mean: true | V | 0.2240859429
        stride_sd, channels: V | V | 0.2252051338
        harmonic_ratio, channels: [V, ML], odd_over_even: ML | V | 2.5330964653
        harmonic_ratio, channels: [V, ML], odd_over_even: ML | ML | 3.0882214211
        harmonic_ratio, channels: V, over: walk, harmonics: 10 | V | 2.9459852272
        multiscale_entropy, channels: V | 1/V | 0.5808355267
        multiscale_entropy, channels: V | 3/V | 0.4059792205
        multiscale_entropy, channels: V, m: 3, r: 0.04, tolerance: absolute | 2/V | 0.2678346475
        """)
    void agreesWithNumPy(String keys, String outcome, double expected) {
        assertThat(value("type: " + keys, outcome)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        first_lag: 0 | 1.4806078542 | 0.0996147658 | lag 0 as the curve's first point
        first_lag: 1 | 1.2733262676 | 0.0996147658 | lag 0 left out
        pairs: complete | 1.4816145920 | 0.1023058151 | Only pairs that last
        neighbours: 3 | 1.4182507248 | 0.0818044104 | 3 nearest neighbours
        at_joins: stop | 1.4704373709 | 0.1199021367 | never across
        per: second | 1.4811185847 | 0.0996491276 | per second
        samples_per_stride: 50 | 1.1370732223 | 0.1439211850 | 50 points per stride
        """)
    void followsAndStatesEachLyapunovConvention(String convention, double early, double late, String words) {
        String keys =
                "type: lyapunov, channels: V, dimension: 4, delay: 8, fits: {a: [0, 0.5], b: [1, 2]}, " + convention;
        assertThat(value(keys, "a/V")).isCloseTo(early, within(1e-9));
        assertThat(value(keys, "b/V")).isCloseTo(late, within(1e-9));
        assertThat(Examples.read(MetricEntry.class, "{" + keys + "}").metric().methods(Tense.PAST))
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({"false, 1.0637453751", "true, 0.9548550879"})
    void joinsChannelsInOneStateSpace(boolean standardise, double expected) {
        String keys =
                "type: lyapunov, channels: [V, ML], joint: true, dimension: 4, delay: {V: 8, ML: 12}, standardise: "
                        + standardise;
        assertThat(value(keys, "short")).isCloseTo(expected, within(1e-9));
        assertThat(Examples.read(MetricEntry.class, "{" + keys + "}").metric().methods(Tense.PAST))
                .contains("8 coordinates in all");
    }

    @Test
    void aWalkTooShortForTheLongFitStillGivesTheShortOne() {
        Walk walk = Examples.after(Examples.straight(), "keep_strides: {first: 8}");
        String keys = "type: lyapunov, channels: V, dimension: 4, delay: 8";
        assertThat(measure(keys, "short/V", walk).value()).isPresent();
        assertThat(measure(keys, "long/V", walk).note()).contains("800 points");
    }

    @Test
    void choosesDelaysAndDimensionFromAllRecordings() {
        assertThat(decided("auto")).contains("dimension 3", "16 (V) and 7 (ML)", "The delay was chosen");
        assertThat(decided("{V: 16, ML: auto}")).contains("16 (V) and 7 (ML)", "The delay of ML was chosen");
    }

    private static String decided(String delay) {
        Walk whole = Examples.after(Examples.walk(), "heel_strikes: {method: given}");
        List<Walk> halves = List.of(
                whole.keeping(whole.kept().subList(0, 15)),
                whole.keeping(whole.kept().subList(15, 30)));
        Metric metric = Examples.read(MetricEntry.class, "{type: lyapunov, channels: [V, ML], delay: " + delay + "}")
                .metric();
        while (metric.undecided()) {
            metric = metric.decide(halves.stream().map(metric::survey).toList());
        }
        return metric.methods(Tense.PAST);
    }

    @Test
    void withoutStridesAllButTheGapsIsUsed() {
        Signals whole = Examples.walk().signals();
        Walk walk = Examples.walk().with(new Signals(100, whole.span(), whole.channels(), List.of(new Span(500, 700))));
        assertThat(measure("type: rms, channels: V", "V", walk).value().orElseThrow())
                .isCloseTo(1.0242822097, within(1e-9));
    }
}
