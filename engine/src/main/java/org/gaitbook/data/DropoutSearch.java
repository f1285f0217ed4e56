package org.gaitbook.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Units;

/**
 * Finds the dropouts in a column's raw values, since scaling, averaging and resampling would blur them.
 * {@code Flag.DROPOUT} states the rule.
 */
final class DropoutSearch {
    private static final int FEWEST_LEVELS = 20;
    private static final int NEIGHBOURS = 5;
    private static final double JUMP = 4;
    private static final double LONE_JUMP = 8;
    private static final double QUANTA = 10;
    private static final int HELD_SAMPLES = 3;
    private static final int FROZEN_SAMPLES = 5;
    private static final double FROZEN_SECONDS = 0.1;
    private static final double INTERRUPTION_SECONDS = 0.25;
    private static final double RESTING_SHARE = 0.25;

    private final double[] x;
    private final double[] seconds;
    private final String unit;
    private final double[] sorted;
    private final List<Span> runs;

    /** The sizes of the changes from one sample to the next, without the zeros, in ascending order. */
    private final double[] changes;

    private DropoutSearch(double[] x, List<Span> runs, int[] known, Clock clock, String unit) {
        this.x = x;
        this.runs = runs;
        this.unit = unit;
        seconds = Arrays.stream(known)
                .mapToDouble(i -> clock.positions()[i] / clock.rateHz())
                .toArray();
        sorted = Arrays.stream(x).sorted().toArray();
        changes = IntStream.range(1, x.length)
                .mapToDouble(this::change)
                .filter(change -> change > 0)
                .sorted()
                .toArray();
    }

    /** Of a column with NaN for its blanks and declared codes. */
    static List<Dropout> in(String channel, String unit, double[] stored, Clock clock) {
        int[] known = IntStream.range(0, clock.rows().length)
                .filter(i -> !Double.isNaN(stored[clock.rows()[i]]))
                .toArray();
        // Adding zero turns -0 into 0.
        double[] x = Arrays.stream(known)
                .mapToDouble(i -> stored[clock.rows()[i]] + 0.0)
                .toArray();
        List<Span> runs = suspectRuns(x);
        // Judging a run takes two sorts of the whole column, which one with no run is spared.
        return runs.isEmpty() ? List.of() : new DropoutSearch(x, runs, known, clock, unit).find(channel);
    }

    /** The runs of one value that is held, zero, or a usual code. */
    private static List<Span> suspectRuns(double[] x) {
        List<Span> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= x.length; i++) {
            if (i == x.length || x[i] != x[start]) {
                if (i - start >= HELD_SAMPLES || x[start] == 0 || MissingCodes.isUsual(x[start])) {
                    runs.add(new Span(start, i));
                }
                start = i;
            }
        }
        return runs;
    }

    private List<Dropout> find(String channel) {
        if (IntStream.range(1, x.length).filter(i -> sorted[i] != sorted[i - 1]).count() + 1 < FEWEST_LEVELS) {
            return List.of();
        }
        boolean rests =
                runs.stream().filter(this::isLong).mapToInt(Span::length).sum() > RESTING_SHARE * x.length;
        List<Dropout> found = new ArrayList<>();
        for (Span run : runs) {
            boolean code = isCode(run);
            if ((code || isFrozen(run, rests)) && !isRestingLevel(x[run.start()])) {
                found.add(new Dropout(channel, !code, x[run.start()], seconds[run.start()], seconds[run.end() - 1]));
            }
        }
        return found;
    }

    private boolean isCode(Span run) {
        double value = x[run.start()];
        boolean first = run.start() == 0;
        boolean last = run.end() == x.length;
        if ((first || last) && value != 0 && !MissingCodes.isUsual(value)) {
            return false;
        }
        double factor = run.length() < HELD_SAMPLES ? LONE_JUMP : JUMP;
        boolean into = first || jumps(run.start(), -1, value, factor);
        boolean out = last || jumps(run.end(), 1, value, factor);
        // A marker may vanish or return just as it passes zero.
        return (into && out) || (value == 0 && !first && !last && isLong(run) && (into || out));
    }

    private boolean isFrozen(Span run, boolean rests) {
        if (!isLong(run) || run.start() < HELD_SAMPLES) {
            return false;
        }
        double value = x[run.start()];
        double slowest = Math.min(change(run.start()), change(run.start() - 1));
        boolean stopsDead = !rests
                && value != sorted[0]
                && value != sorted[x.length - 1]
                && (isBrisk(slowest) || interruptsMovement(run));
        return stopsDead || (run.end() < x.length && jumps(run.end(), 1, value, JUMP));
    }

    private boolean isBrisk(double change) {
        return change > Math.max(QUANTA * changes[0], changes[changes.length / 4]);
    }

    /** A signal may freeze as it turns, and return a step later at much the same value. */
    private boolean interruptsMovement(Span run) {
        return seconds[run.end() - 1] - seconds[run.start()] >= INTERRUPTION_SECONDS
                && run.start() >= NEIGHBOURS
                && run.end() + NEIGHBOURS <= x.length
                && IntStream.range(0, NEIGHBOURS).anyMatch(k -> isBrisk(change(run.start() - k)))
                && IntStream.range(0, NEIGHBOURS).anyMatch(k -> isBrisk(change(run.end() + k)));
    }

    /** Long also beside the usual run, as a slow sensor in a fast file repeats every value. */
    private boolean isLong(Span run) {
        return run.length() >= FROZEN_SAMPLES
                && seconds[run.end() - 1] - seconds[run.start()] >= FROZEN_SECONDS - 1e-9
                && run.length() > 2.0 * x.length / (changes.length + 1);
    }

    /** Whether the change into sample {@code edge} dwarfs those next to it in this direction, of which some move. */
    private boolean jumps(int edge, int direction, double value, double factor) {
        double nearby = 0;
        for (int k = 1; k <= NEIGHBOURS; k++) {
            int i = edge + direction * k;
            if (i > 0 && i < x.length && x[i] != value && x[i - 1] != value) {
                nearby = Math.max(nearby, change(i));
            }
        }
        double brisk = changes[changes.length * 3 / 4];
        return (nearby > 0 || value == 0 || MissingCodes.isUsual(value))
                && change(edge) > Math.max(factor * Math.max(nearby, brisk / 2), QUANTA * changes[0]);
    }

    /** An unloaded plate or an open switch truly stays at one level; a position or an angle has no such level. */
    private boolean isRestingLevel(double value) {
        if (MissingCodes.isUsual(value)
                || Units.LENGTH.factor(unit).isPresent()
                || Units.ANGLE.factor(unit).isPresent()) {
            return false;
        }
        return (value == 0 && Units.FORCE.factor(unit).isPresent())
                || below(Math.nextUp(value)) - below(value) > RESTING_SHARE * x.length;
    }

    private int below(double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double change(int sample) {
        return Math.abs(x[sample] - x[sample - 1]);
    }
}
