package org.gaitbook.metrics.linear;

import java.util.Arrays;
import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;

/** The root mean square of a channel. With its mean, it includes any gravity that the steps left. */
@Type(name = "rms", meaning = "Root mean square of each channel.")
public record Rms(
        @Key(value = Channels.MEANING, refers = Refers.CHANNEL)
        List<String> channels,

        @Key(value = "Whether to remove the mean, and with it gravity, first.", otherwise = "false")
        boolean removeMean)
        implements ChannelMetric {

    @Override
    public String label() {
        return "RMS";
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_MEAN;
    }

    @Override
    public boolean needsStrides() {
        return false;
    }

    @Override
    public double value(Walk walk, String channel) {
        double[] values = Channels.varying(walk, channel);
        double centre = removeMean ? Moments.mean(values) : 0;
        return Moments.rms(Arrays.stream(values).map(value -> value - centre).toArray());
    }

    @Override
    public String methods(Tense tense) {
        return "The root mean square (RMS) of " + Words.spaced(Words.and(channels))
                + " " + tense.was() + " computed over all analysed samples, "
                + (removeMean
                        ? "after removing their mean."
                        : "with their mean, and so any gravity left in the signal, included.");
    }
}
