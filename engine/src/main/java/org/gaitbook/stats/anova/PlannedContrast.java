package org.gaitbook.stats.anova;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.Interval;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * A weighted sum of one factor's estimated marginal means, as emmeans on the multivariate model. With the weights g of the
 * groups and c of the conditions, the cell means M and the residuals' covariance S, the estimate is g′Mc and its variance
 * is c′Sc Σ g²/n. So each contrast has an error of its own, and sphericity is not assumed.
 */
public record PlannedContrast(double estimate, Attempt<Inference> test) {

    /** The two-sided test and interval, with no correction. */
    public record Inference(double se, double df, double t, double p, Interval interval) {}

    /** The contrast of a factor, numbered as in the ANOVA, with a weight for each level. The weights sum to zero. */
    public static PlannedContrast of(RepeatedMeasuresAnova anova, int factor, double[] weights, double confidence) {
        CellMeans model = anova.model();
        boolean between = factor < model.groups().factors();
        List<MarginalMean> means = new ArrayList<>();
        for (int level = 0; level < weights.length; level++) {
            means.add(MarginalMean.of(model, List.of(factor), List.of(level)));
        }
        RealVector varied = new ArrayRealVector((between ? model.groups() : model.conditions()).cells());
        for (int level = 0; level < weights.length; level++) {
            MarginalMean mean = means.get(level);
            varied.combineToSelf(1, weights[level], between ? mean.groups() : mean.conditions());
        }
        MarginalMean sum = between
                ? new MarginalMean(List.of(), varied, means.get(0).conditions())
                : new MarginalMean(List.of(), means.get(0).groups(), varied);
        double estimate = sum.groups().dotProduct(model.means().operate(sum.conditions()));
        return new PlannedContrast(estimate, Attempt.of(() -> {
            double df = model.residualDf();
            double variance =
                    Math.pow(model.residuals().operate(sum.conditions()).getNorm(), 2) / df;
            if (!model.varies(variance / Math.pow(sum.conditions().getNorm(), 2))) {
                throw new Undefined(
                        between
                                ? "the participants' means do not vary within the groups"
                                : "the contrast does not vary between participants");
            }
            double se = Math.sqrt(variance * sum.varianceFactor(model));
            double critical = TDistribution.of(df).inverseSurvivalProbability(Interval.alpha(confidence) / 2);
            double t = estimate / se;
            return new Inference(se, df, t, Alternative.TWO_SIDED.p(t, df), Interval.around(estimate, critical * se));
        }));
    }

    /**
     * The orthonormal polynomials over equally spaced levels, from the linear one up, as R's {@code contr.poly}. Each is
     * the one before it times x, less its projections on all earlier ones.
     */
    public static List<double[]> polynomials(int levels) {
        RealVector x = new ArrayRealVector(levels);
        for (int level = 0; level < levels; level++) {
            x.setEntry(level, level - (levels - 1) / 2.0);
        }
        List<RealVector> found = new ArrayList<>(List.of(new ArrayRealVector(levels, 1.0).unitVector()));
        while (found.size() < levels) {
            RealVector next = found.get(found.size() - 1).ebeMultiply(x);
            for (RealVector earlier : found) {
                next.combineToSelf(1, -next.dotProduct(earlier), earlier);
            }
            found.add(next.unitVector());
        }
        return found.stream().skip(1).map(RealVector::toArray).toList();
    }
}
