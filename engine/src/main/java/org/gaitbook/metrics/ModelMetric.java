package org.gaitbook.metrics;

import org.gaitbook.data.ModelTrial;
import org.gaitbook.faults.Undefined;
import org.gaitbook.recording.Walk;

/** A metric that is computed from a model's equations, and not from a recording. */
public interface ModelMetric extends Metric {

    /**
     * Puts a value for each of its parts.
     *
     * @throws Undefined as the reason for all parts not yet put
     */
    void measure(ModelTrial trial, MetricValues readings);

    @Override
    default int stridesNeeded(Part part) {
        return 0;
    }

    @Override
    default boolean needsSignals() {
        return false;
    }

    @Override
    default void measure(Walk walk, MetricValues readings) {
        throw new Undefined("it needs a model, and this is a recording");
    }
}
