package org.gaitbook.draft;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.formats.StoredChannel;

/**
 * One channel of a file in a few numbers, with its values as they are stored.
 *
 * @param number its place in the file, from 1
 * @param missing how many of its samples are blank or invalid
 * @param lost how many samples its time stamps or packet numbers skip
 * @param gaps the number of stretches of missing or lost samples
 */
public record ChannelSummary(
        int number,
        String name,
        Optional<String> unit,
        OptionalDouble rateHz,
        int samples,
        int missing,
        OptionalDouble mean,
        OptionalDouble durationSeconds,
        long lost,
        int gaps) {

    /** @param timed whether the clock's rate is known, and not merely a stand-in to count packets by */
    static ChannelSummary of(int number, StoredChannel channel, Optional<Clock> clock, boolean timed) {
        double[] values = channel.values();
        int missing = 0;
        int gaps = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                missing++;
                gaps += i == 0 || !Double.isNaN(values[i - 1]) ? 1 : 0;
            }
        }
        long[] skips = clock.map(ChannelSummary::skips).orElse(new long[0]);
        Optional<Clock> known = clock.filter(any -> timed);
        return new ChannelSummary(
                number,
                channel.name(),
                channel.unit(),
                finite(channel.rateHz().orElse(known.map(Clock::rateHz).orElse(Double.NaN))),
                values.length,
                missing,
                finite(Arrays.stream(values)
                        .filter(value -> !Double.isNaN(value))
                        .average()
                        .orElse(Double.NaN)),
                finite(known.map(own -> (own.last() + own.step()) / own.rateHz())
                        .orElse(Double.NaN)),
                Arrays.stream(skips).sum(),
                gaps + skips.length);
    }

    private static long[] skips(Clock clock) {
        return IntStream.range(1, clock.positions().length)
                .mapToDouble(i -> (clock.positions()[i] - clock.positions()[i - 1]) / clock.step())
                .filter(steps -> steps >= Clock.LOST_FROM)
                .mapToLong(steps -> Math.round(steps) - 1)
                .toArray();
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
