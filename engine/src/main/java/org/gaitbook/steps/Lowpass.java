package org.gaitbook.steps;

import java.util.List;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Butterworth;

/** A Butterworth low-pass filter. The cut-off is that of one pass: it is not corrected for the second. */
@Type(name = "lowpass", meaning = "Filters channels with a Butterworth low-pass filter.")
public record Lowpass(
        @Key(value = "The cut-off frequency of one pass.", units = Quantity.Kind.FREQUENCY, above = 0)
        Quantity cutoff,

        @Key(value = "The order of one pass.", otherwise = "2", min = 1, max = 8)
        int order,

        @Key(
                value = "2 runs the filter forward and backward, with no phase shift; 1 runs it forward.",
                otherwise = "2",
                min = 1,
                max = 2)
        int passes,

        @Key(value = "The channels to filter; all if none is named.", otherwise = "[]", refers = Refers.CHANNEL)
        List<String> channels)
        implements Step {

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        if (before.channels().isEmpty()) {
            faults.add("'lowpass' needs sampled channels. Remove it, or declare 'data.signals'");
        }
        before.rateHz().ifPresent(rate -> faults.addIf(cutoff.value() >= rate / 2, "cutoff", tooHigh(rate)));
        return before;
    }

    @Override
    public void admit(Walk walk) {
        if (cutoff.value() >= walk.signals().rateHz() / 2) {
            throw Refusal.data(walk.file(), tooHigh(walk.signals().rateHz()));
        }
    }

    private String tooHigh(double rateHz) {
        return "the cut-off of " + cutoff + " is not below half the sampling rate of " + Digits.brief(rateHz)
                + " Hz. Give a cut-off below " + Digits.brief(rateHz / 2) + " Hz, or remove 'lowpass'";
    }

    @Override
    public Walk apply(Walk walk) {
        Signals signals = walk.signals();
        Butterworth filter = Butterworth.lowpass(order, cutoff.value(), signals.rateHz());
        for (String name : channels.isEmpty() ? signals.channels().keySet() : channels) {
            Channel channel = signals.channel(name);
            double[] filtered = passes == 2 ? filter.zeroPhase(channel.values()) : filter.onePass(channel.values());
            signals = signals.with(name, new Channel(channel.unit(), filtered));
        }
        return walk.with(signals);
    }

    @Override
    public boolean changesStrides() {
        return false;
    }

    @Override
    public String methods(Tense tense) {
        return "The signals " + (channels.isEmpty() ? "" : Words.spaced(Words.and(channels)) + " ")
                + tense.were() + " low-pass filtered at " + cutoff + " with a Butterworth filter of order " + order
                + ", run "
                + (passes == 2
                        ? "forward and backward for zero phase shift (order and cut-off are those of one pass)."
                        : "forward only, from a steady state at the first sample.");
    }
}
