package org.gaitbook.stats.anova;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Attempt;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Mauchly's test and the corrections of an F test with d &gt; 1 within-participant contrasts, whose error has the
 * eigenvalues λ on n residual degrees of freedom.
 *
 * <p>Greenhouse–Geisser ε = (Σλ)² / (d Σλ²). Huynh–Feldt ε = ((n + 1) d ε − 2) / (d (n − d ε)), Lecoutre's (1991) form,
 * capped at 1. Where the error is singular afex gives no corrections; they remain well defined and are given here, and
 * only Mauchly's test is left out.
 */
public record Sphericity(Attempt<Mauchly> mauchly, Corrected greenhouseGeisser, Attempt<Corrected> huynhFeldt) {

    private static final double SINGULAR = 1e-12;

    /** W = Πλ / (mean λ)ᵈ, with the p value of a two-term χ² series. */
    public record Mauchly(double w, double p) {}

    /** The F test with both degrees of freedom multiplied by ε. */
    public record Corrected(double epsilon, double df1, double df2, double p) {}

    static Sphericity of(ErrorStratum error, double f, int df1) {
        RealMatrix scaled = error.products().scalarMultiply(error.dimension() / error.sumOfSquares());
        double[] eigenvalues = new SingularValueDecomposition(scaled).getSingularValues();
        double epsilon =
                error.dimension() / Arrays.stream(eigenvalues).map(x -> x * x).sum();
        return new Sphericity(
                Attempt.of(() -> mauchly(error, eigenvalues)),
                corrected(epsilon, f, df1, error.df()),
                Attempt.of(() -> corrected(huynhFeldt(error, epsilon), f, df1, error.df())));
    }

    private static Corrected corrected(double epsilon, double f, int df1, int df2) {
        double capped = Math.min(1, epsilon);
        double p = FDistribution.of(capped * df1, capped * df2).survivalProbability(f);
        return new Corrected(capped, capped * df1, capped * df2, p);
    }

    private static double huynhFeldt(ErrorStratum error, double greenhouseGeisser) {
        double n = error.residualDf();
        double d = error.dimension();
        if (n < 2) {
            throw new Undefined("the Huynh–Feldt correction needs at least 2 more participants than groups");
        }
        double denominator = d * (n - d * greenhouseGeisser);
        return denominator <= 0 ? 1 : ((n + 1) * d * greenhouseGeisser - 2) / denominator;
    }

    /** The eigenvalues come in falling order, scaled to a mean of 1. */
    private static Mauchly mauchly(ErrorStratum error, double[] eigenvalues) {
        double n = error.residualDf();
        double d = error.dimension();
        if (n < d) {
            throw new Undefined("there are too few participants for Mauchly's test of so many conditions; it needs "
                    + (error.dimension() - error.residualDf()) + " more");
        }
        if (eigenvalues[eigenvalues.length - 1] < SINGULAR) {
            throw new Undefined(
                    "Mauchly's test cannot be made when a contrast of the conditions is the same for every participant of a group");
        }
        double logW = Math.min(0, Arrays.stream(eigenvalues).map(Math::log).sum());
        double effectiveDf = n - (2 * d * d + d + 2) / (6 * d);
        double chiSquared = -effectiveDf * logW;
        double df = d * (d + 1) / 2 - 1;
        double first = ChiSquaredDistribution.of(df).survivalProbability(chiSquared);
        double second = ChiSquaredDistribution.of(df + 4).survivalProbability(chiSquared);
        // The textbook series has 3d where R and afex have 3 × the number of conditions; this follows R.
        double conditions = error.contrasts().getRowDimension();
        double weight = (d + 2)
                * (d - 1)
                * (d - 2)
                * (2 * d * d * d + 6 * d * d + 3 * conditions + 2)
                / (288 * Math.pow(d * effectiveDf, 2));
        return new Mauchly(Math.exp(logW), Math.min(1, first + weight * (second - first)));
    }
}
