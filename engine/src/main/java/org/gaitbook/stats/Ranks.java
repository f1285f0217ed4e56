package org.gaitbook.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Ranks from 1 upward, with the mean rank for ties. Values that agree to 12 digits are tied, so that rounding in a mean
 * or a difference decides no rank.
 *
 * @param ties Σ(t³ − t) over the sets of t tied values
 */
record Ranks(double[] values, double ties) {

    private static final double RELATIVE_NOISE = 1e-12;

    static Ranks of(double[] values) {
        return of(values, noise(values));
    }

    /** Ranks values that were derived from others, whose {@link #noise} they carry. */
    static Ranks of(double[] values, double noise) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] ranks = new double[values.length];
        double ties = 0;
        int from = 0;
        while (from < order.length) {
            double first = values[order[from]];
            int to = from + 1;
            while (to < order.length
                    && values[order[to]] - first <= Math.max(noise, RELATIVE_NOISE * Math.abs(first))) {
                to++;
            }
            for (int i = from; i < to; i++) {
                ranks[order[i]] = (from + to + 1) / 2.0;
            }
            ties += Math.pow(to - from, 3) - (to - from);
            from = to;
        }
        return new Ranks(ranks, ties);
    }

    /** The twelfth digit of the typical value; that of the largest would let one outlier tie all the others. */
    static double noise(double[] values) {
        Rounding.requireFinite(values);
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : RELATIVE_NOISE * sizes[sizes.length / 2];
    }

    static double[] joined(double[]... samples) {
        return Arrays.stream(samples).flatMapToDouble(Arrays::stream).toArray();
    }

    /** The sum of squares of the ranks about their mean; zero if all are tied. */
    double sumOfSquares() {
        return (Math.pow(values.length, 3) - values.length - ties) / 12;
    }
}
