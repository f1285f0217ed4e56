package org.gaitbook.steps.detectors;

import java.util.Map;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.gait.HeelMinima;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.ChannelRole;
import org.gaitbook.steps.Detector;

/** Heel strikes by {@link HeelMinima}. */
@Type(name = "heel_marker", meaning = "Takes minima of heel height.")
public record HeelMarkerDetector() implements Detector {

    /** Even in shuffling gait the heel rises more than this. */
    private static final double LEAST_LIFT_METRES = 0.02;

    @Override
    public void check(Input input, RecordingSchema before, Faults faults) {
        FootSignals.check(input, faults);
        before.requireUnit(input.left(), Units.LENGTH, "left", faults);
        before.requireUnit(input.right(), Units.LENGTH, "right", faults);
    }

    @Override
    public Walk detect(Input input, Walk walk) {
        return FootSignals.detect(input, walk, (name, unit, range) -> {
            if (range.size() * Units.LENGTH.factor(unit).orElseThrow() < LEAST_LIFT_METRES) {
                throw new Undefined("no walking was found: the heel " + name + " rises less than 2 cm");
            }
            return height -> HeelMinima.detect(height, range);
        });
    }

    @Override
    public Map<ChannelRole, String> footRoles(Input input) {
        Map<ChannelRole, String> roles = ChannelRole.LEFT_HEEL_HEIGHT.of(input.left());
        roles.putAll(ChannelRole.RIGHT_HEEL_HEIGHT.of(input.right()));
        return roles;
    }

    @Override
    public String methods(Input input, Tense tense) {
        return "Heel strikes " + tense.were() + " identified as minima of heel height ("
                + Words.spaced(Words.and(input.feet()))
                + "): after each swing, the first minimum within noise of the lowest point of early stance."
                + FootSignals.strideMethods(input, tense);
    }
}
