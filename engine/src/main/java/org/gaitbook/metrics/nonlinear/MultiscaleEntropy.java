package org.gaitbook.metrics.nonlinear;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.dynamics.SampleEntropy;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.gaitbook.stats.Attempt;

/** Sample entropy of a channel averaged over ever longer windows, with the tolerance of scale 1 throughout. */
@Type(name = "multiscale_entropy", meaning = "Sample entropy of each channel at several time scales.")
public record MultiscaleEntropy(
        @Key(value = Channels.MEANING, refers = Refers.CHANNEL)
        List<String> channels,

        @Key(value = "The largest scale; all from 1 up to it are computed.", otherwise = "6", min = 1, max = 1000)
        int scales,

        @Key(value = "The template length.", otherwise = "2", min = 1, max = 20)
        int m,

        @Key(value = "The tolerance.", otherwise = "0.15", above = 0)
        double r,

        @Key(
                value = "Whether r is a multiple of the SD at scale 1, or absolute in the channel's unit.",
                otherwise = "sd")
        Tolerance tolerance)
        implements Metric {

    private static final Citation COSTA = new Citation(
            "Costa et al., 2002",
            "Costa, M., Goldberger, A. L., & Peng, C.-K. (2002). Multiscale entropy analysis of complex physiologic time"
                    + " series. Physical Review Letters, 89(6), 068102.");

    public enum Tolerance {
        SD,
        ABSOLUTE
    }

    @Override
    public String label() {
        return "Multiscale entropy";
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_SHAPE;
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return IntStream.rangeClosed(1, scales)
                .boxed()
                .flatMap(scale -> channels.stream().map(channel -> new Part("" + scale, "scale " + scale, channel, "")))
                .toList();
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        Channels.check(channels, faults);
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        for (String channel : channels) {
            Attempt<double[]> signal = Attempt.of(() -> Channels.varying(walk, channel));
            Attempt<Double> limit = Attempt.of(() -> tolerance == Tolerance.SD ? r * Moments.sd(signal.get()) : r);
            IntStream.rangeClosed(1, scales)
                    .forEach(scale -> readings.put(
                            "" + scale,
                            channel,
                            () -> SampleEntropy.of(SampleEntropy.coarseGrain(signal.get(), scale), m, limit.get())));
        }
    }

    @Override
    public String methods(Tense tense) {
        return "Multiscale entropy " + COSTA + " of " + Words.spaced(Words.and(channels)) + " " + tense.was()
                + " computed for "
                + (scales == 1 ? "scale 1" : "scales 1 to " + scales)
                + " as the sample entropy of non-overlapping means of the analysed samples, joined end to end, with"
                + " Chebyshev distance, template length m = " + m
                + " and, at every scale, the tolerance r = " + Digits.plain(r)
                + (tolerance == Tolerance.SD ? " times the signal's SD at scale 1." : " in the signal's own unit.");
    }

    @Override
    public List<Citation> citations() {
        return List.of(COSTA);
    }
}
