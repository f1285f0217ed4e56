package org.gaitbook.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A delay embedding. State i holds, for each channel in turn, its samples i, i + delay, …, i + (dimension − 1) × delay.
 * Only the channels are stored.
 */
public final class StateSpace {

    private final List<double[]> channels;
    private final int dimension;
    private final int[] delays;
    private final int span;

    private StateSpace(List<double[]> channels, int dimension, int[] delays, int span) {
        this.channels = channels.stream().map(double[]::clone).toList();
        this.dimension = dimension;
        this.delays = delays.clone();
        this.span = span;
    }

    /** Embeds channels of equal length, each in {@code dimension} coordinates with its own delay in samples. */
    public static StateSpace embed(List<double[]> channels, int dimension, int[] delays) {
        if (channels.isEmpty() || channels.size() != delays.length) {
            throw new IllegalArgumentException("an embedding needs at least one channel, and one delay for each");
        }
        Preconditions.requireAtLeast(1, dimension, "the dimension");
        Preconditions.requireAtLeast(1, Arrays.stream(delays).min().orElseThrow(), "a delay");
        int longestDelay = Arrays.stream(delays).max().orElseThrow();
        long span = (dimension - 1L) * longestDelay;
        for (double[] channel : channels) {
            if (channel.length != channels.get(0).length) {
                throw new IllegalArgumentException("the channels of an embedding must be equally long");
            }
            Preconditions.requireLength(
                    channel, span + 2, "an embedding of dimension " + dimension + " with delay " + longestDelay);
            Preconditions.requireVariation(channel);
        }
        return new StateSpace(channels, dimension, delays, (int) span);
    }

    /** The number of states. */
    public int size() {
        return samples() - span;
    }

    /** The number of coordinates of a state, over all channels. */
    public int coordinates() {
        return channels.size() * dimension;
    }

    public double coordinate(int state, int axis) {
        int channel = axis / dimension;
        return channels.get(channel)[Objects.checkIndex(state, size()) + (axis % dimension) * delays[channel]];
    }

    /** One coordinate of every state. */
    double[] axis(int axis) {
        int channel = axis / dimension;
        int first = (axis % dimension) * delays[channel];
        return Arrays.copyOfRange(channels.get(channel), first, first + size());
    }

    int samples() {
        return channels.get(0).length;
    }

    /** How many samples a state's last coordinate lies after its first. */
    int span() {
        return span;
    }

    int dimension() {
        return dimension;
    }

    List<double[]> channels() {
        return channels;
    }

    int delay(int channel) {
        return delays[channel];
    }
}
