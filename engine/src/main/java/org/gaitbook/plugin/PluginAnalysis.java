package org.gaitbook.plugin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;

/** A lab's own analysis. Implement the abstract methods; the default ones connect it to the engine, and are internal. */
public interface PluginAnalysis extends Analysis {

    /** One participant's value at these levels of {@link #factors}, averaged over any other conditions. */
    record Value(String participant, Map<String, String> levels, double value) {}

    /**
     * One row of results.
     *
     * @param term what it is about, such as a factor; empty if there is only one row
     * @param statistics its numbers, by the names of {@link #statistics}
     */
    record Result(String term, Map<String, Double> statistics) {}

    /** The names of the statistics that it gives, in order. The one named "p" decides its tests. */
    List<String> statistics();

    /**
     * Analyses one outcome in one stratum. It is also tried on made-up values, to learn its terms. Throw {@link
     * Undefined} with the reason if there is no result.
     *
     * @param seed for any random numbers
     */
    List<Result> results(List<Value> values, double alpha, long seed);

    @Override
    default List<Layout> layouts() {
        return List.of(new Layout(
                "",
                label(),
                "Term",
                statistics().stream().map(PluginAnalysis::statistic).toList(),
                ""));
    }

    private static Statistic statistic(String name) {
        return List.of(Statistic.P, Statistic.N, Statistic.DF, Statistic.T).stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElse(new Statistic(name, Words.heading(name), Statistic.Format.COEFFICIENT));
    }

    @Override
    default void analyse(AnalysisData data, FindingBuilder builder) {
        List<Value> values = data.observations(factors()).stream()
                .map(each -> new Value(each.participant(), each.cell().levels(), each.value()))
                .toList();
        for (Result result : Plugins.call(this, () -> checked(results(values, data.alpha(), data.seed())))) {
            Term term = new Term(result.term(), Term.words(result.term()));
            if (result.statistics().values().stream().anyMatch(value -> value.isNaN())) {
                builder.notComputed(layouts().get(0), term, "a statistic is not a number");
            } else {
                write(result, term, data.alpha(), builder);
            }
        }
    }

    /** Stops at results that would be lost or misjudged without a word. */
    private List<Result> checked(List<Result> results) {
        Set<String> terms = new HashSet<>();
        for (Result result : results) {
            if (!terms.add(result.term())) {
                throw new IllegalArgumentException("two results have the term '" + result.term() + "'");
            }
            result.statistics().forEach((name, value) -> {
                if (!statistics().contains(name)) {
                    throw new IllegalArgumentException("a result has '" + name + "', which statistics() does not list");
                }
                if (name.equals("p") && (value < 0 || value > 1)) {
                    throw new IllegalArgumentException("a result has p = " + value + ", which is not from 0 to 1");
                }
            });
        }
        return results;
    }

    private void write(Result result, Term term, double alpha, FindingBuilder builder) {
        FindingBuilder.Entry row = builder.row(layouts().get(0), term);
        List<String> numbers = new ArrayList<>();
        for (String name : statistics()) {
            Double value = result.statistics().get(name);
            if (value != null) {
                row.put(statistic(name), value);
                numbers.add(
                        name.equals("p")
                                ? Digits.pEquals(value)
                                : Words.spaced(name) + " = " + statistic(name).text(value, 0));
            }
        }
        String numbersText = String.join(", ", numbers);
        builder.say(Words.capital(term.words().isEmpty() ? label() : term.words()) + ": " + numbersText + ".");
        Double p = result.statistics().get("p");
        if (p != null && p < alpha) {
            builder.headline(
                    term,
                    term.words().isEmpty() ? "a significant result" : "an effect of " + term.words(),
                    "",
                    Digits.pEquals(p));
        }
    }
}
