package org.gaitbook.stats;

import java.util.Arrays;
import org.gaitbook.faults.Undefined;

/**
 * A test of normality.
 *
 * @param statistic W for Shapiro–Wilk, D for the others
 */
public record Normality(double statistic, double p) {

    /** The sorted z scores of a sample that the named test can judge. */
    static double[] sortedScores(double[] values, String test, int fewest) {
        if (values.length < fewest) {
            throw new Undefined("the " + test + " test needs at least " + fewest + " values, but has " + values.length);
        }
        Summary sample = Summary.of(values);
        double sd = sample.sd();
        if (sd <= Rounding.noise(values)) {
            throw new Undefined("the values do not vary");
        }
        return Arrays.stream(values).sorted().map(x -> (x - sample.mean()) / sd).toArray();
    }
}
