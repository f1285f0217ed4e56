package org.gaitbook.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaitbook.Examples;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.junit.jupiter.api.Test;

/** Expected values are plane geometry. */
class AnglesTest {

    private static final String STEP = """
            angles:
              markers: {shoulder: {forward: sx, vertical: sz}, hip: {forward: zero, vertical: one},
                        knee: {forward: one, vertical: zero}, ankle: {forward: one, vertical: below}}
              segments: {trunk: [hip, shoulder]}
              joints: {hip: [shoulder, hip, knee], knee: [ankle, knee, hip]}
            """;

    private static Walk pose(double shoulderForward, double shoulderHeight) {
        Map<String, Channel> channels = new LinkedHashMap<>();
        Map.of("sx", shoulderForward, "sz", shoulderHeight, "zero", 0.0, "one", 1.0, "below", -1.0)
                .forEach((name, value) -> channels.put(name, new Channel("m", new double[] {value})));
        return Walk.of(
                Examples.FILE,
                new Recording(new Signals(100, new Span(0, 1), channels, List.of()), List.of(), List.of()));
    }

    @Test
    void forwardLeanAndFlexionArePositive() {
        Signals signals = Examples.after(pose(1, 1 + Math.sqrt(3)), STEP).signals();

        assertThat(signals.channel("trunk").values()[0]).isCloseTo(30, within(1e-9));
        assertThat(signals.channel("hip").values()[0]).isCloseTo(75, within(1e-9));
        assertThat(signals.channel("knee").values()[0]).isCloseTo(45, within(1e-9));
    }

    @Test
    void markersInOnePlaceMakeNoAngle() {
        assertThatThrownBy(() -> Examples.after(pose(0, 1), STEP)).hasMessageContaining("hip and shoulder coincide");
    }
}
