package org.gaitbook.simulation;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Gaussian noise of unit variance, a value per step, with given correlations up to some lag. It is the autoregressive
 * process of that order, from the Durbin–Levinson recursion, and stationary from its first value.
 */
final class CorrelatedNoise {
    /** For each order, the weights of the values before, the nearest first. */
    private final double[][] weights;

    /** For each order, the variance that those values leave. */
    private final double[] unexplained;

    /** Takes correlations by their lag in strides. */
    CorrelatedNoise(Map<String, Double> correlations) {
        double[] rho = new double
                [1
                        + correlations.keySet().stream()
                                .mapToInt(CorrelatedNoise::steps)
                                .max()
                                .orElse(0)];
        correlations.forEach((lag, value) -> rho[steps(lag)] = value);
        weights = new double[rho.length][0];
        unexplained = new double[rho.length];
        unexplained[0] = 1;
        for (int order = 1; order < rho.length; order++) {
            double[] before = weights[order - 1];
            double partial = rho[order];
            for (int j = 0; j < before.length; j++) {
                partial -= before[j] * rho[order - 1 - j];
            }
            partial /= unexplained[order - 1];
            weights[order] = Arrays.copyOf(before, order);
            for (int j = 0; j < before.length; j++) {
                weights[order][j] -= partial * before[before.length - 1 - j];
            }
            weights[order][order - 1] = partial;
            unexplained[order] = unexplained[order - 1] * (1 - partial * partial);
        }
    }

    private static int steps(String lag) {
        return (int) (2 * Double.parseDouble(lag));
    }

    boolean isPossible() {
        return Arrays.stream(unexplained).allMatch(variance -> variance > 0);
    }

    double[] draw(int steps, RandomDraws chance) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(chance.random());
        double[] noise = new double[steps];
        for (int i = 0; i < steps; i++) {
            int order = Math.min(i, weights.length - 1);
            noise[i] = Math.sqrt(unexplained[order]) * normal.sample();
            for (int j = 0; j < order; j++) {
                noise[i] += weights[order][j] * noise[i - 1 - j];
            }
        }
        return noise;
    }
}
