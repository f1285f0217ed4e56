package org.gaitbook.steps.detectors;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Refusal;
import org.gaitbook.gait.Bout;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.Walk;
import org.gaitbook.stats.Summary;
import org.jspecify.annotations.Nullable;

/** Strides from a recording's own events: between strikes of one foot, or with no sides, every second strike. */
public final class GivenStrides {

    /** One missing strike makes a stride 1.5 times as long without sides, and twice as long with them. */
    private static final double LONGEST = 1.4;

    /** One extra strike makes a stride half as long. */
    private static final double SHORTEST = 0.6;

    private GivenStrides() {}

    /** Given events are used as they are, so the reader is warned of strides that suggest a fault in them. */
    public static Walk doubted(Walk walk) {
        double median = Summary.of(
                        walk.kept().stream().mapToDouble(Span::length).toArray())
                .median();
        List<Span> odd = walk.kept().stream()
                .filter(stride -> stride.length() > LONGEST * median || stride.length() < SHORTEST * median)
                .toList();
        if (odd.isEmpty()) {
            return walk;
        }
        return walk.with(Remark.warning("the given heel strikes make " + Words.count(odd.size(), "stride")
                + " more than 40 % longer or shorter than the median, the first at "
                + Digits.fixed(walk.signals().seconds(odd.get(0).start()), 2)
                + " s; look there for a pause, or a missing or extra event"));
    }

    public static Strides of(Walk walk, @Nullable Side foot, Axes axes) {
        Signals signals = walk.signals();
        List<GivenEvent> strikes = walk.events().stream()
                .filter(event -> event.kind() == GivenEvent.Kind.HEEL_STRIKE)
                .filter(event -> signals.span().contains(signals.nearestSample(event.time())))
                .toList();
        if (strikes.isEmpty()) {
            return new Strides(List.of(), axes, List.of(), List.of());
        }
        int[] samples = strikes.stream()
                .mapToInt(event -> signals.nearestSample(event.time()))
                .toArray();
        boolean sided =
                foot != null || strikes.stream().anyMatch(event -> event.side().isPresent());
        for (int i = 0; i < samples.length; i++) {
            if (i > 0 && samples[i] == samples[i - 1]) {
                throw Refusal.data(strikes.get(i).location(), "two heel strikes fall on one sample. Remove one");
            }
            if (sided && strikes.get(i).side().isEmpty()) {
                throw Refusal.data(
                        strikes.get(i).location(),
                        "this heel strike has no side. Give every one its 'side',"
                                + " or give none and remove 'foot' from the protocol");
            }
        }
        Optional<Side> chosen =
                foot != null ? Optional.of(foot) : strikes.get(0).side();
        int[] own = IntStream.range(0, samples.length)
                .filter(i -> sided ? strikes.get(i).side().equals(chosen) : i % 2 == 0)
                .map(i -> samples[i])
                .toArray();
        List<Span> strides = IntStream.range(1, own.length)
                .mapToObj(i -> new Span(own[i - 1], own[i]))
                .toList();
        return new Strides(List.of(new Bout(samples)), axes, strides, strides);
    }
}
