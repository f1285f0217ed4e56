package org.gaitbook.steps;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Detection;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.TrunkStates;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.detectors.FootSignals;
import org.gaitbook.steps.detectors.GivenStrides;
import org.gaitbook.steps.detectors.TrunkSignals;
import org.jspecify.annotations.Nullable;

/** Finds heel strikes and makes strides of them. No stride spans a long gap, or a break in the detected steps. */
@Type(name = "heel_strikes", meaning = "Finds heel strikes, and so the strides.")
public record HeelStrikes(
        @Key(
                value = "trunk_template matches each step to the walker's mean waveform; zijlstra_hof takes peaks of"
                        + " forward acceleration; heel_marker takes minima of heel height; foot_load takes the rise of"
                        + " force or pressure under the foot; given takes the recording's events.",
                otherwise = "trunk_template")
        Detector method,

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
                value =
                        "For foot_load: the load at a strike, as a force or a share of the channel's range. Left out, 5 %.",
                units = {Quantity.Kind.FORCE, Quantity.Kind.PERCENT},
                above = 0)
        @Nullable
        Quantity threshold,

        @Key("Where the feet can be told apart: whose strides to use. Left out, the foot of the first heel strike.")
        @Nullable
        Side foot)
        implements Step {

    private static final Citation ZIJLSTRA = new Citation(
            "Zijlstra & Hof, 2003",
            "Zijlstra, W., & Hof, A. L. (2003). Assessment of spatio-temporal gait parameters from trunk accelerations"
                    + " during human walking. Gait & Posture, 18(2), 1–10.");

    public enum Detector {
        TRUNK_TEMPLATE,
        ZIJLSTRA_HOF,
        HEEL_MARKER,
        FOOT_LOAD,
        GIVEN
    }

    private boolean fromFeet() {
        return method == Detector.HEEL_MARKER || method == Detector.FOOT_LOAD;
    }

    private FootSignals feet() {
        Quantity load = Objects.requireNonNullElse(threshold, new Quantity(5, Quantity.Kind.PERCENT));
        return new FootSignals(left, right, foot, method == Detector.FOOT_LOAD ? load : null);
    }

    private Axes axes() {
        return new Axes(vertical, sideways, forward);
    }

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        if (before.hasStrides()) {
            faults.add("these recordings already have strides. Remove this step, or limit it with 'when'");
        }
        faults.addIf(
                threshold != null && method != Detector.FOOT_LOAD,
                "threshold",
                "only the method foot_load has a threshold. Remove it");
        faults.addIf(
                !fromFeet() && !feet().named().isEmpty(),
                "method",
                "this method does not use 'left' or 'right'. Choose heel_marker or foot_load, or remove them");
        if (fromFeet()) {
            feet().check(before, faults);
            faults.addIf(
                    !axes().named().isEmpty(),
                    "method",
                    "this method does not use the trunk. Remove 'vertical', 'sideways' and 'forward'");
        } else if (method != Detector.GIVEN) {
            faults.addIf(forward == null, "forward", "the detector needs 'forward'. Name the forward acceleration");
            faults.addIf(
                    vertical == null && method == Detector.TRUNK_TEMPLATE,
                    "vertical",
                    "the detector needs 'vertical'. Name the vertical acceleration");
            faults.addIf(foot != null, "foot", "the trunk does not tell left from right. Remove 'foot'");
        }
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
        if (method == Detector.GIVEN) {
            GivenStrides.of(walk, foot, axes());
        }
    }

    @Override
    public Walk apply(Walk walk) {
        Walk found = switch (method) {
            case GIVEN -> given(walk);
            case HEEL_MARKER, FOOT_LOAD -> feet().apply(walk);
            case TRUNK_TEMPLATE -> new TrunkSignals(walk.signals(), axes()).byTemplate(walk);
            case ZIJLSTRA_HOF -> new TrunkSignals(walk.signals(), axes()).byZijlstraHof(walk);
        };
        Strides strides = found.strides().orElseThrow();
        if (strides.found().isEmpty()) {
            throw new Undefined(
                    switch (method) {
                        case GIVEN -> "its events make no stride";
                        case TRUNK_TEMPLATE ->
                            "no walking was found with about four like strides in a row of 0.6 to 3 s each";
                        case HEEL_MARKER, FOOT_LOAD, ZIJLSTRA_HOF -> "no walking was found";
                    });
        }
        List<Span> gaps = walk.signals().gaps();
        Walk walking = found.keeping(strides.found().stream()
                .filter(stride -> gaps.stream().noneMatch(new Span(stride.start(), stride.end() + 1)::overlaps))
                .toList());
        return method == Detector.GIVEN ? GivenStrides.doubted(walking) : walking;
    }

    private Walk given(Walk walk) {
        Strides strides = GivenStrides.of(walk, foot, axes());
        return walk.with(
                strides.with(new Detection(TrunkStates.of(walk.signals(), strides), List.of(), Optional.empty())));
    }

    @Override
    public boolean needsGivenHeelStrikes() {
        return method == Detector.GIVEN;
    }

    @Override
    public Map<ChannelRole, String> channelRoles() {
        Map<ChannelRole, String> roles = ChannelRole.VERTICAL.of(vertical);
        roles.putAll(ChannelRole.SIDEWAYS.of(sideways));
        roles.putAll(ChannelRole.FORWARD.of(forward));
        boolean heels = method == Detector.HEEL_MARKER;
        roles.putAll((heels ? ChannelRole.LEFT_HEEL_HEIGHT : ChannelRole.LEFT_FOOT_LOAD).of(left));
        roles.putAll((heels ? ChannelRole.RIGHT_HEEL_HEIGHT : ChannelRole.RIGHT_FOOT_LOAD).of(right));
        return roles;
    }

    @Override
    public String methods() {
        String whose = method == Detector.GIVEN
                ? "same foot, that of the first heel strike; where events have no side, to the next but one."
                : "same foot, which is the next but one; after a break, the foot is inferred from the waveform.";
        String stride = " A stride runs from one heel strike to the next of the "
                + (foot == null ? whose : Scalars.word(foot) + " foot.");
        return switch (method) {
            case HEEL_MARKER, FOOT_LOAD -> feet().methods();
            case GIVEN -> "Heel strikes were taken from each recording's events, at the nearest sample." + stride;
            case ZIJLSTRA_HOF ->
                "Heel strikes were identified as the highest forward acceleration (" + forward
                        + ", less its mean) in each positive phase of that signal low-pass filtered at 2 Hz " + ZIJLSTRA
                        + ". Intervals that cannot be one step were not used; standing, starts and stops were not"
                        + " recognised at this stage." + stride;
            case TRUNK_TEMPLATE ->
                "Heel strikes were identified from trunk acceleration (" + Words.and(axes().named())
                        + "), corrected for tilt where it holds gravity and limited to 0.4–10 Hz, by matching each step to the"
                        + " walker's own mean waveform, in which the heel strike is the steepest fall of forward"
                        + " acceleration, less any fall of vertical acceleration. Standing and steps that do not match"
                        + " were not used; the slower strides of starting and stopping were not removed at this stage."
                        + stride;
        };
    }

    @Override
    public List<Citation> citations() {
        return method == Detector.ZIJLSTRA_HOF ? List.of(ZIJLSTRA) : List.of();
    }
}
