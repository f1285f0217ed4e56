package org.gaitbook.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Minimises |y − Xβ − ZΛu|² + |u|² for a given relative covariance factor Λ (Bates et al., 2015, J Stat Softw 67(1)), by
 * the Cholesky factor of the cross-products of [ZΛ X y], with I added for u.
 *
 * <p>The effects of a term whose levels each belong to one participant meet no other participant's. So they are
 * eliminated one participant at a time, and the work grows linearly with the participants. What remains is one small
 * matrix of the shared columns: crossed effects, X and y. The cross-products are taken once, with y replaced by its
 * ordinary residuals so that a large mean costs no digits.
 */
final class PenalisedLeastSquares {

    /** One level of one term. */
    private record Level(int term, int level) {}

    /** The column at which each level's effects begin. */
    private record Columns(Map<Level, Integer> starts, int count) {}

    /**
     * One participant's own effects, with their cross-products with themselves and then with the shared columns.
     *
     * @param rows the participant's rows of [Z X y]
     */
    private record Block(Columns own, double[][] products, List<double[]> rows) {}

    /** The upper Cholesky factor: the rows of each participant's own effects, and those of the shared columns. */
    private record Factor(List<double[][]> own, double[][] rest) {}

    /**
     * The solution at one Λ.
     *
     * @param logRandom log |Λ′Z′ZΛ + I|
     * @param logFixed log |X′V⁻¹X|
     * @param squares the penalised sum of squares
     * @param factor the rows and columns of X and y in the upper Cholesky factor
     */
    record Solution(double logRandom, double logFixed, double squares, RealMatrix factor) {

        /** (X′V⁻¹X)⁻¹. */
        RealMatrix unscaled() {
            int p = factor.getRowDimension() - 1;
            RealMatrix inverse = MatrixUtils.createRealMatrix(p, p);
            for (int j = 0; j < p; j++) {
                RealVector unit = new ArrayRealVector(p);
                unit.setEntry(j, 1);
                inverse.setColumnVector(j, solve(unit));
            }
            return inverse.multiplyTransposed(inverse);
        }

        private RealVector solve(RealVector right) {
            int last = right.getDimension() - 1;
            MatrixUtils.solveUpperTriangularSystem(factor.getSubMatrix(0, last, 0, last), right);
            return right;
        }
    }

    private final List<RandomTerm> terms;
    private final RealVector ordinaryBeta;
    private final List<Block> blocks = new ArrayList<>();
    private final Columns crossed;
    private final double[][] shared;

    PenalisedLeastSquares(List<Cluster> clusters, List<RandomTerm> terms) {
        this.terms = terms;
        GeneralisedLeastSquares ordinary = GeneralisedLeastSquares.start(clusters);
        ordinaryBeta = ordinary.beta();
        int[] owners = IntStream.range(0, clusters.size())
                .flatMap(c -> IntStream.range(0, clusters.get(c).size()).map(row -> c))
                .toArray();
        int[] nested = IntStream.range(0, terms.size())
                .filter(t -> isNested(terms.get(t), owners))
                .toArray();
        int[] others = IntStream.range(0, terms.size())
                .filter(t -> !isNested(terms.get(t), owners))
                .toArray();
        crossed = columns(others, 0, owners.length);
        int width = crossed.count() + ordinaryBeta.getDimension() + 1;
        shared = new double[width][width];
        int row = 0;
        for (Cluster cluster : clusters) {
            Columns own = columns(nested, row, row + cluster.size());
            double[][] products = new double[own.count()][own.count() + width];
            List<double[]> rows = new ArrayList<>();
            for (Cluster.Row each : cluster.rows()) {
                double[] all = new double[own.count() + width];
                place(nested, row, own, all, 0);
                place(others, row, crossed, all, own.count());
                System.arraycopy(each.x(), 0, all, own.count() + crossed.count(), each.x().length);
                all[all.length - 1] = ordinary.residual(each);
                addProducts(products, all, 0, 1);
                addProducts(shared, all, own.count(), 1);
                rows.add(all);
                row++;
            }
            blocks.add(new Block(own, products, rows));
        }
    }

    private static boolean isNested(RandomTerm term, int[] owners) {
        Map<Integer, Integer> owner = new HashMap<>();
        return IntStream.range(0, owners.length)
                .allMatch(row -> owner.computeIfAbsent(term.levels()[row], level -> owners[row]) == owners[row]);
    }

    private Columns columns(int[] chosen, int fromRow, int toRow) {
        Map<Level, Integer> starts = new LinkedHashMap<>();
        int count = 0;
        for (int term : chosen) {
            for (int row = fromRow; row < toRow; row++) {
                if (starts.putIfAbsent(new Level(term, terms.get(term).levels()[row]), count) == null) {
                    count += terms.get(term).width();
                }
            }
        }
        return new Columns(starts, count);
    }

    /** Writes one row of Z. */
    private void place(int[] chosen, int row, Columns columns, double[] into, int offset) {
        for (int term : chosen) {
            double[] z = terms.get(term).z()[row];
            Level level = new Level(term, terms.get(term).levels()[row]);
            System.arraycopy(
                    z, 0, into, offset + Objects.requireNonNull(columns.starts().get(level)), z.length);
        }
    }

    /** Adds sign·vv′ to the upper triangle of a matrix, where v is the part of the row that begins at {@code from}. */
    private static void addProducts(double[][] matrix, double[] row, int from, int sign) {
        for (int i = 0; i < matrix.length; i++) {
            double left = sign * row[from + i];
            double[] target = matrix[i];
            if (left != 0) {
                for (int j = i; j < target.length; j++) {
                    target[j] += left * row[from + j];
                }
            }
        }
    }

    private Factor factor(List<double[][]> lambdas) {
        double[][] rest = copy(shared);
        List<double[][]> own = new ArrayList<>();
        for (Block block : blocks) {
            double[][] rows = copy(block.products());
            penalise(rows, block.own(), lambdas);
            cholesky(rows);
            own.add(rows);
            for (double[] row : rows) {
                addProducts(rest, row, rows.length, -1);
            }
        }
        penalise(rest, crossed, lambdas);
        cholesky(rest);
        return new Factor(own, rest);
    }

    /** Solves for one lower triangular factor per term. Cross-products that rounding has ruined give NaN. */
    Solution solve(List<double[][]> lambdas) {
        Factor factor = factor(lambdas);
        double logRandom = 0;
        for (double[][] rows : factor.own()) {
            logRandom += logOfSquaredDiagonal(rows, 0, rows.length);
        }
        double[][] rest = factor.rest();
        int x = crossed.count();
        int y = rest.length - 1;
        return new Solution(
                logRandom + logOfSquaredDiagonal(rest, 0, x),
                logOfSquaredDiagonal(rest, x, y),
                rest[y][y] * rest[y][y],
                MatrixUtils.createRealMatrix(rest).getSubMatrix(x, y, x, y));
    }

    /** y − Xβ − ZΛu: each row of [Z X y] times the weights (−Λu, −β, 1), which back substitution finds. */
    double[] residuals(List<double[][]> lambdas) {
        Factor factor = factor(lambdas);
        double[] common = new double[shared.length];
        common[common.length - 1] = 1;
        substitute(Arrays.copyOf(factor.rest(), common.length - 1), common, crossed, lambdas);
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (int b = 0; b < blocks.size(); b++) {
            Columns own = blocks.get(b).own();
            double[] weights = new double[own.count() + common.length];
            System.arraycopy(common, 0, weights, own.count(), common.length);
            substitute(factor.own().get(b), weights, own, lambdas);
            blocks.get(b).rows().forEach(row -> residuals.add(dot(row, weights, 0)));
        }
        return residuals.build().toArray();
    }

    /** Fills in the leading weights so that these rows of the factor give zero, then multiplies those of u by Λ. */
    private static void substitute(double[][] rows, double[] weights, Columns effects, List<double[][]> lambdas) {
        for (int i = rows.length - 1; i >= 0; i--) {
            weights[i] = -dot(rows[i], weights, i + 1) / rows[i][i];
        }
        effects.starts().forEach((level, start) -> {
            double[][] lambda = lambdas.get(level.term());
            double[] u = Arrays.copyOfRange(weights, start, start + lambda.length);
            for (int a = 0; a < lambda.length; a++) {
                weights[start + a] = dot(lambda[a], u, 0);
            }
        });
    }

    private static double dot(double[] a, double[] b, int from) {
        return IntStream.range(from, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    /** The sum of squares with no random effects. */
    double ordinarySquares() {
        return shared[shared.length - 1][shared.length - 1];
    }

    RealVector beta(Solution solution) {
        int p = ordinaryBeta.getDimension();
        return ordinaryBeta.add(
                solution.solve(solution.factor().getColumnVector(p).getSubVector(0, p)));
    }

    private static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        Arrays.setAll(copy, i -> matrix[i].clone());
        return copy;
    }

    /** Turns the upper triangle of the cross-products of Z, in the leading columns, into those of ZΛ, plus I. */
    private static void penalise(double[][] rows, Columns columns, List<double[][]> lambdas) {
        for (int i = 0; i < columns.count(); i++) {
            for (int j = 0; j < i; j++) {
                rows[i][j] = rows[j][i];
            }
        }
        columns.starts().forEach((level, start) -> {
            double[][] lambda = lambdas.get(level.term());
            for (int a = 0; a < lambda.length; a++) {
                for (int b = a; b < lambda.length; b++) {
                    mix(rows, columns.count(), start + a, start + b, lambda[b][a]);
                }
            }
        });
        for (int i = 0; i < columns.count(); i++) {
            rows[i][i] += 1;
        }
    }

    /** Scales row and column i by the weight if j is i, and otherwise adds that much of row and column j to them. */
    private static void mix(double[][] rows, int effects, int i, int j, double weight) {
        int keep = i == j ? 0 : 1;
        for (int k = 0; k < rows[i].length; k++) {
            rows[i][k] = keep * rows[i][k] + weight * rows[j][k];
        }
        for (int k = 0; k < effects; k++) {
            rows[k][i] = keep * rows[k][i] + weight * rows[k][j];
        }
    }

    /** Replaces the leading rows of a symmetric matrix, given by their upper part, with those of its Cholesky factor. */
    private static void cholesky(double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            Arrays.fill(row, 0, i, 0);
            for (int k = 0; k < i; k++) {
                double[] earlier = rows[k];
                double weight = earlier[i];
                for (int j = i; j < row.length; j++) {
                    row[j] -= weight * earlier[j];
                }
            }
            double pivot = Math.sqrt(row[i]);
            for (int j = i; j < row.length; j++) {
                row[j] /= pivot;
            }
        }
    }

    /** StrictMath gives the same digits on every computer; differences of the deviance would magnify any others. */
    private static double logOfSquaredDiagonal(double[][] rows, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += 2 * StrictMath.log(rows[i][i]);
        }
        return sum;
    }
}
