package org.gaitbook.stats.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A linear model with a random intercept per participant, by REML, with Satterthwaite's degrees of freedom as in R's
 * lmerTest (Kuznetsova et al., 2017). With θ the participants' SD over the residual SD σ, and V = I + θ²J, the deviance
 * is log |V| + log |X′V⁻¹X| + (N − p) log σ² + r′V⁻¹r/σ². Derivatives in θ are central differences.
 *
 * <p>{@link LinearMixedModel} fits the same model, but its search ends at other last digits. Stored results must be
 * reproduced to nine, so this search stays as it is.
 */
public final class RandomIntercept extends LinearFit {

    private static final double FLAT = 1e-5;
    private static final int HALVINGS = 30;

    private final List<Cluster> clusters;
    private final double theta;
    private final double step;
    private final int residualDf;
    private final GeneralisedLeastSquares fit;
    private final GeneralisedLeastSquares below;
    private final GeneralisedLeastSquares above;

    private RandomIntercept(List<Cluster> clusters, double theta, int residualDf) {
        this.clusters = clusters;
        this.theta = theta;
        this.residualDf = residualDf;
        step = 2e-3 * Math.max(theta, 0.1);
        fit = at(clusters, theta);
        below = at(clusters, theta - step);
        above = at(clusters, theta + step);
    }

    public static RandomIntercept fit(List<Cluster> clusters) {
        int columns = GeneralisedLeastSquares.start(clusters).beta().getDimension();
        int df = clusters.stream().mapToInt(Cluster::size).sum() - columns;
        UnivariateFunction profile = theta -> {
            GeneralisedLeastSquares fit = at(clusters, theta);
            return fit.logDeterminants() + df * Math.log(fit.squares());
        };
        return new RandomIntercept(clusters, minimum(profile), df);
    }

    /** A grid comes first, as the profile of unbalanced data can have two minima. */
    private static double minimum(UnivariateFunction profile) {
        double[] grid = DoubleStream.concat(
                        DoubleStream.of(0), DoubleStream.iterate(0.02, t -> t < LARGEST_THETA, t -> 1.5 * t))
                .toArray();
        double[] deviance = Arrays.stream(grid).map(profile::value).toArray();
        int best = IntStream.range(0, grid.length)
                .reduce((a, b) -> deviance[b] < deviance[a] ? b : a)
                .orElseThrow();
        if (Arrays.stream(deviance).allMatch(value -> value - deviance[best] < FLAT)) {
            throw new Undefined("the values are too few to tell the variance between participants from that within");
        }
        if (deviance[grid.length - 1] - deviance[best] < FLAT) {
            throw new Undefined("the fit did not converge, as next to no variance is left within participants");
        }
        double low = grid[Math.max(0, best - 1)];
        double high = grid[best + 1];
        double nudge = 1e-4 * high;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (profile.value(middle + nudge) < profile.value(middle - nudge)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low < SINGULAR ? 0 : low;
    }

    private static GeneralisedLeastSquares at(List<Cluster> clusters, double theta) {
        return GeneralisedLeastSquares.fit(clusters, lag -> theta * theta + (lag == 0 ? 1 : 0));
    }

    @Override
    public double residualVariance() {
        return fit.squares() / residualDf;
    }

    public double participantVariance() {
        return theta * theta * residualVariance();
    }

    @Override
    public boolean onBoundary() {
        return theta == 0;
    }

    /** A participant's predicted intercept is the sum of their n marginal residuals times θ² / (1 + nθ²). */
    @Override
    public double[] residuals() {
        return clusters.stream()
                .flatMapToDouble(cluster -> {
                    double[] marginal =
                            cluster.rows().stream().mapToDouble(fit::residual).toArray();
                    double intercept =
                            Arrays.stream(marginal).sum() * theta * theta / (1 + marginal.length * theta * theta);
                    return Arrays.stream(marginal).map(each -> each - intercept);
                })
                .toArray();
    }

    @Override
    RealVector beta() {
        return fit.beta();
    }

    @Override
    RealMatrix unscaled() {
        return fit.unscaled();
    }

    /** 1 / g′H⁻¹g, with g the gradient of the contrast's log variance and H the deviance's Hessian in θ and log σ². */
    @Override
    double df(RealVector contrast) {
        if (onBoundary()) {
            return residualDf;
        }
        double slope = (form(above, contrast) - form(below, contrast)) / (2 * step * form(fit, contrast));
        double curvature = (deviance(above) - 2 * deviance(fit) + deviance(below)) / (step * step);
        double mixed = (below.squares() - above.squares()) / (2 * step * residualVariance());
        double determinant = curvature * residualDf - mixed * mixed;
        if (!(determinant > 0)) {
            throw new Undefined("the fit did not converge to a clear optimum");
        }
        return determinant / (slope * slope * residualDf - 2 * slope * mixed + curvature);
    }

    private double deviance(GeneralisedLeastSquares other) {
        return other.logDeterminants() + other.squares() / residualVariance();
    }

    private static double form(GeneralisedLeastSquares fit, RealVector contrast) {
        return contrast.dotProduct(fit.unscaled().operate(contrast));
    }
}
