package org.gaitbook.stats.regression;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Interval;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Gaussian generalised estimating equations (Liang and Zeger, 1986), as R's geepack. The scale φ is the mean squared
 * residual. The working correlation is fitted by least squares to the products rᵢrⱼ/φ of all pairs within participants,
 * in turn with the coefficients. Errors are the sandwich estimate, with no correction for small samples.
 */
public final class EstimatingEquations {

    private static final int MOST_ITERATIONS = 500;
    private static final double CONVERGED = 1e-10;
    private static final double EDGE = 1e-8;
    private static final int GRID = 200;

    /** A sandwich error below this share of the model-based one is rounding noise. */
    private static final double VANISHING = 1e-6;

    public enum WorkingCorrelation {
        INDEPENDENCE,
        EXCHANGEABLE,
        AR1
    }

    /** A linear combination of the coefficients. */
    public record Estimate(double value, double se) {

        public Interval interval(double confidence) {
            double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(Interval.alpha(confidence) / 2);
            return Interval.around(value, z * se);
        }
    }

    /** A Wald test, referred to χ². */
    public record Wald(double chiSquared, int df, double p) {}

    private final GeneralisedLeastSquares fit;
    private final OptionalDouble correlation;
    private final double scale;

    /** Each participant's influence on the coefficients, as a row; the sandwich is its cross product. */
    private final RealMatrix influence;

    private EstimatingEquations(GeneralisedLeastSquares fit, OptionalDouble correlation, double scale) {
        this.fit = fit;
        this.correlation = correlation;
        this.scale = scale;
        influence = fit.scores().multiply(fit.unscaled());
    }

    public static EstimatingEquations fit(List<Cluster> clusters, WorkingCorrelation structure) {
        GeneralisedLeastSquares fit = GeneralisedLeastSquares.start(clusters);
        int largest = clusters.stream().mapToInt(Cluster::size).max().orElseThrow();
        if (structure == WorkingCorrelation.INDEPENDENCE || largest == 1) {
            return new EstimatingEquations(fit, OptionalDouble.empty(), scale(clusters, fit));
        }
        boolean exchangeable = structure == WorkingCorrelation.EXCHANGEABLE;
        double previous = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Products products = Products.of(clusters, fit);
            double rho = exchangeable ? products.mean() : products.autoregressive();
            if (rho > 1 - EDGE || rho < (exchangeable ? -1.0 / (largest - 1) : -1) + EDGE) {
                throw new Undefined("the fit did not converge, as the working correlation left its possible range;"
                        + " 'correlation: independence' needs no such estimate");
            }
            fit = GeneralisedLeastSquares.fit(clusters, lag -> Math.pow(rho, exchangeable ? Math.min(lag, 1) : lag));
            if (Math.abs(rho - previous) < CONVERGED) {
                return new EstimatingEquations(fit, OptionalDouble.of(rho), scale(clusters, fit));
            }
            previous = rho;
        }
        throw new Undefined("the fit did not converge in " + MOST_ITERATIONS + " iterations");
    }

    /** Empty under independence, and if nobody has two values. */
    public OptionalDouble correlation() {
        return correlation;
    }

    /** The model's value for one row of the model matrix. */
    public Estimate at(double[] x) {
        RealVector weights = new ArrayRealVector(x);
        return new Estimate(
                fit.beta().dotProduct(weights), influence.operate(weights).getNorm());
    }

    public Estimate coefficient(int column) {
        return new Estimate(
                fit.beta().getEntry(column), influence.getColumnVector(column).getNorm());
    }

    /** Tests that some neighbouring coefficients are all zero: β′Σ⁻¹β. */
    public Wald test(int first, int count) {
        int last = first + count - 1;
        // In units of the model-based errors, a vanishing sandwich shows whatever the predictors' own units.
        RealMatrix modelBased =
                fit.unscaled().getSubMatrix(first, last, first, last).scalarMultiply(scale);
        RealMatrix standardise = MatrixUtils.inverse(new CholeskyDecomposition(modelBased, 1e-9, 0).getL(), 0);
        SingularValueDecomposition spread = new SingularValueDecomposition(influence
                .getSubMatrix(0, influence.getRowDimension() - 1, first, last)
                .multiplyTransposed(standardise));
        double[] errors = spread.getSingularValues();
        if (errors.length < count || errors[count - 1] < VANISHING) {
            throw new Undefined("the participants are too few or too alike for a sandwich error");
        }
        RealVector z = spread.getVT()
                .operate(standardise.operate(fit.beta().getSubVector(first, count)))
                .ebeDivide(new ArrayRealVector(errors));
        double wald = z.dotProduct(z);
        return new Wald(wald, count, ChiSquaredDistribution.of(count).survivalProbability(wald));
    }

    private static double scale(List<Cluster> clusters, GeneralisedLeastSquares fit) {
        return clusters.stream()
                .flatMap(cluster -> cluster.rows().stream())
                .mapToDouble(row -> Math.pow(fit.residual(row), 2))
                .average()
                .orElseThrow();
    }

    /** The sum and number of the products rᵢrⱼ/φ at each lag. */
    private record Products(double[] sums, int[] counts) {

        static Products of(List<Cluster> clusters, GeneralisedLeastSquares fit) {
            double scale = scale(clusters, fit);
            int waves = 1
                    + clusters.stream()
                            .flatMap(c -> c.rows().stream())
                            .mapToInt(Cluster.Row::wave)
                            .max()
                            .orElseThrow();
            Products products = new Products(new double[waves], new int[waves]);
            for (Cluster cluster : clusters) {
                double[] r = cluster.rows().stream().mapToDouble(fit::residual).toArray();
                for (int i = 0; i < r.length; i++) {
                    for (int j = 0; j < i; j++) {
                        int lag = Math.abs(cluster.rows().get(i).wave()
                                - cluster.rows().get(j).wave());
                        products.sums[lag] += r[i] * r[j] / scale;
                        products.counts[lag]++;
                    }
                }
            }
            return products;
        }

        double mean() {
            return Arrays.stream(sums).sum() / Arrays.stream(counts).sum();
        }

        /** The ρ in [−1, 1] whose powers fit the products best; the positive one if all lags are even. */
        double autoregressive() {
            UnivariateFunction descent = rho -> IntStream.range(1, sums.length)
                    .mapToDouble(lag -> lag * Math.pow(rho, lag - 1) * (sums[lag] - counts[lag] * Math.pow(rho, lag)))
                    .sum();
            double best = misfit(-1) < misfit(1) ? -1 : 1;
            for (int step = GRID; step > -GRID; step--) {
                double high = step / (double) GRID;
                double low = (step - 1) / (double) GRID;
                if (descent.value(low) > 0 && descent.value(high) <= 0) {
                    double rho = new BrentSolver(1e-14, 1e-14, 0).solve(MOST_ITERATIONS, descent, low, high);
                    best = misfit(rho) < misfit(best) - CONVERGED ? rho : best;
                }
            }
            return best;
        }

        private double misfit(double rho) {
            return IntStream.range(1, sums.length)
                    .mapToDouble(lag -> Math.pow(rho, lag) * (counts[lag] * Math.pow(rho, lag) - 2 * sums[lag]))
                    .sum();
        }
    }
}
