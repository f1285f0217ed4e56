package org.gaitbook.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The channels of one recording, on one even grid. Sample numbers count from the recording's first row, whatever has
 * been trimmed, so that sample ÷ rate is always the time in seconds.
 *
 * @param span the samples that the channels hold
 * @param gaps stretches too long to bridge; the channels hold straight lines there, which no metric may use
 */
public record Signals(double rateHz, Span span, Map<String, Channel> channels, List<Span> gaps) {

    /** Of a recording that has no samples. */
    public static final Signals NONE = new Signals(0, new Span(0, 0), Map.of(), List.of());

    public Channel channel(String name) {
        return Objects.requireNonNull(channels.get(name), name);
    }

    public double[] values(String channel, Span part) {
        return Arrays.copyOfRange(channel(channel).values(), part.start() - span.start(), part.end() - span.start());
    }

    public double seconds(int sample) {
        if (rateHz == 0) {
            throw new IllegalStateException("A table of strides has no samples to tell the time by");
        }
        return sample / rateHz;
    }

    public int nearestSample(double seconds) {
        return (int) Math.rint(seconds * rateHz);
    }

    public Signals with(String name, Channel channel) {
        Map<String, Channel> changed = new LinkedHashMap<>(channels);
        changed.put(name, channel);
        return new Signals(rateHz, span, changed, gaps);
    }

    public Signals cut(Span part) {
        Map<String, Channel> shorter = new LinkedHashMap<>();
        channels.forEach((name, channel) -> shorter.put(name, new Channel(channel.unit(), values(name, part))));
        return new Signals(
                rateHz, part, shorter, gaps.stream().filter(part::overlaps).toList());
    }

    /** The stretches between the gaps. */
    public List<Span> measured() {
        List<Span> parts = new ArrayList<>();
        int start = span.start();
        for (Span gap : gaps) {
            parts.add(new Span(start, gap.start()));
            start = Math.max(start, gap.end());
        }
        parts.add(new Span(start, span.end()));
        return parts.stream().filter(part -> part.length() > 0).toList();
    }
}
