package org.gaitbook.gait;

import java.util.Arrays;

/** The correlation of one window of smooth signals with itself at each lag, by axis and for all axes together. */
final class Autocorrelation {

    private final double[][] products;
    private final double[][] cumulativeEnergy;
    private final int length;

    /** Uses every second sample, which loses nothing of a smooth signal. Lags reach half the window. */
    Autocorrelation(double[][] axes, int start, int end) {
        length = end - start;
        products = new double[axes.length][length / 2 + 2];
        cumulativeEnergy = new double[axes.length][length + 1];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] x = Arrays.copyOfRange(axes[axis], start, end);
            for (int i = 0; i < length; i++) {
                cumulativeEnergy[axis][i + 1] = cumulativeEnergy[axis][i] + x[i] * x[i];
            }
            for (int lag = 0; lag < products[axis].length; lag++) {
                double sum = 0;
                for (int i = lag; i < length; i += 2) {
                    sum += x[i] * x[i - lag];
                }
                products[axis][lag] = 2 * sum;
            }
        }
    }

    double rms(int axis) {
        return Math.sqrt(cumulativeEnergy[axis][length] / length);
    }

    double at(int lag) {
        return over(0, products.length, lag);
    }

    double at(int axis, int lag) {
        return over(axis, axis + 1, lag);
    }

    /** Scaled by the mean energy of the two parts compared, so that a change in size lowers it too. */
    private double over(int firstAxis, int endAxis, int lag) {
        if (lag >= products[0].length) {
            return 0;
        }
        double product = 0;
        double energy = 0;
        for (int axis = firstAxis; axis < endAxis; axis++) {
            double[] cumulative = cumulativeEnergy[axis];
            product += products[axis][lag];
            energy += (cumulative[length - lag] + cumulative[length] - cumulative[lag]) / 2;
        }
        return energy > 0 ? product / energy : 0;
    }

    boolean isPeak(int lag) {
        return at(lag) > at(lag - 1) && at(lag) >= at(lag + 1);
    }

    /** The lag of the highest peak from {@code first} to {@code last}, or 0 if there is none. */
    int highestPeak(int first, int last) {
        int best = 0;
        for (int lag = first; lag <= last; lag++) {
            if (isPeak(lag) && (best == 0 || at(lag) > at(best))) {
                best = lag;
            }
        }
        return best;
    }
}
