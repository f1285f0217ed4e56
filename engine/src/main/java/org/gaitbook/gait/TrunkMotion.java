package org.gaitbook.gait;

import java.util.Arrays;
import org.gaitbook.signal.PlainSums;
import org.jspecify.annotations.Nullable;

/**
 * Trunk accelerations made ready for matching: thinned to between 50 and 100 Hz, turned upright by the direction of
 * gravity where the signal holds it, and limited to the band of walking, 0.4 to 10 Hz. The three axes keep their
 * common unit, so a match between two waveforms does not depend on how the sensor is turned.
 */
final class TrunkMotion {

    static final int VERTICAL = 0;
    static final int SIDEWAYS = 1;
    static final int FORWARD = 2;
    static final int AXES = 3;

    private static final double LEAST_WORKING_RATE_HZ = 50;
    private static final double HALF_GRAVITY = 4.9;
    private static final double POSTURE_HZ = 0.1;
    private static final double LEAN_HZ = 0.5;
    private static final double LOWEST_HZ = 0.4;
    private static final double HIGHEST_HZ = 10;

    private final double[][] axes;
    private final double[] lean;
    private final int thinning;
    private final double rateHz;

    /** Takes the axes that {@link #axes} returns, at least a second of them. */
    TrunkMotion(double[][] recorded, double recordedRateHz) {
        thinning = Math.max(1, (int) (recordedRateHz / LEAST_WORKING_RATE_HZ));
        rateHz = recordedRateHz / thinning;
        axes = new double[AXES][];
        Arrays.setAll(axes, axis -> Series.blockMeans(recorded[axis], thinning));
        turnUpright();
        lean = Series.smooth(axes[FORWARD], LEAN_HZ, rateHz);
        for (int axis = 0; axis < AXES; axis++) {
            double[] slow = Series.smooth(axes[axis], LOWEST_HZ, rateHz);
            double[] band = Series.smooth(axes[axis], Math.min(HIGHEST_HZ, 0.4 * rateHz), rateHz);
            Arrays.setAll(axes[axis], i -> band[i] - slow[i]);
        }
    }

    /** The checked axes in order, with zeros for a sideways axis that was not recorded. */
    static double[][] axes(
            double[] vertical, double @Nullable [] sideways, double[] forward, double rateHz, String sought) {
        double[][] axes = {vertical, sideways == null ? new double[vertical.length] : sideways, forward};
        for (double[] axis : axes) {
            if (axis.length != vertical.length) {
                throw new IllegalArgumentException("The axes differ in length");
            }
            Series.require(axis, rateHz, 20, sought);
        }
        return axes;
    }

    private void turnUpright() {
        double[][] gravity = new double[AXES][];
        Arrays.setAll(gravity, axis -> Series.smooth(axes[axis], POSTURE_HZ, rateHz));
        for (int i = 0; i < length(); i++) {
            double up = Math.abs(gravity[VERTICAL][i]);
            if (up < HALF_GRAVITY) {
                continue;
            }
            double side = gravity[SIDEWAYS][i];
            double ahead = gravity[FORWARD][i];
            double sagittal = Math.sqrt(up * up + ahead * ahead);
            double whole = Math.sqrt(sagittal * sagittal + side * side);
            double vertical = Math.signum(gravity[VERTICAL][i]) * axes[VERTICAL][i];
            double pitched = (up * vertical + ahead * axes[FORWARD][i]) / sagittal;
            axes[FORWARD][i] = (up * axes[FORWARD][i] - ahead * vertical) / sagittal;
            axes[VERTICAL][i] = (sagittal * pitched + side * axes[SIDEWAYS][i]) / whole;
            axes[SIDEWAYS][i] = (sagittal * axes[SIDEWAYS][i] - side * pitched) / whole;
        }
    }

    double[] axis(int axis) {
        return axes[axis];
    }

    int length() {
        return axes[VERTICAL].length;
    }

    double rateHz() {
        return rateHz;
    }

    /** The SD of slow forward acceleration over a span, in m/s². It is mostly gravity, as the trunk bends. */
    double bending(int from, int to) {
        double[] span = Arrays.copyOfRange(lean, from, to);
        double mean = PlainSums.mean(span);
        return Math.sqrt(Arrays.stream(span).map(x -> (x - mean) * (x - mean)).sum() / span.length);
    }

    /** The root mean square frequency of a span in which the trunk moves, in cycles per sample. */
    double frequency(int from, int to) {
        double change = 0;
        for (double[] axis : axes) {
            for (int i = from + 1; i < to; i++) {
                change += (axis[i] - axis[i - 1]) * (axis[i] - axis[i - 1]);
            }
        }
        return Math.sqrt(change / (to - from - 1)) / intensity(from, to) / (2 * Math.PI);
    }

    /** The recorded sample nearest to a position in this signal. */
    int recordedSample(double position) {
        return (int) Math.round(position * thinning + (thinning - 1) / 2.0);
    }

    /** Root mean square of the whole acceleration vector over the part of a span that was recorded; 0 if none was. */
    double intensity(int from, int to) {
        int first = Math.max(0, from);
        int end = Math.min(length(), to);
        double sum = 0;
        for (double[] axis : axes) {
            for (int i = first; i < end; i++) {
                sum += axis[i] * axis[i];
            }
        }
        return end > first ? Math.sqrt(sum / (end - first)) : 0;
    }
}
