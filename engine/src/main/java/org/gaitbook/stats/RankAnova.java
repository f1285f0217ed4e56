package org.gaitbook.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.gaitbook.faults.Undefined;

/**
 * A rank test of several levels, as R's {@code kruskal.test} and {@code friedman.test}: corrected for ties, with the p
 * value of the chi-square approximation.
 *
 * @param n the participants
 * @param effect the statistic over its upper bound: ε² = H/(n − 1), or Kendall's W = χ²/(n df)
 */
public record RankAnova(int n, double statistic, int df, double p, double effect) {

    /** Independent groups, none of them empty. */
    public static RankAnova kruskalWallis(List<double[]> groups) {
        Ranks ranks = Ranks.of(Ranks.joined(groups.toArray(double[][]::new)));
        int n = ranks.values().length;
        if (n <= groups.size()) {
            throw new Undefined("the test needs more participants than groups, but has " + n);
        }
        if (ranks.sumOfSquares() == 0) {
            throw new Undefined("the values do not vary");
        }
        double between = 0;
        int from = 0;
        for (double[] group : groups) {
            double excess =
                    Arrays.stream(ranks.values(), from, from + group.length).sum() - group.length * (n + 1.0) / 2;
            between += excess * excess / group.length;
            from += group.length;
        }
        double effect = between / ranks.sumOfSquares();
        return of(n, (n - 1) * effect, groups.size() - 1, effect);
    }

    /** Each participant's values at the same levels. */
    public static RankAnova friedman(List<double[]> participants) {
        int n = participants.size();
        if (n < 2) {
            throw new Undefined("the test needs at least 2 participants with every value, but has " + n);
        }
        int levels = participants.get(0).length;
        double[] excess = new double[levels];
        double within = 0;
        for (double[] values : participants) {
            Ranks ranks = Ranks.of(values);
            within += ranks.sumOfSquares();
            Arrays.setAll(excess, level -> excess[level] + ranks.values()[level] - (levels + 1) / 2.0);
        }
        if (within == 0) {
            throw new Undefined("no participant's values differ between the levels");
        }
        double ratio = Arrays.stream(excess).map(each -> each * each).sum() / within;
        return of(n, (levels - 1) * ratio, levels - 1, ratio / n);
    }

    private static RankAnova of(int n, double statistic, int df, double effect) {
        return new RankAnova(n, statistic, df, ChiSquaredDistribution.of(df).survivalProbability(statistic), effect);
    }
}
