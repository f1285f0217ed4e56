package org.gaitbook.draft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.gaitbook.signal.Moments;

/**
 * Statistics of a channel's values, used to identify it when it has no header.
 *
 * @param values without the missing ones
 * @param step the median difference between successive values
 * @param rises whether it almost never falls, as time stamps and counters do
 */
record Column(ChannelSummary channel, double[] values, double mean, double sd, double step, boolean rises) {

    /** A clock may wrap round, or hold a corrupt stamp. */
    private static final double MOST_FALLS = 0.01;

    /** The channels whose values vary. */
    static List<Column> of(Inspection inspection) {
        return inspection.filled().stream()
                .map(channel -> of(
                        channel, inspection.stored().get(channel.number() - 1).values()))
                .filter(column -> Arrays.stream(column.values).anyMatch(value -> value != column.values[0]))
                .toList();
    }

    private static Column of(ChannelSummary channel, double[] stored) {
        double[] values = Arrays.stream(stored).filter(Double::isFinite).toArray();
        double mean = channel.mean().orElseThrow();
        double sd = Moments.rms(Arrays.stream(values).map(value -> value - mean).toArray());
        double[] steps = differences(values);
        double step = Median.withDefaults().evaluate(steps);
        long falls = Arrays.stream(steps).filter(one -> one < 0).count();
        return new Column(channel, values, mean, sd, step, step > 0 && falls <= MOST_FALLS * steps.length);
    }

    int number() {
        return channel.number();
    }

    boolean isUnnamed() {
        return channel.name().matches("[0-9]*") && channel.unit().isEmpty();
    }

    boolean isWhole() {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** The root mean square of the differences between successive values. */
    double roughness() {
        return Moments.rms(differences(values));
    }

    private static double[] differences(double[] x) {
        return IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).toArray();
    }

    /** The means of blocks of so many values. */
    static double[] blockMeans(double[] x, int length) {
        return IntStream.range(0, x.length / length)
                .mapToDouble(block -> Arrays.stream(x, block * length, (block + 1) * length)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Each value less the mean of those within {@code reach} of it. A missing one gives 0. */
    static double[] lessMovingMean(double[] x, int reach) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> x[i]
                        - Arrays.stream(x, Math.max(0, i - reach), Math.min(x.length, i + reach + 1))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0))
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
    }
}
