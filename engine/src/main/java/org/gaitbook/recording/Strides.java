package org.gaitbook.recording;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gaitbook.gait.Bout;

/**
 * The strides of one recording, in order. Each runs from a heel strike up to the next of the same foot.
 *
 * @param bouts the heel strikes, in runs with none missing; none for a table
 * @param found every stride of one foot, whether or not a step dropped it
 * @param kept those that remain
 * @param otherFoot the other foot's strides that remain, if a table gives both
 * @param table the table that they were read from, if they were; their spans then count steps, not samples
 * @param perEpisode how many of the kept strides make each episode, or 0 if there are no episodes
 */
public record Strides(
        List<Bout> bouts,
        Axes axes,
        List<Span> found,
        List<Span> kept,
        List<Span> otherFoot,
        Optional<StrideTable> table,
        int perEpisode,
        Detection detection) {
    /** Strides found in signals. */
    public Strides(List<Bout> bouts, Axes axes, List<Span> found, List<Span> kept) {
        this(bouts, axes, found, kept, List.of(), Optional.empty(), 0, Detection.NONE);
    }

    static Strides of(StrideTable table) {
        return new Strides(
                List.of(),
                Axes.NONE,
                table.where(row -> !row.otherFoot()),
                table.where(row -> !row.otherFoot() && !row.values().isEmpty()),
                table.where(row -> row.otherFoot() && !row.values().isEmpty()),
                Optional.of(table),
                0,
                Detection.NONE);
    }

    /** Keeps these strides, and those of the other foot that begin among them. */
    public Strides keeping(List<Span> remaining) {
        Set<Span> removed = new HashSet<>(kept);
        remaining.forEach(removed::remove);
        List<Span> others = otherFoot.stream()
                .filter(stride -> !remaining.isEmpty()
                        && stride.start() > remaining.get(0).start()
                        && stride.start() < remaining.get(remaining.size() - 1).end()
                        && !removed.contains(new Span(stride.start() - 1, stride.end() - 1)))
                .toList();
        return new Strides(bouts, axes, found, List.copyOf(remaining), others, table, 0, detection);
    }

    Strides dropping(Predicate<Span> dropped) {
        return new Strides(
                bouts,
                axes,
                found,
                kept.stream().filter(dropped.negate()).toList(),
                otherFoot.stream().filter(dropped.negate()).toList(),
                table,
                0,
                detection);
    }

    /** The strides that remain of either foot, in order. */
    public List<Span> keptOfBothFeet() {
        return Stream.concat(kept.stream(), otherFoot.stream())
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    public Strides inEpisodesOf(int strides) {
        return new Strides(bouts, axes, found, kept, otherFoot, table, strides, detection);
    }

    public Strides with(Detection seen) {
        return new Strides(bouts, axes, found, kept, otherFoot, table, perEpisode, seen);
    }
}
