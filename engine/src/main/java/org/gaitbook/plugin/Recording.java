package org.gaitbook.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;

/** One recording or episode, as the steps so far have left it. It never changes, and every array is a copy. */
public final class Recording {

    private final Walk walk;

    Recording(Walk walk) {
        this.walk = walk;
    }

    Walk walk() {
        return walk;
    }

    /** The sampling rate, which is 0 for a table of strides. */
    public double rateHz() {
        return walk.signals().rateHz();
    }

    /** The samples that metrics use, joined end to end: the kept strides, or with no strides all that was measured. */
    public double[] samples(String channel) {
        return walk.joined(channel);
    }

    /** The samples of each kept stride. */
    public List<double[]> strides(String channel) {
        return walk.kept().stream()
                .map(stride -> walk.signals().values(channel, stride))
                .toList();
    }

    /** A value for each kept stride, such as its {@code stride_time}. */
    public double[] series(String name) {
        return walk.series(name);
    }

    /** A whole channel, for a step to work on. Gaps hold straight lines. */
    public double[] channel(String name) {
        return walk.signals().channel(name).values().clone();
    }

    /** With other values in a channel: as many as before, all finite, and in the same unit. */
    public Recording withChannel(String name, double[] values) {
        Channel old = walk.signals().channel(name);
        if (values.length != old.values().length || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(name + " needs " + old.values().length + " finite values");
        }
        return new Recording(walk.with(walk.signals().with(name, new Channel(old.unit(), values.clone()))));
    }

    /** Without some of the kept strides, which are numbered from 0 as in {@link #series}. */
    public Recording withoutStrides(IntPredicate dropped) {
        Set<Span> strides = IntStream.range(0, walk.kept().size())
                .filter(dropped)
                .mapToObj(walk.kept()::get)
                .collect(Collectors.toSet());
        return strides.isEmpty() ? this : new Recording(walk.dropping(strides::contains));
    }
}
