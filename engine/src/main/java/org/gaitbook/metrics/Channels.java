package org.gaitbook.metrics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Faults;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;

/** What the metrics of sampled channels have in common. */
public final class Channels {

    public static final String MEANING = "The channels to measure.";

    private Channels() {}

    public static void check(List<String> channels, Faults faults) {
        faults.addIf(channels.isEmpty(), "channels", "'channels' is empty. Name at least one");
    }

    /** One part per channel. */
    public static List<Metric.Part> parts(List<String> channels, UnaryOperator<String> unit) {
        return channels.stream()
                .map(channel -> new Metric.Part("", "", channel, unit.apply(channel)))
                .toList();
    }

    /** A channel's kept samples. A constant one comes from a dead sensor, and no metric of it has a meaning. */
    public static double[] varying(Walk walk, String channel) {
        double[] values = walk.joined(channel);
        if (values.length < 2 || !Moments.varies(values)) {
            throw new Undefined("the signal " + channel + " does not vary");
        }
        return values;
    }

    /** The mean over the kept strides of something worked out from each one's samples. */
    public static double meanOverStrides(Walk walk, String channel, ToDoubleFunction<double[]> ofStride) {
        varying(walk, channel);
        return Moments.mean(walk.kept().stream()
                .map(stride -> walk.signals().values(channel, stride))
                .mapToDouble(ofStride)
                .toArray());
    }
}
