package org.gaitbook.signal;

import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.SumOfSquares;
import org.apache.commons.statistics.descriptive.Variance;
import org.gaitbook.faults.Undefined;

/** The level and spread of a series. Variance and SD divide by n − 1. */
public final class Moments {

    /** Far above the rounding error of filtering, and far below the resolution of any sensor. */
    private static final double ROUNDING = 1e-11;

    private Moments() {}

    public static double mean(double[] x) {
        require(x, 1, "a mean");
        return Mean.of(x).getAsDouble();
    }

    public static double variance(double[] x) {
        require(x, 2, "a variance or SD");
        return Variance.of(x).getAsDouble();
    }

    public static double sd(double[] x) {
        return Math.sqrt(variance(x));
    }

    /** The root mean square, with the mean left in. */
    public static double rms(double[] x) {
        require(x, 1, "a root mean square");
        return Math.sqrt(SumOfSquares.of(x).getAsDouble() / x.length);
    }

    /** Whether the range exceeds 10⁻¹¹ of the largest magnitude, so that it is more than rounding error. */
    public static boolean varies(double[] x) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : x) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return high - low > ROUNDING * Math.max(Math.abs(low), Math.abs(high));
    }

    private static void require(double[] x, int needed, String what) {
        if (x.length < needed) {
            String has = x.length == 1 ? "there is 1 value" : "there are no values";
            throw new Undefined(has + ", and " + what + " needs at least " + needed);
        }
    }
}
