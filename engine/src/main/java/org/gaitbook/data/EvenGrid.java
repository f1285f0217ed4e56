package org.gaitbook.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;

/** Resamples channels to evenly spaced times by linear interpolation, and records which samples were missing. */
final class EvenGrid {

    private final double rateHz;
    private final double longestGapSeconds;
    private final BitSet bridged = new BitSet();
    private final BitSet unbridged = new BitSet();

    private EvenGrid(double rateHz, double longestGapSeconds) {
        this.rateHz = rateHz;
        this.longestGapSeconds = longestGapSeconds;
    }

    /** The signals from the first to the last moment at which every channel has a value; NaN marks a blank. */
    static Signals resample(
            Map<String, Channel> raw, Clock clock, double longestGapSeconds, Location file, List<Remark> remarks) {
        return resample(raw, name -> clock, longestGapSeconds, file, remarks);
    }

    /** Of channels that each have a clock of their own, all on one grid. */
    static Signals resample(
            Map<String, Channel> raw,
            Function<String, Clock> clocks,
            double longestGapSeconds,
            Location file,
            List<Remark> remarks) {
        double rateHz = 0;
        double last = Double.POSITIVE_INFINITY;
        int start = 0;
        int end = Integer.MAX_VALUE;
        Map<String, int[]> filled = new HashMap<>();
        for (Map.Entry<String, Channel> channel : raw.entrySet()) {
            Clock clock = clocks.apply(channel.getKey());
            rateHz = clock.rateHz();
            last = Math.min(last, clock.last());
            double[] values = channel.getValue().values();
            int[] known = IntStream.range(0, clock.rows().length)
                    .filter(i -> !Double.isNaN(values[clock.rows()[i]]))
                    .toArray();
            if (known.length == 0) {
                throw Refusal.data(
                        file, "the column of channel " + channel.getKey() + " is empty. Choose another column");
            }
            filled.put(channel.getKey(), known);
            start = Math.max(start, (int) Math.ceil(clock.positions()[known[0]]));
            end = Math.min(end, (int) Math.floor(clock.positions()[known[known.length - 1]]) + 1);
        }
        if (end - start < 2) {
            throw Refusal.data(file, "fewer than 2 samples have a value in every channel. Check the channels' columns");
        }
        Span span = new Span(start, end);
        EvenGrid grid = new EvenGrid(rateHz, longestGapSeconds);
        Map<String, Channel> channels = new LinkedHashMap<>();
        raw.forEach((name, channel) -> channels.put(
                name,
                new Channel(
                        channel.unit(),
                        grid.interpolate(
                                clocks.apply(name),
                                channel.values(),
                                Objects.requireNonNull(filled.get(name)),
                                span))));
        channels.forEach((name, channel) -> {
            if (!Arrays.stream(channel.values()).allMatch(Double::isFinite)) {
                throw Refusal.data(
                        file, "channel " + name + " has a value too large to compute with. Export the recording again");
            }
        });
        return new Signals(rateHz, span, channels, grid.account(span, last, remarks));
    }

    private double[] interpolate(Clock clock, double[] raw, int[] known, Span span) {
        double[] values = new double[span.length()];
        for (int k = 1; k < known.length; k++) {
            double from = clock.positions()[known[k - 1]];
            double to = clock.positions()[known[k]];
            double before = raw[clock.rows()[known[k - 1]]];
            double after = raw[clock.rows()[known[k]]];
            int last = Math.min(span.end() - 1, (int) Math.floor(to));
            for (int i = Math.max(span.start(), (int) Math.ceil(from)); i <= last; i++) {
                values[i - span.start()] = i == to ? after : before + (after - before) * (i - from) / (to - from);
            }
            if (to - from >= Clock.LOST_FROM * clock.step()) {
                double missingSeconds = (to - from - clock.step()) / clock.rateHz();
                int firstInside = (int) Math.floor(from) + 1;
                (missingSeconds > longestGapSeconds + 1e-9 ? unbridged : bridged)
                        .set(firstInside, Math.max(firstInside, (int) Math.ceil(to)));
            }
        }
        return values;
    }

    private List<Span> account(Span span, double last, List<Remark> remarks) {
        int blankEnds = (int) Math.floor(last) + 1 - span.length();
        if (blankEnds > 0) {
            remarks.add(Remark.note(Words.count(blankEnds, "blank sample") + " trimmed from the ends"));
        }
        bridged.andNot(unbridged);
        int count = bridged.get(span.start(), span.end()).cardinality();
        if (count > 0) {
            remarks.add(Remark.note(Words.count(count, "missing sample") + " bridged"));
        }
        List<Span> gaps = new ArrayList<>();
        for (int i = unbridged.nextSetBit(span.start());
                i >= 0 && i < span.end();
                i = unbridged.nextSetBit(unbridged.nextClearBit(i))) {
            gaps.add(new Span(i, Math.min(span.end(), unbridged.nextClearBit(i))));
        }
        if (!gaps.isEmpty()) {
            double seconds = gaps.stream().mapToInt(Span::length).sum() / rateHz;
            remarks.add(Remark.flag(
                    Flag.GAPS,
                    Words.count(gaps.size(), "gap") + " too long to bridge (" + Digits.fixed(seconds, 2)
                            + " s in all) left out"));
        }
        return List.copyOf(gaps);
    }
}
