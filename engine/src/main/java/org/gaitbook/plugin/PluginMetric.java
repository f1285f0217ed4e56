package org.gaitbook.plugin;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Faults;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;

/** A lab's own metric. Implement the abstract methods; the default ones connect it to the engine, and are internal. */
public interface PluginMetric extends Metric {

    /**
     * One value of the metric, which becomes the outcome {@code metric/name/channel}.
     *
     * @param name empty if there is one value for each channel, or one in all
     * @param channel empty if it is of no channel
     * @param unit empty if it has none
     */
    record Output(String name, String channel, String unit) {}

    Needs needs();

    /** Every value that it gives, in order. The function tells the unit of a channel or series. */
    List<Output> outputs(UnaryOperator<String> unitOf);

    /** One value. Throw {@code Undefined} with the reason if it has no meaning here. */
    double value(Output output, Recording recording);

    @Override
    default List<Part> parts(RecordingSchema schema) {
        return Plugins.call(this, () -> outputs(name -> schema.series().getOrDefault(name, schema.unit(name)))).stream()
                .map(each -> new Part(each.name(), each.name().replace('_', ' '), each.channel(), each.unit()))
                .toList();
    }

    @Override
    default int stridesNeeded(Part part) {
        return FewStrides.FOR_MEAN;
    }

    @Override
    default boolean needsSignals() {
        return needs() != Needs.STRIDES;
    }

    @Override
    default void check(RecordingSchema schema, Faults faults) {
        if (needs() != Needs.SIGNALS) {
            schema.requireStrides(this, faults);
        }
    }

    @Override
    default void measure(Walk walk, MetricValues values) {
        UnaryOperator<String> unitOf = name -> walk.signals().channels().containsKey(name)
                ? walk.signals().channel(name).unit()
                : walk.unit(name);
        for (Output output : Plugins.call(this, () -> outputs(unitOf))) {
            values.put(
                    output.name(),
                    output.channel(),
                    () -> Plugins.call(this, () -> value(output, new Recording(walk))));
        }
    }
}
