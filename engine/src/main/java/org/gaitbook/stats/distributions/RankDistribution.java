package org.gaitbook.stats.distributions;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The null distribution of a signed-rank or rank-sum statistic, symmetric between 0 and its largest value. Commons
 * Statistics gives the tests' p values but not the quantiles that their intervals need.
 */
public sealed interface RankDistribution {

    /** P(statistic ≤ value). */
    double atMost(double value);

    /** The least whole value at which {@link #atMost} reaches this probability. */
    int quantile(double probability);

    /** Every assignment of signs to the ranks 1 to n: the coefficients of Π(1 + xⁱ). */
    static RankDistribution signedRank(int n) {
        double[] ways = new double[n * (n + 1) / 2 + 1];
        ways[0] = 1;
        for (int rank = 1; rank <= n; rank++) {
            for (int sum = ways.length - 1; sum >= rank; sum--) {
                ways[sum] += ways[sum - rank];
            }
        }
        return new Exact(ways);
    }

    /** Every split of m + n ranks: the coefficients of Π(1 − xⁿ⁺ⁱ)/(1 − xⁱ) for i up to m. */
    static RankDistribution rankSum(int m, int n) {
        BigInteger[] ways = new BigInteger[m * n + 1];
        Arrays.setAll(ways, u -> u == 0 ? BigInteger.ONE : BigInteger.ZERO);
        for (int i = 1; i <= m; i++) {
            for (int u = ways.length - 1; u >= n + i; u--) {
                ways[u] = ways[u].subtract(ways[u - n - i]);
            }
            for (int u = i; u < ways.length; u++) {
                ways[u] = ways[u].add(ways[u - i]);
            }
        }
        return new Exact(
                Arrays.stream(ways).mapToDouble(BigInteger::doubleValue).toArray());
    }

    /** Counted: the number of ways to reach each value. */
    record Exact(double[] ways) implements RankDistribution {
        @Override
        public double atMost(double value) {
            return Arrays.stream(ways, 0, (int) value + 1).sum()
                    / Arrays.stream(ways).sum();
        }

        @Override
        public int quantile(double probability) {
            double needed = probability * Arrays.stream(ways).sum() * (1 - 1e-12);
            int value = 0;
            for (double reached = ways[0]; reached < needed; reached += ways[value]) {
                value++;
            }
            return value;
        }
    }

    /** The normal approximation, with a continuity correction of ½. */
    record Approximate(double mean, double variance) implements RankDistribution {
        @Override
        public double atMost(double value) {
            return NormalDistribution.of(mean, Math.sqrt(variance)).cumulativeProbability(value + 0.5);
        }

        @Override
        public int quantile(double probability) {
            return (int) Math.ceil(
                    NormalDistribution.of(mean, Math.sqrt(variance)).inverseCumulativeProbability(probability) - 0.5);
        }
    }
}
