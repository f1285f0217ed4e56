package org.gaitbook.stats;

import org.gaitbook.faults.Undefined;

/**
 * Two one-sided t tests (Schuirmann 1987): that the true value lies above a lower bound, and below an upper one.
 *
 * @param interval of confidence 1 − 2α, which lies within the bounds exactly when {@link #p} is below α
 */
public record Equivalence(double tLower, double pLower, double tUpper, double pUpper, Attempt<Interval> interval) {

    /** Tests the estimate of a t test against bounds on its own scale. */
    public static Equivalence of(TTests.Result test, double lower, double upper, double alpha) {
        double tLower = (test.estimate() - lower) / test.se();
        double tUpper = (test.estimate() - upper) / test.se();
        return new Equivalence(
                tLower,
                Alternative.GREATER.p(tLower, test.df()),
                tUpper,
                Alternative.LESS.p(tUpper, test.df()),
                Attempt.of(() -> {
                    if (alpha >= 0.5) {
                        throw new Undefined("it needs an alpha below 0.5");
                    }
                    return Alternative.TWO_SIDED.interval(test.estimate(), test.se(), test.df(), 1 - 2 * alpha);
                }));
    }

    /** The larger p value, as both tests must reject. */
    public double p() {
        return Math.max(pLower, pUpper);
    }

    /** The t that goes with {@link #p}. */
    public double t() {
        return pLower >= pUpper ? tLower : tUpper;
    }
}
