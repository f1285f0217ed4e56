package org.gaitbook.stats.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.distributions.StudentizedRange;
import org.gaitbook.stats.regression.LinearFit.Estimate;

/**
 * Two-sided comparisons of all pairs of a model's marginal means, as R's emmeans.
 *
 * @param confidence of the family of intervals, or of each where there is no correction
 */
public record MarginalContrasts(Correction correction, double confidence) {

    /** The later mean minus the earlier, by their positions. The interval is adjusted like the p value. */
    public record Contrast(
            int earlier, int later, Estimate difference, double p, double pAdjusted, Interval interval) {}

    private record Pair(int earlier, int later, Estimate difference) {

        double p() {
            return Alternative.TWO_SIDED.p(difference.t(), difference.df());
        }
    }

    /** Each mean is given by its weights of the coefficients. The pairs come as 2 − 1, 3 − 1, …, 3 − 2, …. */
    public List<Contrast> compare(LinearFit fit, List<double[]> means) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < means.size(); i++) {
            for (int j = i + 1; j < means.size(); j++) {
                double[] earlier = means.get(i);
                double[] later = means.get(j);
                double[] weights = IntStream.range(0, later.length)
                        .mapToDouble(k -> later[k] - earlier[k])
                        .toArray();
                pairs.add(new Pair(i, j, fit.withError(weights)));
            }
        }
        double[] adjusted = adjusted(pairs, means.size());
        List<Contrast> contrasts = new ArrayList<>();
        for (Pair pair : pairs) {
            Interval interval = interval(pair.difference(), means.size(), pairs.size());
            contrasts.add(new Contrast(
                    pair.earlier(), pair.later(), pair.difference(), pair.p(), adjusted[contrasts.size()], interval));
        }
        return List.copyOf(contrasts);
    }

    private double[] adjusted(List<Pair> pairs, int means) {
        if (correction != Correction.TUKEY) {
            return correction.adjust(pairs.stream().mapToDouble(Pair::p).toArray());
        }
        StudentizedRange range = new StudentizedRange(means);
        return pairs.stream()
                .map(Pair::difference)
                .mapToDouble(each -> range.survivalProbability(Math.sqrt(2) * Math.abs(each.t()), each.df()))
                .toArray();
    }

    private Interval interval(Estimate difference, int means, int pairs) {
        double alpha = Interval.alpha(confidence);
        return switch (correction) {
            case NONE -> difference.interval(confidence);
            case BONFERRONI, HOLM -> difference.interval(1 - alpha / pairs);
            case TUKEY ->
                Interval.around(
                        difference.value(),
                        new StudentizedRange(means).criticalValue(alpha, difference.df())
                                / Math.sqrt(2)
                                * difference.se());
        };
    }
}
