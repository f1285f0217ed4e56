package org.gaitbook.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.recording.Detection;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.TimeInterval;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.gaitbook.steps.DropTransients;
import org.gaitbook.steps.WalkingBouts;

/** Flags a recording whose kept strides may be the wrong ones. {@link Flag} states each rule in words. */
public final class StrideChecks {
    /** The fewest strides whose CV is compared with another. */
    private static final int FEWEST_STRIDES = 5;

    private static final double CV_RATIO = 1.25;
    private static final double UNSTEADY_CV_POINTS = 0.5;
    private static final double DETECTOR_CV_POINTS = 1;
    private static final double DETECTOR_MEAN_SHARE = 0.05;
    private static final double LEFT_OUT_SHARE = 0.2;
    private static final double LEFT_OUT_S = 5;

    private StrideChecks() {}

    /** The flags of a walk, once the protocol's steps have run. */
    public static List<Remark> of(Walk walk) {
        if (walk.kept().isEmpty()) {
            return List.of();
        }
        WalkingBouts bouts = new WalkingBouts(walk);
        Detection detection = walk.strides().orElseThrow().detection();
        return Stream.of(
                        detection.byDefault().flatMap(strides -> disagreement(walk, strides)),
                        leftOut(walk, detection.passedOver(), bouts),
                        unsteady(walk, bouts))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Remark> unsteady(Walk walk, WalkingBouts bouts) {
        Set<Span> transients = bouts.transients(DropTransients.USUAL_STRIDES);
        List<Span> steady =
                walk.kept().stream().filter(s -> !transients.contains(s)).toList();
        if (steady.size() < FEWEST_STRIDES) {
            return Optional.empty();
        }
        double with = cv(walk, walk.kept());
        double without = cv(walk, steady);
        return exceeds(with, without, UNSTEADY_CV_POINTS)
                ? Optional.of(Remark.flag(
                        Flag.UNSTEADY,
                        "the CV of stride time is " + percent(with) + ", but " + percent(without) + " without "
                                + Words.count(walk.kept().size() - steady.size(), "stride")
                                + " at the start or end of a bout of walking; 'drop_transients: {strides: "
                                + DropTransients.USUAL_STRIDES + "}'"
                                + (walk.table().isPresent() ? " as the first step" : " straight after heel_strikes")
                                + " leaves such strides out"))
                : Optional.empty();
    }

    /** Time that the protocol trims, or drops as a turn, does not count as missed walking. */
    private static Optional<Remark> leftOut(Walk walk, List<TimeInterval> passedOver, WalkingBouts bouts) {
        if (passedOver.isEmpty()) {
            return Optional.empty();
        }
        Signals signals = walk.signals();
        TimeInterval whole = TimeInterval.of(signals, signals.span());
        List<TimeInterval> unwanted = new ArrayList<>(bouts.stops());
        unwanted.add(new TimeInterval(Double.NEGATIVE_INFINITY, whole.start()));
        unwanted.add(new TimeInterval(whole.end(), Double.POSITIVE_INFINITY));
        Stream.concat(walk.turns().stream(), signals.gaps().stream())
                .forEach(span -> unwanted.add(TimeInterval.of(signals, span)));
        double missed = seconds(passedOver.stream(), unwanted);
        double found = seconds(
                walk.strides().orElseThrow().found().stream().map(stride -> TimeInterval.of(signals, stride)),
                unwanted);
        return missed >= LEFT_OUT_S && missed > LEFT_OUT_SHARE * (missed + found)
                ? Optional.of(Remark.flag(
                        Flag.WALKING_LEFT_OUT,
                        Digits.fixed(100 * missed / (missed + found), 0) + "% of what looks like walking ("
                                + Digits.fixed(missed, 0) + " of " + Digits.fixed(missed + found, 0)
                                + " s) gave no stride, so the outcomes describe only the more regular part and may"
                                + " understate variability; look at the recording's picture"))
                : Optional.empty();
    }

    private static double seconds(Stream<TimeInterval> times, List<TimeInterval> unwanted) {
        return times.flatMap(time -> time.without(unwanted).stream())
                .mapToDouble(TimeInterval::seconds)
                .sum();
    }

    /** The detectors may follow different feet, so a stride of the default counts if its middle lies in a kept one. */
    private static Optional<Remark> disagreement(Walk walk, List<Span> byDefault) {
        List<Span> kept = walk.kept();
        if (kept.size() < FEWEST_STRIDES) {
            return Optional.empty();
        }
        List<Span> same = byDefault.stream()
                .filter(stride -> kept.stream().anyMatch(own -> own.contains((stride.start() + stride.end()) / 2)))
                .filter(stride -> walk.signals().gaps().stream().noneMatch(stride::overlaps))
                .toList();
        String advice = "; look at the recording's picture, and consider 'method: trunk_template'";
        if (2 * same.size() < kept.size()) {
            return Optional.of(Remark.flag(
                    Flag.DETECTORS_DISAGREE,
                    "where zijlstra_hof gives " + Words.count(kept.size(), "stride") + ", trunk_template finds "
                            + same.size() + advice));
        }
        double ownCv = cv(walk, kept);
        double otherCv = cv(walk, same);
        double ownMean = Moments.mean(times(walk, kept));
        double otherMean = Moments.mean(times(walk, same));
        boolean differ = exceeds(Math.max(ownCv, otherCv), Math.min(ownCv, otherCv), DETECTOR_CV_POINTS)
                || Math.abs(ownMean - otherMean) > DETECTOR_MEAN_SHARE * otherMean;
        return differ
                ? Optional.of(Remark.flag(
                        Flag.DETECTORS_DISAGREE,
                        "stride time has a mean of " + Digits.fixed(ownMean, 2) + " s and a CV of " + percent(ownCv)
                                + " by zijlstra_hof, but " + Digits.fixed(otherMean, 2) + " s and " + percent(otherCv)
                                + " by trunk_template in the same stretches" + advice))
                : Optional.empty();
    }

    private static boolean exceeds(double cv, double other, double points) {
        return cv > CV_RATIO * other && cv > other + points;
    }

    private static double[] times(Walk walk, List<Span> strides) {
        return strides.stream().mapToDouble(walk::duration).toArray();
    }

    private static double cv(Walk walk, List<Span> strides) {
        double[] times = times(walk, strides);
        return 100 * Moments.sd(times) / Moments.mean(times);
    }

    private static String percent(double value) {
        return Digits.fixed(value, 1) + "%";
    }
}
