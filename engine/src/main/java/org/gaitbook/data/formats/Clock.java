package org.gaitbook.data.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.gaitbook.data.text.HeaderRates;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;

/**
 * The time of each usable row of a file, in sample periods from the first row.
 *
 * @param rows the rows that are used: of those with one time stamp, the first
 * @param positions rising, one for each of {@code rows}
 * @param step the usual distance between two positions
 */
public record Clock(double rateHz, int[] rows, double[] positions, double step) {

    /** More repeats than this mean that the stamps are too coarse to time the samples. */
    private static final double MOST_REPEATED = 0.1;

    /** Between two rows this many usual steps apart, a sample was lost; less is jitter of the clock. */
    public static final double LOST_FROM = 1.75;

    private static final double MOST_STRAY = 0.01;
    public static final double RATE_TOLERANCE = 0.05;
    private static final double FASTEST_HZ = 10_000;
    private static final double MOST_SAMPLES_PER_ROW = 100;

    /** A position this close to a whole sample differs from it only by rounding. */
    private static final double ROUNDING = 1e-6;

    /** A rate, and who states it, as in "the protocol states 100 Hz". */
    public record StatedRate(double hertz, String words) {}

    /** The same moments on another grid, which began so many seconds before the first row. */
    public Clock onGrid(double gridHz, double delaySeconds) {
        double ratio = gridHz / rateHz;
        double[] moved = Arrays.stream(positions)
                .map(position -> snapped(position * ratio + delaySeconds * gridHz))
                .toArray();
        return new Clock(gridHz, rows, moved, step * ratio);
    }

    /** In samples of the grid. */
    public double last() {
        return positions[positions.length - 1];
    }

    /** The rate at which the rows came, leaving out the steps that lose a sample. */
    public double meanHz() {
        double[] steps = IntStream.range(1, positions.length)
                .mapToDouble(i -> positions[i] - positions[i - 1])
                .toArray();
        return meanRate(steps, 1 / rateHz, rateHz / step);
    }

    /** Whether stamps can time their rows: they are not all missing, and few repeat the one before. */
    public static boolean runs(double[] stamps) {
        long repeated = IntStream.range(1, stamps.length)
                .filter(i -> stamps[i] == stamps[i - 1])
                .count();
        return !Arrays.stream(stamps).allMatch(Double::isNaN)
                && repeated <= Math.max(1, MOST_REPEATED * stamps.length)
                && (repeated == 0 || stamps.length > 2);
    }

    public static Clock even(int rows, double rateHz) {
        return new Clock(
                rateHz,
                IntStream.range(0, rows).toArray(),
                IntStream.range(0, rows).asDoubleStream().toArray(),
                1);
    }

    /** From a column of stamps, each unit of which lasts {@code tick} seconds; at the stated rate, or else that of the median step. */
    public static Clock stamped(
            double[] stamps,
            double tick,
            Optional<StatedRate> stated,
            IntFunction<Location> where,
            List<Remark> remarks) {
        if (Arrays.stream(stamps).allMatch(Double::isNaN)) {
            throw Refusal.data(
                    where.apply(0), "the column of time is empty. Remove 'time' from the protocol and give 'rate'");
        }
        int[] usable = usableRows(stamps, where, remarks);
        double[] ticks = unwrapped(stamps, usable, where);
        return placed(withoutRepeats(usable, ticks, where, remarks), ticks, tick, stated, where, remarks);
    }

    /** Leaves out a lone stamp that a transmission error has put out of order with both its neighbours. */
    private static int[] usableRows(double[] stamps, IntFunction<Location> where, List<Remark> remarks) {
        IntStream.Builder rows = IntStream.builder();
        List<Integer> stray = new ArrayList<>();
        double last = stamps[0];
        for (int i = 0; i < stamps.length; i++) {
            if (Double.isNaN(stamps[i])) {
                throw Refusal.data(where.apply(i), "the row has no time stamp. Fill it in, or remove the row");
            }
            boolean lone = i > 0
                    && i + 1 < stamps.length
                    && last < stamps[i + 1]
                    && (stamps[i] < last || stamps[i] > stamps[i + 1]);
            if (lone && stray.size() < Math.max(1, MOST_STRAY * stamps.length)) {
                stray.add(i);
            } else {
                rows.add(i);
                last = stamps[i];
            }
        }
        if (!stray.isEmpty()) {
            remarks.add(Remark.note(
                    Words.count(stray.size(), "row") + " with a time stamp out of order left out, from line "
                            + where.apply(stray.get(0)).line()));
        }
        return rows.build().toArray();
    }

    private static int[] withoutRepeats(int[] all, double[] ticks, IntFunction<Location> where, List<Remark> remarks) {
        int[] rows = IntStream.range(0, all.length)
                .filter(i -> i == 0 || ticks[all[i]] > ticks[all[i - 1]])
                .map(i -> all[i])
                .toArray();
        int repeated = all.length - rows.length;
        if (rows.length < 2 || repeated > Math.max(1, MOST_REPEATED * ticks.length)) {
            throw Refusal.data(
                    where.apply(0),
                    repeated + " of the " + ticks.length + " time stamps repeat the one before,"
                            + " so they cannot time the samples. Remove 'time' from the protocol and give 'rate'");
        }
        if (repeated > 0) {
            remarks.add(Remark.note(Words.count(repeated, "row") + " with a repeated time stamp left out"));
        }
        return rows;
    }

    private static Clock placed(
            int[] rows,
            double[] ticks,
            double tick,
            Optional<StatedRate> stated,
            IntFunction<Location> where,
            List<Remark> remarks) {
        double[] steps = IntStream.range(1, rows.length)
                .mapToDouble(i -> ticks[rows[i]] - ticks[rows[i - 1]])
                .toArray();
        double medianHz = 1 / (Median.withDefaults().evaluate(steps) * tick);
        if (!(medianHz > 0 && Double.isFinite(medianHz))) {
            throw Refusal.data(where.apply(0), "the time stamps give no rate. Check the column of time and its unit");
        }
        double stampedHz = new BigDecimal(medianHz).round(new MathContext(10)).doubleValue();
        double rateHz = stated.map(StatedRate::hertz).orElse(stampedHz);
        double meanHz = meanRate(steps, tick, stampedHz);
        if (stated.isPresent() && Math.abs(rateHz / meanHz - 1) > RATE_TOLERANCE) {
            remarks.add(Remark.flag(
                    Flag.RATE,
                    "the time stamps give " + Digits.significant(meanHz, 4) + " Hz, but "
                            + stated.get().words() + "; the stamps were followed"));
        }
        if (stated.isEmpty() && (stampedHz < HeaderRates.SLOWEST_HZ || stampedHz > FASTEST_HZ)) {
            remarks.add(Remark.flag(
                    Flag.RATE,
                    "the time stamps give " + Digits.significant(stampedHz, 4)
                            + " Hz, which is unusual for gait; check time.unit"));
        }
        if (stated.isEmpty() && Math.abs(stampedHz / meanHz - 1) > RATE_TOLERANCE) {
            remarks.add(coarse(stampedHz, meanHz));
        }
        double[] positions = Arrays.stream(rows)
                .mapToDouble(row -> snapped((ticks[row] - ticks[0]) * tick * rateHz))
                .toArray();
        if (positions[rows.length - 1] > MOST_SAMPLES_PER_ROW * rows.length) {
            throw Refusal.data(
                    where.apply(ticks.length - 1),
                    "the time stamps span "
                            + Digits.significant(positions[rows.length - 1] / rateHz, 3) + " s, far more than "
                            + rows.length
                            + " rows can fill at " + Digits.significant(rateHz, 4)
                            + " Hz. Look for a wrong stamp, and check time.unit if the protocol has one");
        }
        return new Clock(rateHz, rows, positions, rateHz / stampedHz);
    }

    private static Remark coarse(double medianHz, double meanHz) {
        return Remark.flag(
                Flag.RATE,
                "the time stamps are rounded or uneven: their median step gives a grid of "
                        + Digits.significant(medianHz, 4) + " Hz, but their mean step " + Digits.significant(meanHz, 4)
                        + " Hz; give the sensor's rate as 'rate'");
    }

    /** Rounded stamps bias the median step (3 ms at 296 Hz), but not the mean of the steps that lose no sample. */
    private static double meanRate(double[] steps, double tick, double medianHz) {
        return 1
                / Arrays.stream(steps)
                        .map(step -> step * tick)
                        .filter(seconds -> seconds * medianHz < LOST_FROM)
                        .average()
                        .orElse(1 / medianHz);
    }

    private static double snapped(double position) {
        return Math.abs(position - Math.rint(position)) < ROUNDING ? Math.rint(position) : position;
    }

    /** Counters of 16 or 32 bits start again at zero. Any other step back is a fault. */
    private static double[] unwrapped(double[] stamps, int[] rows, IntFunction<Location> where) {
        double[] ticks = new double[stamps.length];
        double added = 0;
        double last = stamps[0];
        for (int row : rows) {
            if (stamps[row] < last) {
                double range = last < 0x1p16 ? 0x1p16 : 0x1p32;
                double step = stamps[row] + range - last;
                if (stamps[row] < 0 || step <= 0 || step > range / 100) {
                    throw Refusal.data(
                            where.apply(row),
                            "time goes back from " + Digits.plain(last) + " to " + Digits.plain(stamps[row])
                                    + ". Sort the rows by time, or split the file into its recordings");
                }
                added += range;
            }
            last = stamps[row];
            ticks[row] = last + added;
        }
        return ticks;
    }
}
