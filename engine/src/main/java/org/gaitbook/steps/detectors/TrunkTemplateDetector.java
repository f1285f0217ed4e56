package org.gaitbook.steps.detectors;

import java.util.Optional;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.Detector;

/** Heel strikes by {@code TrunkHeelStrikes}. */
@Type(name = "trunk_template", meaning = "Matches each step to the walker's mean waveform.")
public record TrunkTemplateDetector() implements Detector {

    @Override
    public void check(Input input, RecordingSchema before, Faults faults) {
        TrunkSignals.check(input, true, faults);
    }

    @Override
    public Walk detect(Input input, Walk walk) {
        TrunkSignals trunk = new TrunkSignals(walk.signals(), input.trunk());
        return trunk.withChecks(walk, trunk.templateStrides(), Optional.empty());
    }

    @Override
    public String whyNoStrides() {
        return "no walking was found with about four like strides in a row of 0.6 to 3 s each";
    }

    @Override
    public String methods(Input input, Tense tense) {
        return "Heel strikes " + tense.were() + " identified from trunk acceleration ("
                + Words.and(input.trunk().named())
                + "), corrected for tilt where it holds gravity and limited to 0.4–10 Hz, by matching each step to the"
                + " walker's own mean waveform, in which the heel strike is the steepest fall of forward"
                + " acceleration, less any fall of vertical acceleration. Standing and steps that do not match"
                + " " + tense.were("not") + " used; the slower strides of starting and stopping " + tense.were("not")
                + " removed at this stage."
                + TrunkSignals.STRIDE;
    }
}
