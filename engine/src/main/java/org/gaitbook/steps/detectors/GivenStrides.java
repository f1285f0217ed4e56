package org.gaitbook.steps.detectors;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Refusal;
import org.gaitbook.gait.Bout;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Detection;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.TrunkStates;
import org.gaitbook.recording.Walk;
import org.gaitbook.stats.Summary;
import org.gaitbook.steps.Detector;
import org.jspecify.annotations.Nullable;

/** Strides from a recording's own events: between strikes of one foot, or with no sides, every second strike. */
@Type(name = "given", meaning = "Takes the recording's events.")
public record GivenStrides() implements Detector {

    /** One missing strike makes a stride 1.5 times as long without sides, and twice as long with them. */
    private static final double LONGEST = 1.4;

    /** One extra strike makes a stride half as long. */
    private static final double SHORTEST = 0.6;

    @Override
    public void check(Input input, RecordingSchema before, Faults faults) {
        input.refuseFeet(faults);
    }

    @Override
    public boolean needsGivenHeelStrikes() {
        return true;
    }

    @Override
    public void admit(Input input, Walk walk) {
        strides(walk, input.foot(), input.trunk());
    }

    @Override
    public Walk detect(Input input, Walk walk) {
        Strides strides = strides(walk, input.foot(), input.trunk());
        return walk.with(
                strides.with(new Detection(TrunkStates.of(walk.signals(), strides), List.of(), Optional.empty())));
    }

    @Override
    public String whyNoStrides() {
        return "its events make no stride";
    }

    @Override
    public String methods(Input input, Tense tense) {
        Side foot = input.foot();
        return "Heel strikes " + tense.were() + " taken from each recording's events, at the nearest sample."
                + " A stride runs from one heel strike to the next of the "
                + (foot == null
                        ? "same foot, that of the first heel strike; where events have no side, to the next but one."
                        : Scalars.word(foot) + " foot.");
    }

    /** Given events are used as they are, so the reader is warned of strides that suggest a fault in them. */
    @Override
    public Walk review(Walk walk) {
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

    private static Strides strides(Walk walk, @Nullable Side foot, Axes axes) {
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
