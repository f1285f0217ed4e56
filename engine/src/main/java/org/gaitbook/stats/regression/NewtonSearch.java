package org.gaitbook.stats.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Minimises a deviance by Newton's method with central differences and step halving. Curvatures are taken by their
 * size, so that every step leads downhill and away from a saddle. Derivatives and steps are in units of each
 * parameter's {@link #scale}.
 */
record NewtonSearch(ToDoubleFunction<double[]> function) {

    /** The step of the differences, in units of scale. */
    static final double STEP = 1e-3;

    private static final int ITERATIONS = 100;
    private static final int HALVINGS = 20;
    private static final double LONGEST_STEP = 2;
    private static final double LEAST_CURVATURE = 1e-6;

    /** The search ends when the next step promises a smaller gain than this. */
    private static final double CONVERGED = 1e-11;

    /** If rounding hides the gain of a step, the search has converged only if it promised less than this. */
    private static final double STALLED = 1e-5;

    record Derivatives(RealVector gradient, RealMatrix hessian) {}

    private static double scale(double parameter) {
        return Math.max(Math.abs(parameter), 0.1);
    }

    /** The point with one parameter moved by some units of its scale. */
    static double[] moved(double[] point, int parameter, double units) {
        double[] moved = point.clone();
        moved[parameter] += units * scale(point[parameter]);
        return moved;
    }

    /** The local minimum that is reached from a start, or nothing if the search does not converge. */
    Optional<double[]> from(double[] start) {
        double[] point = start;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Derivatives here = derivatives(point);
            if (!Double.isFinite(here.hessian().getFrobeniusNorm())) {
                break;
            }
            RealVector step = downhill(here);
            double gain = -step.dotProduct(here.gradient()) / 2;
            Optional<double[]> next = gain < CONVERGED ? Optional.empty() : lower(point, step);
            if (next.isEmpty()) {
                return gain < STALLED ? Optional.of(point) : Optional.empty();
            }
            point = next.get();
        }
        return Optional.empty();
    }

    private static RealVector downhill(Derivatives here) {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(here.hessian());
        RealVector step = new ArrayRealVector(here.gradient().getDimension());
        for (int i = 0; i < step.getDimension(); i++) {
            RealVector direction = eigen.getEigenvector(i);
            double length = -direction.dotProduct(here.gradient())
                    / Math.max(Math.abs(eigen.getEigenvalue(i)), LEAST_CURVATURE);
            step = step.add(direction.mapMultiply(Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, length))));
        }
        return step;
    }

    private Optional<double[]> lower(double[] point, RealVector step) {
        double value = function.applyAsDouble(point);
        for (int halving = 0; halving < HALVINGS; halving++) {
            double share = Math.scalb(1.0, -halving);
            double[] next = new double[point.length];
            Arrays.setAll(next, i -> point[i] + share * step.getEntry(i) * scale(point[i]));
            if (function.applyAsDouble(next) < value) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    Derivatives derivatives(double[] point) {
        int n = point.length;
        double value = function.applyAsDouble(point);
        RealVector gradient = new ArrayRealVector(n);
        RealMatrix hessian = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            double[] up = moved(point, i, STEP);
            double[] down = moved(point, i, -STEP);
            double above = function.applyAsDouble(up);
            double below = function.applyAsDouble(down);
            gradient.setEntry(i, (above - below) / (2 * STEP));
            hessian.setEntry(i, i, (above - 2 * value + below) / (STEP * STEP));
            for (int j = 0; j < i; j++) {
                double alongBoth = (function.applyAsDouble(moved(up, j, STEP))
                                - 2 * value
                                + function.applyAsDouble(moved(down, j, -STEP)))
                        / (STEP * STEP);
                double mixed = (alongBoth - hessian.getEntry(i, i) - hessian.getEntry(j, j)) / 2;
                hessian.setEntry(i, j, mixed);
                hessian.setEntry(j, i, mixed);
            }
        }
        return new Derivatives(gradient, hessian);
    }
}
