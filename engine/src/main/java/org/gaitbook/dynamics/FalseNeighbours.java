package org.gaitbook.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.Moments;

/**
 * False nearest neighbours (Kennel, Brown and Abarbanel 1992). A state's nearest neighbour is false if the next delay
 * coordinate parts the two by more than 15 times their distance, or leaves them more than 2 SD of the signal apart.
 *
 * <p>The paper tests every state. Here at most 2,000 are tested, spread over the signal by multiples of the golden
 * ratio so that no phase of the stride is favoured; their neighbours are still sought among all states. The standard
 * error of a fraction near 5 % is then about half a percentage point.
 */
public final class FalseNeighbours {

    public static final double DISTANCE_RATIO = 15;
    public static final double SIZE_IN_SD = 2;
    public static final int MOST_TESTED = 2000;

    /** A fraction this close to the lowest counts as having levelled off. */
    public static final double LEVEL = 0.01;

    /** States of a periodic signal that differ by rounding error alone have not parted. */
    private static final double ROUNDING_IN_SD = 1e-9;

    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private FalseNeighbours() {}

    /** The fraction, from 0 to 1, of false neighbours in dimensions 1 to maxDimension. */
    public static double[] fractions(double[] x, int delay, int maxDimension, int excludeWithin) {
        Preconditions.requireAtLeast(1, delay, "the delay");
        Preconditions.requireAtLeast(1, maxDimension, "the highest dimension");
        Preconditions.requireAtLeast(0, excludeWithin, "the exclusion");
        Preconditions.requireLength(
                x,
                (long) maxDimension * delay + 2L * excludeWithin + 2,
                "a search for false neighbours up to dimension " + maxDimension + " with delay " + delay);
        Preconditions.requireVariation(x);
        double sd = Moments.sd(x);
        return IntStream.rangeClosed(1, maxDimension)
                .mapToDouble(dimension -> fraction(x, sd, delay, dimension, excludeWithin))
                .toArray();
    }

    /**
     * The smallest dimension whose fraction is within one percentage point of the lowest. Noise keeps the fraction
     * above zero, so the rule asks where it stops falling. If that is only at the last dimension tried, the fraction
     * there must itself be at most 1 %.
     */
    public static int dimension(double[] fractions) {
        double lowest = Arrays.stream(fractions).min().orElseThrow();
        int dimension = 1;
        while (fractions[dimension - 1] > lowest + LEVEL) {
            dimension++;
        }
        if (dimension == fractions.length && lowest > LEVEL) {
            throw new Undefined("the share of false neighbours is still falling at dimension " + dimension
                    + "; give the dimension as a number");
        }
        return dimension;
    }

    private static double fraction(double[] x, double sd, int delay, int dimension, int excludeWithin) {
        int next = dimension * delay;
        int states = x.length - next;
        StateSpace space = StateSpace.embed(List.of(x), dimension, new int[] {delay});
        NeighbourSearch search =
                new NeighbourSearch(space, IntStream.range(0, states).toArray(), 1, excludeWithin);
        int[] tested = tested(states);
        int falseOnes = 0;
        for (int i : tested) {
            int j = search.neighboursOf(i)[0];
            double squared = 0;
            for (int k = 0; k < next; k += delay) {
                squared += (x[i + k] - x[j + k]) * (x[i + k] - x[j + k]);
            }
            double parting = Math.abs(x[i + next] - x[j + next]);
            boolean parts = parting > Math.max(DISTANCE_RATIO * Math.sqrt(squared), ROUNDING_IN_SD * sd);
            if (parts || Math.sqrt(squared + parting * parting) > SIZE_IN_SD * sd) {
                falseOnes++;
            }
        }
        return (double) falseOnes / tested.length;
    }

    private static int[] tested(int states) {
        if (states <= MOST_TESTED) {
            return IntStream.range(0, states).toArray();
        }
        return IntStream.range(0, MOST_TESTED)
                .map(k -> (int) ((k * GOLDEN_RATIO) % 1 * states))
                .sorted()
                .distinct()
                .toArray();
    }
}
