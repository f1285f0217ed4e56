package org.gaitbook.steps.detectors;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.gait.LoadOnsets;
import org.gaitbook.gait.SignalRange;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.ChannelRole;
import org.gaitbook.steps.Detector;
import org.jspecify.annotations.Nullable;

/** Heel strikes by {@link LoadOnsets}. */
@Type(name = "foot_load", meaning = "Takes the rise of force or pressure under the foot.")
public record FootLoadDetector(
        @Key(
                value =
                        "For foot_load: the load at a strike, as a force or a share of the channel's range. Left out, 5 %.",
                units = {Quantity.Kind.FORCE, Quantity.Kind.PERCENT},
                above = 0)
        @Nullable
        Quantity threshold)
        implements Detector {

    private Quantity load() {
        return Objects.requireNonNullElse(threshold, new Quantity(5, Quantity.Kind.PERCENT));
    }

    private boolean relative() {
        return load().kind() == Quantity.Kind.PERCENT;
    }

    @Override
    public void check(Input input, RecordingSchema before, Faults faults) {
        FootSignals.check(input, faults);
        if (relative()) {
            faults.addIf(load().value() >= 50, "threshold", "this is half the range or more. Give less than 50 %");
        } else {
            before.requireUnit(input.left(), Units.FORCE, "left", faults);
            before.requireUnit(input.right(), Units.FORCE, "right", faults);
        }
    }

    @Override
    public Walk detect(Input input, Walk walk) {
        return FootSignals.detect(input, walk, this::onsets);
    }

    private Function<double[], int[]> onsets(String name, String unit, SignalRange range) {
        if (Math.abs(range.low()) >= range.high() / 2) {
            throw new Undefined("the load " + name
                    + " does not move between about zero and a positive value, as that of one foot does");
        }
        double level = relative()
                ? range.at(load().value() / 100)
                : load().value() / Units.FORCE.factor(unit).orElseThrow();
        if (level <= range.low() || level >= range.at(0.5)) {
            throw new Undefined("the threshold of " + load() + " is not within the lower half of the range of " + name);
        }
        return values -> LoadOnsets.detect(values, range, level);
    }

    @Override
    public Map<ChannelRole, String> footRoles(Input input) {
        Map<ChannelRole, String> roles = ChannelRole.LEFT_FOOT_LOAD.of(input.left());
        roles.putAll(ChannelRole.RIGHT_FOOT_LOAD.of(input.right()));
        return roles;
    }

    @Override
    public String methods(Input input, Tense tense) {
        return "Heel strikes " + tense.were() + " identified as the first sample at which the load under the foot ("
                + Words.spaced(Words.and(input.feet()))
                + ") exceeds " + load() + (relative() ? " of its range" : "")
                + ", in a rise that reaches half its range (2nd to 98th percentile)."
                + FootSignals.strideMethods(input, tense);
    }
}
