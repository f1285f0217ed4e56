package org.gaitbook.stats.anova;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The noncentral F distribution, as R's {@code pf} with {@code ncp}. */
final class NoncentralF {
    static final double LARGEST_NONCENTRALITY = 1e8;
    private static final double REACH = 10;

    private NoncentralF() {}

    /** A Poisson mixture of beta distributions. A wide mixture is smooth, so that every few terms stand for all. */
    static double cumulativeProbability(double f, double df1, double df2, double noncentrality) {
        double x = f * df1 / (f * df1 + df2);
        double mean = noncentrality / 2;
        if (mean <= 0) {
            return BetaDistribution.of(df1 / 2, df2 / 2).cumulativeProbability(x);
        }
        PoissonDistribution weights = PoissonDistribution.of(mean);
        double sd = Math.sqrt(mean);
        int step = Math.max(1, (int) (sd / 8));
        double total = 0;
        for (int j = (int) Math.max(0, mean - REACH * sd); j <= mean + REACH * (sd + 2); j += step) {
            total += step
                    * weights.probability(j)
                    * BetaDistribution.of(df1 / 2 + j, df2 / 2).cumulativeProbability(x);
        }
        return total;
    }
}
