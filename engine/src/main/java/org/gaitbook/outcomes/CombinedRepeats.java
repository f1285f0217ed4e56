package org.gaitbook.outcomes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.recording.Trial;
import org.gaitbook.stats.Summary;

/** Reduces one outcome's values to one for each participant and cell, in which every repeat has the same weight. */
final class CombinedRepeats {

    private CombinedRepeats() {}

    /** Averages the episodes of each repeat, and then combines the repeats by the rule. */
    static List<OutcomeTable.Value> of(List<OutcomeTable.Value> values, Repeats rule) {
        return reduced(
                reduced(values, Function.identity(), CombinedRepeats::mean),
                Trial::withoutRepeat,
                switch (rule) {
                    case MEAN -> CombinedRepeats::mean;
                    case MEDIAN -> own -> Summary.of(own).median();
                });
    }

    private static double mean(double[] values) {
        return Summary.of(values).mean();
    }

    private static List<OutcomeTable.Value> reduced(
            List<OutcomeTable.Value> values, Function<Trial, Trial> key, ToDoubleFunction<double[]> summary) {
        return values.stream()
                .collect(
                        Collectors.groupingBy(each -> key.apply(each.trial()), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new OutcomeTable.Value(
                        group.getKey(),
                        0,
                        group.getValue().get(0).outcome(),
                        summary.applyAsDouble(group.getValue().stream()
                                .mapToDouble(OutcomeTable.Value::value)
                                .toArray())))
                .toList();
    }
}
