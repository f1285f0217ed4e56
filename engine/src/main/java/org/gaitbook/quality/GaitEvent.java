package org.gaitbook.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.ExcludedSpans;

/**
 * Something found in a recording, in seconds from its first row.
 *
 * @param end the same as {@code time} for a moment
 * @param kept whether it is part of what the metrics used
 */
public record GaitEvent(Kind kind, double time, double end, boolean kept) {

    public enum Kind {
        HEEL_STRIKE,
        STRIDE,
        EPISODE,
        TURN,
        GAP,
        /** A time span that the protocol excludes. */
        EXCLUDED,
        PERTURBATION
    }

    /**
     * The perturbations and everything that the steps found, in the order of time. Nothing of an excluded recording is kept.
     */
    public static List<GaitEvent> of(Walk walk, boolean analysed) {
        List<GaitEvent> events = new ArrayList<>(found(walk, analysed));
        walk.events().stream()
                .filter(given -> given.kind() == GivenEvent.Kind.PERTURBATION)
                .forEach(given -> events.add(new GaitEvent(Kind.PERTURBATION, given.time(), given.end(), false)));
        for (Walk episode : walk.episodes()) {
            List<Span> strides = episode.kept();
            events.add(new GaitEvent(
                    Kind.EPISODE,
                    walk.startTime(strides.get(0)),
                    walk.endTime(strides.get(strides.size() - 1)),
                    analysed));
        }
        events.sort(Comparator.comparingDouble(GaitEvent::time).thenComparing(GaitEvent::kind));
        return List.copyOf(events);
    }

    /** The events with the excluded spans among them, and without the gaps that only those spans made. */
    public static List<GaitEvent> withExcluded(List<GaitEvent> events, Walk read, List<ExcludedSpans.Stretch> spans) {
        if (spans.isEmpty()) {
            return events;
        }
        Signals signals = read.signals();
        Stream<GaitEvent> others = events.stream()
                .filter(event -> event.kind != Kind.GAP
                        || signals.gaps().stream()
                                .anyMatch(gap -> signals.seconds(gap.start()) < event.end
                                        && event.time < signals.seconds(gap.end())));
        return Stream.concat(
                        others,
                        spans.stream().map(span -> new GaitEvent(Kind.EXCLUDED, span.start(), span.end(), false)))
                .sorted(Comparator.comparingDouble(GaitEvent::time).thenComparing(GaitEvent::kind))
                .toList();
    }

    /** A perturbation is kept if its time is among those whose response a metric used. */
    public GaitEvent keptIfAmong(Set<Double> followed) {
        return kind == Kind.PERTURBATION ? new GaitEvent(kind, time, end, followed.contains(time)) : this;
    }

    private static List<GaitEvent> found(Walk walk, boolean analysed) {
        if (walk.table().isPresent()) {
            Set<Span> used =
                    analysed ? new HashSet<>(walk.strides().orElseThrow().keptOfBothFeet()) : Set.of();
            return walk.table().get().rows().keySet().stream()
                    .map(stride -> new GaitEvent(
                            Kind.STRIDE, walk.startTime(stride), walk.endTime(stride), used.contains(stride)))
                    .toList();
        }
        Signals signals = walk.signals();
        Set<Span> kept = analysed ? new HashSet<>(walk.kept()) : Set.of();
        BitSet used = new BitSet();
        kept.forEach(stride -> used.set(stride.start(), stride.end() + 1));
        List<GaitEvent> events = new ArrayList<>();
        walk.strides().ifPresent(strides -> {
            strides.bouts().stream()
                    .flatMapToInt(bout -> Arrays.stream(bout.strikes()))
                    .forEach(at -> events.add(of(Kind.HEEL_STRIKE, new Span(at, at), signals, used.get(at))));
            strides.found().forEach(stride -> events.add(of(Kind.STRIDE, stride, signals, kept.contains(stride))));
        });
        walk.turns().forEach(turn -> events.add(of(Kind.TURN, turn, signals, false)));
        signals.gaps().forEach(gap -> events.add(of(Kind.GAP, gap, signals, false)));
        return events;
    }

    private static GaitEvent of(Kind kind, Span span, Signals signals, boolean kept) {
        return new GaitEvent(kind, signals.seconds(span.start()), signals.seconds(span.end()), kept);
    }
}
