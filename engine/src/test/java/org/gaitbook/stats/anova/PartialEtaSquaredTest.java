package org.gaitbook.stats.anova;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gaitbook.stats.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialEtaSquaredTest {
    /** SciPy 1.17.1: ncf.cdf inverted with brentq. */
    @ParameterizedTest
    @CsvSource({
        "5.2,2,27,0.0178392698236,0.5024379392778",
        "40,1,10,0.4589135927325,0.9027453222849",
        "1.1,3,40,0,0.2244987381661",
        "9000,2,12,0.9981845940002,0.9996574201571"
    })
    void invertsTheNoncentralF(double f, double df1, double df2, double low, double high) {
        Interval interval = PartialEtaSquared.interval(f, df1, df2, 0.95);
        assertThat(interval.low()).isCloseTo(low, within(1e-9));
        assertThat(interval.high()).isCloseTo(high, within(1e-9));
    }
}
