package org.gaitbook.signal;

/**
 * Sums taken in order, for inner loops and rough checks. Unlike {@link Moments} they neither correct rounding nor
 * refuse an empty series.
 */
public final class PlainSums {

    private PlainSums() {}

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** Σ (x − mean)². */
    public static double squares(double[] values, double mean) {
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return sum;
    }
}
