package org.gaitbook.stats.distributions;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distribution of Q, the range of k standard normal values over an independent estimate of their SD. The degrees of
 * freedom may be fractional.
 *
 * <p>With z the largest value, P(range &gt; w) = k ∫ φ(z) [Φ(z)ᵏ⁻¹ − (Φ(z) − Φ(z − w))ᵏ⁻¹] dz, here by the trapezoid
 * rule; {@link ScaledChi} averages that over the estimate. The upper tail is computed directly, so small p values keep
 * their digits.
 */
public final class StudentizedRange {

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double STEP = 0.2;
    private static final double REACH = 8;
    private static final double IMPOSSIBLE_RANGE = 55;

    private final int means;

    public StudentizedRange(int means) {
        this.means = means;
    }

    /** P(Q &gt; q). */
    public double survivalProbability(double q, double df) {
        return q <= 0 ? 1 : ScaledChi.average(df, 0.06, s -> rangeExceeds(q * s));
    }

    /** The q that is exceeded with this probability. */
    public double criticalValue(double alpha, double df) {
        return Root.ofFalling(q -> survivalProbability(q, df) - alpha, 4, 1);
    }

    private double rangeExceeds(double range) {
        if (range > IMPOSSIBLE_RANGE) {
            return 0;
        }
        double total = 0;
        for (double z = range / 2 - REACH; z < range / 2 + REACH; z += STEP) {
            double below = NORMAL.cumulativeProbability(z);
            double shareFarBelow = Math.min(1, NORMAL.cumulativeProbability(z - range) / below);
            double anyFarBelow = -Math.expm1((means - 1) * Math.log1p(-shareFarBelow));
            total += NORMAL.density(z) * Math.pow(below, means - 1) * anyFarBelow;
        }
        return Math.min(1, means * total * STEP);
    }
}
