package org.gaitbook.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.gait.AccelerationTurns;
import org.gaitbook.gait.Bout;
import org.gaitbook.gait.Turn;
import org.gaitbook.gait.YawTurns;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.jspecify.annotations.Nullable;

/** Drops the strides that touch a turn, and some on either side. */
@Type(name = "drop_turns", meaning = "Leaves out the strides in and around turns.")
public record DropTurns(
        @Key(
                value = "The rate of rotation about the vertical. Without it, turns are found in the accelerations"
                        + " that heel_strikes names.",
                refers = Refers.CHANNEL)
        @Nullable
        String channel,

        @Key(value = "Takes the turns from the recording's events instead.", otherwise = "false")
        boolean given,

        @Key(
                value = "With 'channel': the least rotation that is a turn.",
                otherwise = DropTurns.USUAL_ANGLE + " deg",
                units = Quantity.Kind.ANGLE,
                above = 0)
        Quantity minAngle,

        @Key(value = "Strides to drop before each turn.", otherwise = "0", min = 0)
        int stridesBefore,

        @Key(value = "Strides to drop after each turn.", otherwise = "0", min = 0)
        int stridesAfter)
        implements Step {

    private static final int USUAL_ANGLE = 45;

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        before.requireStrides(this, faults);
        before.requireUnit(channel, Units.ANGULAR_VELOCITY, "channel", faults);
        faults.addIf(
                given && channel != null,
                "given",
                "turns cannot be both given and detected. Remove 'given' or 'channel'");
        faults.addIf(
                given && !before.events(), "given", "there are no events to take. Add 'events' under 'data.signals'");
        faults.addIf(
                channel == null && minAngle.value() != USUAL_ANGLE,
                "min_angle",
                "'min_angle' needs a gyroscope. Name its 'channel', or remove 'min_angle'");
        if (!given && channel == null && before.hasStrides() && !before.axes().hasVerticalAndForward()) {
            faults.add("there is nothing to find turns in. Name a gyroscope 'channel' here, or name 'vertical' and"
                    + " 'forward' in 'heel_strikes'");
        }
        return before;
    }

    @Override
    public Walk apply(Walk walk) {
        List<Span> turns = given ? givenTurns(walk) : detectedTurns(walk);
        List<Span> found = walk.strides().orElseThrow().found();
        List<Span> widened = turns.stream().map(turn -> widened(turn, found)).toList();
        return walk.withTurns(turns)
                .keeping(walk.kept().stream()
                        .filter(stride -> widened.stream().noneMatch(stride::overlaps))
                        .toList());
    }

    private static List<Span> givenTurns(Walk walk) {
        Signals signals = walk.signals();
        return walk.events().stream()
                .filter(event -> event.kind() == GivenEvent.Kind.TURN)
                .map(event -> new Span(
                        signals.nearestSample(event.time()),
                        Math.max(signals.nearestSample(event.end()), signals.nearestSample(event.time()) + 1)))
                .toList();
    }

    private List<Span> detectedTurns(Walk walk) {
        Signals signals = walk.signals();
        Strides strides = walk.strides().orElseThrow();
        Span span = signals.span();
        List<Turn> turns;
        if (channel != null) {
            double[] yaw = Units.ANGULAR_VELOCITY.convert(signals.channel(channel));
            turns = YawTurns.detect(yaw, signals.rateHz(), minAngle.value());
        } else {
            List<Bout> bouts = strides.bouts().stream()
                    .map(bout -> Arrays.stream(bout.strikes())
                            .filter(span::contains)
                            .map(i -> i - span.start())
                            .toArray())
                    .filter(strikes -> strikes.length > 0)
                    .map(Bout::new)
                    .toList();
            Axes axes = strides.axes();
            turns = AccelerationTurns.detect(
                    axes.vertical(signals), axes.sideways(signals), axes.forward(signals), signals.rateHz(), bouts);
        }
        return turns.stream()
                .map(turn -> new Span(span.start() + turn.start(), span.start() + turn.end()))
                .toList();
    }

    /** The turn with the strides that touch it and its neighbours. Strides beyond a pause are not included. */
    private Span widened(Span turn, List<Span> strides) {
        int start =
                strides.stream().filter(turn::overlaps).mapToInt(Span::start).reduce(turn.start(), Math::min);
        int end = strides.stream().filter(turn::overlaps).mapToInt(Span::end).reduce(turn.end(), Math::max);
        int before = 0;
        for (int i = strides.size() - 1; i >= 0 && before < stridesBefore; i--) {
            Span stride = strides.get(i);
            if (stride.end() <= start && start - stride.end() < stride.length()) {
                start = stride.start();
                before++;
            }
        }
        int after = 0;
        for (int i = 0; i < strides.size() && after < stridesAfter; i++) {
            Span stride = strides.get(i);
            if (stride.start() >= end && stride.start() - end < stride.length()) {
                end = stride.end();
                after++;
            }
        }
        return new Span(start, end);
    }

    @Override
    public boolean excludesData() {
        return true;
    }

    @Override
    public boolean findsTurns() {
        return true;
    }

    @Override
    public Map<ChannelRole, String> channelRoles() {
        return ChannelRole.YAW.of(channel);
    }

    @Override
    public String methods(Tense tense) {
        String source;
        if (given) {
            source = "taken from each recording's events";
        } else if (channel != null) {
            source = "identified as rotations of at least " + Digits.plain(minAngle.value())
                    + "° that reach 15°/s in the yaw rate (" + channel + ", low-pass filtered at 0.5 Hz)";
        } else {
            source =
                    "identified, without a gyroscope, as strides whose acceleration waveform departs from the walker's median stride, which can also remove unusual straight strides and so lower variability";
        }
        String margin = stridesBefore + stridesAfter == 0
                ? ""
                : ", with " + Words.count(stridesBefore, "stride") + " before and " + stridesAfter + " after each";
        return "Turns " + tense.were() + " " + source + ". The strides in a turn " + tense.were() + " removed" + margin
                + ".";
    }
}
