package org.gaitbook.stats.anova;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.distributions.Root;

/** The two-sided interval of partial η²: λ / (λ + df₂) for the noncentralities λ that the observed F does not reject. */
public final class PartialEtaSquared {
    private static final double LARGEST_NONCENTRALITY = 1e8;
    private static final double REACH = 10;

    private PartialEtaSquared() {}

    public static Interval interval(double f, double df1, double df2, double confidence) {
        if (f * df1 > LARGEST_NONCENTRALITY) {
            throw new Undefined("there is next to no error variance");
        }
        double tail = (1 - confidence) / 2;
        return new Interval(limit(f, df1, df2, 1 - tail), limit(f, df1, df2, tail));
    }

    private static double limit(double f, double df1, double df2, double probability) {
        if (cumulativeProbability(f, df1, df2, 0) <= probability) {
            return 0;
        }
        double noncentrality =
                Root.ofFalling(lambda -> cumulativeProbability(f, df1, df2, lambda) - probability, 0, 1 + f * df1);
        return noncentrality / (noncentrality + df2);
    }

    /** A Poisson mixture of beta distributions. A wide mixture is smooth, so that every few terms stand for all. */
    private static double cumulativeProbability(double f, double df1, double df2, double noncentrality) {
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
