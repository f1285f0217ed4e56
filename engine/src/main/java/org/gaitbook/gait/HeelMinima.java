package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Heel strikes as minima of heel height. Each swing lifts the heel above half its range; the low phase that follows,
 * from the fall below a quarter to the next lift, gives one strike at most. The heel lies almost still for much of
 * stance, so the strike is the first minimum that comes within noise of the lowest point in that phase's first half.
 *
 * <p>The minimum follows first contact by some tens of milliseconds. On an inclined belt the heel never stops sinking,
 * and no strike is found.
 */
public final class HeelMinima {

    /** Minima that differ by less than this share of the range, about 1 mm, are equally low. */
    private static final double LEVEL = 0.005;

    /** A heel that sinks by less than this share of the range in one sample, about 0.04 mm, is at rest. */
    private static final double STILL = 0.0002;

    private HeelMinima() {}

    /** The strikes in one stretch without gaps. */
    public static int[] detect(double[] height, SignalRange range) {
        List<int[]> lows = lowPhases(height, range);
        double usual = Series.median(lows.stream()
                .filter(low -> low[1] < height.length)
                .mapToDouble(low -> low[1] - low[0])
                .toArray());
        if (Double.isNaN(usual)) {
            return new int[0];
        }
        IntStream.Builder strikes = IntStream.builder();
        for (int[] low : lows) {
            double length = low[1] < height.length ? Math.min(usual, low[1] - low[0]) : usual;
            int end = low[0] + (int) Math.ceil(length / 2);
            if (end < height.length) {
                firstMinimum(height, low[0], end, range).ifPresent(strikes::add);
            }
        }
        return strikes.build().toArray();
    }

    /** Each as its first sample and the first of the next lift, or the signal's length. */
    private static List<int[]> lowPhases(double[] height, SignalRange range) {
        List<int[]> lows = new ArrayList<>();
        boolean lifted = false;
        for (int i = 0; i < height.length; i++) {
            if (!lifted && height[i] > range.at(0.5)) {
                lifted = true;
                if (!lows.isEmpty()) {
                    lows.get(lows.size() - 1)[1] = i;
                }
            } else if (lifted && height[i] < range.at(0.25)) {
                lifted = false;
                lows.add(new int[] {i, height.length});
            }
        }
        return lows;
    }

    private static OptionalInt firstMinimum(double[] height, int from, int end, SignalRange range) {
        double lowest = Arrays.stream(height, from, end).min().orElseThrow();
        double level = lowest + Math.max(LEVEL * range.size(), 4 * noise(height, from, end));
        int at = from;
        while (height[at] > level) {
            at++;
        }
        while (at < end && height[at] - height[at + 1] > STILL * range.size()) {
            at++;
        }
        return at < end ? OptionalInt.of(at) : OptionalInt.empty();
    }

    /** The SD of white noise σ, in the later, flat half: the median size of its second differences is 0.6745 √6 σ. */
    private static double noise(double[] height, int from, int end) {
        double[] bends = IntStream.range((from + end) / 2, end)
                .mapToDouble(i -> Math.abs(height[i - 1] - 2 * height[i] + height[i + 1]))
                .toArray();
        return Series.median(bends) / (0.6745 * Math.sqrt(6));
    }
}
