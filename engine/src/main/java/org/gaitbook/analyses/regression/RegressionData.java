package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.recording.Participant;
import org.gaitbook.stats.regression.Cluster;

/**
 * The complete cases of a regression: the observations that have a value for every predictor.
 *
 * @param waves the cells of the repeated factors, in the design's order
 */
record RegressionData(List<Observation> observations, List<Cell> waves, Map<String, Variable> variables) {

    /** Gathers the observations in the cells of these factors, and notes who and what is missing. */
    static RegressionData of(
            AnalysisData sample, List<String> factors, Map<String, Variable> variables, FindingBuilder builder) {
        List<Observation> all = sample.observations(factors);
        List<Observation> used = all.stream()
                .filter(each -> variables.values().stream().allMatch(variable -> variable.knownFor(each)))
                .toList();
        List<Cell> waves = sample.cells(sample.design().conditions().keySet().stream()
                .filter(factors::contains)
                .toList());
        Map<String, Long> counts = used.stream()
                .collect(Collectors.groupingBy(Observation::participant, LinkedHashMap::new, Collectors.counting()));
        builder.leftOut(sample.table().participants().stream()
                .filter(person -> person.groups().matches(OutcomeTable.narrowed(sample.where(), sample.stratum())))
                .map(Participant::id)
                .filter(id -> !counts.containsKey(id))
                .toList());
        List<String> incomplete = counts.entrySet().stream()
                .filter(count -> count.getValue() < waves.size())
                .map(Map.Entry::getKey)
                .toList();
        if (!incomplete.isEmpty()) {
            builder.note("Kept although some cells are missing: " + Words.and(incomplete) + ".");
        }
        if (used.size() < all.size()) {
            builder.note("Left out for a missing predictor: " + Words.count(all.size() - used.size(), "value") + ".");
        }
        return new RegressionData(used, waves, variables);
    }

    int participants() {
        return (int)
                observations.stream().map(Observation::participant).distinct().count();
    }

    /**
     * How many participants have values at one level of a predictor.
     *
     * @param words such as "group is older"
     */
    record Level(String words, long participants) {}

    /** The level with the fewest participants, of a category or of a number that takes only two values. */
    Optional<Level> rarestLevel(Variable variable) {
        Map<String, Set<String>> participants = new LinkedHashMap<>();
        if (variable instanceof Variable.Categorical category) {
            category.levels().forEach(level -> participants.put(Words.spaced(level), new HashSet<>()));
        }
        for (Observation each : observations) {
            participants
                    .computeIfAbsent(variable.words(each), level -> new HashSet<>())
                    .add(each.participant());
        }
        if (variable instanceof Variable.Numeric && participants.size() != 2) {
            return Optional.empty();
        }
        return participants.entrySet().stream()
                .map(level -> new Level(
                        Words.lowercase(variable.label()) + " is " + level.getKey(),
                        level.getValue().size()))
                .min(Comparator.comparingLong(Level::participants));
    }

    String size() {
        return "The analysis had n = " + participants() + ", with " + Words.count(observations.size(), "value") + ".";
    }

    Variable variable(Predictor predictor) {
        return Objects.requireNonNull(variables.get(predictor.name()));
    }

    /** How many coefficients a predictor has. */
    int width(Predictor predictor) {
        return variable(predictor) instanceof Variable.Categorical category
                ? category.levels().size() - 1
                : 1;
    }

    /** A number's value, or the position of a category's level. */
    double value(Predictor predictor, Observation observation) {
        Variable variable = variable(predictor);
        return variable instanceof Variable.Categorical category
                ? category.of(observation)
                : ((Variable.Numeric) variable).of(observation);
    }

    /** A row of the model matrix: the intercept, then each predictor, with categories coded against their first. */
    double[] row(List<Predictor> model, ToDoubleFunction<Predictor> values) {
        DoubleStream.Builder row = DoubleStream.builder().add(1);
        for (Predictor predictor : model) {
            double value = values.applyAsDouble(predictor);
            if (variable(predictor) instanceof Variable.Categorical) {
                IntStream.rangeClosed(1, width(predictor)).forEach(level -> row.add(level == value ? 1 : 0));
            } else {
                row.add(Math.pow(value, predictor.power()));
            }
        }
        return row.build().toArray();
    }

    List<Cluster> clusters(Function<Observation, double[]> modelRow) {
        Set<String> repeated = waves.get(0).levels().keySet();
        Map<String, List<Cluster.Row>> rows = new LinkedHashMap<>();
        for (Observation each : observations) {
            rows.computeIfAbsent(each.participant(), id -> new ArrayList<>())
                    .add(new Cluster.Row(
                            waves.indexOf(each.cell().only(repeated)), modelRow.apply(each), each.value()));
        }
        return rows.values().stream().map(Cluster::new).toList();
    }
}
