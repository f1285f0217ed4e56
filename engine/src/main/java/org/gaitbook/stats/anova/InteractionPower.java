package org.gaitbook.stats.anova;

import org.apache.commons.statistics.distribution.FDistribution;
import org.gaitbook.stats.PowerCurve;

/**
 * The power of the test of the interaction of g equal groups with m repeated measurements, in N participants, by the
 * convention of G*Power 3 (Faul et al. 2007):
 *
 * <pre>
 * df₁ = (g − 1)(m − 1) ε    df₂ = (N − g)(m − 1) ε    λ = f² N m ε / (1 − ρ)
 * </pre>
 *
 * <p>It is exact under compound symmetry, and an approximation for ε below 1.
 *
 * @param effect Cohen's f: the root mean square of the cells' interaction effects over the SD within a cell
 * @param correlation ρ, between the measurements
 */
public record InteractionPower(
        int groups, int measurements, double effect, double correlation, double epsilon, double alpha)
        implements PowerCurve {

    @Override
    public double at(int n) {
        double total = (double) n * groups;
        double df1 = (groups - 1) * (measurements - 1) * epsilon;
        double df2 = (total - groups) * (measurements - 1) * epsilon;
        double noncentrality = effect * effect * total * measurements * epsilon / (1 - correlation);
        double critical = FDistribution.of(df1, df2).inverseSurvivalProbability(alpha);
        double below = NoncentralF.cumulativeProbability(
                critical, df1, df2, Math.min(noncentrality, NoncentralF.LARGEST_NONCENTRALITY));
        return Math.max(0, Math.min(1, 1 - below));
    }
}
