package org.gaitbook.stats;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/**
 * Lilliefors' test: the Kolmogorov–Smirnov distance D, with a p value that allows for the mean and SD being estimated.
 * As in R's nortest, p is that of Dallal and Wilkinson (1986) up to 0.1, and above that a piecewise fit to Stephens'
 * (1974) modified statistic. It needs 5 values.
 */
public final class Lilliefors {

    private Lilliefors() {}

    public static Normality test(double[] values) {
        double[] scores = Normality.sortedScores(values, "Lilliefors", 5);
        double d = KolmogorovSmirnovTest.withDefaults()
                .statistic(scores, NormalDistribution.of(0, 1)::cumulativeProbability);
        double p = dallalWilkinson(d, values.length);
        return new Normality(d, p <= 0.1 ? p : Math.min(1, stephens(d, values.length)));
    }

    private static double dallalWilkinson(double d, int n) {
        double size = Math.min(n, 100);
        double x = d * Math.pow(n / size, 0.49) * Math.sqrt(size + 2.78019);
        return Math.exp(-7.01256 * x * x + 2.99587 * x - 0.122119 + 0.974598 / Math.sqrt(size) + 1.67997 / size);
    }

    private static double stephens(double d, int n) {
        double modified = d * (Math.sqrt(n) - 0.01 + 0.85 / Math.sqrt(n));
        if (modified <= 0.302) {
            return 1;
        }
        if (modified <= 0.5) {
            return new PolynomialFunction(2.76773, -19.828315, 80.709644, -138.55152, 81.218052).value(modified);
        }
        if (modified <= 0.9) {
            return new PolynomialFunction(-4.901232, 40.662806, -97.490286, 94.029866, -32.355711).value(modified);
        }
        if (modified <= 1.31) {
            return new PolynomialFunction(6.198765, -19.558097, 23.186922, -12.234627, 2.423045).value(modified);
        }
        return 0;
    }
}
