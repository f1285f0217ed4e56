package org.gaitbook.stats;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.stats.distributions.Root;
import org.gaitbook.stats.distributions.ScaledChi;

/** The distribution of T = (Z + δ) / s, with Z standard normal, s = √(χ²/df) and noncentrality δ. */
public final class NoncentralT {

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double NORMAL_REACH = 10;
    private static final double NORMAL_STEP = 0.25;

    private NoncentralT() {}

    /** P(T ≤ t). */
    public static double cumulativeProbability(double t, double df, double noncentrality) {
        if (t < 0) {
            return 1 - cumulativeProbability(-t, df, -noncentrality);
        }
        // Integrating over whichever of Z and t·s is narrower keeps the integrand smooth.
        boolean normalIsNarrower = t > Math.sqrt(2 * df);
        if (normalIsNarrower && Math.abs(noncentrality) > NORMAL_REACH) {
            return noncentrality < 0 ? 1 : averageOverNormal(t, df, noncentrality);
        }
        double steepness = normalIsNarrower ? NORMAL_REACH : Math.max(t, NORMAL_REACH);
        return ScaledChi.average(df, 0.4 / steepness, s -> NORMAL.cumulativeProbability(t * s - noncentrality));
    }

    /** The noncentralities that an observed t does not reject (Steiger and Fouladi 1997). */
    static Interval noncentralityInterval(double t, double df, Alternative alternative, double confidence) {
        double tail = alternative.tail(confidence);
        return alternative.open(new Interval(noncentrality(t, df, 1 - tail), noncentrality(t, df, tail)));
    }

    private static double noncentrality(double t, double df, double probability) {
        double spread = Math.sqrt(1 + t * t / (2 * df));
        return Root.ofFalling(delta -> cumulativeProbability(t, df, delta) - probability, t, spread);
    }

    private static double averageOverNormal(double t, double df, double noncentrality) {
        ChiSquaredDistribution chiSquared = ChiSquaredDistribution.of(df);
        double total = 0;
        for (double z = -NORMAL_REACH; z <= NORMAL_REACH; z += NORMAL_STEP) {
            double s = (z + noncentrality) / t;
            total += NORMAL.density(z) * chiSquared.survivalProbability(df * s * s);
        }
        return Math.min(1, total * NORMAL_STEP);
    }
}
