package org.gaitbook.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.protocol.Key;
import org.gaitbook.steps.Step;
import org.gaitbook.steps.StepEntry;

/** The part of a protocol that is done to each recording. */
public record Pipeline(
        @Key("The steps, in order.") List<StepEntry> steps,
        @Key("The metrics, by name.") Map<String, MetricEntry> metrics) {

    /** Only the steps before one of them. */
    Pipeline before(int step) {
        return new Pipeline(steps.subList(0, step), Map.of());
    }

    Pipeline with(int index, Step step) {
        List<StepEntry> changed = new ArrayList<>(steps);
        changed.set(index, new StepEntry(steps.get(index).when(), step));
        return new Pipeline(List.copyOf(changed), metrics);
    }

    Pipeline with(String name, Metric metric) {
        Map<String, MetricEntry> changed = new LinkedHashMap<>(metrics);
        changed.put(
                name, new MetricEntry(Objects.requireNonNull(metrics.get(name)).label(), metric));
        return new Pipeline(steps, changed);
    }
}
