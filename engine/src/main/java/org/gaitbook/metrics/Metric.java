package org.gaitbook.metrics;

import java.util.List;
import java.util.Map;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.AutoParameters;

/** One entry of a protocol's {@code metrics}. To add a type, write its record and name it in its package's provider of types. */
public interface Metric extends Method, AutoParameters<Metric> {

    /**
     * One value that a metric gives.
     *
     * @param name as in "3" of mse/3/V, or empty if the metric has one value per channel
     * @param words what tells it from the metric's other parts, for a reader; or empty
     * @param channel or empty
     */
    record Part(String name, String words, String channel, String unit) {

        /** The outcome's name beneath the metric's. */
        public String path() {
            return Outcome.path(name, channel);
        }
    }

    /** What a reader calls it, such as "Harmonic ratio". */
    String label();

    /** Everything that it will give, in order. This needs no data. */
    List<Part> parts(RecordingSchema schema);

    /** The fewest strides that a part should rest on; with fewer the recording is flagged. See {@link FewStrides}. */
    int stridesNeeded(Part part);

    /** Whether many short episodes make up for a long one. They do not where each must be long to be fitted at all. */
    default boolean poolsEpisodes() {
        return true;
    }

    /** How many strides a part rests on. The baseline is the walk itself unless {@link #baseline} names another. */
    default int stridesUsed(Part part, Walk walk, Walk baseline) {
        return walk.kept().size();
    }

    /** The plots that it draws of each recording, named beneath the metric as outcomes are. */
    default List<String> plots(RecordingSchema schema) {
        return List.of();
    }

    /** Reports what does not fit the recordings as the steps leave them. */
    default void check(RecordingSchema schema, Faults faults) {}

    /**
     * Puts a value for each of its parts.
     *
     * @throws Undefined as the reason for all parts not yet put
     */
    void measure(Walk walk, MetricValues readings);

    /** Whether it works on sampled channels, and so cannot work on a table of strides. */
    default boolean needsSignals() {
        return true;
    }

    /** Whether a step must have found the turns. */
    default boolean needsTurns() {
        return false;
    }

    /** Whether it measures what follows each perturbation, and so cannot work on episodes. */
    default boolean followsPerturbations() {
        return false;
    }

    /** The levels at which the participant's recording that it compares with is found; none if it needs no other. */
    default Map<String, String> baseline() {
        return Map.of();
    }

    /** Measures against the recording that {@link #baseline} names, prepared by the protocol's steps. */
    default void measure(Walk walk, Walk baseline, MetricValues readings) {
        measure(walk, readings);
    }
}
