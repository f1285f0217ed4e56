package org.gaitbook.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaitbook.Examples.after;
import static org.gaitbook.Examples.walk;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.faults.Refusal;
import org.gaitbook.faults.Undefined;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected strides follow by counting from {@link Examples#strikes}. */
class StepsTest {
    private static final String GIVEN = "heel_strikes: {method: given}";
    private static final int[] STRIKES = Examples.strikes();

    /** The strides that begin on every second strike in this range. */
    private static List<Span> strides(int first, int last) {
        return IntStream.iterate(first, i -> i <= last, i -> i + 2)
                .mapToObj(i -> new Span(STRIKES[i], STRIKES[i + 2]))
                .toList();
    }

    private static Walk withEvents(UnaryOperator<Stream<GivenEvent>> change) {
        return Walk.of(
                Examples.FILE,
                new Recording(
                        walk().signals(), change.apply(walk().events().stream()).toList(), List.of()));
    }

    @Test
    void givenStridesAreOfTheFirstOrTheNamedFoot() {
        assertThat(after(walk(), GIVEN).kept()).isEqualTo(strides(0, 58));
        assertThat(after(walk(), GIVEN).remarks()).isEmpty();
        assertThat(after(walk(), "heel_strikes: {method: given, foot: left}").kept())
                .isEqualTo(strides(1, 57));
    }

    @Test
    void withoutSidesEverySecondStrikeCountsAndNoFootCanBeNamed() {
        Walk unsided = withEvents(
                all -> all.map(e -> new GivenEvent(e.kind(), e.time(), e.end(), Optional.empty(), e.location())));
        assertThat(after(unsided, GIVEN).kept()).isEqualTo(strides(0, 58));
        assertThatThrownBy(() -> after(unsided, "heel_strikes: {method: given, foot: left}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no side");
    }

    @Test
    void aMissingGivenStrikeIsWarnedOf() {
        Walk walk = after(withEvents(all -> all.filter(e -> e.time() != STRIKES[4] / 100.0)), GIVEN);
        assertThat(walk.remarks()).singleElement().satisfies(remark -> {
            assertThat(remark.weight()).isEqualTo(Remark.Weight.WARNING);
            assertThat(remark.text()).contains("1 stride ", "1.17 s");
        });
    }

    @Test
    void trimmingKeepsTheOriginOfTime() {
        Walk early = after(walk(), "trim: {start: 0.5 s, end: 30 samples}", GIVEN);
        assertThat(early.signals().span()).isEqualTo(new Span(50, 3009));
        assertThat(early.kept()).isEqualTo(strides(1, 57));
        Walk late = after(walk(), GIVEN, "trim: {start: 0.5 s, end: 20 samples}");
        assertThat(late.kept()).isEqualTo(strides(2, 56));
        assertThat(late.joined("V")[0]).isEqualTo(walk().signals().channel("V").values()[STRIKES[2]]);
    }

    @Test
    void trimsStrides() {
        assertThat(after(walk(), GIVEN, "trim: {start: 2 strides, end: 1 stride}")
                        .kept())
                .isEqualTo(strides(4, 56));
        assertThatThrownBy(() -> after(walk(), GIVEN, "trim: {start: 20 strides, end: 20 strides}"))
                .isInstanceOf(Undefined.class);
    }

    /** SciPy 1.17.1: butter(3, 0.12), with lfilter from lfilter_zi, and with filtfilt(padlen=9). */
    @ParameterizedTest
    @CsvSource({"1, 0.9826762999440241, 0.9098738429578103", "2, 1.001671712511001, 0.7331657790995297"})
    void filtersTheNamedChannels(int passes, double atFive, double atThousand) {
        Signals signals = after(walk(), "lowpass: {cutoff: 6 Hz, order: 3, channels: [V], passes: " + passes + "}")
                .signals();
        assertThat(signals.channel("V").values()[5]).isCloseTo(atFive, within(1e-10));
        assertThat(signals.channel("V").values()[1000]).isCloseTo(atThousand, within(1e-10));
        assertThat(signals.channel("ML").values())
                .isEqualTo(walk().signals().channel("ML").values());
    }

    @Test
    void noStrideTouchesAGapEvenWithItsClosingSample() {
        Signals whole = walk().signals();
        Walk walk = walk().with(
                        new Signals(100, whole.span(), whole.channels(), List.of(new Span(STRIKES[4], STRIKES[5]))));
        assertThat(after(walk, GIVEN).kept())
                .startsWith(strides(0, 0).get(0))
                .endsWith(strides(6, 58).toArray(Span[]::new))
                .hasSize(28);
    }

    @Test
    void dropsATurnWithItsMargins() {
        assertThat(after(walk(), GIVEN, "drop_turns: {given: true, strides_before: 1, strides_after: 2}")
                        .kept())
                .isEqualTo(Stream.concat(strides(0, 20).stream(), strides(30, 58).stream())
                        .toList());
    }

    @Test
    void findsATurnInTheYawRateOfATrimmedRecording() {
        double[] yaw = new double[walk().signals().span().length()];
        Arrays.fill(yaw, 1400, 1600, Math.PI / 2);
        Walk turning = walk().with(walk().signals().with("yaw", new Channel("rad/s", yaw)));
        Walk walk = after(turning, "trim: {start: 5 s}", GIVEN, "drop_turns: {channel: yaw}");
        assertThat(walk.turns())
                .singleElement()
                .satisfies(turn -> assertThat((turn.start() + turn.end()) / 2).isBetween(1495, 1505));
        assertThat(walk.kept()).noneMatch(new Span(1400, 1600)::overlaps);
        assertThat(after(turning, GIVEN, "drop_turns: {channel: yaw, min_angle: 200 deg}")
                        .turns())
                .isEmpty();
    }

    @Test
    void aRecordingWithTooFewStridesIsExcluded() {
        assertThat(after(walk(), GIVEN, "keep_strides: {first: 30}").kept()).hasSize(30);
        assertThatThrownBy(() -> after(walk(), GIVEN, "keep_strides: {first: 31}"))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("30 strides, and 31");
    }

    @Test
    void theCommonNumberOfStridesIsCountedAfterStepsLimitedByWhen(@TempDir Path folder) {
        TestStudy study = new TestStudy(folder).protocol("""
            design: {conditions: {surface: [belt, floor]}}
            data:
              root: .
              signals:
                files: "{participant}_{surface}.csv"
                events: "events/{participant}_{surface}.csv"
                rate: 100 Hz
                channels: {V: {column: V, unit: g}}
            steps:
              - heel_strikes: {method: given}
              - trim: {start: 1 stride, when: {surface: floor}}
              - keep_strides: {first: common}
            metrics: {time: {type: variability}}
            """);
        for (String surface : List.of("belt", "floor")) {
            study.signals("A_" + surface + ".csv", "V", 100, 500, t -> 1 + Math.sin(surface.length() * t))
                    .file("events/A_" + surface + ".csv", "time\n0\n0.5\n1\n1.5\n2.1\n2.6\n3.3\n");
        }
        Results results = study.run();
        assertThat(TestStudy.metric(results, "A", "time/mean", "belt")).isCloseTo(1.05, within(1e-12));
        assertThat(TestStudy.metric(results, "A", "time/mean", "floor")).isCloseTo(1.15, within(1e-12));
        assertThat(results.methods().preparation().get(0))
                .contains(
                        "Where surface is floor, and only there, each recording was shortened by its first stride.",
                        "first 2 remaining strides");
    }
}
