package org.gaitbook.steps;

import java.util.List;
import java.util.Map;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.jspecify.annotations.Nullable;

/** Finds heel strikes and makes strides of them. No stride spans a long gap, or a break in the detected steps. */
@Type(name = "heel_strikes", meaning = "Finds heel strikes, and so the strides.")
public record HeelStrikes(
        @Key(value = "The vertical acceleration of the trunk.", refers = Refers.CHANNEL) @Nullable
        String vertical,

        @Key(value = "The sideways acceleration of the trunk.", refers = Refers.CHANNEL) @Nullable
        String sideways,

        @Key(value = "The acceleration of the trunk, positive forward.", refers = Refers.CHANNEL) @Nullable
        String forward,

        @Key(value = "The height of the left heel, or the load under the left foot.", refers = Refers.CHANNEL) @Nullable
        String left,

        @Key(value = "The height of the right heel, or the load under the right foot.", refers = Refers.CHANNEL)
        @Nullable
        String right,

        @Key(
                value = "trunk_template matches each step to the walker's mean waveform; zijlstra_hof takes peaks of"
                        + " forward acceleration; heel_marker takes minima of heel height; foot_load takes the rise of"
                        + " force or pressure under the foot; given takes the recording's events.",
                otherwise = "trunk_template")
        Detector method,

        @Key("Where the feet can be told apart: whose strides to use. Left out, the foot of the first heel strike.")
        @Nullable
        Side foot)
        implements Step {

    private Detector.Input input() {
        return new Detector.Input(axes(), left, right, foot);
    }

    private Axes axes() {
        return new Axes(vertical, sideways, forward);
    }

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        if (before.hasStrides()) {
            faults.add("these recordings already have strides. Remove this step, or limit it with 'when'");
        }
        method.check(input(), before, faults);
        if (axes().named().stream().distinct().count() < axes().named().size()) {
            faults.add("one channel is named for two directions. Give each direction its own");
        }
        before.requireUnit(vertical, Units.ACCELERATION, "vertical", faults);
        before.requireUnit(sideways, Units.ACCELERATION, "sideways", faults);
        before.requireUnit(forward, Units.ACCELERATION, "forward", faults);
        return before.withStrides(axes());
    }

    @Override
    public void admit(Walk walk) {
        method.admit(input(), walk);
    }

    @Override
    public Walk apply(Walk walk) {
        Walk found = method.detect(input(), walk);
        Strides strides = found.strides().orElseThrow();
        if (strides.found().isEmpty()) {
            throw new Undefined(method.whyNoStrides());
        }
        List<Span> gaps = walk.signals().gaps();
        Walk walking = found.keeping(strides.found().stream()
                .filter(stride -> gaps.stream().noneMatch(new Span(stride.start(), stride.end() + 1)::overlaps))
                .toList());
        return method.review(walking);
    }

    @Override
    public boolean needsGivenHeelStrikes() {
        return method.needsGivenHeelStrikes();
    }

    @Override
    public Map<ChannelRole, String> channelRoles() {
        Map<ChannelRole, String> roles = ChannelRole.VERTICAL.of(vertical);
        roles.putAll(ChannelRole.SIDEWAYS.of(sideways));
        roles.putAll(ChannelRole.FORWARD.of(forward));
        roles.putAll(method.footRoles(input()));
        return roles;
    }

    @Override
    public String methods(Tense tense) {
        return method.methods(input(), tense);
    }

    @Override
    public List<Citation> citations() {
        return method.citations();
    }
}
