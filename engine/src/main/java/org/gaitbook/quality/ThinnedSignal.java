package org.gaitbook.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gaitbook.document.Words;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;

/**
 * A signal downsampled for plotting. Each time bin keeps its lowest and highest value, so no spike is lost.
 *
 * @param label the name and unit
 * @param times in seconds
 */
public record ThinnedSignal(String label, List<Double> times, List<Double> values) {
    private static final int COLUMNS = 240;

    static ThinnedSignal of(Signals signals, String channel) {
        return of(signals, channel, signals.span(), COLUMNS);
    }

    static ThinnedSignal of(Signals signals, String channel, Span part, int columns) {
        return thinned(
                Words.withUnit(channel, signals.channel(channel).unit()),
                signals.values(channel, part),
                i -> signals.seconds(part.start() + i),
                columns);
    }

    /** The stride times of a table. */
    static ThinnedSignal ofTable(Walk walk) {
        List<Span> strides = walk.strides().orElseThrow().keptOfBothFeet();
        return thinned(
                "Stride time [s]",
                strides.stream().mapToDouble(walk::duration).toArray(),
                i -> walk.endTime(strides.get(i)),
                COLUMNS);
    }

    private static ThinnedSignal thinned(String label, double[] all, IntToDoubleFunction time, int most) {
        int columns = Math.min(most, all.length);
        List<Integer> kept = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            int low = (int) ((long) column * all.length / columns);
            int high = low;
            for (int i = low; i < (column + 1L) * all.length / columns; i++) {
                low = all[i] < all[low] ? i : low;
                high = all[i] > all[high] ? i : high;
            }
            kept.add(Math.min(low, high));
            if (low != high) {
                kept.add(Math.max(low, high));
            }
        }
        return new ThinnedSignal(
                label,
                kept.stream().map(time::applyAsDouble).toList(),
                kept.stream().map(i -> all[i]).toList());
    }
}
