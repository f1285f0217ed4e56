package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns from the rate of rotation about the trunk's long axis. The rate is low-passed at 0.5 Hz, which takes out most
 * of the pelvis's swing with each stride, and its median is removed as the gyroscope's bias. A rotation lasts while the
 * rate keeps its sign and exceeds 5°/s. Rotations the same way that are under a second apart are joined, as in a turn
 * made step by step. One that reaches 15°/s and adds up to the least angle is a turn; its slow tails, below a tenth of
 * its peak rate, are cut off. The thresholds of 5 and 15°/s are those of El-Gohary et al. (2014), Sensors 14(1), 356–369.
 *
 * <p>Weaknesses: a tilted sensor reads the cosine of its tilt, 82 % of the angle at 35°, so choose the least angle well
 * below the turns sought. A wide curve slower than 15°/s is not a turn.
 */
public final class YawTurns {

    private static final double SMOOTHING_HZ = 0.5;
    private static final double ROTATING_DEG_PER_S = 5;
    private static final double LEAST_PEAK_DEG_PER_S = 15;
    private static final double LONGEST_HESITATION_S = 1;
    private static final double TAIL = 0.1;

    /** A median beyond this is turning for most of the recording, not bias. */
    private static final double LARGEST_BIAS_DEG_PER_S = 20;

    private YawTurns() {}

    /**
     * The turns either way, in order of time.
     *
     * @throws Undefined if the rate is below 10 Hz or a sample is not a number
     */
    public static List<Turn> detect(double[] yawDegPerS, double rateHz, double minAngleDeg) {
        Series.require(yawDegPerS, rateHz, 10, "turns");
        if (yawDegPerS.length < rateHz) {
            return List.of();
        }
        double[] smooth = Series.smooth(yawDegPerS, SMOOTHING_HZ, rateHz);
        double median = Series.median(smooth);
        double bias = Math.abs(median) <= LARGEST_BIAS_DEG_PER_S ? median : 0;
        double[] yaw = Arrays.stream(smooth).map(rate -> rate - bias).toArray();
        List<Turn> turns = new ArrayList<>();
        for (Rotation rotation : rotations(yaw, rateHz)) {
            double peak = Arrays.stream(yaw, rotation.start(), rotation.end())
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            if (Math.abs(rotation.angleDeg()) >= minAngleDeg && peak >= LEAST_PEAK_DEG_PER_S) {
                turns.add(withoutTails(yaw, rotation, TAIL * peak));
            }
        }
        return List.copyOf(turns);
    }

    private record Rotation(int start, int end, double angleDeg) {}

    private static List<Rotation> rotations(double[] yaw, double rateHz) {
        List<Rotation> rotations = new ArrayList<>();
        int start = 0;
        while (start < yaw.length) {
            int end = start;
            while (end < yaw.length && yaw[end] * Math.signum(yaw[start]) > ROTATING_DEG_PER_S) {
                end++;
            }
            if (end > start) {
                add(rotations, new Rotation(start, end, angle(yaw, start, end, rateHz)), yaw, rateHz);
            }
            start = Math.max(end, start + 1);
        }
        return rotations;
    }

    /** Joins a rotation to the one before if the trunk only hesitated between them, and did not swing back. */
    private static void add(List<Rotation> rotations, Rotation next, double[] yaw, double rateHz) {
        if (!rotations.isEmpty()) {
            Rotation last = rotations.get(rotations.size() - 1);
            if (next.start() - last.end() < LONGEST_HESITATION_S * rateHz && last.angleDeg() * next.angleDeg() > 0) {
                double between = angle(yaw, last.end(), next.start(), rateHz);
                if (between * next.angleDeg() > 0) {
                    double whole = last.angleDeg() + between + next.angleDeg();
                    rotations.set(rotations.size() - 1, new Rotation(last.start(), next.end(), whole));
                    return;
                }
            }
        }
        rotations.add(next);
    }

    private static double angle(double[] yaw, int from, int to, double rateHz) {
        return Arrays.stream(yaw, from, to).sum() / rateHz;
    }

    private static Turn withoutTails(double[] yaw, Rotation rotation, double leastRate) {
        int start = rotation.start();
        int end = rotation.end();
        while (Math.abs(yaw[start]) < leastRate) {
            start++;
        }
        while (Math.abs(yaw[end - 1]) < leastRate) {
            end--;
        }
        return new Turn(start, end);
    }
}
