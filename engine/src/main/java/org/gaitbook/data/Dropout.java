package org.gaitbook.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;

/**
 * A stretch of a stored column that seems not to have been measured.
 *
 * @param frozen whether it repeats the last measurement; otherwise it holds a code
 * @param stored the value, before any scale
 * @param start of its first sample, in seconds
 * @param end of its last sample, in seconds
 */
public record Dropout(String channel, boolean frozen, double stored, double start, double end) {
    private static final int TIMES_SHOWN = 6;

    private record Kind(String channel, boolean frozen, double code) {}

    /** A flag for each channel and code, of the dropouts that reach into the measured part of these signals. */
    public static List<Remark> flags(List<Dropout> all, Signals signals) {
        List<Span> measured = signals.measured();
        return all.stream()
                .filter(one -> measured.stream()
                        .anyMatch(
                                new Span(signals.nearestSample(one.start), signals.nearestSample(one.end) + 1)
                                        ::overlaps))
                .collect(Collectors.groupingBy(
                        one -> new Kind(one.channel, one.frozen, one.frozen ? 0 : one.stored),
                        LinkedHashMap::new,
                        Collectors.mapping(Dropout::times, Collectors.toList())))
                .entrySet()
                .stream()
                .map(entry -> flag(
                        entry.getKey(), entry.getValue().stream().distinct().toList()))
                .toList();
    }

    /** Rounded outwards, so that excluding these times removes the whole stretch. */
    private String times() {
        return Digits.fixed(Math.floor(100 * start + 1e-6) / 100, 2) + "–"
                + Digits.fixed(Math.floor(100 * end + 1 + 1e-6) / 100, 2) + " s";
    }

    private static Remark flag(Kind kind, List<String> times) {
        String where = " in " + Words.count(times.size(), "place") + " (" + Words.atMost(TIMES_SHOWN, times) + ")";
        String code = MissingCodes.written(kind.code());
        return Remark.flag(
                Flag.DROPOUT,
                kind.frozen()
                        ? kind.channel() + " freezes at one value" + where
                                + ", which was taken as measured; if it was not, blank those samples in the file, or"
                                + " list the times under 'data.exclude'"
                        : kind.channel() + " jumps to a stored value of " + code + where
                                + ", which was taken as measured; if it was not, add 'missing: [" + code
                                + "]' to the channel");
    }
}
