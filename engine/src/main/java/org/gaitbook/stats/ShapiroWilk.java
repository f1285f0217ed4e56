package org.gaitbook.stats;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.faults.Undefined;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/**
 * The Shapiro–Wilk test for 3 to 5000 values: W = (Σ aᵢ x₍ᵢ₎)² / Σ (xᵢ − mean)². The weights and the p value are the
 * approximations of Royston (1995, Applied Statistics 44, 547–551), as in R's {@code shapiro.test}.
 */
public final class ShapiroWilk {

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final int MOST_VALUES = 5000;

    /** Polynomials in 1/√n that correct the outermost weight and the next. */
    private static final double[][] END_CORRECTIONS = {
        {0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056},
        {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}
    };

    private ShapiroWilk() {}

    public static Normality test(double[] values) {
        int n = values.length;
        if (n > MOST_VALUES) {
            throw new Undefined("the Shapiro–Wilk test takes at most " + MOST_VALUES + " values, but has " + n);
        }
        double[] scores = Normality.sortedScores(values, "Shapiro–Wilk", 3);
        double[] weights = n == 3 ? new double[] {Math.sqrt(0.5)} : weights(n);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (scores[n - 1 - i] - scores[i]);
        }
        double w = Math.min(1, sum * sum / (n - 1));
        return new Normality(w, p(w, n));
    }

    /** The weights of the upper half, outermost first; the lower half mirrors them. */
    private static double[] weights(int n) {
        double[] expected = new double[n / 2];
        Arrays.setAll(expected, i -> NORMAL.inverseSurvivalProbability((i + 0.625) / (n + 0.25)));
        double squares = 2 * Arrays.stream(expected).map(m -> m * m).sum();
        int corrected = n > 5 ? 2 : 1;
        double[] weights = new double[n / 2];
        double innerSquares = squares;
        double innerShare = 1;
        for (int i = 0; i < corrected; i++) {
            weights[i] = expected[i] / Math.sqrt(squares) + polynomial(1 / Math.sqrt(n), END_CORRECTIONS[i]);
            innerSquares -= 2 * expected[i] * expected[i];
            innerShare -= 2 * weights[i] * weights[i];
        }
        for (int i = corrected; i < weights.length; i++) {
            weights[i] = expected[i] * Math.sqrt(innerShare / innerSquares);
        }
        return weights;
    }

    private static double p(double w, int n) {
        if (n == 3) {
            return Math.min(1, Math.max(0, 6 / Math.PI * Math.asin(Math.sqrt(w)) - 2));
        }
        double misfit = Math.log1p(-w);
        if (n <= 11) {
            double bound = polynomial(n, -2.273, 0.459);
            double mean = polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4);
            double sd = Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
            return misfit >= bound ? 0 : NORMAL.survivalProbability((-Math.log(bound - misfit) - mean) / sd);
        }
        double mean = polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915);
        double sd = Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302));
        return NORMAL.survivalProbability((misfit - mean) / sd);
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
