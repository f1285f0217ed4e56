package org.gaitbook.analyses.regression;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelling;

/** A term of a GEE: one predictor, or the interaction of several, whose columns are the products of theirs. */
record GeeTerm(List<Predictor> parts) {

    static GeeTerm interaction(String text) {
        return new GeeTerm(Arrays.stream(text.split(":", -1))
                .map(part -> Predictor.of(part.strip()))
                .toList());
    }

    /** An interaction needs all the terms beneath it, or its test would depend on the reference levels. */
    static void checkInteractions(List<String> interactions, List<String> predictors, Faults faults) {
        List<Predictor> known = predictors.stream().map(Predictor::of).toList();
        Set<Set<Predictor>> listed = new HashSet<>();
        for (String text : interactions) {
            List<Predictor> parts = interaction(text).parts();
            faults.addIf(
                    parts.size() < 2
                            || parts.stream().map(Predictor::name).distinct().count() < parts.size(),
                    "interactions",
                    "'" + text + "' is not an interaction. Join different predictors with a colon, as in group:speed");
            faults.addIf(!listed.add(Set.copyOf(parts)), "interactions", "'" + text + "' is named twice. Remove one");
            parts.stream()
                    .filter(part -> !known.contains(part))
                    .map(part -> part.term().name())
                    .forEach(name -> faults.add(
                            "interactions",
                            "'" + name + "' is not in 'predictors'. " + Spelling.remedy(name, predictors)));
        }
        for (String text : interactions) {
            List<Predictor> parts = interaction(text).parts();
            for (Predictor without : parts) {
                List<Predictor> rest =
                        parts.stream().filter(part -> !part.equals(without)).toList();
                if (rest.size() > 1 && !listed.contains(Set.copyOf(rest))) {
                    faults.add(
                            "interactions",
                            "'" + text + "' needs the interactions within it. Add "
                                    + new GeeTerm(rest).term(List.of()).name());
                }
            }
        }
    }

    Term term(List<Outcome> outcomes) {
        return crossed(part -> List.of(part.term(outcomes)), GeeTerm::times).get(0);
    }

    Term term(OutcomeTable table) {
        return crossed(part -> List.of(part.term(table)), GeeTerm::times).get(0);
    }

    private static Term times(Term a, Term b) {
        return new Term(a.name() + ":" + b.name(), a.words() + " × " + b.words());
    }

    /** Every way to take one item of each part, the first part changing slowest. */
    private <T> List<T> crossed(Function<Predictor, List<T>> items, BinaryOperator<T> join) {
        return parts.stream()
                .map(items)
                .reduce((left, right) -> left.stream()
                        .flatMap(a -> right.stream().map(b -> join.apply(a, b)))
                        .toList())
                .orElseThrow();
    }

    /** Whether this has a higher power of a predictor, and is otherwise the same. */
    boolean above(GeeTerm other) {
        return parts.size() == other.parts.size()
                && !equals(other)
                && parts.stream()
                        .allMatch(part -> other.parts.stream().anyMatch(own -> part.equals(own) || part.above(own)));
    }

    /** Whether this is an interaction of the other with more. */
    boolean includes(GeeTerm other) {
        return parts.size() > other.parts.size() && parts.containsAll(other.parts);
    }

    int width(RegressionData data) {
        return parts.stream().mapToInt(data::width).reduce(1, (a, b) -> a * b);
    }

    double[] columns(RegressionData data, ToDoubleFunction<Predictor> values) {
        List<Double> products = crossed(
                part -> Arrays.stream(data.row(List.of(part), values))
                        .skip(1)
                        .boxed()
                        .toList(),
                (a, b) -> a * b);
        return products.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The term of each of its columns. */
    List<Term> contrasts(RegressionData data, OutcomeTable table) {
        return crossed(
                part -> data.variable(part) instanceof Variable.Categorical category
                        ? IntStream.range(1, category.levels().size())
                                .mapToObj(level -> category.contrast(part.term(table), level))
                                .map(term -> parts.size() > 1 ? new Term(term.name(), "(" + term.words() + ")") : term)
                                .toList()
                        : List.of(part.term(table)),
                GeeTerm::times);
    }

    /** The names that its columns may have, before it is known which predictors are categories. */
    List<String> coefficients(PlannedTerms.Levels levels) {
        List<String> names = crossed(
                part -> Stream.concat(
                                levels.coefficients(part.term().name()).stream(),
                                Stream.of(part.term().name()))
                        .toList(),
                (a, b) -> a + ":" + b);
        return names.subList(0, names.size() - 1);
    }

    List<Variable.Categorical> categories(RegressionData data) {
        return parts.stream()
                .map(data::variable)
                .filter(Variable.Categorical.class::isInstance)
                .map(Variable.Categorical.class::cast)
                .toList();
    }

    /** The combinations of its categories' levels as one category, if it has several. */
    Optional<Variable> cells(RegressionData data) {
        List<Variable.Categorical> categories = categories(data);
        if (categories.size() < 2) {
            return Optional.empty();
        }
        List<String> levels = crossed(
                part -> data.variable(part) instanceof Variable.Categorical category
                        ? category.levels().stream().map(Words::spaced).toList()
                        : List.of(""),
                (a, b) -> a.isEmpty() || b.isEmpty() ? a + b : a + " × " + b);
        return Optional.of(new Variable.Categorical(
                categories.stream().map(each -> Words.lowercase(each.label())).collect(Collectors.joining(" × ")),
                levels,
                observation -> Optional.of(
                        categories.stream().map(each -> each.words(observation)).collect(Collectors.joining(" × ")))));
    }
}
