package org.gaitbook.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaitbook.data.cohort.RecordingFile;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Key;
import org.gaitbook.recording.Trial;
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
        changed.put(name, Objects.requireNonNull(metrics.get(name)).with(metric));
        return new Pipeline(steps, changed);
    }

    /**
     * The recordings of the same participant that the metrics compare one with, by the name of the metric. A lone
     * baseline serves every repeat; of several, each repeat takes the one with its own number.
     */
    Map<String, RecordingFile> baselines(RecordingFile file, List<RecordingFile> all) {
        Map<String, RecordingFile> baselines = new HashMap<>();
        metrics.forEach((name, entry) -> {
            if (!entry.metric().baseline().isEmpty()) {
                Trial steady = new Trial(
                        file.trial().participant(),
                        file.trial().cell().with(new Cell(entry.metric().baseline())));
                List<RecordingFile> candidates = all.stream()
                        .filter(other -> other.trial().withoutRepeat().equals(steady))
                        .toList();
                candidates.stream()
                        .filter(other -> candidates.size() == 1
                                || other.trial().repeat() == file.trial().repeat())
                        .forEach(other -> baselines.put(name, other));
            }
        });
        return baselines;
    }
}
