package org.gaitbook.gait;

import java.util.stream.IntStream;

/**
 * Heel strikes from the vertical force or the pressure under one foot: the first sample above a threshold, in a rise
 * that goes on to half the range. The load must fall back to the threshold before the next, so that neither noise
 * around the threshold nor the dip of mid-stance makes a strike.
 */
public final class LoadOnsets {

    private LoadOnsets() {}

    /** The strikes in one stretch without gaps. */
    public static int[] detect(double[] load, SignalRange range, double threshold) {
        IntStream.Builder strikes = IntStream.builder();
        int unloaded = -1;
        for (int i = 0; i < load.length; i++) {
            if (load[i] <= threshold) {
                unloaded = i;
            } else if (unloaded >= 0 && load[i] > range.at(0.5)) {
                strikes.add(unloaded + 1);
                unloaded = -1;
            }
        }
        return strikes.build().toArray();
    }
}
