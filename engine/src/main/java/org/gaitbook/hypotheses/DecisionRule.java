package org.gaitbook.hypotheses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** The criterion that one result, or the same result of several outcomes, must meet to support a hypothesis. */
public record DecisionRule(
        @Key(value = "The analysis. Left out, the result is a summary of the outcome.", refers = Refers.ANALYSIS)
        @Nullable
        String analysis,

        @Key(value = "The outcomes, or leading parts of their names.", otherwise = "[]", refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key(value = "Whether all of the outcomes must meet the rule, or any one.", otherwise = "all")
        Require require,

        @Key(value = "The levels of the cell, or of the analysis's 'by'.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where,

        @Key("The term, as in statistics.csv.") @Nullable String term,

        @Key(value = "The number of episodes, for an episode bootstrap.", min = 2) @Nullable
        Integer episodes,

        @Key("The statistic that a direction or threshold is about. Left out, an analysis's estimate or a cell's mean.")
        @Nullable
        String statistic,

        @Key(
                "The sign that the statistic must have. With no statistic named, a rank test's is that of its ranks, and a one-sample t test's that of t.")
        @Nullable
        Direction direction,

        @Key("A value that the statistic must exceed.") @Nullable
        Double above,

        @Key("A value that the statistic must stay below.") @Nullable
        Double below,

        @Key(
                value = "Whether the term must also be significant, by the p value that the report uses.",
                otherwise = "required")
        Significance significance)
        implements Checked {

    public enum Direction {
        POSITIVE,
        NEGATIVE
    }

    public enum Significance {
        REQUIRED,
        IGNORED
    }

    private static final String UNSIGNED =
            "[FHUVWDAn]|chi2|wald|sd|se|icc|kendalls_w|(p|df.?|n|eta2|epsilon|variance|mauchly)(_.*)?";

    @Override
    public void check(Faults faults) {
        faults.addIf(
                !bounded() && !needsSignificance(),
                "significance",
                "this rule asks for nothing. Give 'direction', 'above' or 'below', or require significance");
        faults.addIf(
                !bounded() && statistic != null,
                "statistic",
                "nothing is asked of '" + statistic + "'. Give 'direction', 'above' or 'below', or remove 'statistic'");
        faults.addIf(
                analysis == null && needsSignificance(),
                "significance",
                "without an 'analysis' there is no p value. Name one, or write 'significance: ignored'");
        faults.addIf(
                direction != null && statisticName().matches(UNSIGNED),
                "direction",
                "'" + statistic + "' is never negative, so it shows no direction. Use the estimate of a contrast");
        if (lowerBound() >= upperBound()) {
            faults.add("no value is " + bounds(true) + ". Correct 'direction', 'above' or 'below'");
        }
    }

    /** Whether it asks anything of a statistic's value. */
    public boolean bounded() {
        return direction != null || above != null || below != null;
    }

    public boolean needsSignificance() {
        return significance == Significance.REQUIRED;
    }

    /** Whether the value lies within the bounds, and {@code signed} has the direction. */
    boolean admits(double value, double signed) {
        return (above == null || value > above)
                && (below == null || value < below)
                && (direction == null || (direction == Direction.POSITIVE ? signed > 0 : signed < 0));
    }

    /** The statistic that shows the direction in place of the estimate. One that the rule names is taken as named. */
    Optional<Statistic> signedBy(Analysis type) {
        return direction != null && statistic == null ? type.direction() : Optional.empty();
    }

    private double lowerBound() {
        return Math.max(
                above == null ? Double.NEGATIVE_INFINITY : above,
                direction == Direction.POSITIVE ? 0 : Double.NEGATIVE_INFINITY);
    }

    private double upperBound() {
        return Math.min(
                below == null ? Double.POSITIVE_INFINITY : below,
                direction == Direction.NEGATIVE ? 0 : Double.POSITIVE_INFINITY);
    }

    private String statisticName() {
        if (!bounded()) {
            return "p";
        }
        return Objects.requireNonNullElse(statistic, analysis == null ? "mean" : "estimate");
    }

    /** The results that it names, one per outcome. */
    public List<ResultPointer> pointers(List<Outcome> all) {
        if (outcomes.isEmpty()) {
            return List.of(new ResultPointer(analysis, null, where, term, statisticName(), episodes));
        }
        return Outcome.select(all, outcomes).stream()
                .map(outcome -> new ResultPointer(analysis, outcome.name(), where, term, statisticName(), episodes))
                .toList();
    }

    /** What is wrong with the results that it names, with the remedy. */
    public Optional<String> fault(PointerCheck check, List<Outcome> all) {
        if (outcomes.isEmpty()
                && (analysis == null || check.entry(analysis).analysis().needsData())) {
            return Optional.of("the rule names no result. Add 'outcomes'");
        }
        if (direction != null
                && analysis != null
                && check.entry(analysis).analysis().layouts().stream()
                        .flatMap(layout -> layout.shown().stream())
                        .anyMatch(each -> each.name().equals(statistic) && each.neverNegative())) {
            return Optional.of(
                    "'" + statistic + "' is never negative, so it shows no direction. Use 'above' or 'below'");
        }
        return pointers(ResultLookup.withSubjects(all, analysis == null ? List.of() : List.of(check.entry(analysis))))
                .stream()
                .flatMap(pointer -> check.fault(pointer).or(() -> pFault(check, pointer)).stream())
                .findFirst();
    }

    private Optional<String> pFault(PointerCheck check, ResultPointer pointer) {
        return needsSignificance()
                ? check.fault(pointer.withStatistic("p"))
                        .map(
                                fault ->
                                        "this result has no p value. Name a term that is tested, or write 'significance: ignored'")
                : Optional.empty();
    }

    /** The rule as a sentence; {@code alpha} is the study's. */
    public String words(Design design, List<Outcome> all, Map<String, AnalysisEntry> analyses, double alpha) {
        AnalysisEntry entry = analysis == null ? null : analyses.get(analysis);
        String contrast = term == null ? "" : Term.words(term);
        List<String> demands = new ArrayList<>();
        String of = contrast.isEmpty() ? "" : " of “" + contrast + "”";
        boolean ownSign = entry != null && signedBy(entry.analysis()).isPresent();
        if (ownSign) {
            demands.add("the direction of the test" + of + " is " + directionWord());
        }
        if (ownSign ? above != null || below != null : bounded()) {
            demands.add("the " + statisticWords() + of + " is " + bounds(!ownSign));
        }
        if (needsSignificance() && entry != null) {
            String subject = bounded() ? "" : contrast.isEmpty() ? "the test is " : "the term “" + contrast + "” is ";
            demands.add(subject + "significant (p < " + Digits.alpha(Objects.requireNonNullElse(entry.alpha(), alpha))
                    + ")");
        }
        String levels = new ResultPointer(analysis, null, where, term, "", episodes).levelWords(design);
        return Words.capital((entry == null ? "" : "in the analysis “" + entry.words() + "”, ")
                + (levels.isEmpty() ? "" : "for " + levels + ", ")
                + String.join(" and ", demands) + outcomeWords(ResultLookup.withSubjects(all, analyses.values()))
                + ".");
    }

    private String statisticWords() {
        return switch (statisticName()) {
            case "estimate", "mean", "median" -> statisticName();
            case "ci_low" -> "lower confidence limit";
            case "ci_high" -> "upper confidence limit";
            default -> "statistic " + statisticName();
        };
    }

    private String directionWord() {
        return direction == Direction.POSITIVE ? "positive" : "negative";
    }

    private String bounds(boolean withDirection) {
        List<String> parts = new ArrayList<>();
        if (withDirection && direction != null) {
            parts.add(directionWord());
        }
        if (above != null) {
            parts.add("above " + Digits.plain(above).replace('-', '−'));
        }
        if (below != null) {
            parts.add("below " + Digits.plain(below).replace('-', '−'));
        }
        return Words.and(parts);
    }

    private String outcomeWords(List<Outcome> all) {
        List<Outcome> chosen = Outcome.select(all, outcomes);
        if (chosen.size() < 2) {
            return chosen.stream()
                    .map(outcome -> " for " + Words.lowercase(outcome.words()))
                    .collect(Collectors.joining());
        }
        return " for " + (require == Require.ALL ? "each" : "at least one") + " of " + chosen.size() + " outcomes: "
                + listed(chosen);
    }

    /** "harmonic ratio (V, ML); stride time". */
    public static String listed(List<Outcome> outcomes) {
        return outcomes.stream()
                .collect(Collectors.groupingBy(
                        Outcome::variable,
                        LinkedHashMap::new,
                        Collectors.mapping(Outcome::channel, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(e -> Words.lowercase(e.getKey()) + (e.getValue().isEmpty() ? "" : " (" + e.getValue() + ")"))
                .collect(Collectors.joining("; "));
    }
}
