package org.gaitbook.metrics.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.metrics.Channels;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Pchip;

/**
 * The kept strides, joined and resampled to a fixed number of points per stride on average. Stride-to-stride
 * differences in duration remain, as the span is stretched as a whole.
 */
record NormalisedStrides(Walk walk, int samplesPerStride) {

    int points() {
        return Math.multiplyExact(walk.kept().size(), samplesPerStride);
    }

    /** By PCHIP, at k/n of the span up to the last stride's closing sample, for k = 0 … n − 1. */
    double[] of(String channel) {
        double[] joined = Channels.varying(walk, channel);
        int closing = walk.kept().get(walk.kept().size() - 1).end();
        double[] closed = Arrays.copyOf(joined, joined.length + 1);
        closed[joined.length] = walk.signals().values(channel, new Span(closing, closing + 1))[0];
        double[] positions = new double[points()];
        Arrays.setAll(positions, k -> (double) k * joined.length / positions.length);
        return Pchip.resample(closed, positions);
    }

    /** The first point after each place where strides that did not follow each other were joined. */
    int[] joins() {
        List<Span> strides = walk.kept();
        double samples = strides.stream().mapToInt(Span::length).sum();
        IntStream.Builder joins = IntStream.builder();
        long before = 0;
        for (int i = 1; i < strides.size(); i++) {
            before += strides.get(i - 1).length();
            if (strides.get(i).start() != strides.get(i - 1).end()) {
                joins.add((int) Math.ceil(before * points() / samples));
            }
        }
        return joins.build().toArray();
    }
}
