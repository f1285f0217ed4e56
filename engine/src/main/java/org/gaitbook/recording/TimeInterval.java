package org.gaitbook.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The seconds from {@code start} up to {@code end}. */
public record TimeInterval(double start, double end) {
    /** In seconds. Times that meet in a table may differ by their rounding. */
    private static final double ROUNDING = 0.02;

    public static TimeInterval of(Signals signals, Span samples) {
        return new TimeInterval(signals.seconds(samples.start()), signals.seconds(samples.end()));
    }

    public static TimeInterval of(Walk walk, Span stride) {
        return new TimeInterval(walk.startTime(stride), walk.endTime(stride));
    }

    public double seconds() {
        return end - start;
    }

    public boolean overlaps(TimeInterval other) {
        return start + ROUNDING < other.end && other.start + ROUNDING < end;
    }

    /** The parts that none of the others covers, in order. */
    public List<TimeInterval> without(List<TimeInterval> others) {
        List<TimeInterval> parts = new ArrayList<>();
        double from = start;
        for (TimeInterval other : others.stream()
                .filter(this::overlaps)
                .sorted(Comparator.comparingDouble(TimeInterval::start))
                .toList()) {
            parts.add(new TimeInterval(from, other.start));
            from = Math.max(from, other.end);
        }
        parts.add(new TimeInterval(from, end));
        return parts.stream().filter(part -> part.seconds() > 0).toList();
    }
}
