package org.gaitbook.stats;

import java.util.stream.IntStream;

/**
 * How closely two measurements of the same participants agree (Bland and Altman 1986; Hopkins 2000).
 *
 * @param bias the mean of later − earlier
 * @param sd of those differences
 */
public record Agreement(double bias, double sd) {

    private static final double Z_95 = 1.96;

    /** Pairs, one participant at each index. */
    public static Agreement of(double[] earlier, double[] later) {
        Summary differences = Summary.of(IntStream.range(0, later.length)
                .mapToDouble(i -> later[i] - earlier[i])
                .toArray());
        double sd = differences.sd();
        return new Agreement(differences.mean(), sd <= Rounding.noise(earlier, later) ? 0 : sd);
    }

    /** SD / √2. */
    public double typicalError() {
        return sd / Math.sqrt(2);
    }

    /** The minimal detectable change, 1.96 SD. */
    public double mdc95() {
        return Z_95 * sd;
    }

    /** The 95% limits of agreement, bias ± 1.96 SD. */
    public Interval limits() {
        return Interval.around(bias, mdc95());
    }
}
