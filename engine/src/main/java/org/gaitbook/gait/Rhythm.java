package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A stretch of signal that repeats itself as walking does. Positions are samples of the {@link TrunkMotion}.
 *
 * @param stride the stride time, in samples
 * @param regularity the autocorrelation at one stride
 */
record Rhythm(int start, int end, int stride, double regularity) {

    private static final double WINDOW_S = 8;
    private static final double HOP_S = 2;
    private static final double SHORTEST_STRIDE_S = 0.6;
    private static final double BRISK_STRIDE_S = 0.9;
    private static final double LONGEST_STRIDE_S = 3;
    private static final double LONGEST_STEP_S = 1.3;
    private static final double SMOOTHING_HZ = 5;
    private static final double LEAST_REGULARITY = 0.4;

    /** A vertical this opposite to itself after half a stride bounces once in it, which even a limp does not. */
    private static final double SINGLE_BOUNCE = -0.5;

    /** In m/s²; quiet standing stays well below, and the slowest walking well above. */
    private static final double LEAST_VERTICAL_RMS = 0.1;

    /** In m/s², an SD of 5° in trunk pitch: twice that of walking, and less than in standing up and sitting down. */
    private static final double MOST_BENDING = 0.85;

    int middle() {
        return (start + end) / 2;
    }

    /** The windows of a recording that have a stride rhythm, the most regular first. */
    static List<Rhythm> find(TrunkMotion motion) {
        double[][] axes = new double[TrunkMotion.AXES][];
        Arrays.setAll(axes, axis -> Series.smooth(motion.axis(axis), SMOOTHING_HZ, motion.rateHz()));
        int window = Math.min(motion.length(), (int) (WINDOW_S * motion.rateHz()));
        List<Rhythm> rhythms = new ArrayList<>();
        for (int start = 0; start + window <= motion.length(); start += (int) (HOP_S * motion.rateHz())) {
            Autocorrelation lags = new Autocorrelation(axes, start, start + window);
            if (lags.rms(TrunkMotion.VERTICAL) < LEAST_VERTICAL_RMS
                    || motion.bending(start, start + window) > MOST_BENDING) {
                continue;
            }
            int stride = stride(lags, motion.rateHz(), window / 2);
            if (stride >= SHORTEST_STRIDE_S * motion.rateHz()
                    && lags.at(stride) >= LEAST_REGULARITY
                    && lags.at(TrunkMotion.VERTICAL, stride / 2) > SINGLE_BOUNCE) {
                rhythms.add(new Rhythm(start, start + window, stride, lags.at(stride)));
            }
        }
        rhythms.sort(Comparator.comparingDouble(Rhythm::regularity).reversed());
        return rhythms;
    }

    /** The shortest clear period, doubled if it is a step; 0 if there is none. */
    private static int stride(Autocorrelation lags, double rateHz, int longestLag) {
        int shortest = (int) (SHORTEST_STRIDE_S / 2 * rateHz);
        int longest = Math.min(longestLag, (int) (LONGEST_STRIDE_S * rateHz));
        double highest = lags.at(lags.highestPeak(shortest, longest));
        for (int lag = shortest; lag <= longest; lag++) {
            if (lags.isPeak(lag) && lags.at(lag) >= 0.75 * highest) {
                return isStep(lags, lag, rateHz) ? lags.highestPeak(lag * 7 / 4, Math.min(longest, lag * 9 / 4)) : lag;
            }
        }
        return 0;
    }

    /**
     * Sideways sway repeats only after two steps. Where it does not decide, the vertical does: the trunk bounces once
     * per step, so it is opposite to itself after half a step, but not after half a stride. A period too
     * brisk for most strides must show its two bounces clearly.
     */
    private static boolean isStep(Autocorrelation lags, int lag, double rateHz) {
        if (lag < SHORTEST_STRIDE_S * rateHz) {
            return true;
        }
        if (lag > LONGEST_STEP_S * rateHz) {
            return false;
        }
        if (lags.at(TrunkMotion.SIDEWAYS, 2 * lag) - lags.at(TrunkMotion.SIDEWAYS, lag) > 0.4) {
            return true;
        }
        boolean swayRepeats = lags.at(TrunkMotion.SIDEWAYS, lag) > 0.4 && lags.at(TrunkMotion.SIDEWAYS, lag / 2) < 0;
        return !swayRepeats && lags.at(TrunkMotion.VERTICAL, lag / 2) < (lag < BRISK_STRIDE_S * rateHz ? 0.4 : -0.2);
    }
}
