package org.gaitbook.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;

/** Expected values are worked by hand. */
class LineFitTest {
    @Test
    void fitsByLeastSquares() {
        LineFit line = LineFit.of(new double[] {0, 1, 2, 3}, new double[] {1, 3, 2, 6});
        assertThat(line.slope()).isCloseTo(1.4, within(1e-14));
        assertThat(line.intercept()).isCloseTo(0.9, within(1e-14));
    }

    @Test
    void onePositionGivesNoLine() {
        assertThatThrownBy(() -> LineFit.of(new double[] {2, 2}, new double[] {1, 3}))
                .isInstanceOf(Undefined.class);
    }
}
