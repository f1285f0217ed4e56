package org.gaitbook.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from SciPy 1.17.1: sosfiltfilt with padlen 3 × order, and lfilter started by lfilter_zi. */
class ButterworthTest {
    private static final double[] SIGNAL =
            IntStream.range(0, 200).mapToDouble(i -> 1 + (i * i % 17) / 4.0).toArray();

    @ParameterizedTest
    @CsvSource({
        "1, 10, 1.036239930083, 1.5662197203125, 3.8663746403899, 3.0210096752109",
        "2, 20, 1.0049052678421, 1.453960741598, 4.3557902227037, 2.9913320173463",
        "3, 5, 1.1104613944247, 1.6171866313155, 3.303349298953, 3.1028469128793",
        "4, 2, 0.96784662268804, 1.1417444294092, 3.0248814726362, 2.9888933020323",
        "5, 45, 0.99373758728102, 1.2508927566383, 4.2497925049213, 2.9736682554856",
        "6, 1, 1.3107921970231, 1.3638172307666, 3.0825972970976, 3.0740507808998",
        "7, 10, 0.97849002205543, 1.6647516603362, 4.0930597625067, 2.9529418157539",
        "8, 0.3, -1.7413570994896, -1.7392014206358, -1.6636116766685, -1.6584246837107",
    })
    void zeroPhaseAgreesWithSciPy(int order, double cutoffHz, double first, double second, double middle, double last) {
        double[] y = Butterworth.lowpass(order, cutoffHz, 100).zeroPhase(SIGNAL);
        assertThat(new double[] {y[0], y[1], y[77], y[199]})
                .containsExactly(new double[] {first, second, middle, last}, within(1e-10));
    }

    @Test
    void onePassStartsInSteadyState() {
        double[] y = Butterworth.lowpass(3, 10, 100).onePass(SIGNAL);
        assertThat(new double[] {y[0], y[1], y[77], y[199]})
                .containsExactly(new double[] {1, 1.0045247332519, 3.5947826818227, 4.0330225034642}, within(1e-11));
    }

    @Test
    void aConstantStaysConstant() {
        double[] gravity = new double[500];
        Arrays.fill(gravity, 9.81);
        assertThat(Butterworth.lowpass(8, 0.1, 1000).zeroPhase(gravity)).containsOnly(9.81);
    }

    @Test
    void saysWhyItCannotFilter() {
        assertThatThrownBy(() -> Butterworth.lowpass(2, 10, 100).zeroPhase(new double[6]))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 6", "at least 7");
        assertThatThrownBy(() -> Butterworth.lowpass(2, 50, 100)).hasMessageContaining("half the sampling rate");
    }
}
