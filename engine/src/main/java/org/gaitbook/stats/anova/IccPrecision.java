package org.gaitbook.stats.anova;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.PowerCurve;

/**
 * Bonett's (2002) approximation to the expected width w of the interval of a single measurement's ICC ρ, from n
 * participants with k measurements each:
 *
 * <pre>
 * n = 8 z² (1 − ρ)² (1 + (k − 1) ρ)² / (k (k − 1) w²) + 1
 * </pre>
 *
 * <p>As he advises, 5ρ more are needed where k = 2 and ρ ≥ 0.7.
 */
public record IccPrecision(double icc, int measurements, double alpha) {

    /** The smallest n whose interval is no wider than this. */
    public int sampleSize(double width) {
        double n = Math.ceil(Math.pow(scale() / width, 2) + offset());
        if (n > PowerCurve.MOST_PARTICIPANTS) {
            throw new Undefined("the interval is so narrow that more than a million participants would be needed");
        }
        return (int) Math.max(n, fewest());
    }

    /** The width with n participants, as many as {@link #sampleSize} gives for some width. */
    public double width(int n) {
        return scale() / Math.sqrt(n - offset());
    }

    /** The smallest n for which the approximation gives a width. */
    private int fewest() {
        return (int) offset() + 1;
    }

    public static boolean addsParticipants(double icc, int measurements) {
        return measurements == 2 && icc >= 0.7;
    }

    private double offset() {
        return 1 + (addsParticipants(icc, measurements) ? 5 * icc : 0);
    }

    private double scale() {
        double k = measurements;
        double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(alpha / 2);
        return z * (1 - icc) * (1 + (k - 1) * icc) * Math.sqrt(8 / (k * (k - 1)));
    }
}
