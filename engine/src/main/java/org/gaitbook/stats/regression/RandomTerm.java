package org.gaitbook.stats.regression;

import java.util.Arrays;

/**
 * One grouping of a mixed model, as lme4's {@code (1 + x | g)}: each level has its own effects, which may be correlated
 * with each other and are independent of all others. Rows are counted through the clusters in order.
 *
 * @param levels each row's level, counted from 0
 * @param z each row's multipliers of its level's effects: 1 for an intercept, the predictor for a slope
 */
public record RandomTerm(int[] levels, double[][] z) {

    public static RandomTerm intercept(int[] levels) {
        return new RandomTerm(
                levels,
                Arrays.stream(levels).mapToObj(level -> new double[] {1}).toArray(double[][]::new));
    }

    /** How many effects a level has. */
    int width() {
        return z[0].length;
    }

    public int levelCount() {
        return (int) Arrays.stream(levels).distinct().count();
    }
}
