package org.gaitbook.stats;

/** A confidence interval. The open end of a one-sided interval is infinite. */
public record Interval(double low, double high) {

    public static Interval around(double estimate, double margin) {
        return new Interval(estimate - margin, estimate + margin);
    }

    /** The probability left outside an interval of this confidence. */
    public static double alpha(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new IllegalArgumentException("A confidence lies between 0 and 1, not at " + confidence);
        }
        return 1 - confidence;
    }

    Interval times(double positiveFactor) {
        return new Interval(low * positiveFactor, high * positiveFactor);
    }
}
