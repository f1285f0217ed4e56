package org.gaitbook.stats.anova;

import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.distributions.Root;

/** The two-sided interval of partial η²: λ / (λ + df₂) for the noncentralities λ that the observed F does not reject. */
public final class PartialEtaSquared {

    private PartialEtaSquared() {}

    public static Interval interval(double f, double df1, double df2, double confidence) {
        if (f * df1 > NoncentralF.LARGEST_NONCENTRALITY) {
            throw new Undefined("there is next to no error variance");
        }
        double tail = (1 - confidence) / 2;
        return new Interval(limit(f, df1, df2, 1 - tail), limit(f, df1, df2, tail));
    }

    private static double limit(double f, double df1, double df2, double probability) {
        if (NoncentralF.cumulativeProbability(f, df1, df2, 0) <= probability) {
            return 0;
        }
        double noncentrality = Root.ofFalling(
                lambda -> NoncentralF.cumulativeProbability(f, df1, df2, lambda) - probability, 0, 1 + f * df1);
        return noncentrality / (noncentrality + df2);
    }
}
