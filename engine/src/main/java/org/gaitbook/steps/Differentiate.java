package org.gaitbook.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;

/**
 * The time derivative: (x[i + 1] − x[i − 1]) × rate / 2, and a one-sided difference at either end of each measured
 * stretch, so that no value draws on a long gap. It amplifies noise.
 */
@Type(name = "differentiate", meaning = "Replaces channels by their time derivatives.")
public record Differentiate(
        @Key(value = "The channels to differentiate; all if none is named.", otherwise = "[]", refers = Refers.CHANNEL)
        List<String> channels)
        implements Step {

    private static final String PER_SECOND = "/s";

    private boolean changes(String channel) {
        return channels.isEmpty() || channels.contains(channel);
    }

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        if (before.channels().isEmpty()) {
            faults.add("'differentiate' needs sampled channels. Remove it, or declare 'data.signals'");
        }
        Map<String, String> units = new LinkedHashMap<>(before.channels());
        units.replaceAll((name, unit) -> changes(name) ? unit + PER_SECOND : unit);
        return before.withUnits(units);
    }

    @Override
    public boolean changesStrides() {
        return false;
    }

    @Override
    public Walk apply(Walk walk) {
        Signals signals = withoutLoneSamples(walk.signals());
        for (String name : walk.signals().channels().keySet()) {
            if (changes(name)) {
                signals = signals.with(
                        name, new Channel(signals.channel(name).unit() + PER_SECOND, derivative(signals, name)));
            }
        }
        return walk.with(signals);
    }

    /** One sample between gaps has no derivative, so it becomes a gap itself. */
    private static Signals withoutLoneSamples(Signals signals) {
        List<Span> gaps = Stream.concat(
                        signals.gaps().stream(), signals.measured().stream().filter(part -> part.length() == 1))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
        return new Signals(signals.rateHz(), signals.span(), signals.channels(), gaps);
    }

    private static double[] derivative(Signals signals, String channel) {
        double[] x = signals.channel(channel).values();
        double[] slope = new double[x.length];
        int filled = 0;
        for (Span part : signals.measured()) {
            int first = part.start() - signals.span().start();
            int last = first + part.length() - 1;
            for (int i = first; i <= last; i++) {
                int before = Math.max(first, i - 1);
                int after = Math.min(last, i + 1);
                slope[i] = (x[after] - x[before]) * signals.rateHz() / (after - before);
            }
            // A gap holds a straight line, so that a later filter meets no jump.
            double from = slope[filled == 0 ? first : filled - 1];
            for (int i = filled; i < first; i++) {
                slope[i] = from + (slope[first] - from) * (i - filled + 1) / (first - filled + 1);
            }
            filled = last + 1;
        }
        Arrays.fill(slope, filled, slope.length, slope[Math.max(0, filled - 1)]);
        return slope;
    }

    @Override
    public String methods(Tense tense) {
        return "The signals " + (channels.isEmpty() ? "" : Words.spaced(Words.and(channels)) + " ") + tense.were()
                + " differentiated with respect to time by central differences, one-sided at the ends and beside gaps.";
    }
}
