package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a list of heel strikes wherever an interval cannot be one step. */
final class StepIntervals {

    private static final double SHORTEST_STEP_S = 0.2;
    private static final double LONGEST_STEP_S = 2;
    private static final double STEP_RATIO = 1.5;
    private static final int NEIGHBOURS_EACH_WAY = 4;

    private StepIntervals() {}

    /**
     * Every strike ends up in one bout, if need be alone. A step is compared with the nearby steps of the same foot, so
     * a limp is no fault. An extra strike cuts a step in two and only the shorter part need look odd, so the strikes at
     * both ends of a short interval are set apart.
     */
    static List<Bout> split(int[] strikes, double rateHz) {
        double[] steps = new double[Math.max(0, strikes.length - 1)];
        Arrays.setAll(steps, i -> (strikes[i + 1] - strikes[i]) / rateHz);
        boolean[] broken = new boolean[steps.length];
        for (int i = 0; i < steps.length; i++) {
            double usual = usualStep(steps, i);
            if (steps[i] < SHORTEST_STEP_S || steps[i] < usual / STEP_RATIO) {
                Arrays.fill(broken, Math.max(0, i - 1), Math.min(steps.length, i + 2), true);
            } else if (steps[i] > LONGEST_STEP_S || steps[i] > usual * STEP_RATIO) {
                broken[i] = true;
            }
        }
        List<Bout> bouts = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < strikes.length; i++) {
            if (i == steps.length || broken[i]) {
                bouts.add(new Bout(Arrays.copyOfRange(strikes, first, i + 1)));
                first = i + 1;
            }
        }
        return List.copyOf(bouts);
    }

    /**
     * The median of the same foot's steps before, or after, whichever is nearer to this step: a fault on one side swaps
     * the feet there.
     */
    private static double usualStep(double[] steps, int step) {
        double usual = 0;
        for (int direction : new int[] {-2, 2}) {
            double[] sameFoot = IntStream.rangeClosed(1, NEIGHBOURS_EACH_WAY)
                    .map(k -> step + k * direction)
                    .filter(i -> i >= 0 && i < steps.length)
                    .mapToDouble(i -> steps[i])
                    .toArray();
            if (sameFoot.length > 0) {
                double median = Series.median(sameFoot);
                if (usual == 0 || Math.abs(median - steps[step]) < Math.abs(usual - steps[step])) {
                    usual = median;
                }
            }
        }
        return usual > 0 ? usual : steps[step];
    }
}
