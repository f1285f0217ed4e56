package org.gaitbook.stats;

import org.apache.commons.statistics.distribution.TDistribution;
import org.gaitbook.faults.Undefined;

/**
 * The power of a t test, as R's {@code pwr.t.test}: both tails count in a two-sided test. With n pairs, df = n − 1 and
 * the noncentrality is d √n; with two groups of n and equal variances, df = 2 (n − 1) and it is d √(n / 2).
 *
 * @param effect Cohen's d; for pairs, dz
 */
public record TTestPower(boolean paired, double effect, Alternative alternative, double alpha) implements PowerCurve {

    @Override
    public double at(int n) {
        double groups = paired ? 1 : 2;
        double df = groups * (n - 1);
        double noncentrality = effect * Math.sqrt(n / groups);
        double critical = TDistribution.of(df)
                .inverseSurvivalProbability(alternative == Alternative.TWO_SIDED ? alpha / 2 : alpha);
        double above =
                alternative == Alternative.LESS ? 0 : NoncentralT.cumulativeProbability(-critical, df, -noncentrality);
        double below = alternative == Alternative.GREATER
                ? 0
                : NoncentralT.cumulativeProbability(-critical, df, noncentrality);
        return Math.max(0, Math.min(1, above + below));
    }

    /** Whether the effect lies on the side that a one-sided test does not look at. */
    public static boolean opposed(double effect, Alternative alternative) {
        return (alternative == Alternative.GREATER && effect < 0) || (alternative == Alternative.LESS && effect > 0);
    }

    @Override
    public int sampleSize(double power) {
        if (opposed(effect, alternative)) {
            throw new Undefined("the effect is in the direction opposite to the one-sided alternative");
        }
        return PowerCurve.super.sampleSize(power);
    }
}
