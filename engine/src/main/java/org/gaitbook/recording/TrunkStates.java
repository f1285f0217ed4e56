package org.gaitbook.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.gaitbook.gait.TrunkActivity;
import org.gaitbook.stats.Attempt;

/**
 * When the trunk is still and when it moves as in walking, each judged over the time of one stride against the
 * walker's own strides. Both are empty where {@code heel_strikes} named no acceleration of the trunk.
 */
public record TrunkStates(List<TimeInterval> standing, List<TimeInterval> moving, double strideSeconds) {
    public static final TrunkStates UNKNOWN = new TrunkStates(List.of(), List.of(), 0);

    /** Shares of the movement in a stride at the upper quartile, which false strides in standing do not reach. */
    private static final double STANDING_SHARE = 0.25;

    private static final double MOVING_SHARE = 0.5;

    /** In m/s². Less than the first is standing and more than the second is not, whatever the strides are like. */
    private static final double ALWAYS_STANDING = 0.1;

    private static final double NEVER_STANDING = 0.5;
    private static final double HOP_S = 0.1;

    public static TrunkStates of(Signals signals, Strides strides) {
        Axes axes = strides.axes();
        if (axes.forward() == null || signals.span().length() < signals.rateHz()) {
            return UNKNOWN;
        }
        List<TimeInterval> measured = strides.found().stream()
                .filter(stride -> signals.gaps().stream().noneMatch(stride::overlaps))
                .map(stride -> TimeInterval.of(signals, stride))
                .toList();
        return measured.isEmpty()
                ? UNKNOWN
                : Attempt.of(() -> of(signals, axes, measured)).optional().orElse(UNKNOWN);
    }

    private static TrunkStates of(Signals signals, Axes axes, List<TimeInterval> strides) {
        TrunkActivity activity = new TrunkActivity(
                axes.vertical() == null ? null : axes.vertical(signals),
                axes.sideways(signals),
                axes.forward(signals),
                signals.rateHz());
        double origin = signals.seconds(signals.span().start());
        double walking = strides.stream()
                .mapToDouble(stride -> activity.between(stride.start() - origin, stride.end() - origin))
                .sorted()
                .toArray()[strides.size() * 3 / 4];
        double window =
                strides.stream().mapToDouble(TimeInterval::seconds).sorted().toArray()[strides.size() / 2];
        double still = Math.max(ALWAYS_STANDING, Math.min(NEVER_STANDING, STANDING_SHARE * walking));
        double brisk = Math.max(still, MOVING_SHARE * walking);
        return new TrunkStates(
                where(signals, window, t -> activity.between(t - origin, t - origin + window) < still),
                where(signals, window, t -> activity.between(t - origin, t - origin + window) >= brisk),
                window);
    }

    /**
     * The movement outside these strides, less the time of one stride at each end of a spell of movement. That much is
     * lost to starting and stopping in any walk.
     */
    public List<TimeInterval> walkingOutside(List<TimeInterval> strides) {
        return moving.stream()
                .map(spell -> new TimeInterval(spell.start() + strideSeconds, spell.end() - strideSeconds))
                .filter(spell -> spell.seconds() > 0)
                .flatMap(spell -> spell.without(strides).stream())
                .toList();
    }

    /** The measured time that is covered by windows whose start passes a test. */
    private static List<TimeInterval> where(Signals signals, double window, DoublePredicate test) {
        List<TimeInterval> found = new ArrayList<>();
        for (TimeInterval part : signals.measured().stream()
                .map(span -> TimeInterval.of(signals, span))
                .toList()) {
            for (int i = 0; i * HOP_S + window <= part.seconds(); i++) {
                double start = part.start() + i * HOP_S;
                if (test.test(start)) {
                    boolean joins =
                            !found.isEmpty() && found.get(found.size() - 1).end() >= start;
                    found.add(new TimeInterval(
                            joins ? found.remove(found.size() - 1).start() : start, start + window));
                }
            }
        }
        return List.copyOf(found);
    }
}
