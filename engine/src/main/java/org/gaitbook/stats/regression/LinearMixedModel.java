package org.gaitbook.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.regression.PenalisedLeastSquares.Solution;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * y = Xβ + Zb + ε, as R's lme4 (Bates et al., 2015, J Stat Softw 67(1)). The effects of one level of a term have the
 * covariance σ²ΛΛ′, and θ lists the lower triangles of the terms' Λ. With r² the penalised sum of squares, the profiled
 * deviance is log |Λ′Z′ZΛ + I| + N log r² for ML; REML adds log |X′V⁻¹X|, and has N − p for N.
 *
 * <p>Unlike lme4's, θ has no bounds: the sign of a column of Λ changes nothing, so a variance of zero is an ordinary
 * minimum. The search has several starts, as unbalanced data can have more than one minimum.
 */
public final class LinearMixedModel extends LinearFit {

    public enum Estimation {
        REML,
        ML
    }

    private static final double[] STARTS = {1, 0.2, 5};

    /** A rise in the deviance that is no reason to keep a parameter from zero. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Below this eigenvalue of the Hessian, scaled to a unit diagonal, the deviance has a ridge and no one minimum. */
    private static final double RIDGE = 1e-5;

    /** The covariance of β one step to either side of the estimate in one parameter. */
    private record Neighbours(RealMatrix below, RealMatrix above) {}

    private final List<RandomTerm> terms;
    private final Estimation estimation;
    private final PenalisedLeastSquares equations;
    private final int residualDf;
    private final double[] theta;
    private final Solution solution;
    private final RealVector beta;
    private final RealMatrix unscaled;
    private final List<Neighbours> neighbours = new ArrayList<>();
    private final double[][] inverseHessian;

    private LinearMixedModel(List<Cluster> clusters, List<RandomTerm> terms, Estimation estimation) {
        this.terms = terms;
        this.estimation = estimation;
        equations = new PenalisedLeastSquares(clusters, terms);
        int values = clusters.stream().mapToInt(Cluster::size).sum();
        for (RandomTerm term : terms) {
            if (term.levelCount() < 2 || term.levelCount() * term.width() >= values) {
                throw new Undefined("a random term needs at least 2 levels, and fewer effects than there are values");
            }
        }
        residualDf = values
                - (estimation == Estimation.REML ? clusters.get(0).rows().get(0).x().length : 0);
        NewtonSearch search = new NewtonSearch(this::deviance);
        theta = minimum(search);
        solution = equations.solve(lambdas(theta));
        beta = equations.beta(solution);
        unscaled = solution.unscaled();
        int[] free = IntStream.range(0, theta.length).filter(i -> theta[i] != 0).toArray();
        for (int i : free) {
            neighbours.add(new Neighbours(
                    covarianceOfBeta(NewtonSearch.moved(theta, i, -NewtonSearch.STEP)),
                    covarianceOfBeta(NewtonSearch.moved(theta, i, NewtonSearch.STEP))));
        }
        inverseHessian = free.length == 0
                ? new double[0][]
                : inverse(search.derivatives(theta).hessian().getSubMatrix(free, free));
    }

    /**
     * Fits the model to the participants' rows.
     *
     * @throws Undefined if the search does not converge, or the data cannot tell the variances apart
     */
    public static LinearMixedModel fit(List<Cluster> clusters, List<RandomTerm> terms, Estimation estimation) {
        return new LinearMixedModel(clusters, terms, estimation);
    }

    private double[] minimum(NewtonSearch search) {
        double[] best = Arrays.stream(STARTS)
                .mapToObj(sd -> search.from(start(sd)))
                .flatMap(found -> found.stream())
                .min(Comparator.comparingDouble(this::deviance))
                .filter(found -> Arrays.stream(found).allMatch(each -> Math.abs(each) < LARGEST_THETA))
                .orElseThrow(() -> new Undefined(
                        "the fit did not converge, as happens when the random terms leave next to no variance"));
        double lowest = deviance(best);
        for (int i = 0; i < best.length; i++) {
            double found = best[i];
            best[i] = 0;
            if (Math.abs(found) >= SINGULAR && !(deviance(best) < lowest + NEGLIGIBLE)) {
                best[i] = found;
            }
        }
        return best;
    }

    /** Uncorrelated effects, each of which moves the values by this many residual SDs. */
    private double[] start(double sd) {
        DoubleStream.Builder start = DoubleStream.builder();
        for (RandomTerm term : terms) {
            for (int row = 0; row < term.width(); row++) {
                int effect = row;
                double meanSquare = Arrays.stream(term.z())
                        .mapToDouble(z -> z[effect] * z[effect])
                        .average()
                        .orElseThrow();
                IntStream.range(0, row).forEach(column -> start.add(0));
                start.add(sd / Math.sqrt(meanSquare));
            }
        }
        return start.build().toArray();
    }

    private List<double[][]> lambdas(double[] parameters) {
        List<double[][]> lambdas = new ArrayList<>();
        int next = 0;
        for (RandomTerm term : terms) {
            double[][] lambda = new double[term.width()][term.width()];
            for (int row = 0; row < lambda.length; row++) {
                System.arraycopy(parameters, next, lambda[row], 0, row + 1);
                next += row + 1;
            }
            lambdas.add(lambda);
        }
        return lambdas;
    }

    private double deviance(double[] parameters) {
        Solution at = equations.solve(lambdas(parameters));
        return at.logRandom()
                + (estimation == Estimation.REML ? at.logFixed() : 0)
                + residualDf * StrictMath.log(at.squares() / equations.ordinarySquares());
    }

    private RealMatrix covarianceOfBeta(double[] parameters) {
        Solution at = equations.solve(lambdas(parameters));
        return at.unscaled().scalarMultiply(at.squares() / residualDf);
    }

    private static double[][] inverse(RealMatrix hessian) {
        int n = hessian.getRowDimension();
        double[][] scaled = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                scaled[i][j] = hessian.getEntry(i, j) / Math.sqrt(hessian.getEntry(i, i) * hessian.getEntry(j, j));
            }
        }
        if (IntStream.range(0, n).anyMatch(i -> !(hessian.getEntry(i, i) > 0))
                || Arrays.stream(new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(scaled)).getEigenvalues())
                        .anyMatch(value -> value < RIDGE)) {
            throw new Undefined("the values are too few to tell the variances of the random terms apart");
        }
        return MatrixUtils.inverse(hessian).getData();
    }

    /** The covariance of one level's effects, for the term at this position. */
    public double[][] covariance(int term) {
        RealMatrix lambda = MatrixUtils.createRealMatrix(lambdas(theta).get(term));
        return lambda.multiplyTransposed(lambda)
                .scalarMultiply(residualVariance())
                .getData();
    }

    @Override
    public double residualVariance() {
        return solution.squares() / residualDf;
    }

    @Override
    public boolean onBoundary() {
        return IntStream.range(0, terms.size()).anyMatch(this::onBoundary);
    }

    /** Whether the covariance of the term at this position is singular. */
    public boolean onBoundary(int term) {
        double[][] lambda = lambdas(theta).get(term);
        return IntStream.range(0, lambda.length).anyMatch(i -> lambda[i][i] == 0);
    }

    @Override
    public double[] residuals() {
        return equations.residuals(lambdas(theta));
    }

    @Override
    RealVector beta() {
        return beta;
    }

    @Override
    RealMatrix unscaled() {
        return unscaled;
    }

    /**
     * With σ profiled out, 1/df = 1/(residual df) + g′H⁻¹g, where g is the gradient in θ of the contrast's log variance
     * and H the Hessian of the profiled deviance. A parameter at zero has no gradient, and is left out.
     */
    @Override
    double df(RealVector contrast) {
        double variance = residualVariance() * contrast.dotProduct(unscaled.operate(contrast));
        double[] gradient = neighbours.stream()
                .mapToDouble(each ->
                        contrast.dotProduct(each.above().subtract(each.below()).operate(contrast))
                                / (2 * NewtonSearch.STEP * variance))
                .toArray();
        double reciprocal = 1.0 / residualDf;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                reciprocal += gradient[i] * inverseHessian[i][j] * gradient[j];
            }
        }
        return 1 / reciprocal;
    }
}
