package org.gaitbook.steps;

import org.gaitbook.document.Words;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;

/** Removes the speeding up and slowing down at the ends of each of the {@link WalkingBouts}. */
@Type(name = "drop_transients", meaning = "Leaves out the first and last strides of each bout of walking.")
public record DropTransients(
        @Key(value = "Strides to drop at each end of a bout.", otherwise = "" + DropTransients.USUAL_STRIDES, min = 1)
        int strides)
        implements Step {

    public static final int USUAL_STRIDES = 2;

    @Override
    public boolean needsSignals() {
        return false;
    }

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        before.requireStrides(this, faults);
        return before;
    }

    @Override
    public Walk apply(Walk walk) {
        return walk.dropping(new WalkingBouts(walk).transients(strides)::contains);
    }

    @Override
    public boolean excludesData() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        return "At the start and at the end of each bout of walking, " + Words.count(strides, "stride")
                + (strides == 1 ? " " + tense.was() : " " + tense.were())
                + " removed, as " + tense.was() + " any stride that holds a stop. A bout " + tense.was()
                + " ended by the end of the recording, by over"
                + " 3 s with no step or, where trunk acceleration shows it, by standing, but not by a turn or a gap in"
                + " the samples.";
    }
}
