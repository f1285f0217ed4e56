package org.gaitbook.signal;

import org.gaitbook.faults.Undefined;

/**
 * Shape-preserving piecewise cubic interpolation (Fritsch and Carlson 1980), with the slopes that MATLAB and SciPy
 * use: the harmonic mean of the differences on either side, and zero at a peak or trough.
 */
public final class Pchip {

    private Pchip() {}

    /** The curve through y at 0, 1, 2, …, read at the given positions. Beyond either end the last piece continues. */
    public static double[] resample(double[] y, double[] positions) {
        if (y.length < 2) {
            throw new Undefined("interpolation needs at least 2 samples, and there are " + y.length);
        }
        double[] values = new double[positions.length];
        for (int p = 0; p < positions.length; p++) {
            int i = Math.max(0, Math.min(y.length - 2, (int) positions[p]));
            double t = positions[p] - i;
            double rise = y[i + 1] - y[i];
            double left = slope(y, i);
            double right = slope(y, i + 1);
            double cubic = left + right - 2 * rise;
            double quadratic = rise - left - cubic;
            values[p] = t == 1 ? y[i + 1] : y[i] + t * (left + t * (quadratic + t * cubic));
        }
        return values;
    }

    private static double slope(double[] y, int i) {
        if (y.length == 2) {
            return y[1] - y[0];
        }
        if (i == 0) {
            return endSlope(y[1] - y[0], y[2] - y[1]);
        }
        if (i == y.length - 1) {
            return endSlope(y[i] - y[i - 1], y[i - 1] - y[i - 2]);
        }
        double before = y[i] - y[i - 1];
        double after = y[i + 1] - y[i];
        return before * after > 0 ? 2 * before * after / (before + after) : 0;
    }

    /** The one-sided three-point estimate, limited so that the end piece does not overshoot. */
    private static double endSlope(double outer, double inner) {
        double slope = (3 * outer - inner) / 2;
        if (slope * outer <= 0) {
            return 0;
        }
        return Math.abs(slope) > 3 * Math.abs(outer) ? 3 * outer : slope;
    }
}
