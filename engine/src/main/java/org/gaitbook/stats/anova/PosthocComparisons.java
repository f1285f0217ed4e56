package org.gaitbook.stats.anova;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.CrossedFactors;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.distributions.StudentizedRange;
import org.hipparchus.linear.RealVector;

/**
 * Two-sided comparisons of all pairs of estimated marginal means after an ANOVA. A comparison without error variance is
 * not tested, but still counts in the size of the family.
 *
 * @param confidence of the family of intervals, or of each where there is no correction
 */
public record PosthocComparisons(Correction correction, ErrorTerm errorTerm, double confidence) {

    /** Where a comparison's standard error comes from. */
    public enum ErrorTerm {
        /** From the conditions compared alone, as emmeans on the multivariate model. It does not assume sphericity. */
        MULTIVARIATE,
        /**
         * From the ANOVA's error mean squares, each weighted by the squared length of the comparison's part in its
         * stratum, with Satterthwaite's degrees of freedom. It assumes sphericity. With one within-participant factor of
         * k levels this is the within error for cells of one group, and (MS between + (k − 1) MS within) / k for cells of
         * different groups, as in Statistica.
         */
        POOLED
    }

    /**
     * Two cells, each as its level of every compared factor, in the order that the factors were given.
     *
     * @param estimate the later cell's mean minus the earlier's
     */
    public record Comparison(List<Integer> earlier, List<Integer> later, double estimate, Attempt<Inference> test) {}

    /** The test of a comparison; its interval is adjusted like its p value. */
    public record Inference(double se, double df, double t, double p, double pAdjusted, Interval interval) {}

    private record StandardError(double se, double df) {}

    private record Pair(MarginalMean earlier, MarginalMean later, double estimate, Attempt<StandardError> error) {
        double p() {
            return error.optional()
                    .map(e -> Alternative.TWO_SIDED.p(estimate / e.se(), e.df()))
                    .orElse(1.0);
        }
    }

    /** An independent part of a difference: weights of the conditions, and the factor on their variance. */
    private record Part(RealVector conditions, double factor) {}

    /**
     * Compares the cells of some factors, numbered as in the ANOVA. The first factor changes slowest, and the pairs come
     * as 2 − 1, 3 − 1, …, 3 − 2, ….
     */
    public List<Comparison> compare(RepeatedMeasuresAnova anova, List<Integer> factors) {
        List<MarginalMean> means = means(anova.model(), factors);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < means.size(); i++) {
            MarginalMean earlier = means.get(i);
            for (MarginalMean later : means.subList(i + 1, means.size())) {
                Attempt<StandardError> error = Attempt.of(() -> error(anova, earlier, later));
                pairs.add(new Pair(earlier, later, later.minus(earlier, anova.model()), error));
            }
        }
        double[] adjusted = adjusted(pairs, means.size());
        Map<Double, Double> criticalByDf = new HashMap<>();
        List<Comparison> comparisons = new ArrayList<>();
        for (Pair pair : pairs) {
            double pAdjusted = adjusted[comparisons.size()];
            Attempt<Inference> test = Attempt.of(() -> {
                double se = pair.error().get().se();
                double df = pair.error().get().df();
                double critical = criticalByDf.computeIfAbsent(df, key -> criticalT(key, means.size(), pairs.size()));
                Interval interval = Interval.around(pair.estimate(), critical * se);
                return new Inference(se, df, pair.estimate() / se, pair.p(), pAdjusted, interval);
            });
            comparisons.add(new Comparison(pair.earlier().levels(), pair.later().levels(), pair.estimate(), test));
        }
        return List.copyOf(comparisons);
    }

    private static List<MarginalMean> means(CellMeans model, List<Integer> factors) {
        if (factors.isEmpty() || Set.copyOf(factors).size() < factors.size()) {
            throw new IllegalArgumentException("Comparisons need one or more different factors, not " + factors);
        }
        int between = model.groups().factors();
        CrossedFactors compared = new CrossedFactors(factors.stream()
                .mapToInt(factor -> factor < between
                        ? model.groups().levels(factor)
                        : model.conditions().levels(factor - between))
                .toArray());
        return IntStream.range(0, compared.cells())
                .mapToObj(cell -> MarginalMean.of(model, factors, compared.levelsOf(cell)))
                .toList();
    }

    private StandardError error(RepeatedMeasuresAnova anova, MarginalMean earlier, MarginalMean later) {
        CellMeans model = anova.model();
        // Two marginal means rest either on the same participants or on wholly different ones.
        List<Part> parts = earlier.groups().equals(later.groups())
                ? List.of(new Part(later.conditions().subtract(earlier.conditions()), later.varianceFactor(model)))
                : List.of(
                        new Part(earlier.conditions(), earlier.varianceFactor(model)),
                        new Part(later.conditions(), later.varianceFactor(model)));
        StandardError error =
                errorTerm == ErrorTerm.POOLED ? pooled(anova.strata(), parts) : multivariate(model, parts);
        double varianceAtUnitSd = parts.stream()
                .mapToDouble(part -> part.factor() * Math.pow(part.conditions().getNorm(), 2))
                .sum();
        if (!model.varies(error.se() * error.se() / varianceAtUnitSd)) {
            throw new Undefined(
                    parts.size() == 1
                            ? "the difference does not vary between participants"
                            : "the values do not vary within the groups");
        }
        return error;
    }

    private static StandardError multivariate(CellMeans model, List<Part> parts) {
        double sumOfSquares = parts.stream()
                .mapToDouble(part -> part.factor()
                        * Math.pow(model.residuals().operate(part.conditions()).getNorm(), 2))
                .sum();
        return new StandardError(Math.sqrt(sumOfSquares / model.residualDf()), model.residualDf());
    }

    private static StandardError pooled(List<ErrorStratum> strata, List<Part> parts) {
        double[] variances = new double[strata.size()];
        for (int i = 0; i < variances.length; i++) {
            for (Part part : parts) {
                double length =
                        strata.get(i).contrasts().preMultiply(part.conditions()).getNorm();
                variances[i] += part.factor() * length * length * strata.get(i).meanSquare();
            }
        }
        double variance = Arrays.stream(variances).sum();
        double inverseDf = 0;
        for (int i = 0; i < variances.length; i++) {
            inverseDf += Math.pow(variances[i] / variance, 2) / strata.get(i).df();
        }
        // Rounded, so that a single stratum's degrees of freedom stay a whole number.
        return new StandardError(Math.sqrt(variance), Math.rint(1e10 / inverseDf) / 1e10);
    }

    private double[] adjusted(List<Pair> pairs, int means) {
        if (correction != Correction.TUKEY) {
            return correction.adjust(pairs.stream().mapToDouble(Pair::p).toArray());
        }
        StudentizedRange range = new StudentizedRange(means);
        return pairs.stream()
                .mapToDouble(pair -> pair.error()
                        .optional()
                        .map(e -> range.survivalProbability(Math.sqrt(2) * Math.abs(pair.estimate()) / e.se(), e.df()))
                        .orElse(1.0))
                .toArray();
    }

    private double criticalT(double df, int means, int pairs) {
        double alpha = Interval.alpha(confidence);
        return switch (correction) {
            case NONE -> TDistribution.of(df).inverseSurvivalProbability(alpha / 2);
            case BONFERRONI, HOLM -> TDistribution.of(df).inverseSurvivalProbability(alpha / 2 / pairs);
            case TUKEY -> new StudentizedRange(means).criticalValue(alpha, df) / Math.sqrt(2);
        };
    }
}
