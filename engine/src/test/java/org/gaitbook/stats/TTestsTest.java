package org.gaitbook.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class TTestsTest {

    private static final double[] A = {1.1, 2.3, 1.9, 3.4, 2.2, 2.8};
    private static final double[] B = {2.0, 2.9, 1.7, 5.6, 3.1, 4.4};
    private static final double[] WIDE = {2.0, 2.9, 1.7, 5.6, 3.1, 4.4, 0.4, 6.1};
    private static final TTests USUAL = new TTests(Alternative.TWO_SIDED, 0.95);

    @Test
    void everyTestAndAlternativeAgreesWithR() {
        for (Fixture row : Fixture.read("t")) {
            TTests tests = new TTests(Alternative.valueOf(row.text("alternative")), 0.9);
            TTests.Result result = switch (row.text("test")) {
                case "one" -> tests.oneSample(A, 2.5);
                case "paired" -> tests.paired(A, B);
                case "student" -> tests.student(A, WIDE);
                default -> tests.welch(A, WIDE);
            };
            row.check("se", result.se());
            row.check("t", result.t());
            row.check("df", result.df());
            row.check("p", result.p());
            row.check("low", result.interval().low());
            row.check("high", result.interval().high());
            row.check("d", result.cohensD().value());
            row.check("dLow", result.cohensD().interval().low());
            row.check("dHigh", result.cohensD().interval().high());
            row.check("g", result.hedgesG().get().value());
        }
    }

    @Test
    void roundingNoiseIsNoVariance() {
        assertThatThrownBy(() -> USUAL.paired(new double[] {1000.1, 2000.2, 0.3}, new double[] {1000.2, 2000.3, 0.4}))
                .hasMessageContaining("same for every participant");
        assertThatThrownBy(() -> USUAL.welch(new double[] {1, 1}, new double[] {2, 2}))
                .hasMessageContaining("do not vary");
        assertThatThrownBy(() -> USUAL.oneSample(new double[3], 1)).hasMessageContaining("do not vary");
    }

    @Test
    void theSmallestSamples() {
        assertThatThrownBy(() -> USUAL.welch(A, new double[] {1}))
                .hasMessageContaining("at least 2 participants in each group");
        assertThat(USUAL.student(A, new double[] {1}).df()).isEqualTo(5);
        TTests.Result two = USUAL.oneSample(new double[] {1, 3}, 1);
        assertThat(two.p()).isCloseTo(0.5, within(1e-12));
        assertThat(two.hedgesG().whyNot()).isPresent();
    }

    @Test
    void anEnormousEffectHasTheIntervalOfItsSd() {
        // With 2 df, s² is exponential, so the limits of d tend to d √(−ln p).
        EffectSize d = USUAL.oneSample(new double[] {1, 2, 3}, -1e8).cohensD();
        assertThat(d.interval().low()).isCloseTo(1e8 * Math.sqrt(-Math.log(0.975)), withinPercentage(1e-4));
        assertThat(d.interval().high()).isCloseTo(1e8 * Math.sqrt(-Math.log(0.025)), withinPercentage(1e-4));
    }
}
