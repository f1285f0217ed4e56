package org.gaitbook.metrics.linear;

import java.util.List;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Faults;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;

/** A metric that gives one value for each channel, in the channel's unit. */
interface ChannelMetric extends Metric {

    List<String> channels();

    boolean needsStrides();

    /** Throws {@code Undefined} if it has no meaning. */
    double value(Walk walk, String channel);

    @Override
    default List<Part> parts(RecordingSchema schema) {
        return Channels.parts(channels(), schema::unit);
    }

    @Override
    default void check(RecordingSchema schema, Faults faults) {
        Channels.check(channels(), faults);
        if (needsStrides()) {
            schema.requireStrides(this, faults);
        }
    }

    @Override
    default void measure(Walk walk, MetricValues readings) {
        channels().forEach(channel -> readings.put("", channel, () -> value(walk, channel)));
    }
}
