package org.gaitbook.stats.regression;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.gaitbook.stats.Interval;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** A fitted linear model. A mixed one is tested with Satterthwaite's df, as in R's lmerTest (Kuznetsova et al., 2017). */
public abstract sealed class LinearFit permits LinearMixedModel, OrdinaryLeastSquares, RandomIntercept {

    /** Below this SD relative to the residual's, a random effect is on the boundary, as in lme4's isSingular. */
    static final double SINGULAR = 1e-4;

    static final double LARGEST_THETA = 1e4;

    /** An F test. The effect size is F·df₁ / (F·df₁ + df₂). */
    public record FTest(double f, int df1, double df2, double p) {

        public double eta2Partial() {
            return f * df1 / (f * df1 + df2);
        }
    }

    /** A weighted sum of the coefficients, with its standard error. */
    public record Estimate(double value, double se, double df) {

        public double t() {
            return value / se;
        }

        public Interval interval(double confidence) {
            double t = TDistribution.of(df).inverseSurvivalProbability(Interval.alpha(confidence) / 2);
            return Interval.around(value, t * se);
        }
    }

    abstract RealVector beta();

    /** The covariance of β over the residual variance. */
    abstract RealMatrix unscaled();

    /** Satterthwaite's degrees of freedom of one contrast. */
    abstract double df(RealVector contrast);

    public abstract double residualVariance();

    /** Whether the fit is singular: a variance is estimated as zero, or a correlation as ±1. */
    public abstract boolean onBoundary();

    /** Each value minus its fixed and predicted random effects, through the clusters in order. */
    public abstract double[] residuals();

    public double estimate(double[] x) {
        return beta().dotProduct(new ArrayRealVector(x));
    }

    public Estimate withError(double[] x) {
        RealVector weights = new ArrayRealVector(x);
        return new Estimate(estimate(x), Math.sqrt(variance(weights)), df(weights));
    }

    public Interval interval(double[] x, double confidence) {
        return withError(x).interval(confidence);
    }

    /** Tests Lβ = 0, by splitting it into uncorrelated contrasts and matching the mean of F to theirs. */
    public FTest test(double[][] contrasts) {
        RealMatrix l = MatrixUtils.createRealMatrix(contrasts);
        RealMatrix uncorrelated = new SingularValueDecomposition(
                        l.multiply(unscaled()).multiplyTransposed(l))
                .getUT()
                .multiply(l);
        int q = contrasts.length;
        double f = 0;
        double[] dfs = new double[q];
        for (int i = 0; i < q; i++) {
            RealVector contrast = uncorrelated.getRowVector(i);
            f += Math.pow(contrast.dotProduct(beta()), 2) / variance(contrast) / q;
            dfs[i] = df(contrast);
        }
        double df2 = combined(dfs);
        return new FTest(f, q, df2, FDistribution.of(q, df2).survivalProbability(f));
    }

    private double variance(RealVector contrast) {
        return residualVariance() * contrast.dotProduct(unscaled().operate(contrast));
    }

    private static double combined(double[] dfs) {
        if (Arrays.stream(dfs).allMatch(df -> Math.abs(df - dfs[0]) < 1e-8)) {
            return dfs[0];
        }
        if (Arrays.stream(dfs).anyMatch(df -> df <= 2)) {
            return 2;
        }
        double mean = Arrays.stream(dfs).map(df -> df / (df - 2)).sum();
        return 2 * mean / (mean - dfs.length);
    }
}
