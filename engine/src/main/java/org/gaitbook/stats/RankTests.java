package org.gaitbook.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.distributions.RankDistribution;

/**
 * Wilcoxon's signed-rank test and the Mann–Whitney test, as {@code wilcox.test} of R 4.2. The p value is exact below 50
 * values (in each group) with no ties or zero differences; otherwise it is normal, corrected for ties and continuity.
 *
 * <p>The estimate is Hodges and Lehmann's: the median of the means of all pairs of differences, or of all differences
 * between the groups. Its interval holds the shifts that the test does not reject, so its ends are among those values;
 * R finds approximate ones by a search, to about 10⁻⁴.
 *
 * <p>Commons Statistics' tests are not used: its signed-rank test keeps zero differences, and neither gives an interval.
 *
 * @param confidence of the interval, such as 0.95
 */
public record RankTests(Alternative alternative, double confidence) {

    private static final int EXACT_BELOW = 50;

    /**
     * One rank test.
     *
     * @param statistic V or U, of the later level
     * @param rankBiserial the share of rank that favours the later level, less the share that favours the earlier
     * @param zeros the pairs that were dropped because they do not differ
     */
    public record Result(
            double statistic,
            double p,
            boolean exact,
            double estimate,
            Attempt<Interval> interval,
            double rankBiserial,
            int zeros) {}

    /** Pairs, one participant at each index. Zero differences are dropped from the test and the estimate. */
    public Result signedRank(double[] earlier, double[] later) {
        if (earlier.length != later.length) {
            throw new IllegalArgumentException("Paired samples must have the same length");
        }
        if (later.length < 2) {
            throw new Undefined("the test needs at least 2 participants with both values, but has " + later.length);
        }
        double noise = Ranks.noise(Ranks.joined(earlier, later));
        double[] differences = IntStream.range(0, later.length)
                .mapToDouble(i -> later[i] - earlier[i])
                .filter(difference -> Math.abs(difference) > noise)
                .toArray();
        int n = differences.length;
        if (n == 0) {
            throw new Undefined("no participant's two values differ");
        }
        Ranks ranks = Ranks.of(Arrays.stream(differences).map(Math::abs).toArray(), noise);
        double v = IntStream.range(0, n)
                .filter(i -> differences[i] > 0)
                .mapToDouble(i -> ranks.values()[i])
                .sum();
        double[] shifts = IntStream.range(0, n)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(differences, i, n).map(other -> (differences[i] + other) / 2))
                .toArray();
        if (n < EXACT_BELOW && n == later.length && ranks.ties() == 0) {
            RankDistribution exact = RankDistribution.signedRank(n);
            return result(v, shifts, exact, exact, 0);
        }
        return result(
                v,
                shifts,
                normalSignedRank(n, ranks.ties()),
                normalSignedRank(n, Ranks.of(differences, noise).ties()),
                later.length - n);
    }

    /** Two independent groups. */
    public Result rankSum(double[] earlier, double[] later) {
        int m = later.length;
        int n = earlier.length;
        if (Math.min(m, n) < 1 || m + n < 3) {
            throw new Undefined("the test needs a participant in each group and 3 in all, but has " + m + " and " + n);
        }
        Ranks ranks = Ranks.of(Ranks.joined(later, earlier));
        if (ranks.sumOfSquares() == 0) {
            throw new Undefined("the values do not vary");
        }
        double u = Arrays.stream(ranks.values(), 0, m).sum() - m * (m + 1.0) / 2;
        double[] shifts = Arrays.stream(later)
                .flatMap(b -> Arrays.stream(earlier).map(a -> b - a))
                .toArray();
        if (Math.max(m, n) < EXACT_BELOW && ranks.ties() == 0) {
            RankDistribution exact = RankDistribution.rankSum(m, n);
            return result(u, shifts, exact, exact, 0);
        }
        double tiesWithinGroups = Ranks.of(earlier).ties() + Ranks.of(later).ties();
        return result(u, shifts, normalRankSum(m, n, ranks.ties()), normalRankSum(m, n, tiesWithinGroups), 0);
    }

    private static RankDistribution normalSignedRank(double n, double ties) {
        return new RankDistribution.Approximate(n * (n + 1) / 4, n * (n + 1) * (2 * n + 1) / 24 - ties / 48);
    }

    private static RankDistribution normalRankSum(double m, double n, double ties) {
        return new RankDistribution.Approximate(m * n / 2, m * n / 12 * (m + n + 1 - ties / ((m + n) * (m + n - 1))));
    }

    /** The distribution {@code shifted} has only the ties that survive a shift of the later values. */
    private Result result(
            double statistic, double[] shifts, RankDistribution unshifted, RankDistribution shifted, int zeros) {
        Arrays.sort(shifts);
        int most = shifts.length;
        double p = alternative.pOfTails(unshifted.atMost(statistic), unshifted.atMost(most - statistic));
        double estimate = (shifts[(most - 1) / 2] + shifts[most / 2]) / 2;
        return new Result(
                statistic,
                p,
                unshifted instanceof RankDistribution.Exact,
                estimate,
                Attempt.of(() -> interval(shifts, shifted)),
                2 * statistic / most - 1,
                zeros);
    }

    private Interval interval(double[] shifts, RankDistribution distribution) {
        int depth = Math.min(shifts.length, distribution.quantile(alternative.tail(confidence)));
        if (depth < 1) {
            throw new Undefined("there are too few values to reach this confidence");
        }
        if (shifts[shifts.length - 1] - shifts[0] <= Ranks.noise(shifts)) {
            throw new Undefined("all the differences are the same");
        }
        return alternative.open(new Interval(shifts[depth - 1], shifts[shifts.length - depth]));
    }
}
