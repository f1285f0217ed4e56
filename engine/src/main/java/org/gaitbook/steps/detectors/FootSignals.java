package org.gaitbook.steps.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.gait.Bout;
import org.gaitbook.gait.FootStrikes;
import org.gaitbook.gait.HeelMinima;
import org.gaitbook.gait.LoadOnsets;
import org.gaitbook.gait.SignalRange;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Detection;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.TimeInterval;
import org.gaitbook.recording.TrunkStates;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Strides from a signal of one foot or of each: the heel's height, or the load under the foot.
 *
 * @param threshold of the load; absent for heel height
 */
public record FootSignals(
        @Nullable String left,
        @Nullable String right,
        @Nullable Side foot,
        @Nullable Quantity threshold) {

    /** Even a shuffling heel rises further. */
    private static final double LEAST_LIFT_METRES = 0.02;

    public List<String> named() {
        return Stream.of(left, right).filter(Objects::nonNull).toList();
    }

    public void check(RecordingSchema before, Faults faults) {
        if (named().isEmpty()) {
            faults.add("the detector needs the channel of a foot. Name it as 'left' or 'right', or name both");
        } else if (foot != null && (foot == Side.LEFT ? left : right) == null) {
            faults.add("foot", "this foot has no channel. Name it as '" + Scalars.word(foot) + "', or remove 'foot'");
        }
        faults.addIf(
                left != null && left.equals(right),
                "right",
                "one channel is named for both feet. Give each foot its own");
        if (threshold != null && threshold.kind() == Quantity.Kind.PERCENT) {
            faults.addIf(threshold.value() >= 50, "threshold", "this is half the range or more. Give less than 50 %");
        } else {
            Units kind = threshold == null ? Units.LENGTH : Units.FORCE;
            before.requireUnit(left, kind, "left", faults);
            before.requireUnit(right, kind, "right", faults);
        }
    }

    /** The strikes of one foot alone make no run of steps, so each is a bout of its own. */
    public Walk apply(Walk walk) {
        List<FootStrikes> feet =
                named().stream().map(name -> strikes(walk.signals(), name)).toList();
        FootStrikes own = feet.get(feet.size() == 1 ? 0 : chosen(feet));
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

    private int chosen(List<FootStrikes> feet) {
        if (foot != null) {
            return foot == Side.LEFT ? 0 : 1;
        }
        int[] first = feet.stream()
                .mapToInt(one -> Arrays.stream(one.strikes()).min().orElse(Integer.MAX_VALUE))
                .toArray();
        return first[0] <= first[1] ? 0 : 1;
    }

    private FootStrikes strikes(Signals signals, String name) {
        List<Span> parts = signals.measured();
        if (parts.isEmpty()) {
            throw new Undefined("all of it lies in a gap");
        }
        SignalRange swing = SignalRange.of(parts.stream()
                .flatMapToDouble(part -> Arrays.stream(signals.values(name, part)))
                .toArray());
        Function<double[], int[]> detector =
                detector(name, signals.channel(name).unit(), swing);
        return new FootStrikes(
                parts.stream()
                        .flatMapToInt(part -> Arrays.stream(detector.apply(signals.values(name, part)))
                                .map(i -> i + part.start()))
                        .toArray(),
                signals.rateHz());
    }

    private Function<double[], int[]> detector(String name, String unit, SignalRange swing) {
        if (threshold == null) {
            if (swing.size() * Units.LENGTH.factor(unit).orElseThrow() < LEAST_LIFT_METRES) {
                throw new Undefined("no walking was found: the heel " + name + " rises less than 2 cm");
            }
            return height -> HeelMinima.detect(height, swing);
        }
        if (Math.abs(swing.low()) >= swing.high() / 2) {
            throw new Undefined("the load " + name
                    + " does not move between about zero and a positive value, as that of one foot does");
        }
        double level = threshold.kind() == Quantity.Kind.PERCENT
                ? swing.at(threshold.value() / 100)
                : threshold.value() / Units.FORCE.factor(unit).orElseThrow();
        if (level <= swing.low() || level >= swing.at(0.5)) {
            throw new Undefined(
                    "the threshold of " + threshold + " is not within the lower half of the range of " + name);
        }
        return load -> LoadOnsets.detect(load, swing, level);
    }

    public String methods() {
        String found = threshold == null
                ? "Heel strikes were identified as minima of heel height (" + Words.spaced(Words.and(named()))
                        + "): after each swing, the first minimum within noise of the lowest point of early stance."
                : "Heel strikes were identified as the first sample at which the load under the foot ("
                        + Words.spaced(Words.and(named()))
                        + ") exceeds " + threshold + (threshold.kind() == Quantity.Kind.PERCENT ? " of its range" : "")
                        + ", in a rise that reaches half its range (2nd to 98th percentile).";
        String whose = foot != null
                ? Scalars.word(foot) + " foot"
                : named().size() == 2
                        ? "same foot, that of the first heel strike"
                        : (left == null ? "right" : "left") + " foot";
        return found + " A stride runs from one heel strike to the next of the " + whose
                + ". Intervals over 1.5 or under 0.6 times the median of those around them, those outside 0.4–5 s,"
                + " and those beside a short one were not used.";
    }
}
