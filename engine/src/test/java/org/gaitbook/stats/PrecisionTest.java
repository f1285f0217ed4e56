package org.gaitbook.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.IntraclassCorrelation.Form;
import org.junit.jupiter.api.Test;

/** Reliability, the bootstrap and power on made-up values. Expected: R 4.2.2 with psych 2.2.9, boot 1.3-28.1 and pwr 1.3-0. */
class PrecisionTest {

    private static final double[] X = {.2, .3, .35, .5, .61, .7, .93, 1.1, 1.47, 2.2, 3.9, 7.3};
    private static final double[] Y = {1.1, 1.25, 1.6, 1.93, 2.4, 3.1, 4.77, 9.9};

    private static UniformRandomProvider random() {
        return RandomSource.XO_SHI_RO_256_PP.create(1L);
    }

    private static void assertNear(Interval found, double low, double high, double tolerance) {
        assertThat(new double[] {found.low(), found.high()})
                .containsExactly(new double[] {low, high}, within(tolerance));
    }

    @Test
    void sixFormsWithNinetyPercentIntervalsMatchPsych() {
        IntraclassCorrelation icc = new IntraclassCorrelation(new double[][] {
            {5.1, 5.6, 4.8},
            {6.3, 6.1, 6.9},
            {4.2, 4.9, 5.2},
            {7.9, 8.8, 8.1},
            {5.5, 5.4, 6.3},
            {6.8, 7.7, 7.2},
            {3.9, 4.1, 4.8}
        });
        double[][] expected = {
            {0.901451825781, 0.749741517685, 0.973802451535}, {0.902222545560, 0.734824946526, 0.974380082712},
            {0.923899277360, 0.792960164381, 0.980221954265}, {0.964840684351, 0.899875902827, 0.991112259164},
            {0.965134830149, 0.892626459232, 0.991311630702}, {0.973277350494, 0.919935725275, 0.993319229701}
        };
        int row = 0;
        for (Form form : Form.values()) {
            double[] values = expected[row++];
            assertThat(icc.estimate(form)).isCloseTo(values[0], within(1e-9));
            assertNear(icc.interval(form, 0.9), values[1], values[2], 1e-8);
        }
    }

    /** By hand: B = 5, W = 2, J = 10 and E = 0. */
    @Test
    void aConstantShiftTellsTheFormsApart() {
        IntraclassCorrelation icc = new IntraclassCorrelation(new double[][] {{1, 3}, {2, 4}, {3, 5}, {4, 6}, {5, 7}});
        assertThat(icc.estimate(Form.ONE_WAY)).isCloseTo(3 / 7.0, within(1e-12));
        assertThat(icc.estimate(Form.AGREEMENT)).isCloseTo(5 / 9.0, within(1e-12));
        assertThat(icc.estimate(Form.CONSISTENCY)).isEqualTo(1);
        assertThatThrownBy(() -> icc.interval(Form.CONSISTENCY, 0.95)).hasMessageContaining("no measurement error");
    }

    @Test
    void anAverageBeyondItsPoleIsUndefined() {
        IntraclassCorrelation icc = new IntraclassCorrelation(new double[][] {{1, 5}, {5, 1.2}, {3, 3}});
        assertThatThrownBy(() -> icc.estimate(Form.AGREEMENT_AVERAGE)).isInstanceOf(Undefined.class);
    }

    /** boot.ci on 200000 resamples, given the influence values as L. The tolerance is for the chance in both draws. */
    @Test
    void skewedSamplesMatchBoot() {
        BootstrapDistribution mean = BootstrapDistribution.ofMean(X, 200_000, random());
        assertNear(mean.percentile(0.95), 0.7008, 2.8908, 0.02);
        assertNear(mean.bca(0.95), 0.8475, 3.4133, 0.04);
        BootstrapDistribution groups = BootstrapDistribution.ofGroups(X, Y, 200_000, random());
        assertNear(groups.percentile(0.95), -0.4033, 3.9929, 0.04);
        assertNear(groups.bca(0.95), -0.1518, 4.4558, 0.06);
    }

    @Test
    void theOrderOfValuesChangesNoResample() {
        assertThat(BootstrapDistribution.ofMean(new double[] {3, 1, 7, 2}, 100, random())
                        .values())
                .isEqualTo(BootstrapDistribution.ofMean(new double[] {7, 2, 1, 3}, 100, random())
                        .values());
    }

    @Test
    void constantDataOrTooFewResamplesGiveAReason() {
        double[] equal = new double[35];
        Arrays.fill(equal, 0.1);
        assertThatThrownBy(() ->
                        BootstrapDistribution.ofMean(equal, 1000, random()).bca(0.95))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("same value");
        assertThatThrownBy(() -> BootstrapDistribution.ofMean(X, 100, random()).percentile(0.999))
                .hasMessageContaining("raise 'resamples'");
    }

    private static void assertPlan(boolean paired, double d, Alternative alternative, int n, double power) {
        TTestPower test = new TTestPower(paired, d, alternative, 0.01);
        assertThat(test.sampleSize(0.85)).isEqualTo(n);
        assertThat(test.at(n)).isCloseTo(power, within(1e-8));
    }

    @Test
    void sampleSizesMatchPwr() {
        assertPlan(true, 0.05, Alternative.TWO_SIDED, 5223, 0.850024645037);
        assertPlan(true, -0.6, Alternative.TWO_SIDED, 40, 0.854482786585);
        assertPlan(true, 0.6, Alternative.GREATER, 35, 0.859994441184);
        assertPlan(false, 0.05, Alternative.GREATER, 9048, 0.850000374169);
        assertPlan(false, 0.6, Alternative.TWO_SIDED, 75, 0.854769079323);
        assertPlan(false, -0.6, Alternative.LESS, 65, 0.854949899903);
        assertThatThrownBy(() -> new TTestPower(true, 0, Alternative.TWO_SIDED, 0.05).sampleSize(0.8))
                .hasMessageContaining("million");
    }

    /** SciPy 1.17.1, stats.bootstrap on 200000 resamples. Without the group sizes, the limits are −1.62 and 0.83. */
    @Test
    void bcaAllowsForUnequalGroups() {
        double[] few = {.1, .3, .4, .6, .9, 1.2, 2.1, 5.5};
        double[] many = IntStream.range(0, 40).mapToDouble(i -> i * i / 400.0).toArray();
        assertNear(BootstrapDistribution.ofGroups(few, many, 200_000, random()).bca(0.95), -1.997, 0.739, 0.05);
    }
}
