package org.gaitbook.gait;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.signal.Butterworth;
import org.gaitbook.signal.PlainSums;

/**
 * Heel strikes as peaks of forward trunk acceleration, after Zijlstra and Hof (2003), Gait &amp; Posture 18(2), 1–10.
 * The mean is removed and the signal low-passed at 2 Hz (fourth-order Butterworth, forward and backward). In each
 * positive phase of the result, the highest sample of the unfiltered signal is a heel strike.
 *
 * <p>Weaknesses: the method does not know walking from standing, where it marks noise, and it jumps between peaks of
 * similar height, which inflates the variability of stride time. {@link TrunkHeelStrikes} does neither.
 */
public final class ZijlstraHof {

    private static final int ORDER = 4;
    private static final double CUTOFF_HZ = 2;

    private ZijlstraHof() {}

    /**
     * The strikes in order; none in a signal that is constant or shorter than a second.
     *
     * @throws Undefined if the rate is below 20 Hz or a sample is not a number
     */
    public static int[] detect(double[] forward, double rateHz) {
        Series.require(forward, rateHz, 20, "heel strikes");
        if (forward.length < rateHz || Arrays.stream(forward).allMatch(sample -> sample == forward[0])) {
            return new int[0];
        }
        double mean = PlainSums.mean(forward);
        double[] centred = Arrays.stream(forward).map(sample -> sample - mean).toArray();
        double[] smooth = Butterworth.lowpass(ORDER, CUTOFF_HZ, rateHz).zeroPhase(centred);
        IntStream.Builder strikes = IntStream.builder();
        int peak = -1;
        for (int i = 0; i <= smooth.length; i++) {
            if (i < smooth.length && smooth[i] > 0) {
                peak = peak < 0 || centred[i] > centred[peak] ? i : peak;
            } else if (peak >= 0) {
                strikes.add(peak);
                peak = -1;
            }
        }
        return strikes.build().toArray();
    }

    /**
     * Splits rising strikes where an interval cannot be one step: it is under 0.2 s or over 2 s, or under two thirds or
     * over one and a half of the median of the same foot's neighbouring steps. Every strike is kept, so a bout may be
     * too short to hold a stride.
     */
    public static List<Bout> bouts(int[] strikes, double rateHz) {
        return StepIntervals.split(strikes, rateHz);
    }
}
