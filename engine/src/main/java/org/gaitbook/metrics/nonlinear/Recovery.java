package org.gaitbook.metrics.nonlinear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.dynamics.GeometricDecay;
import org.gaitbook.dynamics.LimitCycle;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.stats.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * How fast walking returns to its steady cycle after a perturbation, after Tachibana, Kagawa and Uno: the distance of
 * each step from the {@link LimitCycle}, and its {@link GeometricDecay}.
 *
 * <p>A distance cannot fall below that of steady strides, so a response that is small beside them biases the rate. The
 * χ² bound holds for one phase; the least distance over all phases, averaged over a step, exceeds it far more rarely.
 */
@Type(name = "recovery", meaning = "How fast the state returns to the steady gait cycle after perturbations.")
public record Recovery(
        @Key(value = "The channels that make the state, such as joint angles.", refers = Refers.CHANNEL)
        List<String> channels,

        @Key(
                value =
                        "The levels at which the same participant's recording is the steady one, such as {walk: steady}.",
                otherwise = "{}",
                refers = Refers.LEVELS)
        Map<String, String> baseline,

        @Key(
                value = "How many of the first strides are steady. Left out, all those of the 'baseline' recording.",
                min = 2)
        @Nullable
        Integer baselineStrides,

        @Key("The kinds of perturbation, as in the events' column 'kind'; each gets its own outcomes.") @Nullable
        Levels kinds,

        @Key(value = "The steps followed, from the perturbed heel strike.", otherwise = "8", min = 4, max = 1000)
        int steps,

        @Key(value = "Points per stride of the steady cycle.", otherwise = "200", min = 4, max = 10_000)
        int phases,

        @Key(value = "Harmonics kept in the mean cycle.", otherwise = "15", min = 1, max = 1000)
        int harmonics)
        implements Metric {

    private static final double CONFIDENCE = 0.95;
    private static final String RATE = "rate";
    private static final String STEPS = "steps";
    private static final String PEAK = "peak";
    private static final String DISTANCE = "distance";

    @Override
    public String label() {
        return "Recovery";
    }

    /** The kinds of perturbation; if none is declared, one unnamed kind. */
    private List<String> kindNames() {
        return kinds == null ? List.of("") : kinds.names();
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_SPREAD;
    }

    @Override
    public int stridesUsed(Part part, Walk walk, Walk baseline) {
        // Distances are scaled by the covariance between the steady strides.
        return baselineStrides == null ? baseline.kept().size() : baselineStrides;
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return Stream.of(parts(RATE, "rate", ""), parts(STEPS, "duration", "steps"), parts(PEAK, "peak distance", ""))
                .flatMap(parts -> parts)
                .toList();
    }

    private Stream<Part> parts(String name, String words, String unit) {
        return kindNames().stream()
                .map(kind -> new Part(
                        Outcome.path(name, kind),
                        kind.isEmpty() ? words : words + ", " + Words.spaced(kind),
                        "",
                        unit));
    }

    @Override
    public List<String> plots(RecordingSchema schema) {
        return Stream.concat(
                        kindNames().stream().map(kind -> Outcome.path(DISTANCE, kind)),
                        kinds == null ? Stream.empty() : Stream.of(RATE))
                .toList();
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        Channels.check(channels, faults);
        schema.requireStrides(this, faults);
        if (!schema.events()) {
            faults.add(
                    "'recovery' needs events of the type 'perturbation'. Name their files under data.signals.events");
        }
        if (baseline.isEmpty() && baselineStrides == null) {
            faults.add("'recovery' needs steady walking to compare with. Give 'baseline_strides', or name the steady"
                    + " recording, as in 'baseline: {walk: steady}'");
        }
        faults.addIf(
                baselineStrides != null && baselineStrides <= channels.size(),
                "baseline_strides",
                "a covariance needs more strides than there are channels. Give many more");
        faults.addIf(2 * harmonics >= phases, "harmonics", "'harmonics' must be below half of 'phases'. Lower it");
        faults.addIf(
                kindNames().stream().anyMatch(kind -> kind.contains("/")),
                "kinds",
                "outcomes are named after the kinds, so a kind cannot hold '/'. Rename it, as in {0.3 km/h: strong}");
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        measure(walk, walk, readings);
    }

    @Override
    public void measure(Walk walk, Walk steady, MetricValues readings) {
        Perturbations perturbations = new Perturbations(walk);
        requireDeclaredKinds(perturbations.all(), readings);
        LimitCycle cycle = cycle(steady);
        double bound = LimitCycle.bound(channels.size(), CONFIDENCE);
        Map<String, Double> rates = new LinkedHashMap<>();
        for (String kind : kindNames()) {
            Attempt<double[]> distances =
                    Attempt.of(() -> distances(walk, cycle, responses(perturbations, kind, readings)));
            Attempt<GeometricDecay> decay = Attempt.of(() -> GeometricDecay.fit(distances.get()));
            readings.put(Outcome.path(RATE, kind), "", () -> decay.get().rate());
            readings.put(Outcome.path(STEPS, kind), "", () -> stepsOutside(distances.get(), bound));
            readings.put(
                    Outcome.path(PEAK, kind), "", () -> distances.get()[GeometricDecay.peakStep(distances.get()) - 1]);
            distances
                    .optional()
                    .ifPresent(perStep -> readings.plot(
                            Outcome.path(DISTANCE, kind),
                            RecoveryPlots.distances(Words.spaced(kind), perStep, decay.optional(), bound)));
            decay.optional().ifPresent(fit -> rates.put(kind, fit.rate()));
            if (decay.optional().isPresent() && stepsAbove(distances.get(), bound) == 0) {
                readings.remark(Remark.warning("no step after the perturbations" + ofKind(kind)
                        + " lies outside the bound of steady walking, so their rate may describe noise"));
            }
        }
        if (kinds != null && !rates.isEmpty()) {
            readings.plot(RATE, RecoveryPlots.rates(kindNames(), rates));
        }
    }

    private void requireDeclaredKinds(List<GivenEvent> perturbations, MetricValues readings) {
        if (perturbations.isEmpty()) {
            throw new Undefined("the recording's events hold no perturbation");
        }
        Map<String, Long> counts = perturbations.stream()
                .collect(Collectors.groupingBy(GivenEvent::label, LinkedHashMap::new, Collectors.counting()));
        if (kinds == null && counts.size() > 1) {
            throw new Undefined("the perturbations are of several kinds ("
                    + Words.and(counts.keySet().stream()
                            .map(code -> "'" + code + "'")
                            .toList())
                    + "); list them under 'kinds'");
        }
        counts.forEach((code, count) -> {
            if (kinds != null && kinds.named(code).isEmpty()) {
                readings.remark(Remark.warning("left out: " + Words.count(count, "perturbation")
                        + (code.isEmpty()
                                ? " with no kind"
                                : " of the kind '" + code + "', which 'kinds' does not list")));
            }
        });
    }

    private List<List<Span>> responses(Perturbations perturbations, String kind, MetricValues readings) {
        List<GivenEvent> own = perturbations.all().stream()
                .filter(event -> kinds == null || kinds.named(event.label()).equals(Optional.of(kind)))
                .toList();
        List<List<Span>> responses = perturbations.responses(own, steps, readings);
        if (responses.isEmpty()) {
            throw new Undefined(
                    "the recording has no " + (own.isEmpty() ? "" : "usable ") + "perturbation" + ofKind(kind));
        }
        readings.remark(Remark.note(Words.count(responses.size(), "perturbation") + ofKind(kind) + " used"));
        return responses;
    }

    private static String ofKind(String kind) {
        return kind.isEmpty() ? "" : " of the kind '" + kind + "'";
    }

    private LimitCycle cycle(Walk steady) {
        int count = baselineStrides == null ? steady.kept().size() : baselineStrides;
        if (steady.kept().size() < count) {
            throw new Undefined(
                    "the baseline has " + Words.count(steady.kept().size(), "stride") + " and needs " + count);
        }
        List<Span> strides = steady.kept().subList(0, count);
        Perturbations perturbations = new Perturbations(steady);
        strides.stream()
                .flatMap(stride -> perturbations.within(stride).stream())
                .findFirst()
                .ifPresent(event -> {
                    throw new Undefined("the baseline is not steady: it has a perturbation at "
                            + Digits.fixed(event.time(), 2) + " s");
                });
        channels.forEach(channel -> Channels.varying(steady, channel));
        double[][][] samples = channels.stream()
                .map(channel -> strides.stream()
                        .map(stride -> steady.signals().values(channel, new Span(stride.start(), stride.end() + 1)))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        return new LimitCycle(samples, phases, harmonics);
    }

    /** The mean distance within each step, averaged over the responses. */
    private double[] distances(Walk walk, LimitCycle cycle, List<List<Span>> responses) {
        channels.forEach(channel -> Channels.varying(walk, channel));
        double[] perStep = new double[steps];
        for (List<Span> response : responses) {
            for (int n = 0; n < steps; n++) {
                Span step = response.get(n);
                double[][] samples = channels.stream()
                        .map(channel -> walk.signals().values(channel, step))
                        .toArray(double[][]::new);
                perStep[n] += cycle.meanDistance(samples) / responses.size();
            }
        }
        return perStep;
    }

    private static long stepsAbove(double[] perStep, double bound) {
        return Arrays.stream(perStep).filter(distance -> distance > bound).count();
    }

    /** The steps taken before the distance is inside the bound and stays there. */
    private static int stepsOutside(double[] perStep, double bound) {
        int last = perStep.length;
        while (last > 0 && perStep[last - 1] <= bound) {
            last--;
        }
        if (last == perStep.length) {
            throw new Undefined("the distance is still outside the 95 % bound at step " + last);
        }
        return last;
    }

    @Override
    public boolean followsPerturbations() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        String strides = baselineStrides == null ? "the strides" : "the first " + baselineStrides + " strides";
        String source = baseline.isEmpty()
                ? " of each recording"
                : " of the same participant's matching recording at the level "
                        + Words.spaced(new Cell(baseline).words());
        return "Following Tachibana, Kagawa and Uno, steady walking " + tense.was() + " described by "
                + Words.spaced(Words.and(channels)) + " in " + strides + source
                + ", at "
                + phases + " phases: the mean, smoothed to " + harmonics
                + " harmonics, and the covariance at each phase."
                + " The least Mahalanobis distance of each sample from this cycle " + tense.was()
                + " averaged within each of " + steps
                + " steps from the heel strike nearest to a perturbation, and then over a recording's perturbations"
                + (kinds == null ? "" : " of one kind")
                + ", except those whose steps meet another perturbation, a gap, a removed stride or the end"
                + ". From the peak at step 2 or later, A·Bⁿ + C " + tense.was() + " fitted by"
                + " least squares. The recovery rate " + tense.was()
                + " B, so that a lower rate is a faster recovery; the duration " + tense.was()
                + " the number of steps before the distance stays inside the 95 % χ² bound.";
    }
}
