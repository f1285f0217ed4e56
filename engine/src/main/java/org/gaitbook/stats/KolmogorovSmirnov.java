package org.gaitbook.stats;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.apache.commons.statistics.inference.PValueMethod;

/**
 * The Kolmogorov–Smirnov test against the normal distribution with the sample's own mean and SD, as R 4.2's {@code
 * ks.test(x, "pnorm", mean(x), sd(x))}. Its p value assumes that they were known beforehand, so it is lenient: it
 * rejects normality far too seldom. {@link Lilliefors} corrects that. It needs 3 values, since any two give the same D.
 */
public final class KolmogorovSmirnov {

    private KolmogorovSmirnov() {}

    public static Normality test(double[] values) {
        double[] scores = Normality.sortedScores(values, "Kolmogorov–Smirnov", 3);
        KolmogorovSmirnovTest.OneResult result = KolmogorovSmirnovTest.withDefaults()
                .with(isExact(values) ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .test(scores, NormalDistribution.of(0, 1)::cumulativeProbability);
        return new Normality(result.getStatistic(), result.getPValue());
    }

    /** Whether p is exact (fewer than 100 values, no ties) rather than from the limiting distribution. */
    public static boolean isExact(double[] values) {
        // Adding zero turns −0 into 0, so that the two count as a tie.
        return values.length < 100
                && Arrays.stream(values).map(x -> x + 0.0).distinct().count() == values.length;
    }
}
