package org.gaitbook.metrics.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.gaitbook.signal.Pchip;

/** How much strides differ from each other: the SD across strides at each percent of the cycle, averaged. */
@Type(name = "mean_sd", meaning = "SD across time-normalised strides, averaged over the stride cycle.")
public record MeanSd(
        @Key(value = Channels.MEANING, refers = Refers.CHANNEL)
        List<String> channels) implements ChannelMetric {

    private static final int POINTS = 101;

    @Override
    public String label() {
        return "Mean SD between strides";
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_SPREAD;
    }

    @Override
    public boolean needsStrides() {
        return true;
    }

    @Override
    public double value(Walk walk, String channel) {
        Channels.varying(walk, channel);
        if (walk.kept().size() < 2) {
            throw new Undefined("it has 1 stride, and an SD between strides needs at least 2");
        }
        List<double[]> cycles = walk.kept().stream()
                .map(stride -> cycle(walk.signals(), channel, stride))
                .toList();
        return Moments.mean(IntStream.range(0, POINTS)
                .mapToDouble(point -> Moments.sd(
                        cycles.stream().mapToDouble(cycle -> cycle[point]).toArray()))
                .toArray());
    }

    private static double[] cycle(Signals signals, String channel, Span stride) {
        double[] positions = new double[POINTS];
        Arrays.setAll(positions, point -> (double) point * stride.length() / (POINTS - 1));
        return Pchip.resample(signals.values(channel, new Span(stride.start(), stride.end() + 1)), positions);
    }

    @Override
    public String methods(Tense tense) {
        return "Each stride of " + Words.spaced(Words.and(channels))
                + " " + tense.was() + " resampled to 101 points (0–100 %) by shape-preserving cubic"
                + " interpolation. The standard deviation between strides " + tense.was()
                + " computed at each point and averaged over the cycle.";
    }
}
