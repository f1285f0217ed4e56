package org.gaitbook.stats.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.TDistribution;
import org.gaitbook.stats.NoncentralT;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionsTest {

    /** SciPy 1.17.1, studentized_range.sf. */
    @ParameterizedTest
    @CsvSource({
        "3.5, 3, 12, 0.06999548527518362", "4.2, 12, 77.61, 0.13783995422368622", "10, 5, 1, 0.18321563126551133",
        "3, 4, 1.5, 0.4207406735933199", "5.5, 100, 30, 0.31414305708584445", "4, 6, 5000, 0.053236092983617866",
        "1, 20, 2.5, 0.9998406487250484"
    })
    void studentizedRange(double q, int means, double df, double p) {
        StudentizedRange range = new StudentizedRange(means);
        assertThat(range.survivalProbability(q, df)).isCloseTo(p, within(1e-9));
        assertThat(range.criticalValue(p, df)).isCloseTo(q, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1", "2, 7.3", "30, 25", "12, 400", "100000, 3"})
    void theRangeOfTwoMeansIsATTestFarIntoTheTail(double t, double df) {
        assertThat(new StudentizedRange(2).survivalProbability(t * Math.sqrt(2), df))
                .isCloseTo(2 * TDistribution.of(df).survivalProbability(t), withinPercentage(1e-6));
    }

    /** SciPy 1.17.1, nct.cdf. */
    @ParameterizedTest
    @CsvSource({
        "2, 10, 1.5, 0.6591540724421909", "-1, 3.5, 0.5, 0.08874056825625742", "50, 5, 45, 0.542253866094961",
        "12, 1, 9, 0.45481652206853795", "40, 2000, 41, 0.19779976276073682", "-30, 8, -25, 0.30453383726636174",
        "0, 4, 1, 0.15865525393145707"
    })
    void noncentralT(double t, double df, double noncentrality, double p) {
        assertThat(NoncentralT.cumulativeProbability(t, df, noncentrality)).isCloseTo(p, within(1e-9));
    }
}
