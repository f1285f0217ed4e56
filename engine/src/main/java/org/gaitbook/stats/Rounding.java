package org.gaitbook.stats;

import java.util.Arrays;
import org.gaitbook.faults.Undefined;

/**
 * Tells variation from rounding noise. In binary, 0.3 − 0.2 and 0.2 − 0.1 differ; a test that divided by their spread
 * would find an enormous effect. A spread beyond the twelfth digit of the largest value therefore counts as none.
 */
public final class Rounding {

    private static final double RELATIVE_NOISE = 1e-12;

    private Rounding() {}

    /** The largest standard deviation that rounding alone is taken to explain; also refuses NaN and infinity. */
    public static double noise(double[]... samples) {
        double largest = 0;
        for (double[] sample : samples) {
            requireFinite(sample);
            for (double value : sample) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return RELATIVE_NOISE * largest;
    }

    public static void requireFinite(double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new Undefined("a value is missing or infinite");
        }
    }
}
