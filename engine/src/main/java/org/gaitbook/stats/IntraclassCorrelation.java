package org.gaitbook.stats;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.FDistribution;
import org.gaitbook.faults.Undefined;

/**
 * The six intraclass correlations of Shrout and Fleiss (1979) with their F intervals, as R's {@code psych::ICC} with
 * {@code lmer = FALSE}. With n participants, k measurements and the mean squares B (between participants), W (within
 * them), J (between measurements) and E (residual):
 *
 * <pre>
 * ICC(1,1) = (B − W) / (B + (k − 1) W)
 * ICC(2,1) = (B − E) / (B + (k − 1) E + k (J − E) / n)
 * ICC(3,1) = (B − E) / (B + (k − 1) E)
 * </pre>
 *
 * <p>The forms for the mean of k measurements are k r / (1 + (k − 1) r). That has a pole at r = −1 / (k − 1), beyond
 * which psych prints values above 1; here they are undefined.
 */
public final class IntraclassCorrelation {

    private static final double POLE_MARGIN = 1e-10;
    private static final double LEAST_DF = 0.05;

    /** The model, for one measurement or for the average of all. */
    public enum Form {
        ONE_WAY,
        AGREEMENT,
        CONSISTENCY,
        ONE_WAY_AVERAGE,
        AGREEMENT_AVERAGE,
        CONSISTENCY_AVERAGE;

        /** Shrout and Fleiss's case: 1, 2 or 3. */
        public int model() {
            return switch (this) {
                case ONE_WAY, ONE_WAY_AVERAGE -> 1;
                case AGREEMENT, AGREEMENT_AVERAGE -> 2;
                case CONSISTENCY, CONSISTENCY_AVERAGE -> 3;
            };
        }

        public boolean average() {
            return this == ONE_WAY_AVERAGE || this == AGREEMENT_AVERAGE || this == CONSISTENCY_AVERAGE;
        }

        /** "ICC(2,1)". */
        public String symbol() {
            return "ICC(" + model() + (average() ? ",k)" : ",1)");
        }
    }

    /** The one-sided test of an ICC of zero: F = B / W for model 1, and B / E for the others. */
    public record FTest(double f, double df1, double df2, double p) {}

    private final double n;
    private final double k;
    private final double between;
    private final double measurements;
    private final double residual;
    private final double meanVariance;

    /** Takes one row for each participant, with a value for each of at least two measurements. */
    public IntraclassCorrelation(double[][] rows) {
        if (rows.length < 2) {
            throw new Undefined("an ICC needs at least 2 participants with every value, but has " + rows.length);
        }
        n = rows.length;
        k = rows[0].length;
        double noise = Rounding.noise(rows);
        double[] rowMeans =
                Arrays.stream(rows).mapToDouble(row -> Summary.of(row).mean()).toArray();
        double[] columnMeans = new double[rows[0].length];
        Arrays.setAll(
                columnMeans,
                j -> Summary.of(Arrays.stream(rows).mapToDouble(row -> row[j]).toArray())
                        .mean());
        double grandMean = Summary.of(rowMeans).mean();
        double squares = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columnMeans.length; j++) {
                double error = rows[i][j] - rowMeans[i] - (columnMeans[j] - grandMean);
                squares += error * error;
            }
        }
        between = k * variance(Summary.of(rowMeans).sd(), noise);
        measurements = n * variance(Summary.of(columnMeans).sd(), noise);
        residual = variance(Math.sqrt(squares / ((n - 1) * (k - 1))), noise);
        // The pooled variance within the columns, whose sum of squares is that of B and E together.
        meanVariance = (between + (k - 1) * residual) / k;
        if (between == 0 && residual == 0) {
            throw new Undefined("the values do not vary between participants");
        }
    }

    private static double variance(double sd, double noise) {
        return sd <= noise ? 0 : sd * sd;
    }

    public double estimate(Form form) {
        return ofForm(form, single(form, between));
    }

    public FTest test(Form form) {
        if (error(form) == 0) {
            throw new Undefined("there is no random measurement error");
        }
        double f = between / error(form);
        double df = (form.model() == 1 ? n : n - 1) * (k - 1);
        return new FTest(f, n - 1, df, FDistribution.of(n - 1, df).survivalProbability(f));
    }

    /** The standard error of measurement: √(the mean of the measurements' variances × (1 − ICC)). */
    public double sem(Form form) {
        return Math.sqrt(meanVariance * Math.max(0, 1 - estimate(form)));
    }

    /** The two-sided interval. Each limit is the estimate with B divided or multiplied by a quantile of F. */
    public Interval interval(Form form, double confidence) {
        if (between == 0) {
            throw new Undefined("every participant has the same mean");
        }
        if (error(form) == 0 && (form.model() != 2 || measurements == 0)) {
            throw new Undefined("there is no measurement error");
        }
        double tail = Interval.alpha(confidence) / 2;
        double df = errorDf(form);
        double lowered = between / FDistribution.of(n - 1, df).inverseSurvivalProbability(tail);
        double raised = between * FDistribution.of(df, n - 1).inverseSurvivalProbability(tail);
        return new Interval(ofForm(form, single(form, lowered)), ofForm(form, single(form, raised)));
    }

    private double error(Form form) {
        return form.model() == 1 ? (measurements + (n - 1) * residual) / n : residual;
    }

    private double single(Form form, double b) {
        double shift = form.model() == 2 ? k * (measurements - residual) / n : 0;
        double total = b + (k - 1) * error(form) + shift;
        if (total <= POLE_MARGIN * error(form)) {
            throw new Undefined("the estimated total variance is zero");
        }
        return (b - error(form)) / total;
    }

    private double ofForm(Form form, double single) {
        if (!form.average()) {
            return single;
        }
        double denominator = 1 + (k - 1) * single;
        if (denominator <= POLE_MARGIN) {
            throw new Undefined("participants differ too little, beside the error, for the ICC of an average");
        }
        return k * single / denominator;
    }

    /** For absolute agreement, Satterthwaite's approximation. */
    private double errorDf(Form form) {
        if (form.model() != 2) {
            return (form.model() == 1 ? n : n - 1) * (k - 1);
        }
        double r = single(form, between);
        double shift = k * r * measurements;
        double error = (n * (1 + (k - 1) * r) - k * r) * residual;
        double df = (k - 1) * (shift + error) * (shift + error) / (shift * shift + error * error / (n - 1));
        if (!(df >= LEAST_DF)) {
            throw new Undefined("its approximation has almost no degrees of freedom");
        }
        return df;
    }
}
