package org.gaitbook.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;

/**
 * The divergence curve of Rosenstein, Collins and De Luca (1993). Each state is paired with its nearest neighbour,
 * both are followed in time, and the curve is the mean over pairs of ln(distance) at each lag. Distances of zero are
 * skipped. Its slope estimates the largest Lyapunov exponent.
 */
public final class Divergence {

    /**
     * How pairs are chosen and followed.
     *
     * @param lags the length of the curve, which starts at lag 0
     * @param excludeWithin a neighbour is more than this many points away in time
     * @param neighbours how many nearest neighbours each state is paired with; every pair has the same weight
     * @param completePairsOnly whether to search and use only states that can be followed for all lags
     * @param breaks the first sample after each join; a state that straddles one is unused, and a pair stops when
     *     either of its states would
     */
    public record Options(int lags, int excludeWithin, int neighbours, boolean completePairsOnly, int[] breaks) {

        public Options {
            Preconditions.requireAtLeast(1, lags, "the number of lags");
            Preconditions.requireAtLeast(0, excludeWithin, "the exclusion");
            Preconditions.requireAtLeast(1, neighbours, "the number of neighbours");
            breaks = breaks.clone();
        }
    }

    /** Neighbours that are typically closer than this share of the signal's extent differ by rounding error alone. */
    private static final double ROUNDING = 1e-11;

    private Divergence() {}

    /** The mean of ln(distance) at lags 0 to lags − 1. */
    public static double[] curve(StateSpace space, Options options) {
        int[] followable = followable(space, options);
        if (space.size() <= (long) options.lags() + options.excludeWithin()) {
            throw tooShort(space, options);
        }
        long[] pairs = pairs(space, options, followable);
        if (Arrays.stream(pairs).noneMatch(pair -> lagsOf(pair, followable) == options.lags())) {
            throw tooShort(space, options);
        }
        PairDistances distances = new PairDistances(space);
        LogMeans logs = follow(pairs, followable, distances, new LogMeans(options.lags(), distances.ceiling(), false));
        if (!logs.isExact()) {
            logs = follow(pairs, followable, distances, new LogMeans(options.lags(), distances.ceiling(), true));
        }
        double rounding = StrictMath.log(ROUNDING * ROUNDING * distances.ceiling());
        double[] ofSquares = logs.means()
                .filter(means -> Arrays.stream(means).allMatch(mean -> mean > rounding))
                .orElseThrow(() -> new Undefined(
                        "the signal repeats itself exactly, so neighbours have no distance between them"));
        return Arrays.stream(ofSquares).map(mean -> mean / 2).toArray();
    }

    /** For how many of the lags each state can be followed before it meets a join or the end; 0 if it straddles one. */
    private static int[] followable(StateSpace space, Options options) {
        int[] followable = new int[space.size()];
        int start = 0;
        for (int end : stretchEnds(space, options)) {
            for (int state = start; state < end - space.span(); state++) {
                followable[state] = Math.min(options.lags(), end - space.span() - state);
            }
            start = end;
        }
        return followable;
    }

    private static int[] stretchEnds(StateSpace space, Options options) {
        IntStream joins = Arrays.stream(options.breaks()).filter(join -> join > 0 && join < space.samples());
        return IntStream.concat(joins, IntStream.of(space.samples()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Each pair as one number, sorted by the time between its states and then by the earlier state. */
    private static long[] pairs(StateSpace space, Options options, int[] followable) {
        int least = options.completePairsOnly() ? options.lags() : 1;
        int[] usable = IntStream.range(0, space.size())
                .filter(state -> followable[state] >= least)
                .toArray();
        NeighbourSearch search = new NeighbourSearch(space, usable, options.neighbours(), options.excludeWithin());
        long[] pairs = new long[Math.multiplyExact(usable.length, Math.min(options.neighbours(), usable.length))];
        int count = 0;
        for (int state : search.candidatesByPlace()) {
            for (int neighbour : search.neighboursOf(state)) {
                pairs[count++] = ((long) Math.abs(state - neighbour) << Integer.SIZE) | Math.min(state, neighbour);
            }
        }
        Arrays.sort(pairs, 0, count);
        return Arrays.copyOf(pairs, count);
    }

    private static LogMeans follow(long[] pairs, int[] followable, PairDistances distances, LogMeans logs) {
        for (int from = 0; from < pairs.length; ) {
            from = followOverlapping(pairs, from, followable, distances, logs);
        }
        return logs;
    }

    /**
     * Pairs that are equally far apart in time pass through the same distances, so these are computed once for all
     * whose paths overlap. Returns the first pair that is left.
     */
    private static int followOverlapping(
            long[] pairs, int from, int[] followable, PairDistances distances, LogMeans logs) {
        int separation = separation(pairs[from]);
        int first = earlier(pairs[from]);
        int end = first;
        int to = from;
        while (to < pairs.length && separation(pairs[to]) == separation && earlier(pairs[to]) <= end) {
            end = Math.max(end, earlier(pairs[to]) + lagsOf(pairs[to], followable));
            to++;
        }
        logs.load(distances.squared(first, first + separation, end - first), end - first);
        for (int p = from; p < to; p++) {
            logs.add(earlier(pairs[p]) - first, lagsOf(pairs[p], followable));
        }
        return to;
    }

    private static int earlier(long pair) {
        return (int) pair;
    }

    private static int separation(long pair) {
        return (int) (pair >> Integer.SIZE);
    }

    private static int lagsOf(long pair, int[] followable) {
        return Math.min(followable[earlier(pair)], followable[earlier(pair) + separation(pair)]);
    }

    private static Undefined tooShort(StateSpace space, Options options) {
        int[] ends = stretchEnds(space, options);
        int longest = ends[0];
        for (int i = 1; i < ends.length; i++) {
            longest = Math.max(longest, ends[i] - ends[i - 1]);
        }
        // Across a join, a pair's states need not share a stretch.
        long needed = (long) space.span() + options.lags() + (ends.length == 1 ? 1L + options.excludeWithin() : 0);
        String has = (ends.length == 1 ? "the signal has " : "the longest stretch between joins has ") + longest;
        return new Undefined(has + " points, and no pair of neighbours can be followed for " + options.lags()
                + " lags; that needs at least " + needed + " points"
                + (longest < needed ? "" : ", and more where the nearest neighbours lie close to the end"));
    }
}
