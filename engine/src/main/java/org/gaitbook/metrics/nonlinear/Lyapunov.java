package org.gaitbook.metrics.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.dynamics.Divergence;
import org.gaitbook.dynamics.StateSpace;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Count;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.PerChannel;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.gaitbook.stats.Attempt;

/**
 * Local dynamic stability: the slope of Rosenstein's divergence curve over chosen stretches. Laboratories differ in
 * several conventions that move the result by up to a fifth, so each is a key, and the Methods text states them all.
 */
@Type(name = "lyapunov", meaning = "Largest finite-time Lyapunov exponents by Rosenstein's method.")
public record Lyapunov(
        @Key(value = Channels.MEANING, refers = Refers.CHANNEL)
        List<String> channels,

        @Key(value = "Whether all channels make one state space.", otherwise = "false")
        boolean joint,

        @Key(
                value = "Delayed copies of each channel, itself included; auto uses false nearest neighbours.",
                otherwise = "auto")
        Count dimension,

        @Key(
                value = "The delay in time-normalised points; auto takes the first minimum of mutual information.",
                otherwise = "auto",
                refers = Refers.CHANNEL)
        PerChannel<Count> delay,

        @Key(
                value = "Each exponent's name, with the strides [from, up to] over which its slope is fitted.",
                otherwise = "{short: [0, 0.5], long: [4, 10]}",
                min = 0,
                max = 1000)
        Map<String, List<Double>> fits,

        @Key(
                value = "Points per stride, on average, after time normalisation.",
                otherwise = "100",
                min = 4,
                max = 10_000)
        int samplesPerStride,

        @Key(
                value = "The first lag that any fit may use; some programs leave out lag 0.",
                otherwise = "0",
                min = 0,
                max = 1)
        int firstLag,

        @Key(
                value = "Whether all pairs count while they last, or only those that can be followed to the end.",
                otherwise = "all")
        Pairs pairs,

        @Key(value = "Nearest neighbours per point.", otherwise = "1", min = 1, max = 100)
        int neighbours,

        @Key(
                value = "Whether pairs are followed across, or stop at, places where strides were removed.",
                otherwise = "cross")
        AtJoins atJoins,

        @Key(value = "Whether to scale each channel to unit SD first.", otherwise = "false")
        boolean standardise,

        @Key(value = "The unit of time of the exponents.", otherwise = "stride")
        Per per)
        implements Metric {

    private static final String DIVERGENCE = "divergence";

    public enum Pairs {
        ALL,
        COMPLETE
    }

    public enum AtJoins {
        CROSS,
        STOP
    }

    public enum Per {
        STRIDE,
        SECOND
    }

    @Override
    public String label() {
        return "Lyapunov exponent";
    }

    @Override
    public int stridesNeeded(Part part) {
        // In a walk under twice as long as the fit, most pairs run off the end before the fit does.
        double fitEnd = Objects.requireNonNull(fits.get(part.name())).get(1);
        return Math.max(FewStrides.FOR_DYNAMICS, (int) Math.ceil(2 * fitEnd));
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        List<Part> parts = new ArrayList<>();
        for (String fit : fits.keySet()) {
            String words = fit.equals("short") || fit.equals("long") ? fit + "-term" : Words.spaced(fit);
            spaces().keySet()
                    .forEach(space -> parts.add(new Part(fit, words, space, per == Per.STRIDE ? "1/stride" : "1/s")));
        }
        return parts;
    }

    @Override
    public List<String> plots(RecordingSchema schema) {
        return spaces().keySet().stream()
                .map(space -> Outcome.path(DIVERGENCE, space))
                .toList();
    }

    /** The channels of each state space, under the name that its outcomes end in. */
    private Map<String, List<String>> spaces() {
        Map<String, List<String>> spaces = new LinkedHashMap<>();
        channels.forEach(channel -> spaces.put(joint ? "" : channel, joint ? channels : List.of(channel)));
        return spaces;
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        Channels.check(channels, faults);
        schema.requireStrides(this, faults);
        channels.forEach(channel -> faults.addIf(
                !delay.covers(channel),
                "delay",
                "'delay' has no value for " + channel + ". Add one, or give one for all"));
        faults.addIf(
                joint && dimension.undecided(),
                "dimension",
                "the dimension of a joint state space cannot be chosen automatically. Give 'dimension'");
        faults.addIf(fits.isEmpty(), "fits", "'fits' is empty. Add one, as short: [0, 0.5]");
        fits.forEach((name, range) -> faults.addIf(
                name.contains("/") || range.size() != 2 || lags(range).length < 2,
                "fits",
                "the fit '" + name
                        + "' needs a plain name and a stretch of at least 2 points. Write it as short: [0, 0.5]"));
    }

    private int[] lags(List<Double> range) {
        int from = Math.max(firstLag, (int) Math.rint(range.get(0) * samplesPerStride));
        return IntStream.range(from, (int) Math.rint(range.get(1) * samplesPerStride))
                .toArray();
    }

    private int end(List<Double> range) {
        return Arrays.stream(lags(range)).max().orElseThrow() + 1;
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        NormalisedStrides strides = new NormalisedStrides(walk, samplesPerStride);
        double strideLasts = per == Per.STRIDE ? 1 : Moments.mean(walk.series(Walk.STRIDE_TIME));
        int longest = fits.values().stream().mapToInt(this::end).max().orElseThrow();
        spaces().forEach((name, members) -> {
            Attempt<StateSpace> space = Attempt.of(() -> embed(strides, members));
            Attempt<double[]> whole = Attempt.of(() -> curve(space.get(), strides, longest));
            DivergencePlot plot = new DivergencePlot(samplesPerStride, strideLasts);
            fits.forEach((fit, range) -> readings.put(fit, name, () -> {
                // A walk too short for the long-term fit can still give the short-term one: with all pairs
                // counted, the start of the curve does not depend on its length.
                boolean shorten = whole.whyNot().isPresent() && pairs == Pairs.ALL;
                return plot.fit(shorten ? curve(space.get(), strides, end(range)) : whole.get(), lags(range))
                        .slope();
            }));
            plot.draw(name).ifPresent(drawn -> readings.plot(Outcome.path(DIVERGENCE, name), drawn));
        });
    }

    private StateSpace embed(NormalisedStrides strides, List<String> members) {
        List<double[]> signals =
                members.stream().map(strides::of).map(this::scaled).toList();
        int[] delays =
                members.stream().mapToInt(channel -> delay.of(channel).value()).toArray();
        return StateSpace.embed(signals, dimension.value(), delays);
    }

    private double[] scaled(double[] signal) {
        double sd = standardise ? Moments.sd(signal) : 1;
        return Arrays.stream(signal).map(value -> value / sd).toArray();
    }

    private double[] curve(StateSpace space, NormalisedStrides strides, int lags) {
        int[] breaks = atJoins == AtJoins.STOP ? strides.joins() : new int[0];
        return Divergence.curve(
                space, new Divergence.Options(lags, samplesPerStride / 2, neighbours, pairs == Pairs.COMPLETE, breaks));
    }

    private Embedding embedding() {
        return new Embedding(channels, dimension, delay, samplesPerStride);
    }

    @Override
    public boolean undecided() {
        return embedding().undecided();
    }

    @Override
    public int surveysNeeded() {
        return embedding().surveysNeeded();
    }

    @Override
    public Survey survey(Walk walk) {
        return embedding().survey(walk);
    }

    @Override
    public Metric decide(List<Survey> surveys) {
        Embedding chosen = embedding().decide(surveys);
        return new Lyapunov(
                channels,
                joint,
                chosen.dimension(),
                chosen.delay(),
                fits,
                samplesPerStride,
                firstLag,
                pairs,
                neighbours,
                atJoins,
                standardise,
                per);
    }

    @Override
    public String methods(Tense tense) {
        List<String> ranges = fits.entrySet().stream()
                .map(fit -> Digits.plain(fit.getValue().get(0)) + "–"
                        + Digits.plain(fit.getValue().get(1)) + " strides (" + Words.spaced(fit.getKey()) + ")")
                .toList();
        return "Local dynamic stability " + tense.was() + " quantified by finite-time Lyapunov exponents "
                + Embedding.ROSENSTEIN
                + ". The analysed strides " + tense.were()
                + " joined and resampled by shape-preserving cubic interpolation to "
                + samplesPerStride + " points per stride on average. "
                + (joint
                        ? "One state space " + tense.was() + " built from "
                        : "A state space " + tense.was() + " built from each of ")
                + Words.spaced(Words.and(channels))
                + (standardise ? ", scaled to unit SD, " : ", unscaled, ")
                + embedding().methods(joint, tense)
                + " Each point " + tense.was() + " paired with its "
                + (neighbours == 1 ? "nearest neighbour" : neighbours + " nearest neighbours")
                + " more than half a stride away. "
                + (pairs == Pairs.ALL
                        ? "Pairs " + tense.were() + " followed for as long as both last"
                        : "Only pairs that last the whole curve " + tense.were() + " followed")
                + (atJoins == AtJoins.CROSS
                        ? ", also across removed strides. "
                        : ", and never across removed strides. ")
                + "Exponents " + tense.were() + " fitted as the least-squares slope, per "
                + (per == Per.STRIDE ? "stride" : "second (by each recording's mean stride time)")
                + ", of the mean natural logarithm of Euclidean distance over " + Words.and(ranges)
                + (firstLag == 0 ? ", with lag 0 as the curve's first point." : ", with lag 0 left out.");
    }

    @Override
    public List<Citation> citations() {
        return embedding().citations();
    }
}
