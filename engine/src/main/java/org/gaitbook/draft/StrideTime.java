package org.gaitbook.draft;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The shortest lag after which all three accelerations repeat, from the mean of their autocorrelations. However
 * unequal the two steps are, a stride repeats; and after one step the sideways acceleration is reversed.
 */
final class StrideTime {

    private static final double WORKING_HZ = 25;
    private static final double SHORTEST_S = 0.7;
    private static final double LONGEST_S = 3.5;
    private static final double LEAST_CORRELATION = 0.35;

    /** Two strides may repeat slightly better than one. */
    private static final double NEARLY_BEST = 0.8;

    private StrideTime() {}

    /** Nothing if the walk is too irregular to repeat. */
    static OptionalDouble seconds(List<double[]> axes, double rateHz) {
        int block = Math.max(1, (int) (rateHz / WORKING_HZ));
        double hertz = rateHz / block;
        int longest = Math.min((int) (LONGEST_S * hertz), axes.get(0).length / block / 2);
        double[] correlation = new double[longest + 1];
        for (double[] axis : axes) {
            double[] x = Column.lessMovingMean(Column.blockMeans(axis, block), (int) hertz);
            double variance = covariance(x, 0);
            for (int lag = 0; lag <= longest && variance > 0; lag++) {
                correlation[lag] += covariance(x, lag) / variance / axes.size();
            }
        }
        int[] peaks = IntStream.range(Math.max(1, (int) (SHORTEST_S * hertz)), longest)
                .filter(lag -> correlation[lag] >= LEAST_CORRELATION
                        && correlation[lag] >= correlation[lag - 1]
                        && correlation[lag] >= correlation[lag + 1])
                .toArray();
        double best =
                IntStream.of(peaks).mapToDouble(lag -> correlation[lag]).max().orElse(0);
        return IntStream.of(peaks)
                .filter(lag -> correlation[lag] >= NEARLY_BEST * best)
                .mapToDouble(lag -> lag / hertz)
                .findFirst();
    }

    private static double covariance(double[] x, int lag) {
        double sum = 0;
        for (int i = lag; i < x.length; i++) {
            sum += x[i] * x[i - lag];
        }
        return sum / (x.length - lag);
    }
}
