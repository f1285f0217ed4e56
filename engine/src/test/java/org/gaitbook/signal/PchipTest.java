package org.gaitbook.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;

class PchipTest {
    /** SciPy 1.17.1, PchipInterpolator. The ends cover the limited, the zero and the plain slope. */
    @Test
    void agreesWithSciPy() {
        double[] positions = {-0.25, 0, 0.3, 1.5, 2.5, 3.2, 4.7, 5.5, 6, 6.1};
        assertThat(Pchip.resample(new double[] {0, 1, -9, -9, 2, 8, 8.5}, positions))
                .containsExactly(
                        new double[] {
                            -0.953125,
                            0,
                            0.657,
                            -4,
                            -9,
                            -8.1044705882353,
                            7.0574841628959,
                            8.3653846153846,
                            8.5,
                            8.4941538461538
                        },
                        within(1e-12));
        assertThat(Pchip.resample(new double[] {0, 2, 3, 7, 8, 1, 2}, positions))
                .containsExactly(
                        new double[] {-0.64322916666667, 0, 0.7155, 2.4666666666667, 5, 7.3088, 2.512, 1.125, 2, 2.331},
                        within(1e-12));
    }

    @Test
    void twoSamplesGiveALineAndOneIsTooFew() {
        assertThat(Pchip.resample(new double[] {1, 3}, new double[] {0.25})).containsExactly(1.5);
        assertThatThrownBy(() -> Pchip.resample(new double[1], new double[1])).isInstanceOf(Undefined.class);
    }
}
