package org.gaitbook.steps.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.gait.Bout;
import org.gaitbook.gait.FootStrikes;
import org.gaitbook.gait.SignalRange;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Detection;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.TimeInterval;
import org.gaitbook.recording.TrunkStates;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.Detector;
import org.jspecify.annotations.Nullable;

/** What the detectors that use a signal of one foot, or of each, share. */
final class FootSignals {

    /** Finds the heel strikes in the stretches of one foot's channel, given the range of the whole channel. */
    interface StrikeFinder {
        Function<double[], int[]> of(String channel, String unit, SignalRange range);
    }

    private FootSignals() {}

    static void check(Detector.Input input, Faults faults) {
        Side foot = input.foot();
        String left = input.left();
        String right = input.right();
        if (input.feet().isEmpty()) {
            faults.add("the detector needs the channel of a foot. Name it as 'left' or 'right', or name both");
        } else if (foot != null && (foot == Side.LEFT ? left : right) == null) {
            faults.add("foot", "this foot has no channel. Name it as '" + Scalars.word(foot) + "', or remove 'foot'");
        }
        faults.addIf(
                left != null && left.equals(right),
                "right",
                "one channel is named for both feet. Give each foot its own");
        faults.addIf(
                !input.trunk().named().isEmpty(),
                "method",
                "this method does not use the trunk. Remove 'vertical', 'sideways' and 'forward'");
    }

    /** The strikes of one foot alone make no run of steps, so each is a bout of its own. */
    static Walk detect(Detector.Input input, Walk walk, StrikeFinder finder) {
        List<FootStrikes> feet = input.feet().stream()
                .map(name -> strikes(walk.signals(), name, finder))
                .toList();
        FootStrikes own = feet.get(feet.size() == 1 ? 0 : chosen(feet, input.foot()));
        int[] strikes = own.strikes();
        List<Span> strides = new ArrayList<>();
        List<Span> doubtful = new ArrayList<>();
        for (int i = 0; i + 1 < strikes.length; i++) {
            (own.startsStride(i) ? strides : doubtful).add(new Span(strikes[i], strikes[i + 1]));
        }
        List<Bout> bouts = feet.size() == 2
                ? feet.get(0).boutsWith(feet.get(1))
                : Arrays.stream(strikes)
                        .mapToObj(strike -> new Bout(new int[] {strike}))
                        .toList();
        List<TimeInterval> passedOver = doubtful.stream()
                .map(span -> TimeInterval.of(walk.signals(), span))
                .toList();
        Walk walking = walk.with(new Strides(bouts, Axes.NONE, strides, strides)
                .with(new Detection(TrunkStates.UNKNOWN, passedOver, Optional.empty())));
        return doubtful.isEmpty()
                ? walking
                : walking.with(Remark.warning(Words.count(doubtful.size(), "interval")
                        + " between heel strikes not taken as strides, the first at "
                        + Digits.fixed(walk.signals().seconds(doubtful.get(0).start()), 2)
                        + " s; look there for a pause, a gap, or a missed or extra strike"));
    }

    private static int chosen(List<FootStrikes> feet, @Nullable Side foot) {
        if (foot != null) {
            return foot == Side.LEFT ? 0 : 1;
        }
        int[] first = feet.stream()
                .mapToInt(one -> Arrays.stream(one.strikes()).min().orElse(Integer.MAX_VALUE))
                .toArray();
        return first[0] <= first[1] ? 0 : 1;
    }

    private static FootStrikes strikes(Signals signals, String name, StrikeFinder finder) {
        List<Span> parts = signals.measured();
        if (parts.isEmpty()) {
            throw new Undefined("all of it lies in a gap");
        }
        SignalRange range = SignalRange.of(parts.stream()
                .flatMapToDouble(part -> Arrays.stream(signals.values(name, part)))
                .toArray());
        Function<double[], int[]> detector =
                finder.of(name, signals.channel(name).unit(), range);
        return new FootStrikes(
                parts.stream()
                        .flatMapToInt(part -> Arrays.stream(detector.apply(signals.values(name, part)))
                                .map(i -> i + part.start()))
                        .toArray(),
                signals.rateHz());
    }

    /** What a stride is, for the Methods section. */
    static String strideMethods(Detector.Input input, Tense tense) {
        Side foot = input.foot();
        String whose = foot != null
                ? Scalars.word(foot) + " foot"
                : input.feet().size() == 2
                        ? "same foot, that of the first heel strike"
                        : (input.left() == null ? "right" : "left") + " foot";
        return " A stride runs from one heel strike to the next of the " + whose
                + ". Intervals over 1.5 or under 0.6 times the median of those around them, those outside 0.4–5 s,"
                + " and those beside a short one " + tense.were("not") + " used.";
    }
}
