package org.gaitbook.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaitbook.Examples;
import org.gaitbook.faults.Undefined;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.junit.jupiter.api.Test;

/** Closed form: upright signals whose horizontal means are zero are tilted by known angles, and must come back. */
class AlignTest {
    private static final String STEP = "align: {vertical: V, sideways: ML, forward: AP";
    private static final List<String> NAMES = List.of("V", "ML", "AP", "yaw", "pitch", "roll");

    private static double upright(int channel, int sample) {
        return (channel == 0 ? 1 : 0) + 0.2 * Math.sin(2 * Math.PI * (channel + 1) * sample / 100 + channel);
    }

    private static Walk tilted(double forwardDegrees, double sidewaysDegrees, double up, String unit) {
        double theta = Math.toRadians(forwardDegrees);
        double phi = Math.toRadians(sidewaysDegrees);
        double[][] axes = new double[6][400];
        for (int first : new int[] {0, 3}) {
            for (int i = 0; i < 400; i++) {
                double v = upright(first, i) * Math.cos(phi) - upright(first + 1, i) * Math.sin(phi);
                axes[first][i] = up * (v * Math.cos(theta) - upright(first + 2, i) * Math.sin(theta));
                axes[first + 1][i] = up * (upright(first, i) * Math.sin(phi) + upright(first + 1, i) * Math.cos(phi));
                axes[first + 2][i] = v * Math.sin(theta) + upright(first + 2, i) * Math.cos(theta);
            }
        }
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (int c = 0; c < 6; c++) {
            channels.put(NAMES.get(c), new Channel(c < 3 ? unit : "rad/s", axes[c]));
        }
        return Walk.of(
                Examples.FILE,
                new Recording(new Signals(100, new Span(0, 400), channels, List.of()), List.of(), List.of()));
    }

    private static void assertUpright(Walk walk, int channel, double less) {
        assertThat(walk.joined(NAMES.get(channel)))
                .containsExactly(
                        IntStream.range(0, 400)
                                .mapToDouble(i -> upright(channel, i) - less)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void undoesAKnownTiltOfBothSensorsAlsoUpsideDown() {
        for (double up : new double[] {1, -1}) {
            Walk aligned = Examples.after(tilted(-33, 12, up, "g"), STEP + ", gyroscope: [yaw, pitch, roll]}");
            IntStream.range(0, 6).forEach(channel -> assertUpright(aligned, channel, 0));
        }
    }

    @Test
    void removesOneGAndLeavesOtherChannelsAlone() {
        Walk tilted = tilted(20, -5, 1, "g");
        Walk aligned = Examples.after(tilted, STEP + ", remove_gravity: true}");
        assertUpright(aligned, 0, 1);
        assertUpright(aligned, 2, 0);
        assertThat(aligned.joined("yaw")).containsExactly(tilted.joined("yaw"));
    }

    @Test
    void needsGravity() {
        assertThatThrownBy(() -> Examples.after(tilted(0, 0, 1, "m/s^2"), STEP + "}"))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("0.10 g");
    }
}
