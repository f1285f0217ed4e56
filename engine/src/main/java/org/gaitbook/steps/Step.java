package org.gaitbook.steps;

import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;

/** One rule of a protocol's {@code steps}. To add a type, write its record and name it in its package's provider of types. */
public interface Step extends Method, AutoParameters<Step> {

    /** Reports what does not fit the recording as it will be before this step, and says how it will be after. */
    RecordingSchema check(RecordingSchema before, Faults faults);

    /**
     * Refuses a recording that this step can never work on, computing nothing.
     *
     * @throws Refusal naming the file
     */
    default void admit(Walk walk) {}

    /**
     * Does the step.
     *
     * @throws Undefined to exclude the recording, with the reason
     */
    Walk apply(Walk walk);

    /** Whether it works on sampled channels, and so cannot work on a table of strides. */
    default boolean needsSignals() {
        return true;
    }

    /** Whether it is an exclusion rule: one whose purpose is to leave out samples or strides. */
    default boolean excludesData() {
        return false;
    }

    /** Whether it can add, move or drop strides, and so cannot come after {@link Episodes}. */
    default boolean changesStrides() {
        return true;
    }
}
