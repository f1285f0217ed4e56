package org.gaitbook.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Words;
import org.gaitbook.metrics.Outcome;

/** The verdict on one hypothesis, with the numbers that decided it. */
public record HypothesisResult(
        String name, Hypothesis hypothesis, Support verdict, List<Rule> rules, boolean exploratory) {

    public HypothesisResult(String name, Hypothesis hypothesis, Support verdict, List<Rule> rules) {
        this(name, hypothesis, verdict, rules, false);
    }

    /** The verdict, with a mark if a deviation from the lock touches it. */
    public String verdictWords() {
        return verdict.words() + (exploratory ? " (exploratory)" : "");
    }

    /** One rule, in words, and how it fared. */
    public record Rule(DecisionRule rule, String words, Support verdict, List<Evidence> evidence) {}

    /**
     * One result that a rule names.
     *
     * @param place its levels and term, for a reader
     * @param value empty also where the rule asks only for significance
     * @param p after every declared correction; empty also where significance is ignored
     * @param note why a number is missing, or empty
     */
    public record Evidence(
            ResultPointer pointer,
            Outcome outcome,
            String place,
            Statistic statistic,
            OptionalDouble value,
            OptionalDouble p,
            double alpha,
            Support verdict,
            String note) {}

    public List<Evidence> evidence() {
        return rules.stream().flatMap(rule -> rule.evidence().stream()).toList();
    }

    /** One line for all hypotheses, numbered in their order; nothing if there are none. */
    public static Optional<String> summary(List<HypothesisResult> all) {
        List<String> parts = new ArrayList<>();
        for (Support verdict : Support.values()) {
            List<String> numbers = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).verdict() == verdict)
                    .mapToObj(i -> (all.get(i).exploratory() ? "the exploratory H" : "H") + (i + 1))
                    .toList();
            if (!numbers.isEmpty()) {
                parts.add(Words.and(numbers) + " " + verdict.words());
            }
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of("Hypotheses: " + String.join("; ", parts) + ".");
    }
}
