package org.gaitbook.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;
import org.gaitbook.stats.Attempt;
import org.gaitbook.steps.Scope;
import org.gaitbook.steps.Walk;
import org.jspecify.annotations.Nullable;

/** A metric, with what the report calls it. */
public record MetricEntry(
        @Key("What the report calls it, in place of the type's own words.") @Nullable
        String label,

        @Inline(noun = "metric") Metric metric) {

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

    /** A measurement for every one of its outcomes. */
    public List<Measurement> measure(String name, Scope scope, Walk walk) {
        Readings readings = new Readings();
        Optional<Attempt<Double>> failure = Optional.empty();
        try {
            metric.measure(walk, readings);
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
        return measurements;
    }
}
