package org.gaitbook.stats;

import java.util.Arrays;
import org.gaitbook.faults.Undefined;
import org.hipparchus.special.Gamma;

/**
 * The t tests, as R's {@code t.test}. Differences are the later level minus the earlier.
 *
 * <p>Cohen's d is the difference from the null value over a standardiser that each test names. Its interval inverts the
 * noncentral t distribution at the test's t and df. Hedges' g is d × Γ(ν/2) / (√(ν/2) Γ((ν − 1)/2)), with ν the
 * standardiser's degrees of freedom (Hedges 1981). Every interval is one-sided when the alternative is.
 *
 * @param confidence of every interval, such as 0.95
 */
public record TTests(Alternative alternative, double confidence) {

    /**
     * One t test.
     *
     * @param estimate the mean, or the difference of means, with the null value not taken off
     * @param cohensD for a paired test, dz
     */
    public record Result(
            double estimate,
            double se,
            double t,
            double df,
            double p,
            Interval interval,
            EffectSize cohensD,
            Attempt<EffectSize> hedgesG) {}

    /** A standard deviation or standard error with its degrees of freedom. */
    private record Spread(double size, double df) {}

    /** The mean against a stated value. The standardiser is the sample's SD. */
    public Result oneSample(double[] values, double against) {
        requireParticipants(values.length, 2, "");
        return ofMean(Summary.of(values), against, Rounding.noise(values), "the values do not vary");
    }

    /** Pairs, one participant at each index. The standardiser is the SD of the differences. */
    public Result paired(double[] earlier, double[] later) {
        return paired(earlier, later, 0);
    }

    /** The paired test against a stated difference, as equivalence tests need. */
    public Result paired(double[] earlier, double[] later, double against) {
        if (earlier.length != later.length) {
            throw new IllegalArgumentException("Paired samples must have the same length");
        }
        requireParticipants(later.length, 2, " with both values");
        double[] differences = new double[later.length];
        Arrays.setAll(differences, i -> later[i] - earlier[i]);
        double noise = Rounding.noise(earlier, later);
        return ofMean(Summary.of(differences), against, noise, "the difference is the same for every participant");
    }

    /** Two groups of equal variance. The standardiser is the pooled SD. */
    public Result student(double[] earlier, double[] later) {
        return student(earlier, later, 0);
    }

    /** Student's test against a stated difference. */
    public Result student(double[] earlier, double[] later, double against) {
        requireParticipants(Math.min(earlier.length, later.length), 1, " in each group");
        requireParticipants(earlier.length + later.length, 3, " in the two groups together");
        Summary a = Summary.of(earlier);
        Summary b = Summary.of(later);
        double df = a.n() + b.n() - 2;
        double sd = Math.sqrt((sumOfSquares(a) + sumOfSquares(b)) / df);
        requireSpreadInGroups(sd, earlier, later);
        double se = sd * Math.sqrt(1.0 / a.n() + 1.0 / b.n());
        return result(b.mean() - a.mean(), against, new Spread(se, df), new Spread(sd, df));
    }

    /**
     * Two groups of any variances. The standardiser is √((SD₁² + SD₂²)/2), which does not assume them equal either; its
     * degrees of freedom are Satterthwaite's, and the interval of d is approximate.
     */
    public Result welch(double[] earlier, double[] later) {
        return welch(earlier, later, 0);
    }

    /** Welch's test against a stated difference. */
    public Result welch(double[] earlier, double[] later, double against) {
        requireParticipants(Math.min(earlier.length, later.length), 2, " in each group");
        Summary a = Summary.of(earlier);
        Summary b = Summary.of(later);
        double varianceA = a.sd() * a.sd();
        double varianceB = b.sd() * b.sd();
        requireSpreadInGroups(Math.max(a.sd(), b.sd()), earlier, later);
        Spread error = combined(varianceA / a.n(), a.n() - 1, varianceB / b.n(), b.n() - 1);
        Spread standardiser = combined(varianceA / 2, a.n() - 1, varianceB / 2, b.n() - 1);
        return result(b.mean() - a.mean(), against, error, standardiser);
    }

    private Result ofMean(Summary sample, double against, double noise, String reasonIfConstant) {
        if (sample.sd() <= noise) {
            throw new Undefined(reasonIfConstant);
        }
        double df = sample.n() - 1;
        return result(sample.mean(), against, new Spread(sample.se(), df), new Spread(sample.sd(), df));
    }

    private Result result(double estimate, double against, Spread error, Spread standardiser) {
        double se = error.size();
        double df = error.df();
        double t = (estimate - against) / se;
        double toEffectSize = se / standardiser.size();
        Interval noncentrality = NoncentralT.noncentralityInterval(t, df, alternative, confidence);
        EffectSize d = new EffectSize(t * toEffectSize, noncentrality.times(toEffectSize));
        Interval interval = alternative.interval(estimate, se, df, confidence);
        Attempt<EffectSize> g = Attempt.of(() -> withoutBias(d, standardiser.df()));
        return new Result(estimate, se, t, df, alternative.p(t, df), interval, d, g);
    }

    private static EffectSize withoutBias(EffectSize d, double df) {
        if (df <= 1) {
            throw new Undefined("Hedges' g needs more than one degree of freedom");
        }
        double factor = Math.exp(Gamma.logGamma(df / 2) - Gamma.logGamma((df - 1) / 2)) / Math.sqrt(df / 2);
        return new EffectSize(d.value() * factor, d.interval().times(factor));
    }

    /** The root of a sum of two variances, with Satterthwaite's degrees of freedom. */
    private static Spread combined(double first, double firstDf, double second, double secondDf) {
        double share = first / (first + second);
        double df = 1 / (share * share / firstDf + (1 - share) * (1 - share) / secondDf);
        return new Spread(Math.sqrt(first + second), df);
    }

    private static double sumOfSquares(Summary sample) {
        return sample.n() == 1 ? 0 : (sample.n() - 1) * sample.sd() * sample.sd();
    }

    private static void requireSpreadInGroups(double sd, double[] earlier, double[] later) {
        if (sd <= Rounding.noise(earlier, later)) {
            throw new Undefined("the values do not vary within either group");
        }
    }

    private static void requireParticipants(int found, int needed, String where) {
        if (found < needed) {
            String participants = needed == 1 ? " participant" : " participants";
            throw new Undefined("the t test needs at least " + needed + participants + where + ", but has " + found);
        }
    }
}
