package org.gaitbook.stats.distributions;

import java.util.function.DoubleUnaryOperator;

/**
 * Averages over s = √(χ²/df), the ratio of a sample's SD to the true one, on which the noncentral t and the
 * studentized range both rest.
 *
 * <p>The density of u = ln s is proportional to exp(df (u − (e²ᵘ − 1)/2)). It is smooth and dies away on both sides,
 * so the trapezoid rule converges geometrically, for whole and fractional df alike.
 */
public final class ScaledChi {

    private static final double NEGLIGIBLE = 1e-16;

    private ScaledChi() {}

    /** The mean of a probability that depends on s, with nodes no further apart in ln s than {@code longestStep}. */
    public static double average(double df, double longestStep, DoubleUnaryOperator probability) {
        double step = Math.min(longestStep, 0.5 / Math.sqrt(2 * df));
        double total = probability.applyAsDouble(1);
        double weights = 1;
        for (int direction : new int[] {-1, 1}) {
            // Stopping relative to the total keeps the digits of very small probabilities.
            double weight = 1;
            for (int node = 1; weight > NEGLIGIBLE * total; node++) {
                double u = direction * node * step;
                weight = Math.exp(df * (u - Math.expm1(2 * u) / 2));
                total += weight * probability.applyAsDouble(Math.exp(u));
                weights += weight;
            }
        }
        return Math.min(1, total / weights);
    }
}
