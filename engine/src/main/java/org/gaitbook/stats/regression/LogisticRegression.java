package org.gaitbook.stats.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Interval;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Logistic regression by iteratively reweighted least squares, as R's {@code glm}.
 *
 * <p>R stops when the deviance stands still, which it also does on separated data, where no estimate exists (Albert
 * and Anderson 1984). Here the iterations go on until the log odds stand still. Under separation they never do, and the information in one direction vanishes.
 * The columns are made orthonormal first, so that neither test depends on units.
 */
public record LogisticRegression(RealVector coefficients, RealMatrix covariance) {

    private static final int MOST_ITERATIONS = 200;
    private static final double STILL = 1e-9;
    private static final double COLLINEAR = 1e-9;
    private static final double NO_INFORMATION = 1e-6;

    /** A log odds, or a difference of two. */
    public record Estimate(double value, double se) {

        public double z() {
            return value / se;
        }

        public double p() {
            return 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(z()));
        }

        public Interval interval(double confidence) {
            return Interval.around(
                    value, se * NormalDistribution.of(0, 1).inverseSurvivalProbability(Interval.alpha(confidence) / 2));
        }
    }

    /** A joint Wald test. */
    public record Wald(double chiSquared, int df) {

        public double p() {
            return ChiSquaredDistribution.of(df).survivalProbability(chiSquared);
        }
    }

    /** Fits the rows of a model matrix, which includes the intercept, to events that are 0 or 1. */
    public static LogisticRegression fit(double[][] rows, double[] events) {
        RealMatrix model = MatrixUtils.createRealMatrix(rows);
        RealMatrix toOrthonormal = orthonormaliser(model);
        RealMatrix basis = model.multiply(toOrthonormal);
        double[] signs = Arrays.stream(events).map(event -> 2 * event - 1).toArray();
        RealVector logOdds = MatrixUtils.createRealVector(signs).mapMultiply(Math.log(3));
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            LogisticRegression step = step(basis, signs, logOdds);
            RealVector next = basis.operate(step.coefficients);
            if (next.getLInfDistance(logOdds) < STILL * (1 + next.getLInfNorm())) {
                return new LogisticRegression(
                        toOrthonormal.operate(step.coefficients),
                        toOrthonormal.multiply(step.covariance).multiplyTransposed(toOrthonormal));
            }
            logOdds = next;
        }
        throw new Undefined("the fit did not converge");
    }

    /** The matrix that turns the model's columns into orthonormal ones. */
    private static RealMatrix orthonormaliser(RealMatrix model) {
        int columns = model.getColumnDimension();
        if (model.getRowDimension() <= columns) {
            throw new Undefined("the model has " + columns + " coefficients, so it needs more than " + columns
                    + " participants, but has " + model.getRowDimension());
        }
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, columns)
                .mapToDouble(j -> model.getColumnVector(j).getNorm())
                .map(norm -> norm > 0 ? 1 / norm : 0)
                .toArray());
        SingularValueDecomposition svd = new SingularValueDecomposition(model.multiply(scale));
        if (svd.getInverseConditionNumber() < COLLINEAR) {
            throw new Undefined("a predictor does not vary, or is determined by the others");
        }
        return scale.multiply(inverseRoot(svd));
    }

    /** V S⁻¹, whose product with its transpose is (X'X)⁻¹. */
    private static RealMatrix inverseRoot(SingularValueDecomposition svd) {
        return svd.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(svd.getSingularValues()).map(s -> 1 / s).toArray()));
    }

    private static LogisticRegression step(RealMatrix basis, double[] signs, RealVector logOdds) {
        RealMatrix weighted = basis.copy();
        double[] working = new double[signs.length];
        for (int i = 0; i < signs.length; i++) {
            double eta = logOdds.getEntry(i);
            double weight = probability(eta) * probability(-eta);
            weighted.setRowVector(i, basis.getRowVector(i).mapMultiply(Math.sqrt(weight)));
            working[i] = weight * eta + signs[i] * probability(-signs[i] * eta);
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(weighted);
        if (svd.getSingularValues()[basis.getColumnDimension() - 1] < NO_INFORMATION) {
            throw new Undefined("the predictors tell the two levels apart without error, for all participants or for"
                    + " some (complete or quasi-complete separation), so an odds ratio would be zero or infinite");
        }
        RealMatrix root = inverseRoot(svd);
        RealVector score = basis.preMultiply(MatrixUtils.createRealVector(working));
        return new LogisticRegression(root.operate(root.preMultiply(score)), root.multiplyTransposed(root));
    }

    public static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    public Estimate coefficient(int column) {
        return new Estimate(coefficients.getEntry(column), Math.sqrt(covariance.getEntry(column, column)));
    }

    /** The log odds at one row of the model matrix. */
    public Estimate at(double[] row) {
        RealVector x = MatrixUtils.createRealVector(row);
        return new Estimate(x.dotProduct(coefficients), Math.sqrt(Math.max(0, x.dotProduct(covariance.operate(x)))));
    }

    /** Tests that so many neighbouring coefficients are all zero. */
    public Wald test(int first, int count) {
        RealVector b = coefficients.getSubVector(first, count);
        int last = first + count - 1;
        RealVector solved = new SingularValueDecomposition(covariance.getSubMatrix(first, last, first, last))
                .getSolver()
                .solve(b);
        return new Wald(b.dotProduct(solved), count);
    }
}
