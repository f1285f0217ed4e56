package org.gaitbook.steps.detectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitbook.Examples;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.junit.jupiter.api.Test;

/** Made-up feet at 100 Hz, the left striking at 0.5 s, 1.5 s and so on, and the right half a stride later. */
class FootSignalsTest {

    private static double heel(double time) {
        double share = (time + 0.5) % 1;
        double lift = Math.sin(Math.PI * Math.max(0, share - 0.5) * 2);
        return 0.05 + 0.2 * lift * lift + (share > 0.9 ? 0.2 * (1 - share) : 0) + 2e-5 * Math.sin(91 * time);
    }

    private static double load(double time) {
        double share = (time + 0.505) % 1;
        return 12 * Math.sin(171 * time) + (share > 0.6 ? 0 : share > 0.2 && share < 0.4 ? 250 : 700);
    }

    private static Walk walk(
            String unit, DoubleUnaryOperator left, DoubleUnaryOperator right, String keys, Span... gaps) {
        Function<DoubleUnaryOperator, Channel> sampled = signal -> new Channel(
                unit,
                IntStream.range(0, 3000)
                        .mapToDouble(i -> signal.applyAsDouble(i / 100.0))
                        .toArray());
        Signals signals = new Signals(
                100, new Span(0, 3000), Map.of("L", sampled.apply(left), "R", sampled.apply(right)), List.of(gaps));
        return Examples.after(
                Walk.of(Examples.FILE, new Recording(signals, List.of(), List.of())), "heel_strikes: {" + keys + "}");
    }

    private static Walk heels(DoubleUnaryOperator left, Span... gaps) {
        return walk("m", left, t -> heel(t + 0.5), "method: heel_marker, left: L, right: R, foot: left", gaps);
    }

    private static void assertTrueStrides(Walk walk, int count) {
        assertThat(walk.kept()).hasSize(count).allSatisfy(stride -> {
            assertThat(stride.start() % 100).isBetween(50, 53);
            assertThat(stride.length()).isBetween(97, 103);
        });
    }

    @Test
    void takesTheStartOfAFlatStance() {
        Walk walk = heels(FootSignalsTest::heel);
        assertTrueStrides(walk, 29);
        assertThat(walk.strides().orElseThrow().bouts()).hasSize(1);
        assertThat(walk.remarks()).isEmpty();
    }

    @Test
    void makesNoStrideOfAMissedOrDoubledStrikeOrAcrossAGap() {
        Walk missed = heels(t -> t > 10 && t < 10.6 ? 0.05 : heel(t));
        assertTrueStrides(missed, 27);
        assertThat(missed.remarks()).hasSize(1);
        assertThat(missed.strides().orElseThrow().bouts().size()).isGreaterThan(1);
        assertTrueStrides(heels(t -> t > 10.7 && t < 10.75 ? 0.2 : heel(t)), 27);
        assertTrueStrides(heels(FootSignalsTest::heel, new Span(1048, 1060)), 27);
    }

    @Test
    void takesOneStrikePerLoadingDespiteNoiseAndTheDipOfMidStance() {
        assertTrueStrides(
                walk("N", FootSignalsTest::load, t -> load(t + 0.5), "method: foot_load, left: L, threshold: 20 N"),
                29);
        Walk both = walk(
                "kPa", FootSignalsTest::load, t -> load(t + 0.5), "method: foot_load, left: L, right: R, foot: right");
        assertThat(both.kept()).hasSize(28).allMatch(stride -> stride.start() % 100 == 0);
    }

    @Test
    void findsNoStrideInStandingOrInTheLoadOfBothFeetTogether() {
        assertThatThrownBy(() -> heels(t -> 0.05 + 0.001 * Math.sin(6 * t))).hasMessageContaining("less than 2 cm");
        assertThatThrownBy(() -> walk("N", t -> 700 + 150 * Math.sin(12 * t), t -> 0, "method: foot_load, left: L"))
                .hasMessageContaining("as that of one foot does");
    }
}
