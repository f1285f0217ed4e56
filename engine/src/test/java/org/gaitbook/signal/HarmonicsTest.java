package org.gaitbook.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;

/** A sum of sines has its own amplitudes as harmonics. */
class HarmonicsTest {
    private static double[] walk(int perStride, int strides) {
        return IntStream.range(0, perStride * strides)
                .mapToDouble(i -> 2 * Math.PI * i / perStride)
                .map(t -> 9.81 + 0.5 * Math.sin(t + 1) + 2 * Math.cos(2 * t) + 0.1 * Math.sin(4 * t - 2))
                .toArray();
    }

    @Test
    void findsTheAmplitudesOfAStrideAndOfAWalk() {
        double[] expected = {0.5, 2, 0, 0.1, 0};
        assertThat(Harmonics.amplitudes(walk(317, 3), 40, 357, 5)).containsExactly(expected, within(1e-10));
        assertThat(Harmonics.amplitudes(walk(317, 140), 140, 5)).containsExactly(expected, within(1e-10));
    }

    @Test
    void needsTwoSamplesForEachHarmonic() {
        assertThat(Harmonics.amplitudes(walk(40, 1), 0, 40, 20)).hasSize(20);
        assertThatThrownBy(() -> Harmonics.amplitudes(walk(39, 1), 0, 39, 20))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 39", "at least 40");
        assertThatThrownBy(() -> Harmonics.amplitudes(walk(39, 2), 2, 20))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 78", "at least 80");
    }
}
