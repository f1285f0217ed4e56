package org.gaitbook.analyses.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Term;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.stats.Rounding;

/**
 * A main effect's columns of a model matrix: one for a number, and for a category one for each level after the first.
 * They are measured from where marginal means are taken: the number's mean, or equal shares of the levels. That changes
 * no test, and a large mean then costs no digits.
 *
 * @param levels those of a category that the fitted rows have; none for a number
 * @param mean of a number over the fitted rows, before any power
 */
record Covariate(Term term, Variable variable, int power, List<String> levels, double mean) {

    static Covariate of(Term term, Variable variable, int power, List<Observation> rows) {
        if (variable instanceof Variable.Categorical category) {
            List<String> levels = rows.stream()
                    .map(category::of)
                    .distinct()
                    .sorted(Comparator.naturalOrder())
                    .map(category.levels()::get)
                    .toList();
            requireVariation(levels.size() > 1, term);
            return new Covariate(term, variable, 1, levels, 0);
        }
        double[] values =
                rows.stream().mapToDouble(((Variable.Numeric) variable)::of).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double noise = Rounding.noise(values);
        requireVariation(Arrays.stream(values).anyMatch(value -> Math.abs(value - mean) > noise), term);
        return new Covariate(term, variable, power, List.of(), mean);
    }

    private static void requireVariation(boolean varies, Term term) {
        if (!varies) {
            throw new Undefined(term.words() + " does not vary among the values that can be used");
        }
    }

    boolean isNumber() {
        return levels.isEmpty();
    }

    int width() {
        return isNumber() ? 1 : levels.size() - 1;
    }

    double number(Observation observation) {
        return ((Variable.Numeric) variable).of(observation);
    }

    double[] columns(Observation observation) {
        return variable instanceof Variable.Categorical category
                ? atLevel(levels.indexOf(category.levels().get(category.of(observation))))
                : atNumber(number(observation));
    }

    double[] atNumber(double value) {
        return new double[] {Math.pow(value, power) - Math.pow(mean, power)};
    }

    private double[] atLevel(int level) {
        return IntStream.range(1, levels.size())
                .mapToDouble(each -> (each == level ? 1 : 0) - 1.0 / levels.size())
                .toArray();
    }

    /** The columns where a number is 0, or a category is at its first level. */
    double[] origin() {
        return isNumber() ? atNumber(0) : atLevel(0);
    }

    /** What one column's coefficient stands for: the number itself, or a later level against the first. */
    Term term(int column) {
        if (isNumber()) {
            return term;
        }
        String difference = levels.get(column + 1) + " - " + levels.get(0);
        return new Term(term.name() + "=" + difference, term.words() + ": " + Term.words(difference));
    }
}
