package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.signal.PlainSums;
import org.jspecify.annotations.Nullable;

/**
 * Turns without a gyroscope, from strides whose waveform departs from steady walking. Each stride's accelerations,
 * low-passed at 3 Hz and with gravity left in so that leaning counts, are compared with the walker's median stride. A
 * turn is a run of strides that differ by over 1.5 times the median difference, one of them by over twice that median
 * and a fifth of the stride's own amplitude. A break of up to five strides between two bouts is also a turn.
 *
 * <p>Against {@link YawTurns}, it found 97 % of 338 turns of healthy adults, and 3 % of those it gave were false. After
 * stroke it found 70 % of 87, and 17 % were false. It took 4 % of straight strides for turning.
 *
 * <p>Weaknesses: it sees unusual strides, not rotation. Slow, wide turns pass as walking, while a stumble, a short stop
 * or a change of speed counts as a turn, and dropping those lowers the measured variability. Most strides must be
 * straight and of one pace. Use a gyroscope where there is one, and no turn detection on a treadmill.
 */
public final class AccelerationTurns {

    private static final int STEP_POINTS = 16;
    private static final int POINTS = 2 * STEP_POINTS;
    private static final double SMOOTHING_HZ = 3;
    private static final double DEPARTS = 2;
    private static final double STILL_DEPARTS = 1.5;
    private static final double LEAST_DEPARTURE = 0.2;
    private static final double LONGEST_BREAK_STRIDES = 5;
    private static final int LEAST_STRIDES = 8;

    private AccelerationTurns() {}

    /**
     * The turns in order of time, given the bouts found in the same accelerations.
     *
     * @throws Undefined if the rate is below 20 Hz or a sample is not a number
     */
    public static List<Turn> detect(
            double[] vertical, double @Nullable [] sideways, double[] forward, double rateHz, List<Bout> bouts) {
        double[][] axes = TrunkMotion.axes(vertical, sideways, forward, rateHz, "turns");
        List<int[]> walks = bouts.stream()
                .map(Bout::strikes)
                .filter(strikes -> strikes.length >= 3)
                .toList();
        if (walks.stream().mapToInt(strikes -> strikes.length - 2).sum() < LEAST_STRIDES) {
            return List.of();
        }
        Arrays.setAll(axes, axis -> Series.smooth(axes[axis], SMOOTHING_HZ, rateHz));
        List<double[][]> waveforms =
                walks.stream().map(strikes -> waveforms(axes, strikes)).toList();
        double[][] steady = steadyStrides(waveforms);
        List<double[]> departures = waveforms.stream()
                .map(walk -> departures(walk, steady, firstFoot(walk, steady)))
                .toList();
        double usual = Series.median(
                departures.stream().flatMapToDouble(Arrays::stream).toArray());
        usual = Math.max(usual, LEAST_DEPARTURE / DEPARTS * amplitude(steady[0]));
        List<Turn> turns = new ArrayList<>(breaks(walks));
        for (int i = 0; i < walks.size(); i++) {
            turns.addAll(departing(walks.get(i), departures.get(i), usual));
        }
        return joined(turns);
    }

    /** The stride from every strike, of either foot, at even phases of its two steps, axis after axis. */
    private static double[][] waveforms(double[][] axes, int[] strikes) {
        double[][] waveforms = new double[strikes.length - 2][axes.length * POINTS];
        for (int i = 0; i < waveforms.length; i++) {
            for (int point = 0; point < POINTS; point++) {
                int step = i + point / STEP_POINTS;
                int at = strikes[step] + (strikes[step + 1] - strikes[step]) * (point % STEP_POINTS) / STEP_POINTS;
                for (int axis = 0; axis < axes.length; axis++) {
                    waveforms[i][axis * POINTS + point] = axes[axis][at];
                }
            }
        }
        return waveforms;
    }

    /** The median stride of each foot. The longest bout names the feet, and the others are matched to it. */
    private static double[][] steadyStrides(List<double[][]> walks) {
        double[][] longest = Collections.max(walks, Comparator.comparingInt(walk -> walk.length));
        double[][] named = {longest[0], longest[Math.min(1, longest.length - 1)]};
        return medianStrides(walks, medianStrides(List.<double[][]>of(longest), named));
    }

    private static double[][] medianStrides(List<double[][]> walks, double[][] like) {
        List<List<double[]>> byFoot = List.of(new ArrayList<>(), new ArrayList<>());
        for (double[][] walk : walks) {
            int first = firstFoot(walk, like);
            for (int i = 0; i < walk.length; i++) {
                byFoot.get((first + i) % 2).add(walk[i]);
            }
        }
        double[][] medians = like.clone();
        for (int foot = 0; foot < 2; foot++) {
            List<double[]> strides = byFoot.get(foot);
            if (!strides.isEmpty()) {
                medians[foot] = IntStream.range(0, like[foot].length)
                        .mapToDouble(k -> Series.median(strides.stream()
                                .mapToDouble(stride -> stride[k])
                                .toArray()))
                        .toArray();
            }
        }
        return medians;
    }

    private static int firstFoot(double[][] walk, double[][] steady) {
        return PlainSums.mean(departures(walk, steady, 0)) <= PlainSums.mean(departures(walk, steady, 1)) ? 0 : 1;
    }

    /** The root mean square difference of each stride from the steady one of its foot. */
    private static double[] departures(double[][] walk, double[][] steady, int firstFoot) {
        double[] departures = new double[walk.length];
        for (int i = 0; i < walk.length; i++) {
            double[] expected = steady[(firstFoot + i) % 2];
            double sum = 0;
            for (int k = 0; k < expected.length; k++) {
                sum += (walk[i][k] - expected[k]) * (walk[i][k] - expected[k]);
            }
            departures[i] = Math.sqrt(sum / expected.length);
        }
        return departures;
    }

    /** The root mean square of a stride about the mean of each axis. */
    private static double amplitude(double[] stride) {
        double[] means = Series.blockMeans(stride, POINTS);
        double sum = 0;
        for (int k = 0; k < stride.length; k++) {
            sum += (stride[k] - means[k / POINTS]) * (stride[k] - means[k / POINTS]);
        }
        return Math.sqrt(sum / stride.length);
    }

    private static List<Turn> departing(int[] strikes, double[] departures, double usual) {
        List<Turn> turns = new ArrayList<>();
        int first = 0;
        while (first < departures.length) {
            int end = first;
            double highest = 0;
            while (end < departures.length && departures[end] > STILL_DEPARTS * usual) {
                highest = Math.max(highest, departures[end++]);
            }
            if (highest > DEPARTS * usual) {
                turns.add(new Turn(strikes[first], strikes[end + 1]));
            }
            first = end + 1;
        }
        return turns;
    }

    /** Short breaks between bouts, where the steps were too unlike walking to be found at all. */
    private static List<Turn> breaks(List<int[]> walks) {
        double stride = Series.median(walks.stream()
                .flatMapToDouble(
                        strikes -> IntStream.range(2, strikes.length).mapToDouble(i -> strikes[i] - strikes[i - 2]))
                .toArray());
        List<Turn> breaks = new ArrayList<>();
        for (int i = 1; i < walks.size(); i++) {
            int[] before = walks.get(i - 1);
            int start = before[before.length - 1];
            int end = walks.get(i)[0];
            if (end > start && end - start <= LONGEST_BREAK_STRIDES * stride) {
                breaks.add(new Turn(start, end));
            }
        }
        return breaks;
    }

    private static List<Turn> joined(List<Turn> turns) {
        List<Turn> joined = new ArrayList<>();
        for (Turn turn :
                turns.stream().sorted(Comparator.comparingInt(Turn::start)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && turn.start() <= joined.get(last).end()) {
                joined.set(
                        last,
                        new Turn(
                                joined.get(last).start(),
                                Math.max(joined.get(last).end(), turn.end())));
            } else {
                joined.add(turn);
            }
        }
        return List.copyOf(joined);
    }
}
