package org.gaitbook.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.TimeInterval;
import org.gaitbook.recording.TrunkStates;
import org.gaitbook.recording.Walk;

/**
 * A recording's bouts of walking. A bout ends with standing, or after 3 s with no step. The time of a turn or a gap does
 * not count towards those 3 s, nor does time in which the trunk goes on moving as in walking, which is how a turn looks
 * to a detector that cannot match its steps. Bouts rest on all strides that were found, whichever a step has dropped.
 */
public final class WalkingBouts {
    private static final double LONGEST_WAIT_S = 3;

    /** If only one foot of a very slow walker is known, the usual time between strikes is near 3 s. */
    private static final double LONGEST_WAIT_OVER_USUAL = 1.5;

    /** In seconds. Closer times in a table are one strike: the end of a stride and the start of the next. */
    private static final double SAME_STRIKE_S = 0.05;

    private final Walk walk;
    private final List<TimeInterval> stops;

    public WalkingBouts(Walk walk) {
        TrunkStates trunk = walk.strides().orElseThrow().detection().trunk();
        this.walk = walk;
        stops = new ArrayList<>(trunk.standing());
        List<TimeInterval> excused = excused(walk, trunk);
        List<TimeInterval> waits = waits(walk);
        double usual = waits.isEmpty()
                ? 0
                : waits.stream().mapToDouble(TimeInterval::seconds).sorted().toArray()[(waits.size() - 1) / 2];
        double longest = Math.max(LONGEST_WAIT_S, LONGEST_WAIT_OVER_USUAL * usual) + 1e-9;
        waits.stream()
                .filter(wait -> wait.seconds() > longest)
                .filter(wait -> wait.without(excused).stream().anyMatch(part -> part.seconds() > longest))
                .forEach(stops::add);
    }

    /** The times between bouts. */
    public List<TimeInterval> stops() {
        return List.copyOf(stops);
    }

    /** The first and last strides of each foot in each bout, and any stride that holds a stop. */
    public Set<Span> transients(int count) {
        List<List<Span>> feet = List.of(
                walk.strides().orElseThrow().found(),
                walk.table().map(table -> table.where(row -> row.otherFoot())).orElse(List.of()));
        Set<Span> transients = new HashSet<>();
        for (List<Span> foot : feet) {
            transients.addAll(foot);
            for (List<Span> bout : bouts(foot)) {
                if (bout.size() > 2L * count) {
                    bout.subList(count, bout.size() - count).forEach(transients::remove);
                }
            }
        }
        return transients;
    }

    private List<List<Span>> bouts(List<Span> strides) {
        List<List<Span>> bouts = new ArrayList<>();
        double lastEnd = Double.NaN;
        for (Span stride : strides) {
            TimeInterval time = TimeInterval.of(walk, stride);
            if (stops.stream().noneMatch(time::overlaps)) {
                if (bouts.isEmpty() || stops.stream().anyMatch(new TimeInterval(lastEnd, time.end())::overlaps)) {
                    bouts.add(new ArrayList<>());
                }
                bouts.get(bouts.size() - 1).add(stride);
                lastEnd = time.end();
            }
        }
        return bouts;
    }

    /** From each known heel strike, of either foot, to the next. */
    private static List<TimeInterval> waits(Walk walk) {
        double[] strikes = walk.table()
                .map(table ->
                        table.rows().values().stream().flatMapToDouble(row -> DoubleStream.of(row.start(), row.end())))
                .orElseGet(() -> walk.strides().orElseThrow().bouts().stream()
                        .flatMapToInt(bout -> Arrays.stream(bout.strikes()))
                        .mapToDouble(walk.signals()::seconds))
                .sorted()
                .toArray();
        return IntStream.range(1, strikes.length)
                .mapToObj(i -> new TimeInterval(strikes[i - 1], strikes[i]))
                .filter(wait -> wait.seconds() > SAME_STRIKE_S)
                .toList();
    }

    /** The times in which steps may have gone unseen. */
    private static List<TimeInterval> excused(Walk walk, TrunkStates trunk) {
        Signals signals = walk.signals();
        List<TimeInterval> excused = new ArrayList<>(trunk.moving());
        signals.gaps().forEach(gap -> excused.add(TimeInterval.of(signals, gap)));
        walk.turns().forEach(turn -> excused.add(TimeInterval.of(signals, turn)));
        walk.events().stream()
                .filter(event -> event.kind() == GivenEvent.Kind.TURN)
                .forEach(turn -> excused.add(new TimeInterval(turn.time(), turn.end())));
        return excused;
    }
}
