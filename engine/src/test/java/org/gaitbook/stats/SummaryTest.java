package org.gaitbook.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;

class SummaryTest {

    @Test
    void agreesWithR() {
        // R 4.2.2: summary, sd and t.test.
        Summary summary = Summary.of(new double[] {10, 1, 3, 2, 4, 7});
        assertThat(new double[] {
                    summary.min(),
                    summary.lowerQuartile(),
                    summary.median(),
                    summary.mean(),
                    summary.upperQuartile(),
                    summary.max()
                })
                .containsExactly(new double[] {1, 2.25, 3.5, 4.5, 6.25, 10}, within(1e-12));
        assertThat(summary.sd()).isCloseTo(Math.sqrt(11.5), within(1e-12));
        assertThat(summary.interval(0.95).high()).isCloseTo(8.058809, within(1e-5));
    }

    @Test
    void oneValueHasACentreButNoSpread() {
        Summary summary = Summary.of(new double[] {3});
        assertThat(new double[] {summary.mean(), summary.median(), summary.upperQuartile()})
                .containsOnly(3);
        assertThatThrownBy(summary::sd).isInstanceOf(Undefined.class);
        assertThatThrownBy(() -> summary.interval(0.95)).isInstanceOf(Undefined.class);
    }

    @Test
    void nothingAndMissingValuesAreUndefined() {
        assertThatThrownBy(() -> Summary.of(new double[0])).isInstanceOf(Undefined.class);
        assertThatThrownBy(() -> Summary.of(new double[] {1, 2, Double.NaN})).hasMessageContaining("missing");
    }
}
