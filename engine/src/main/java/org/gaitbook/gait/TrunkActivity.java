package org.gaitbook.gait;

import org.jspecify.annotations.Nullable;

/** How much the trunk moves: the root mean square of its acceleration vector between 0.4 and 10 Hz, in m/s². */
public final class TrunkActivity {

    private final TrunkMotion motion;

    /**
     * Takes at least a second of accelerations in m/s². An axis that was not recorded counts as still.
     *
     * @throws org.gaitbook.faults.Undefined if the rate is below 20 Hz or a sample is not a number
     */
    public TrunkActivity(double @Nullable [] vertical, double @Nullable [] sideways, double[] forward, double rateHz) {
        double[] up = vertical == null ? new double[forward.length] : vertical;
        motion = new TrunkMotion(TrunkMotion.axes(up, sideways, forward, rateHz, "standing"), rateHz);
    }

    /** Between two times, in seconds from the first sample. */
    public double between(double start, double end) {
        return motion.intensity((int) Math.round(start * motion.rateHz()), (int) Math.round(end * motion.rateHz()));
    }
}
