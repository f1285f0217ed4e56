package org.gaitbook.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gaitbook.data.Signals;
import org.gaitbook.data.Span;

/** The seconds from {@code start} up to {@code end}. */
public record Interval(double start, double end) {
    /** In seconds. Times that meet in a table may differ by their rounding. */
    private static final double ROUNDING = 0.02;

    static Interval of(Signals signals, Span samples) {
        return new Interval(signals.seconds(samples.start()), signals.seconds(samples.end()));
    }

    static Interval of(Walk walk, Span stride) {
        return new Interval(walk.startTime(stride), walk.endTime(stride));
    }

    double seconds() {
        return end - start;
    }

    boolean overlaps(Interval other) {
        return start + ROUNDING < other.end && other.start + ROUNDING < end;
    }

    /** The parts that none of the others covers, in order. */
    List<Interval> without(List<Interval> others) {
        List<Interval> parts = new ArrayList<>();
        double from = start;
        for (Interval other : others.stream()
                .filter(this::overlaps)
                .sorted(Comparator.comparingDouble(Interval::start))
                .toList()) {
            parts.add(new Interval(from, other.start));
            from = Math.max(from, other.end);
        }
        parts.add(new Interval(from, end));
        return parts.stream().filter(part -> part.seconds() > 0).toList();
    }
}
