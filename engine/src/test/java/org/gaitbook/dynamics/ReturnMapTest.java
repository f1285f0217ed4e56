package org.gaitbook.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Closed form: the block [[0.3, −0.4], [0.4, 0.3]] has the eigenvalues 0.3 ± 0.4i, of modulus 0.5. */
class ReturnMapTest {

    private static double[][] orbit(double third) {
        Random random = new Random(1);
        double[][] states = new double[20_000][];
        double[] x = new double[3];
        for (int k = 0; k < states.length; k++) {
            x = new double[] {
                0.3 * x[0] - 0.4 * x[1] + x[2] + random.nextGaussian(),
                0.4 * x[0] + 0.3 * x[1] + random.nextGaussian(),
                third * x[2] + random.nextGaussian()
            };
            states[k] = new double[] {5 + x[0], 1e6 * x[1], x[2] - 2};
        }
        return states;
    }

    private static double multiplier(double[][] states) {
        return ReturnMap.largestMultiplier(
                states, IntStream.range(0, states.length - 1).toArray());
    }

    @Test
    void findsTheLargestModulusOfComplexAndOfNegativeEigenvalues() {
        assertThat(multiplier(orbit(0.1))).isCloseTo(0.5, within(0.02));
        assertThat(multiplier(orbit(-0.8))).isCloseTo(0.8, within(0.02));
    }

    @Test
    void saysWhyThereIsNoMultiplier() {
        double[][] twice = Arrays.stream(orbit(0.1))
                .limit(50)
                .map(x -> new double[] {x[0], 2 * x[0]})
                .toArray(double[][]::new);
        assertThatThrownBy(() -> multiplier(twice)).hasMessageContaining("follows from the others");
        assertThatThrownBy(() -> multiplier(Arrays.copyOf(orbit(0.1), 5))).hasMessageContaining("needs at least 5");
    }
}
