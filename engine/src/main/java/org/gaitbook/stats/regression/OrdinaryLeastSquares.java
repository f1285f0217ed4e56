package org.gaitbook.stats.regression;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** y = Xβ + ε with independent errors of one variance, as R's lm. X must be able to fit a constant. */
public final class OrdinaryLeastSquares extends LinearFit {

    private final List<Cluster.Row> rows;
    private final GeneralisedLeastSquares fit;

    private OrdinaryLeastSquares(List<Cluster> clusters) {
        fit = GeneralisedLeastSquares.start(clusters);
        rows = clusters.stream().flatMap(cluster -> cluster.rows().stream()).toList();
    }

    public static OrdinaryLeastSquares fit(List<Cluster> clusters) {
        return new OrdinaryLeastSquares(clusters);
    }

    private int residualDf() {
        return rows.size() - fit.beta().getDimension();
    }

    public double r2() {
        double[] y = rows.stream().mapToDouble(Cluster.Row::y).toArray();
        double mean = Arrays.stream(y).average().orElseThrow();
        return 1
                - fit.squares()
                        / Arrays.stream(y)
                                .map(each -> (each - mean) * (each - mean))
                                .sum();
    }

    /** 1 − (1 − R²)(n − 1) / (n − p). */
    public double r2Adjusted() {
        return 1 - (1 - r2()) * (rows.size() - 1) / residualDf();
    }

    @Override
    public double residualVariance() {
        return fit.squares() / residualDf();
    }

    @Override
    public boolean onBoundary() {
        return false;
    }

    @Override
    public double[] residuals() {
        return rows.stream().mapToDouble(fit::residual).toArray();
    }

    @Override
    RealVector beta() {
        return fit.beta();
    }

    @Override
    RealMatrix unscaled() {
        return fit.unscaled();
    }

    @Override
    double df(RealVector contrast) {
        return residualDf();
    }
}
