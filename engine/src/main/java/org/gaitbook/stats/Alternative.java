package org.gaitbook.stats;

import org.apache.commons.statistics.distribution.TDistribution;

/** The alternative hypothesis: the true value differs from, is greater than or is less than the null value. */
public enum Alternative {
    TWO_SIDED,
    GREATER,
    LESS;

    /** The p value of a t statistic. */
    public double p(double t, double df) {
        TDistribution distribution = TDistribution.of(df);
        return switch (this) {
            case TWO_SIDED -> 2 * distribution.survivalProbability(Math.abs(t));
            case GREATER -> distribution.survivalProbability(t);
            case LESS -> distribution.cumulativeProbability(t);
        };
    }

    /** The p value from the probabilities of a statistic at most, and at least, as large as that observed. */
    double pOfTails(double atMost, double atLeast) {
        return switch (this) {
            case TWO_SIDED -> Math.min(1, 2 * Math.min(atMost, atLeast));
            case GREATER -> atLeast;
            case LESS -> atMost;
        };
    }

    /** The probability beyond each finite end of an interval. */
    double tail(double confidence) {
        return Interval.alpha(confidence) / (this == TWO_SIDED ? 2 : 1);
    }

    /** The t interval of an estimate. */
    Interval interval(double estimate, double se, double df, double confidence) {
        return open(Interval.around(estimate, se * TDistribution.of(df).inverseSurvivalProbability(tail(confidence))));
    }

    /** Removes the end that a one-sided interval does not have. */
    Interval open(Interval interval) {
        return new Interval(
                this == LESS ? Double.NEGATIVE_INFINITY : interval.low(),
                this == GREATER ? Double.POSITIVE_INFINITY : interval.high());
    }
}
