package org.gaitbook.stats.distributions;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The null distribution of Spearman's ρ without ties, through S, the sum of squared rank differences: counted for few
 * pairs, and otherwise the Edgeworth series of Best and Roberts (1975), Applied Statistics algorithm 89.
 */
public final class SpearmanDistribution {

    public static final int MOST_EXACT = 9;

    private SpearmanDistribution() {}

    /** P(ρ ≤ rho) for n pairs. */
    public static double atMost(double rho, int n) {
        double mean = (Math.pow(n, 3) - n) / 6;
        long s = Math.round(mean * (1 - rho));
        if (s <= 0) {
            return 1;
        }
        return n <= MOST_EXACT ? share(n, 0, s) : series(((s - 1) / mean - 1) * Math.sqrt(n - 1), 1.0 / n);
    }

    /** The share of the orders of the unused ranks that add at least {@code needed} to S; {@code used} has a bit for each rank. */
    private static double share(int n, int used, long needed) {
        int position = Integer.bitCount(used);
        if (needed <= 0 || position == n) {
            return needed <= 0 ? 1 : 0;
        }
        double sum = 0;
        for (int rank = 0; rank < n; rank++) {
            if ((used & (1 << rank)) == 0) {
                int gap = rank - position;
                sum += share(n, used | (1 << rank), needed - (long) gap * gap);
            }
        }
        return sum / (n - position);
    }

    /** The upper tail at the standardised S, x, with b = 1/n. */
    private static double series(double x, double b) {
        double[] ofPowersOfXSquared = {
            0.2274 + b * (0.2531 + 0.1745 * b),
            -0.0758 + b * (0.1033 + 0.3932 * b),
            -b * (0.0879 + 0.0151 * b),
            b * (0.0072 - 0.0831 * b),
            0.0131 * b * b,
            -0.00046 * b * b
        };
        double sum = 0;
        for (int power = 0; power < ofPowersOfXSquared.length; power++) {
            sum += ofPowersOfXSquared[power] * Math.pow(x * x, power);
        }
        double tail = NormalDistribution.of(0, 1).survivalProbability(x) + x * b * sum * Math.exp(-x * x / 2);
        return Math.max(0, Math.min(1, tail));
    }
}
