package org.gaitbook.dynamics;

import java.util.Arrays;

/**
 * The squared distances between two trajectories of a delay embedding. A channel's squared differences are computed
 * once and serve all its coordinates. Each stretch is first copied to the start of a buffer, because the compiler
 * turns a loop into vector instructions only when all its arrays share one index.
 */
final class PairDistances {

    private final StateSpace space;
    private final double ceiling;
    private final double[] squares;
    private final double[] shifted;
    private final double[] further;
    private final double[] sums;

    PairDistances(StateSpace space) {
        this.space = space;
        ceiling = ceilingOf(space);
        squares = new double[space.samples()];
        shifted = new double[space.samples()];
        further = new double[space.samples()];
        sums = new double[space.samples()];
    }

    /** A value that no squared distance exceeds. */
    double ceiling() {
        return ceiling;
    }

    private static double ceilingOf(StateSpace space) {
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
        ofChannel(0, a, b, length, sums);
        for (int c = 1; c < space.channels().size(); c++) {
            ofChannel(c, a, b, length, squares);
            add(sums, squares, length);
        }
        return sums;
    }

    /** Sums in place, by halves or thirds where the dimension allows: six coordinates take two passes. */
    private void ofChannel(int c, int a, int b, int length, double[] into) {
        double[] channel = space.channels().get(c);
        int terms = space.dimension();
        int apart = space.delay(c);
        int samples = length + (terms - 1) * apart;
        System.arraycopy(channel, a, into, 0, samples);
        System.arraycopy(channel, b, shifted, 0, samples);
        squareDifferences(into, shifted, samples);
        while (terms > 1) {
            int group = terms % 2 == 0 ? 2 : terms % 3 == 0 ? 3 : terms;
            samples -= (group - 1) * apart;
            sumGroups(into, group, apart, samples);
            terms /= group;
            apart *= group;
        }
    }

    /** Element t becomes the sum of {@code group} elements: t, t + apart, t + 2 × apart, and so on. */
    private void sumGroups(double[] values, int group, int apart, int length) {
        System.arraycopy(values, apart, shifted, 0, length);
        if (group == 2) {
            add(values, shifted, length);
            return;
        }
        for (int k = 2; k < group - 1; k++) {
            System.arraycopy(values, k * apart, further, 0, length);
            add(shifted, further, length);
        }
        System.arraycopy(values, (group - 1) * apart, further, 0, length);
        addBoth(values, shifted, further, length);
    }

    private static void addBoth(double[] into, double[] one, double[] other, int length) {
        for (int t = 0; t < length; t++) {
            into[t] += one[t] + other[t];
        }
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
