package org.gaitbook.metrics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.ModelTrial;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.gaitbook.stats.Attempt;
import org.jspecify.annotations.Nullable;

/** A metric, with what the report calls it. */
public record MetricEntry(
        @Key("What the report calls it, in place of the type's own words.") @Nullable
        String label,

        @Key(value = "Measures only the recordings at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> when,

        @Key(
                value =
                        "With episodes: mean gives a value per episode, which analyses average; sd gives their SD instead.",
                otherwise = "mean")
        OverEpisodes overEpisodes,

        @Inline(noun = "metric") Metric metric)
        implements Checked {

    public boolean appliesTo(Cell cell) {
        return cell.matches(when);
    }

    public MetricEntry with(Metric decided) {
        return new MetricEntry(label, when, overEpisodes, decided);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(when.containsValue(List.of()), "when", "'when' lists no level, so it never holds. Name a level");
    }

    public enum OverEpisodes {
        MEAN,
        SD
    }

    /** Its sentences for the Methods section. */
    public String methods(Tense tense) {
        return metric.methods(tense)
                + (overEpisodes == OverEpisodes.SD
                        ? " Its within-participant SD " + tense.was()
                                + " taken over each recording's episodes that have a value."
                        : "");
    }

    public String words() {
        return label != null ? label : metric.label() + (overEpisodes == OverEpisodes.SD ? " SD over episodes" : "");
    }

    /** Its outcomes, given its name in the protocol and what a reader calls it. */
    public List<Outcome> outcomes(String name, String words, RecordingSchema schema) {
        return metric.parts(schema).stream()
                .map(part -> new Outcome(
                        Outcome.path(name, part.path()),
                        part.words().isEmpty() ? words : words + ", " + part.words(),
                        part.channel(),
                        part.unit()))
                .toList();
    }

    /** The names of the plots that it draws of each recording. */
    public List<String> plots(String name, RecordingSchema schema) {
        return metric.plots(schema).stream()
                .map(plot -> Outcome.path(name, plot))
                .toList();
    }

    /** A measurement for every one of its outcomes, those of its plots that could be drawn, and the times of the perturbations that it used. */
    public record Measured(
            List<Measurement> measurements, List<MetricPlot> metricPlots, List<Remark> remarks, List<Double> followed) {
        Measured with(List<Remark> more) {
            return new Measured(
                    measurements,
                    metricPlots,
                    Stream.concat(remarks.stream(), more.stream()).toList(),
                    followed);
        }
    }

    public List<Measurement> measure(String name, RecordingSchema schema, Walk walk) {
        return read(name, schema, walk).measurements();
    }

    public Measured read(String name, RecordingSchema schema, Walk walk) {
        return read(name, schema, walk, () -> walk);
    }

    /** Measures the walk, or each of its episodes with the plots of the first, against a baseline whose supplier may throw {@link Undefined}. */
    public Measured read(String name, RecordingSchema schema, Walk walk, Supplier<Walk> baseline) {
        List<Walk> episodes = walk.episodes();
        if (episodes.isEmpty()) {
            Measured whole = read(name, schema, walk, baseline, 0);
            return whole.with(fewStrides(schema, List.of(walk), List.of(whole), baseline));
        }
        List<Measured> each = IntStream.range(0, episodes.size())
                .mapToObj(i -> read(name, schema, episodes.get(i), baseline, i + 1))
                .toList();
        List<Measurement> measurements =
                each.stream().flatMap(one -> one.measurements().stream()).toList();
        return new Measured(
                        overEpisodes == OverEpisodes.SD ? spreads(measurements) : measurements,
                        each.get(0).metricPlots().stream()
                                .map(MetricPlot::ofFirstEpisode)
                                .toList(),
                        each.stream()
                                .flatMap(one -> one.remarks().stream())
                                .distinct()
                                .toList(),
                        each.stream().flatMap(one -> one.followed().stream()).toList())
                .with(fewStrides(schema, episodes, each, baseline));
    }

    /** Each walk's measurements are in the order of the parts. A signal with no heel strikes has no strides to count. */
    private List<Remark> fewStrides(
            RecordingSchema schema, List<Walk> walks, List<Measured> each, Supplier<Walk> baseline) {
        FewStrides counts = new FewStrides(metric.poolsEpisodes());
        List<Metric.Part> parts = metric.parts(schema);
        for (int w = 0; w < walks.size(); w++) {
            for (int p = 0; p < parts.size(); p++) {
                Measurement measurement = each.get(w).measurements().get(p);
                if (measurement.value().isPresent() && walks.get(w).strides().isPresent()) {
                    int used = metric.stridesUsed(parts.get(p), walks.get(w), baseline.get());
                    counts.add(measurement.outcome(), used, metric.stridesNeeded(parts.get(p)));
                }
            }
        }
        return counts.flags();
    }

    private static List<Measurement> spreads(List<Measurement> measurements) {
        return measurements.stream()
                .collect(Collectors.groupingBy(Measurement::outcome, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(MetricEntry::spread)
                .toList();
    }

    private static Measurement spread(List<Measurement> episodes) {
        String outcome = episodes.get(0).outcome();
        double[] values =
                episodes.stream().flatMapToDouble(each -> each.value().stream()).toArray();
        String lacking = episodes.stream()
                .filter(each -> each.value().isEmpty())
                .findFirst()
                .map(each -> "only " + values.length + " of " + episodes.size() + " episodes have a value; in episode "
                        + each.episode() + ", " + each.note())
                .orElse("");
        return values.length < 2
                ? new Measurement(
                        outcome, 0, OptionalDouble.empty(), lacking.isEmpty() ? "an SD needs 2 episodes" : lacking)
                : new Measurement(outcome, 0, OptionalDouble.of(Moments.sd(values)), lacking);
    }

    private Measured read(String name, RecordingSchema schema, Walk walk, Supplier<Walk> baseline, int episode) {
        return read(name, schema, episode, readings -> metric.measure(walk, baseline.get(), readings));
    }

    /** Measures a model, which a checked protocol gives only to a {@link ModelMetric}. */
    public Measured read(String name, ModelTrial trial) {
        return read(name, RecordingSchema.EMPTY, 0, readings -> ((ModelMetric) metric).measure(trial, readings));
    }

    private Measured read(String name, RecordingSchema schema, int episode, Consumer<MetricValues> work) {
        MetricValues readings = new MetricValues();
        Optional<Attempt<Double>> failure = Optional.empty();
        try {
            work.accept(readings);
        } catch (Undefined e) {
            failure = Optional.of(new Attempt.NotComputed<>(e.reason()));
        }
        List<Measurement> measurements = new ArrayList<>();
        for (Metric.Part part : metric.parts(schema)) {
            Attempt<Double> value =
                    readings.get(part).isPresent() ? readings.get(part).get() : failure.orElseThrow();
            measurements.add(new Measurement(
                    Outcome.path(name, part.path()),
                    episode,
                    value.optional().map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                    value.whyNot().orElse("")));
        }
        return new Measured(
                measurements,
                readings.metricPlots().stream()
                        .map(s -> new MetricPlot(Outcome.path(name, s.name()), s.plot()))
                        .toList(),
                readings.remarks(),
                readings.followed());
    }
}
