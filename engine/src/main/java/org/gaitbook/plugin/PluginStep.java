package org.gaitbook.plugin;

import org.gaitbook.protocol.Faults;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.Step;

/** A lab's own step. Implement the abstract methods; the default ones connect it to the engine, and are internal. */
public interface PluginStep extends Step {

    Needs needs();

    /** Does the step. Throw {@code Undefined} with the reason to exclude the recording. */
    Recording prepare(Recording recording);

    @Override
    default RecordingSchema check(RecordingSchema before, Faults faults) {
        if (needs() != Needs.SIGNALS) {
            before.requireStrides(this, faults);
        }
        return before;
    }

    @Override
    default boolean needsSignals() {
        return needs() != Needs.STRIDES;
    }

    @Override
    default boolean excludesData() {
        return needs() != Needs.SIGNALS;
    }

    @Override
    default Walk apply(Walk walk) {
        return Plugins.call(this, () -> prepare(new Recording(walk)).walk());
    }
}
