package org.gaitbook.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gaitbook.data.ModelTrial;
import org.gaitbook.data.Remark;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.stats.Attempt;
import org.gaitbook.steps.Scope;
import org.gaitbook.steps.Walk;
import org.jspecify.annotations.Nullable;

/** A metric, with what the report calls it. */
public record MetricEntry(
        @Key("What the report calls it, in place of the type's own words.") @Nullable
        String label,

        @Key(value = "Measures only the recordings at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> when,

        @Inline(noun = "metric") Metric metric)
        implements Checked {

    public boolean appliesTo(Cell cell) {
        return cell.matches(when);
    }

    public MetricEntry with(Metric decided) {
        return new MetricEntry(label, when, decided);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(when.containsValue(List.of()), "when", "'when' lists no level, so it never holds. Name a level");
    }

    public String words() {
        return label != null ? label : metric.label();
    }

    /** Its outcomes, given its name in the protocol and what a reader calls it. */
    public List<Outcome> outcomes(String name, String words, Scope scope) {
        return metric.parts(scope).stream()
                .map(part -> new Outcome(
                        Outcome.path(name, part.path()),
                        part.words().isEmpty() ? words : words + ", " + part.words(),
                        part.channel(),
                        part.unit()))
                .toList();
    }

    /** The names of the plots that it draws of each recording. */
    public List<String> plots(String name, Scope scope) {
        return metric.plots(scope).stream()
                .map(plot -> Outcome.path(name, plot))
                .toList();
    }

    /** A measurement for every one of its outcomes, and those of its plots that could be drawn. */
    public record Measured(List<Measurement> measurements, List<Sketch> sketches, List<Remark> remarks) {}

    public List<Measurement> measure(String name, Scope scope, Walk walk) {
        return read(name, scope, walk).measurements();
    }

    public Measured read(String name, Scope scope, Walk walk) {
        return read(name, scope, walk, () -> walk);
    }

    /** Measures against a baseline, whose supplier may throw {@link Undefined}. */
    public Measured read(String name, Scope scope, Walk walk, Supplier<Walk> baseline) {
        return read(name, scope, readings -> metric.measure(walk, baseline.get(), readings));
    }

    /** Measures a model, which a checked protocol gives only to a {@link ModelMetric}. */
    public Measured read(String name, ModelTrial trial) {
        return read(name, Scope.EMPTY, readings -> ((ModelMetric) metric).measure(trial, readings));
    }

    private Measured read(String name, Scope scope, Consumer<Readings> work) {
        Readings readings = new Readings();
        Optional<Attempt<Double>> failure = Optional.empty();
        try {
            work.accept(readings);
        } catch (Undefined e) {
            failure = Optional.of(new Attempt.NotComputed<>(e.reason()));
        }
        List<Measurement> measurements = new ArrayList<>();
        for (Metric.Part part : metric.parts(scope)) {
            Attempt<Double> value =
                    readings.get(part).isPresent() ? readings.get(part).get() : failure.orElseThrow();
            measurements.add(new Measurement(
                    Outcome.path(name, part.path()),
                    0,
                    value.optional().map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                    value.whyNot().orElse("")));
        }
        return new Measured(
                measurements,
                readings.sketches().stream()
                        .map(s -> new Sketch(Outcome.path(name, s.name()), s.plot()))
                        .toList(),
                readings.remarks());
    }
}
