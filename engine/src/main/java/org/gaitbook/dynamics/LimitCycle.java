package org.gaitbook.dynamics;

import java.util.Arrays;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.Moments;
import org.gaitbook.signal.Pchip;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * Steady walking as a closed loop in state space, with the scatter of the strides at each phase (Tachibana, Kagawa and
 * Uno). A state x lies at the distance min √((x − μ)ᵀ Σ⁻¹ (x − μ)) from it, over the phases' means μ and covariances Σ.
 *
 * <p>The paper resamples strides by splines; this uses PCHIP, as every other metric does.
 */
public final class LimitCycle {

    /** The least share of a channel's variance that the other channels must leave unexplained. */
    private static final double INDEPENDENT = 1e-10;

    /** By phase and channel. */
    private final double[][] loop;

    /** By phase, the inverse of Σ's lower Cholesky factor, which turns a deviation into standard scores. */
    private final double[][][] whitening;

    /**
     * Finds the loop of some strides.
     *
     * @param strides by channel, stride and sample, each stride with its closing sample
     * @param harmonics those kept in the mean; fewer than half the phases
     */
    public LimitCycle(double[][][] strides, int phases, int harmonics) {
        int channels = strides.length;
        if (strides[0].length <= channels) {
            throw new Undefined("the baseline has " + strides[0].length + " of the " + (channels + 1)
                    + " strides that the covariance of its channels needs");
        }
        loop = new double[phases][channels];
        double[][][] deviations = new double[phases][channels][];
        for (int c = 0; c < channels; c++) {
            double[][] cycles = Arrays.stream(strides[c])
                    .map(stride -> atPhases(stride, phases))
                    .toArray(double[][]::new);
            double[] means = new double[phases];
            for (int p = 0; p < phases; p++) {
                int phase = p;
                double[] values =
                        Arrays.stream(cycles).mapToDouble(cycle -> cycle[phase]).toArray();
                if (!Moments.varies(values)) {
                    throw new Undefined("a channel does not vary from stride to stride in the baseline");
                }
                double mean = Moments.mean(values);
                means[p] = mean;
                deviations[p][c] =
                        Arrays.stream(values).map(value -> value - mean).toArray();
            }
            double[] smooth = fourierSeries(means, harmonics);
            for (int p = 0; p < phases; p++) {
                loop[p][c] = smooth[p];
            }
        }
        whitening = Arrays.stream(deviations).map(LimitCycle::whitening).toArray(double[][][]::new);
    }

    /** The distance within which this share of steady states lie at any one phase: the root of a χ² quantile. */
    public static double bound(int channels, double share) {
        return Math.sqrt(new ChiSquaredDistribution(channels).inverseCumulativeProbability(share));
    }

    /** The mean distance of some samples, given by channel and sample. */
    public double meanDistance(double[][] samples) {
        double sum = 0;
        for (int i = 0; i < samples[0].length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (int phase = 0; phase < loop.length; phase++) {
                least = Math.min(least, squaredDistance(samples, i, phase));
            }
            sum += Math.sqrt(least);
        }
        return sum / samples[0].length;
    }

    private double squaredDistance(double[][] samples, int i, int phase) {
        double squares = 0;
        for (int row = 0; row < samples.length; row++) {
            double score = 0;
            for (int c = 0; c <= row; c++) {
                score += whitening[phase][row][c] * (samples[c][i] - loop[phase][c]);
            }
            squares += score * score;
        }
        return squares;
    }

    private static double[] atPhases(double[] stride, int phases) {
        double[] positions = new double[phases];
        Arrays.setAll(positions, p -> p * (stride.length - 1.0) / phases);
        return Pchip.resample(stride, positions);
    }

    private static double[] fourierSeries(double[] cycle, int harmonics) {
        int n = cycle.length;
        double[] cosine = new double[n];
        double[] sine = new double[n];
        Arrays.setAll(cosine, p -> StrictMath.cos(2 * Math.PI * p / n));
        Arrays.setAll(sine, p -> StrictMath.sin(2 * Math.PI * p / n));
        double[] smooth = new double[n];
        Arrays.fill(smooth, Moments.mean(cycle));
        for (int k = 1; k <= harmonics; k++) {
            double a = 0;
            double b = 0;
            for (int p = 0; p < n; p++) {
                a += 2 * cycle[p] * cosine[k * p % n] / n;
                b += 2 * cycle[p] * sine[k * p % n] / n;
            }
            for (int p = 0; p < n; p++) {
                smooth[p] += a * cosine[k * p % n] + b * sine[k * p % n];
            }
        }
        return smooth;
    }

    /** Factors the correlations rather than the covariances, so that the test for singularity has no unit. */
    private static double[][] whitening(double[][] deviations) {
        int channels = deviations.length;
        double[] sd = Arrays.stream(deviations).mapToDouble(Moments::sd).toArray();
        double[][] correlation = new double[channels][channels];
        for (int a = 0; a < channels; a++) {
            for (int b = 0; b <= a; b++) {
                double products = 0;
                for (int s = 0; s < deviations[a].length; s++) {
                    products += deviations[a][s] * deviations[b][s];
                }
                correlation[a][b] = products / (deviations[a].length - 1) / (sd[a] * sd[b]);
                correlation[b][a] = correlation[a][b];
            }
        }
        try {
            double[][] inverse = MatrixUtils.inverse(
                            new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation), 0, INDEPENDENT).getL())
                    .getData();
            for (double[] row : inverse) {
                Arrays.setAll(row, c -> row[c] / sd[c]);
            }
            return inverse;
        } catch (MathIllegalArgumentException e) {
            throw new Undefined("in the baseline one channel is a combination of the others; leave it out");
        }
    }
}
