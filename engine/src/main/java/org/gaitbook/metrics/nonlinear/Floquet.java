package org.gaitbook.metrics.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.dynamics.ReturnMap;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.gaitbook.signal.Pchip;
import org.jspecify.annotations.Nullable;

/** Orbital stability: how much of a deviation from the mean state is left one stride later. See {@link ReturnMap}. */
@Type(name = "floquet", meaning = "The largest Floquet multiplier of the stride-to-stride map.")
public record Floquet(
        @Key(value = "The channels that together make the state.", refers = Refers.CHANNEL)
        List<String> channels,

        @Key(value = "Delayed copies of each channel, itself included.", otherwise = "1", min = 1, max = 100)
        int dimension,

        @Key(
                value = "The delay between copies.",
                units = {Quantity.Kind.SAMPLES, Quantity.Kind.TIME},
                above = 0,
                max = 100_000)
        @Nullable
        Quantity delay,

        @Key(
                value =
                        "Evenly spaced sections through the stride. With 1, the heel strike; with more, the outcomes are their mean and max.",
                otherwise = "1",
                min = 1,
                max = 1000)
        int sections)
        implements Metric {

    private static final int STRIDES_PER_COORDINATE = 5;

    private static final Citation HURMUZLU = new Citation(
            "Hurmuzlu & Basdogan, 1994",
            "Hurmuzlu, Y., & Basdogan, C. (1994). On the measurement of dynamic stability of human locomotion."
                    + " Journal of Biomechanical Engineering, 116(1), 30–36.");

    @Override
    public String label() {
        return "Largest Floquet multiplier";
    }

    @Override
    public boolean poolsEpisodes() {
        return false;
    }

    @Override
    public int stridesNeeded(Part part) {
        // Each row of the map has a coefficient for every coordinate.
        return Math.max(FewStrides.FOR_DYNAMICS, STRIDES_PER_COORDINATE * channels.size() * dimension);
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return sections == 1
                ? List.of(new Part("", "", "", ""))
                : List.of(
                        new Part("mean", "mean over the stride", "", ""),
                        new Part("max", "highest in the stride", "", ""));
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        Channels.check(channels, faults);
        schema.requireStrides(this, faults);
        faults.addIf(
                dimension > 1 && delay == null, "dimension", "delayed copies need 'delay'. Add one, such as 5 samples");
        faults.addIf(
                dimension == 1 && delay != null,
                "delay",
                "'delay' has no effect without copies. Give a 'dimension' above 1, or remove it");
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        channels.forEach(channel -> Channels.varying(walk, channel));
        double[] multipliers = IntStream.range(0, sections)
                .mapToDouble(section -> multiplier(walk, section))
                .toArray();
        if (sections == 1) {
            readings.put("", "", () -> multipliers[0]);
        } else {
            readings.put("mean", "", () -> Moments.mean(multipliers));
            readings.put("max", "", () -> Arrays.stream(multipliers).max().orElseThrow());
        }
    }

    private double multiplier(Walk walk, int section) {
        Signals signals = walk.signals();
        int lag = delay == null ? 0 : delay.samples(signals.rateHz());
        if (dimension > 1 && lag == 0) {
            throw new Undefined("the delay of " + delay + " is less than one sample");
        }
        List<Span> measured = signals.measured();
        List<Span> strides = new ArrayList<>();
        List<double[]> states = new ArrayList<>();
        for (Span stride : walk.kept()) {
            double at = stride.start() + (double) section * stride.length() / sections;
            double last = at + (dimension - 1.0) * lag;
            if (measured.stream().anyMatch(part -> part.start() <= at && last <= part.end() - 1)) {
                strides.add(stride);
                states.add(state(signals, at, lag));
            }
        }
        int[] followed = IntStream.range(0, strides.size() - 1)
                .filter(k -> strides.get(k).end() == strides.get(k + 1).start())
                .toArray();
        return ReturnMap.largestMultiplier(states.toArray(double[][]::new), followed);
    }

    private double[] state(Signals signals, double at, int lag) {
        double[] positions = new double[dimension];
        Arrays.setAll(positions, copy -> at - signals.span().start() + (double) copy * lag);
        return channels.stream()
                .flatMapToDouble(channel ->
                        Arrays.stream(Pchip.resample(signals.channel(channel).values(), positions)))
                .toArray();
    }

    @Override
    public String methods(Tense tense) {
        return "Orbital stability " + tense.was() + " quantified by the largest Floquet multiplier " + HURMUZLU
                + ". The state, "
                + Words.spaced(Words.and(channels))
                + (dimension == 1 ? "" : " in " + dimension + " copies " + delay + " apart")
                + ", " + tense.was() + " taken "
                + (sections == 1
                        ? "at the start of each stride"
                        : "at " + sections
                                + " evenly spaced sections of each stride, by shape-preserving cubic interpolation")
                + ". The linear map between the deviations of consecutive strides from the mean state " + tense.was()
                + " fitted by least"
                + " squares, and the largest modulus of its eigenvalues " + tense.was() + " taken"
                + (sections == 1 ? "." : "; its mean and maximum over the sections " + tense.were() + " analysed.");
    }

    @Override
    public List<Citation> citations() {
        return List.of(HURMUZLU);
    }
}
