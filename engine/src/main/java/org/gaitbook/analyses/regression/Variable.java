package org.gaitbook.analyses.regression;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;

/** A predictor's values in the analysed data: a number or a category for each observation that has one. */
sealed interface Variable {

    /** Its name for a reader, with any unit. */
    String label();

    /** How the model takes it, for the report. */
    String role();

    boolean knownFor(Observation observation);

    /** An observation's value or level, for a reader. */
    String words(Observation observation);

    record Numeric(String label, String role, Function<Observation, OptionalDouble> values) implements Variable {

        @Override
        public boolean knownFor(Observation observation) {
            return values.apply(observation).isPresent();
        }

        @Override
        public String words(Observation observation) {
            return BigDecimal.valueOf(of(observation)).stripTrailingZeros().toPlainString();
        }

        double of(Observation observation) {
            return values.apply(observation).orElseThrow();
        }
    }

    /** Its first level is the reference. */
    record Categorical(String label, List<String> levels, Function<Observation, Optional<String>> values)
            implements Variable {

        @Override
        public String role() {
            return "as categories, each against " + Words.spaced(levels.get(0));
        }

        @Override
        public boolean knownFor(Observation observation) {
            return values.apply(observation).isPresent();
        }

        @Override
        public String words(Observation observation) {
            return Words.spaced(levels.get(of(observation)));
        }

        /** The term of one level against the reference. */
        Term contrast(Term predictor, int level) {
            return new Term(
                    predictor.name() + "=" + levels.get(level) + " - " + levels.get(0),
                    predictor.words() + ": " + Words.spaced(levels.get(level) + " − " + levels.get(0)));
        }

        int of(Observation observation) {
            return levels.indexOf(values.apply(observation).orElseThrow());
        }
    }

    /** Looks a name up among the factors, then the outcomes, then the participants' categories. */
    static Variable named(String name, boolean asCategories, List<String> factors, AnalysisData sample) {
        if (factors.contains(name)) {
            return factor(name, asCategories, sample);
        }
        return sample.table().outcomes().stream()
                .filter(outcome -> outcome.name().equals(name))
                .findFirst()
                .<Variable>map(outcome -> outcome(outcome, factors, sample))
                .orElseGet(() -> category(name.replaceFirst("^" + Characteristics.PREFIX + "/", ""), factors, sample));
    }

    private static Variable factor(String name, boolean asCategories, AnalysisData sample) {
        List<String> levels = sample.cells(List.of(name)).stream()
                .map(cell -> cell.level(name))
                .toList();
        return !asCategories && sample.design().factor(name).hasNumericLevels()
                ? new Numeric(
                        Words.heading(name),
                        "as a number (" + String.join(", ", levels) + ")",
                        each -> OptionalDouble.of(Double.parseDouble(each.cell().level(name))))
                : new Categorical(
                        Words.heading(name),
                        levels,
                        each -> Optional.of(each.cell().level(name)));
    }

    static Numeric outcome(Outcome outcome, List<String> factors, AnalysisData sample) {
        if (outcome.equals(sample.outcome())) {
            throw new Undefined("the outcome is one of its own predictors");
        }
        Map<Trial, OptionalDouble> values =
                sample.table().means(outcome, OutcomeTable.narrowed(sample.where(), sample.stratum()), factors).stream()
                        .collect(Collectors.toMap(
                                each -> new Trial(each.participant(), each.cell()),
                                each -> OptionalDouble.of(each.value())));
        return new Numeric(
                Words.withUnit(outcome.words(), outcome.unit()),
                "as a number" + (outcome.unit().isEmpty() ? "" : " (" + Words.unit(outcome.unit()) + ")"),
                each -> values.getOrDefault(new Trial(each.participant(), each.cell()), OptionalDouble.empty()));
    }

    private static Variable category(String name, List<String> factors, AnalysisData sample) {
        Map<String, String> values = sample.table().participants().stream()
                .filter(person -> person.categories().containsKey(name))
                .collect(Collectors.toMap(
                        Participant::id,
                        person -> Objects.requireNonNull(person.categories().get(name))));
        List<String> levels = sample.observations(factors).stream()
                .flatMap(each -> Stream.ofNullable(values.get(each.participant())))
                .distinct()
                .sorted(Comparator.comparingInt(sample.table().levels(name)::indexOf))
                .toList();
        if (levels.size() < 2) {
            throw new Undefined("the participants do not differ in " + Words.spaced(name));
        }
        return new Categorical(
                Words.heading(name), levels, each -> Optional.ofNullable(values.get(each.participant())));
    }
}
