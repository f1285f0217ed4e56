package org.gaitbook.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitbook.signal.LineFit;
import org.gaitbook.signal.Moments;

/**
 * Detrended fluctuation analysis (Peng et al., 1994). The cumulative sum of the centred series is cut, from its start,
 * into boxes of n values that do not overlap. F(n) is the root mean square of what a line in each box leaves.
 */
public final class DetrendedFluctuation {
    private DetrendedFluctuation() {}

    /** F(n) at each size. */
    public static double[] of(double[] x, int[] sizes) {
        double mean = Moments.mean(x);
        double[] sum = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            sum[i] = (i == 0 ? 0 : sum[i - 1]) + x[i] - mean;
        }
        return Arrays.stream(sizes).mapToDouble(size -> fluctuation(sum, size)).toArray();
    }

    private static double fluctuation(double[] sum, int size) {
        double[] time = IntStream.range(0, size).asDoubleStream().toArray();
        int boxes = sum.length / size;
        double squares = 0;
        for (int box = 0; box < boxes; box++) {
            double[] y = Arrays.copyOfRange(sum, box * size, (box + 1) * size);
            LineFit trend = LineFit.of(time, y);
            for (int i = 0; i < size; i++) {
                double residual = y[i] - trend.intercept() - trend.slope() * i;
                squares += residual * residual;
            }
        }
        return Math.sqrt(squares / (boxes * size));
    }
}
