package org.gaitbook.steps.detectors;

import java.util.List;
import java.util.Optional;
import org.gaitbook.gait.ZijlstraHof;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.Detector;

/** Heel strikes by {@link ZijlstraHof}, compared with those of the template wherever a vertical is known. */
@Type(name = "zijlstra_hof", meaning = "Takes peaks of forward acceleration.")
public record ZijlstraHofDetector() implements Detector {

    private static final Citation ZIJLSTRA = new Citation(
            "Zijlstra & Hof, 2003",
            "Zijlstra, W., & Hof, A. L. (2003). Assessment of spatio-temporal gait parameters from trunk accelerations"
                    + " during human walking. Gait & Posture, 18(2), 1–10.");

    @Override
    public void check(Input input, RecordingSchema before, Faults faults) {
        TrunkSignals.check(input, false, faults);
    }

    @Override
    public Walk detect(Input input, Walk walk) {
        TrunkSignals trunk = new TrunkSignals(walk.signals(), input.trunk());
        double rateHz = walk.signals().rateHz();
        double[] forward = input.trunk().forward(walk.signals());
        Strides strides = trunk.strides(ZijlstraHof.bouts(ZijlstraHof.detect(forward, rateHz), rateHz));
        Optional<List<Span>> byTemplate =
                trunk.withVertical().map(upright -> upright.templateStrides().found());
        Walk found = trunk.withChecks(walk, strides, byTemplate);
        return byTemplate.isPresent()
                ? found
                : found.with(Remark.note("neither the heel strikes of zijlstra_hof nor the sign of "
                        + input.trunk().forward() + " could be checked; name 'vertical' in heel_strikes"));
    }

    @Override
    public String methods(Input input, Tense tense) {
        return "Heel strikes " + tense.were() + " identified as the highest forward acceleration ("
                + input.trunk().forward()
                + ", less its mean) in each positive phase of that signal low-pass filtered at 2 Hz " + ZIJLSTRA
                + ". Intervals that cannot be one step " + tense.were("not") + " used; standing, starts and stops "
                + tense.were("not")
                + " recognised at this stage." + TrunkSignals.STRIDE;
    }

    @Override
    public List<Citation> citations() {
        return List.of(ZIJLSTRA);
    }
}
