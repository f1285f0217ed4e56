package org.gaitbook.stats;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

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
        NavigableMap<Double, Integer> tied = new TreeMap<>();
        for (double value : Arrays.stream(values).sorted().toArray()) {
            double first = tied.isEmpty() ? value : tied.lastKey();
            tied.merge(
                    value - first <= Math.max(noise, RELATIVE_NOISE * Math.abs(first)) ? first : value,
                    1,
                    Integer::sum);
        }
        // Each value is ranked as the least of those that it ties with.
        return new Ranks(
                new NaturalRanking(TiesStrategy.AVERAGE)
                        .apply(Arrays.stream(values).map(tied::floorKey).toArray()),
                tied.values().stream()
                        .mapToDouble(count -> Math.pow(count, 3) - count)
                        .sum());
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
