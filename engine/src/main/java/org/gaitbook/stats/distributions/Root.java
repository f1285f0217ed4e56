package org.gaitbook.stats.distributions;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Inverts a distribution function. */
public final class Root {

    private static final int MOST_EVALUATIONS = 1000;

    private Root() {}

    /** Where a falling function crosses zero, searching outward from a guess in steps that start at {@code width}. */
    public static double ofFalling(UnivariateFunction function, double guess, double width) {
        double direction = function.value(guess) > 0 ? 1 : -1;
        double near = guess;
        double far = guess + direction * width;
        while (Double.isFinite(far) && direction * function.value(far) > 0) {
            near = far;
            far += far - guess;
        }
        return new BrentSolver(1e-12, 1e-11, 0)
                .solve(MOST_EVALUATIONS, function, Math.min(near, far), Math.max(near, far));
    }
}
