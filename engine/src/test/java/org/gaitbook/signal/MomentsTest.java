package org.gaitbook.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;

/** Expected values are worked by hand. */
class MomentsTest {
    @Test
    void describesASeries() {
        double[] x = {1, 3, 5};
        assertThat(Moments.mean(x)).isEqualTo(3);
        assertThat(Moments.sd(x)).isCloseTo(2, within(1e-14));
        assertThat(Moments.rms(x)).isCloseTo(Math.sqrt(35.0 / 3), within(1e-14));
        assertThatThrownBy(() -> Moments.sd(new double[1])).isInstanceOf(Undefined.class);
        assertThatThrownBy(() -> Moments.mean(new double[0])).isInstanceOf(Undefined.class);
    }

    @Test
    void roundingIsNotVariation() {
        assertThat(Moments.varies(new double[] {9.81, 9.81 + 1e-13})).isFalse();
        assertThat(Moments.varies(new double[5])).isFalse();
        assertThat(Moments.varies(new double[0])).isFalse();
        assertThat(Moments.varies(new double[] {1e-15, 2e-15})).isTrue();
        assertThat(Moments.varies(new double[] {9.81, 9.810001})).isTrue();
    }
}
