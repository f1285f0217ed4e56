package org.gaitbook.metrics.linear;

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

/** The SD of a channel within a stride. */
@Type(name = "stride_sd", meaning = "SD of the samples within each stride, averaged over strides.")
public record StrideSd(
        @Key(value = Channels.MEANING, refers = Refers.CHANNEL)
        List<String> channels) implements ChannelMetric {

    @Override
    public String label() {
        return "SD within strides";
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_MEAN;
    }

    @Override
    public boolean needsStrides() {
        return true;
    }

    @Override
    public double value(Walk walk, String channel) {
        return Channels.meanOverStrides(walk, channel, Moments::sd);
    }

    @Override
    public String methods(Tense tense) {
        return "The standard deviation of " + Words.spaced(Words.and(channels)) + " " + tense.was()
                + " computed within each stride and averaged over strides.";
    }
}
