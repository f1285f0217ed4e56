package org.gaitbook.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Rounding;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Least squares with a known covariance V within each participant: β = (X′V⁻¹X)⁻¹X′V⁻¹y. Each participant's rows are
 * divided by the Cholesky factor of their V, and the whole is solved by QR, which keeps powers of a predictor accurate.
 *
 * @param unscaled (X′V⁻¹X)⁻¹
 * @param scores for each participant, a row X′V⁻¹r
 * @param squares r′V⁻¹r
 * @param logDeterminants log |V| + log |X′V⁻¹X|
 */
record GeneralisedLeastSquares(
        RealVector beta, RealMatrix unscaled, RealMatrix scores, double squares, double logDeterminants) {

    /** The share of a column that the earlier ones must leave unexplained, as in R's lm. */
    private static final double COLLINEAR = 1e-7;

    /** The covariance of two observations of one participant, up to a common factor. */
    interface Covariance {
        double atLag(int lag);
    }

    static final Covariance INDEPENDENT = lag -> lag == 0 ? 1 : 0;

    /** Ordinary least squares, after refusing data from which no repeated-measures model can be fitted. */
    static GeneralisedLeastSquares start(List<Cluster> clusters) {
        if (clusters.size() < 2) {
            throw new Undefined("fewer than 2 participants have values");
        }
        List<Cluster.Row> rows =
                clusters.stream().flatMap(c -> c.rows().stream()).toList();
        rows.forEach(row -> Rounding.requireFinite(row.x()));
        double noise = Rounding.noise(rows.stream().mapToDouble(Cluster.Row::y).toArray());
        int columns = rows.get(0).x().length;
        if (rows.size() <= columns) {
            throw new Undefined(rows.size() + " values are too few for " + columns + " coefficients and their errors");
        }
        GeneralisedLeastSquares fit = fit(clusters, INDEPENDENT);
        if (Math.sqrt(fit.squares / rows.size()) <= noise) {
            throw new Undefined("the values do not vary about the model");
        }
        return fit;
    }

    static GeneralisedLeastSquares fit(List<Cluster> clusters, Covariance covariance) {
        int p = clusters.get(0).rows().get(0).x().length;
        List<double[][]> blocks = new ArrayList<>();
        Map<List<Integer>, RealMatrix> roots = new HashMap<>();
        double logDeterminants = 0;
        for (Cluster cluster : clusters) {
            RealMatrix root = roots.computeIfAbsent(
                    cluster.rows().stream().map(Cluster.Row::wave).toList(), waves -> root(cluster, covariance));
            blocks.add(whitened(cluster, root, p));
            logDeterminants += logOfSquaredDiagonal(root);
        }
        RealMatrix all = MatrixUtils.createRealMatrix(
                blocks.stream().flatMap(Arrays::stream).toArray(double[][]::new));
        QRDecomposition qr = new QRDecomposition(all.getSubMatrix(0, all.getRowDimension() - 1, 0, p - 1));
        RealMatrix r = qr.getR().getSubMatrix(0, p - 1, 0, p - 1);
        for (int j = 0; j < p; j++) {
            // Q is orthogonal, so a column of R is as long as that of X.
            if (!(Math.abs(r.getEntry(j, j)) > COLLINEAR * r.getColumnVector(j).getNorm())) {
                throw new Undefined("the predictors are collinear: one is constant, or follows from the others");
            }
        }
        RealVector beta = qr.getSolver().solve(all.getColumnVector(p));
        RealVector toResidual = beta.mapMultiply(-1).append(1);
        RealMatrix scores = MatrixUtils.createRealMatrix(blocks.stream()
                .map(MatrixUtils::createRealMatrix)
                .map(block -> block.preMultiply(block.operate(toResidual))
                        .getSubVector(0, p)
                        .toArray())
                .toArray(double[][]::new));
        RealMatrix inverse = new QRDecomposition(r).getSolver().getInverse();
        RealVector residuals = all.operate(toResidual);
        return new GeneralisedLeastSquares(
                beta,
                inverse.multiplyTransposed(inverse),
                scores,
                residuals.dotProduct(residuals),
                logDeterminants + logOfSquaredDiagonal(r));
    }

    double residual(Cluster.Row row) {
        return row.y() - beta.dotProduct(new ArrayRealVector(row.x(), false));
    }

    private static RealMatrix root(Cluster cluster, Covariance covariance) {
        double[][] v = cluster.rows().stream()
                .map(a -> cluster.rows().stream()
                        .mapToDouble(b -> covariance.atLag(Math.abs(a.wave() - b.wave())))
                        .toArray())
                .toArray(double[][]::new);
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(v)).getL();
    }

    /** The rows of L⁻¹[X y], by forward substitution. */
    private static double[][] whitened(Cluster cluster, RealMatrix root, int p) {
        double[][] rows = new double[cluster.size()][];
        for (int i = 0; i < rows.length; i++) {
            double[] row = Arrays.copyOf(cluster.rows().get(i).x(), p + 1);
            row[p] = cluster.rows().get(i).y();
            double[] weights = root.getRow(i);
            for (int k = 0; k < i; k++) {
                for (int j = 0; j <= p; j++) {
                    row[j] -= rows[k][j] * weights[k];
                }
            }
            for (int j = 0; j <= p; j++) {
                row[j] /= weights[i];
            }
            rows[i] = row;
        }
        return rows;
    }

    private static double logOfSquaredDiagonal(RealMatrix triangle) {
        return IntStream.range(0, triangle.getRowDimension())
                .mapToDouble(i -> 2 * Math.log(Math.abs(triangle.getEntry(i, i))))
                .sum();
    }
}
