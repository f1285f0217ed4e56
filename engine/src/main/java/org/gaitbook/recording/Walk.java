package org.gaitbook.recording;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Undefined;

/**
 * The state of one recording as it passes through the processing steps.
 *
 * @param signals {@link Signals#NONE} if the recording is a table of strides
 * @param strides absent until heel strikes have been found
 */
public record Walk(
        Location file,
        Signals signals,
        List<GivenEvent> events,
        Optional<Strides> strides,
        List<Span> turns,
        List<Remark> remarks) {

    public static final String STRIDE_TIME = "stride_time";

    public static Walk of(Location file, Recording recording) {
        return new Walk(
                file, recording.signals(), recording.events(), Optional.empty(), List.of(), recording.remarks());
    }

    public static Walk of(Location file, StrideTable table) {
        return new Walk(file, Signals.NONE, List.of(), Optional.of(Strides.of(table)), List.of(), table.remarks());
    }

    /** The table that its strides were read from, if it has no signals. */
    public Optional<StrideTable> table() {
        return strides.flatMap(Strides::table);
    }

    /** The strides that remain, all of one foot. Two follow each other if one ends where the other starts. */
    public List<Span> kept() {
        return strides.map(Strides::kept).orElse(List.of());
    }

    /** Each episode as a walk that keeps only its own strides; none if the steps cut no episodes. */
    public List<Walk> episodes() {
        int size = strides.map(Strides::perEpisode).orElse(0);
        return IntStream.range(0, size == 0 ? 0 : kept().size() / size)
                .mapToObj(i -> keeping(kept().subList(i * size, (i + 1) * size)))
                .toList();
    }

    /** The stretches that metrics use: the kept strides, or with no heel strikes all that was measured. */
    public List<Span> used() {
        return strides.map(Strides::kept).orElseGet(signals::measured);
    }

    /** The stretches that metrics use, joined end to end. */
    public double[] joined(String channel) {
        double[] values = signals.channel(channel).values();
        double[] joined = new double[used().stream().mapToInt(Span::length).sum()];
        int filled = 0;
        for (Span span : used()) {
            System.arraycopy(values, span.start() - signals.span().start(), joined, filled, span.length());
            filled += span.length();
        }
        return joined;
    }

    /** A value for each kept stride. */
    public double[] series(String name) {
        return kept().stream().mapToDouble(stride -> value(name, stride)).toArray();
    }

    /** The unit of a series. */
    public String unit(String name) {
        return table().map(rows -> rows.units().getOrDefault(name, "")).orElse("s");
    }

    /** One stride's value in a series. */
    public double value(String name, Span stride) {
        if (table().isPresent()) {
            return Objects.requireNonNull(table().get().row(stride).values().get(name), name);
        }
        if (!name.equals(STRIDE_TIME)) {
            throw new IllegalArgumentException("There is no series " + name);
        }
        return duration(stride);
    }

    /** How long a stride lasts, in seconds. */
    public double duration(Span stride) {
        return table().map(rows -> rows.row(stride).duration()).orElseGet(() -> signals.seconds(stride.length()));
    }

    /** When a stride starts, in seconds. */
    public double startTime(Span stride) {
        return table().map(rows -> rows.row(stride).start()).orElseGet(() -> signals.seconds(stride.start()));
    }

    /** When a stride ends, in seconds. */
    public double endTime(Span stride) {
        return table().map(rows -> rows.row(stride).end()).orElseGet(() -> signals.seconds(stride.end()));
    }

    /**
     * Drops the strides of either foot that meet a rule.
     *
     * @throws Undefined if none remains
     */
    public Walk dropping(Predicate<Span> dropped) {
        Strides rest = strides.orElseThrow().dropping(dropped);
        if (rest.kept().isEmpty()) {
            throw new Undefined("no stride remains");
        }
        return with(rest);
    }

    public Walk with(Signals changed) {
        return new Walk(file, changed, events, strides, turns, remarks);
    }

    public Walk with(Strides changed) {
        return new Walk(file, signals, events, Optional.of(changed), turns, remarks);
    }

    public Walk with(Remark remark) {
        return new Walk(
                file,
                signals,
                events,
                strides,
                turns,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList());
    }

    public Walk withTurns(List<Span> found) {
        return new Walk(
                file,
                signals,
                events,
                strides,
                Stream.concat(turns.stream(), found.stream()).toList(),
                remarks);
    }

    /**
     * Keeps only these strides.
     *
     * @throws Undefined if there are none
     */
    public Walk keeping(List<Span> remaining) {
        if (remaining.isEmpty()) {
            throw new Undefined("no stride remains");
        }
        return with(strides.orElseThrow().keeping(remaining));
    }
}
