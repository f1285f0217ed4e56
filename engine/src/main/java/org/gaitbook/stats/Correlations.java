package org.gaitbook.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.distributions.SpearmanDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * Pearson's and Spearman's correlation, as R's {@code cor.test}. Intervals use Fisher's z, whose variance is 1/(n − 3)
 * for r and (1 + ρ²/2)/(n − 3) for ρ (Bonett and Wright 2000), for which R has none.
 *
 * @param confidence of the interval, such as 0.95
 */
public record Correlations(Alternative alternative, double confidence) {

    private static final int MOST_FOR_SERIES = 1290;
    private static final double COLLINEAR = 1e-9;
    private static final double PERFECT = 1 - 1e-14;

    /** Where a p value comes from. */
    public enum Source {
        T_DISTRIBUTION,
        EXACT,
        EDGEWORTH_SERIES
    }

    /** One correlation. */
    public record Result(double coefficient, double p, Source source, Attempt<Interval> interval) {}

    public Result pearson(double[] x, double[] y) {
        double r = coefficient(x, y);
        return new Result(r, pFromT(r, x.length), Source.T_DISTRIBUTION, Attempt.of(() -> interval(r, x.length, 1)));
    }

    /** With no ties, p is exact up to 9 pairs and from a series up to 1290; otherwise it is from the t distribution. */
    public Result spearman(double[] x, double[] y) {
        Ranks a = Ranks.of(x);
        Ranks b = Ranks.of(y);
        int n = x.length;
        double rho = coefficient(a.values(), b.values());
        Attempt<Interval> interval = Attempt.of(() -> interval(rho, n, 1 + rho * rho / 2));
        if (a.ties() + b.ties() > 0 || n > MOST_FOR_SERIES) {
            return new Result(rho, pFromT(rho, n), Source.T_DISTRIBUTION, interval);
        }
        double p = alternative.pOfTails(SpearmanDistribution.atMost(rho, n), SpearmanDistribution.atMost(-rho, n));
        return new Result(
                rho, p, n <= SpearmanDistribution.MOST_EXACT ? Source.EXACT : Source.EDGEWORTH_SERIES, interval);
    }

    /**
     * The correlation of two sets of {@link #residuals}, each control costing one degree of freedom. The p value is
     * always from the t distribution.
     */
    public Result partial(double[] x, double[] y, int controls, boolean ranked) {
        double r = coefficient(x, y);
        int n = x.length - controls;
        return new Result(r, pFromT(r, n), Source.T_DISTRIBUTION, Attempt.of(() -> {
            if (n < 4) {
                throw new Undefined("it needs at least " + (4 + controls) + " participants");
            }
            return interval(r, n, ranked ? 1 + r * r / 2 : 1);
        }));
    }

    /** What a least-squares fit to the controls leaves of the values; if ranked, all are replaced by ranks first. */
    public static double[] residuals(double[] values, List<double[]> controls, boolean ranked) {
        if (values.length < 3 + controls.size()) {
            throw new Undefined("this partial correlation needs at least " + (3 + controls.size())
                    + " participants with all values, but has " + values.length);
        }
        UnaryOperator<double[]> scores = each -> ranked ? Ranks.of(each).values() : each;
        List<RealVector> basis = new ArrayList<>(List.of(new ArrayRealVector(values.length, 1).unitVector()));
        for (double[] control : controls) {
            basis.add(remainder(scores.apply(control), basis, "a control").unitVector());
        }
        return remainder(scores.apply(values), basis, "one of the two outcomes").toArray();
    }

    /** The part of a column that is orthogonal to an orthonormal basis. */
    private static RealVector remainder(double[] column, List<RealVector> basis, String name) {
        RealVector whole = new ArrayRealVector(column);
        RealVector rest = whole;
        for (RealVector direction : basis) {
            rest = rest.subtract(direction.mapMultiply(direction.dotProduct(rest)));
        }
        if (rest.getNorm() <= COLLINEAR * whole.getNorm()) {
            throw new Undefined(name + " does not vary, or is determined by what is controlled for");
        }
        return rest;
    }

    private static double coefficient(double[] x, double[] y) {
        if (x.length < 3) {
            throw new Undefined("a correlation needs at least 3 participants with both values, but has " + x.length);
        }
        double[] a = standardised(x);
        double[] b = standardised(y);
        double r = IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum() / (a.length - 1);
        return Math.abs(r) > PERFECT ? Math.signum(r) : r;
    }

    private static double[] standardised(double[] values) {
        Summary summary = Summary.of(values);
        double sd = summary.sd();
        if (sd <= Rounding.noise(values)) {
            throw new Undefined("one of the two outcomes does not vary");
        }
        return Arrays.stream(values).map(value -> (value - summary.mean()) / sd).toArray();
    }

    private double pFromT(double r, int n) {
        return alternative.p(r * Math.sqrt((n - 2) / (1 - r * r)), n - 2);
    }

    private Interval interval(double r, int n, double inflation) {
        if (n < 4) {
            throw new Undefined("it needs at least 4 participants");
        }
        if (Math.abs(r) == 1) {
            throw new Undefined("the correlation is perfect");
        }
        double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(alternative.tail(confidence));
        Interval fisher =
                alternative.open(Interval.around(Math.log((1 + r) / (1 - r)) / 2, z * Math.sqrt(inflation / (n - 3))));
        return new Interval(Math.tanh(fisher.low()), Math.tanh(fisher.high()));
    }
}
