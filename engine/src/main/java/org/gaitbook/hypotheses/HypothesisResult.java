package org.gaitbook.hypotheses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;

/** The verdict on one hypothesis, with the numbers that decided it. */
public record HypothesisResult(
        String name, Hypothesis hypothesis, Support verdict, List<Rule> rules, boolean exploratory) {

    public HypothesisResult(String name, Hypothesis hypothesis, Support verdict, List<Rule> rules) {
        this(name, hypothesis, verdict, rules, false);
    }

    /** The verdict, with a mark if a deviation from the lock touches it, or a caution. */
    public String verdictWords() {
        List<String> marks = new ArrayList<>();
        if (exploratory) {
            marks.add("exploratory");
        }
        if (!cautions().isEmpty()) {
            marks.add("with a caution");
        }
        return verdict.words() + (marks.isEmpty() ? "" : " (" + String.join(", ", marks) + ")");
    }

    /** The verdict as it stands before the hypothesis's statement: "Supported: ". */
    public String verdictLead() {
        return Words.capital(verdictWords()) + ": ";
    }

    /** Those of every result that it rests on. */
    public List<String> cautions() {
        return evidence().stream()
                .flatMap(each -> each.cautions().stream())
                .distinct()
                .toList();
    }

    /** One rule, in words, and how it fared. */
    public record Rule(DecisionRule rule, String words, Support verdict, List<Evidence> evidence) {}

    /**
     * One result that a rule names.
     *
     * @param place its levels and term, for a reader
     * @param value empty also where the rule asks only for significance
     * @param p after every declared correction; empty also where significance is ignored
     * @param note why a number is missing or does not decide, or empty
     * @param cautions why its analysis is unsafe for these data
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
            String note,
            List<String> cautions) {}

    public List<Evidence> evidence() {
        return rules.stream().flatMap(rule -> rule.evidence().stream()).toList();
    }

    /** One paragraph for all hypotheses, numbered in their order, with their cautions; nothing if there are none. */
    public static Optional<String> summary(List<HypothesisResult> all) {
        List<String> parts = new ArrayList<>();
        for (Support verdict : Support.values()) {
            List<String> numbers = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).verdict() == verdict)
                    .mapToObj(i -> "H" + (i + 1) + (all.get(i).exploratory() ? " (exploratory)" : ""))
                    .toList();
            if (!numbers.isEmpty()) {
                parts.add(Words.and(numbers) + " " + verdict.words());
            }
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Hypotheses: " + String.join("; ", parts) + "." + cautionWords(all));
    }

    /** Each caution once, with the hypotheses that it touches. */
    private static String cautionWords(List<HypothesisResult> all) {
        Map<String, List<String>> numbers = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            for (String caution : all.get(i).cautions()) {
                numbers.computeIfAbsent(caution, key -> new ArrayList<>()).add("H" + (i + 1));
            }
        }
        return numbers.entrySet().stream()
                .map(e -> " Caution for " + Words.and(e.getValue()) + ": " + e.getKey())
                .collect(Collectors.joining());
    }
}
