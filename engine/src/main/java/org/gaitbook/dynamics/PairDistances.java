package org.gaitbook.dynamics;

import java.util.Arrays;

/**
 * The squared distances between two trajectories of a delay embedding. A channel's squared differences are computed
 * once and serve all its coordinates. Each stretch is first copied to the start of a buffer, because the compiler
 * turns a loop into vector instructions only when all its arrays share one index.
 */
final class PairDistances {

    private final StateSpace space;
    private final double[] squares;
    private final double[] shifted;
    private final double[] sums;

    PairDistances(StateSpace space) {
        this.space = space;
        squares = new double[space.samples()];
        shifted = new double[space.samples()];
        sums = new double[space.samples()];
    }

    /** A value that no squared distance exceeds. */
    double ceiling() {
        double ceiling = 0;
        for (double[] channel : space.channels()) {
            double range = Arrays.stream(channel).max().orElseThrow()
                    - Arrays.stream(channel).min().orElseThrow();
            ceiling += space.dimension() * range * range;
        }
        return ceiling;
    }

    /** Element t, up to length, is for the states a + t and b + t. The next call overwrites the array. */
    double[] squared(int a, int b, int length) {
        Arrays.fill(sums, 0, length, 0);
        for (int c = 0; c < space.channels().size(); c++) {
            double[] channel = space.channels().get(c);
            int samples = length + (space.dimension() - 1) * space.delay(c);
            System.arraycopy(channel, a, squares, 0, samples);
            System.arraycopy(channel, b, shifted, 0, samples);
            squareDifferences(squares, shifted, samples);
            for (int k = 0; k < space.dimension(); k++) {
                System.arraycopy(squares, k * space.delay(c), shifted, 0, length);
                add(sums, shifted, length);
            }
        }
        return sums;
    }

    private static void squareDifferences(double[] into, double[] other, int length) {
        for (int t = 0; t < length; t++) {
            double difference = into[t] - other[t];
            into[t] = difference * difference;
        }
    }

    private static void add(double[] into, double[] other, int length) {
        for (int t = 0; t < length; t++) {
            into[t] += other[t];
        }
    }
}
