package org.gaitbook.sensitivity;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.document.Words;
import org.gaitbook.published.Reproduction;
import org.gaitbook.recording.InputFile;

/**
 * Chosen results under every combination of alternative values: a specification curve analysis (Simonsohn, Simmons and
 * Nelson, Nat Hum Behav 4:1208–1214, 2020), without its joint test.
 *
 * @param inputs the files that the computed specifications read
 */
public record Sensitivity(
        List<Parameter> parameters,
        List<Followed> results,
        List<Specification> specifications,
        List<InputFile> inputs) {

    /** A varied parameter, and its values as they were written. */
    public record Parameter(String path, List<String> values) {}

    /** How a specification is found to agree with the protocol's own. */
    public enum Rule {
        THRESHOLD,
        TEST,
        INTERVAL,
        NONE
    }

    /** A chosen result, with its estimate in the protocol's own specification. */
    public record Followed(
            String name,
            ResultPointer pointer,
            String words,
            Statistic statistic,
            String unit,
            Rule rule,
            Estimate own) {

        public static Followed of(String name, SensitivitySection.Chosen chosen, ResultLookup lookup) {
            ResultPointer pointer = chosen.result();
            Statistic statistic = lookup.find(pointer).statistic();
            Estimate own = Estimate.of(chosen, lookup);
            Rule rule = own.interval().isPresent() ? Rule.INTERVAL : Rule.NONE;
            if (!own.conclusion().isEmpty()) {
                rule = chosen.threshold() != null ? Rule.THRESHOLD : Rule.TEST;
            }
            return new Followed(
                    name,
                    pointer,
                    chosen.label() != null ? chosen.label() : lookup.words(pointer),
                    statistic,
                    statistic.format() == Statistic.Format.MEASURE
                            ? lookup.outcome(pointer).unit()
                            : "",
                    rule,
                    own);
        }

        public Estimate in(Specification specification) {
            return specification.estimates().getOrDefault(name, Estimate.none(specification.failure()));
        }

        /** Whether the protocol's own conclusion holds there; empty if that cannot be judged. */
        public Optional<Boolean> holds(Specification specification) {
            Estimate other = in(specification);
            if (other.value().isEmpty() || rule == Rule.NONE) {
                return Optional.empty();
            }
            double value = other.value().getAsDouble();
            return rule == Rule.INTERVAL
                    ? own.interval().map(limits -> limits.low() <= value && value <= limits.high())
                    : Optional.of(other.conclusion())
                            .filter(text -> !text.isEmpty())
                            .map(own.conclusion()::equals);
        }
    }

    /**
     * One combination of values.
     *
     * @param choices the position of its value of each parameter
     * @param own whether it is the protocol's own
     * @param failure why it could not be run, or empty
     * @param verdicts how many published numbers have each verdict; empty if none was judged
     */
    public record Specification(
            int number,
            List<Integer> choices,
            boolean own,
            String failure,
            int participants,
            Map<String, Estimate> estimates,
            Map<Reproduction.Agreement, Long> verdicts) {

        public static Specification of(
                int number,
                List<Integer> choices,
                boolean own,
                SensitivitySection section,
                ResultLookup lookup,
                Optional<Reproduction> reproduction) {
            Map<String, Estimate> estimates = new HashMap<>();
            section.results().forEach((name, chosen) -> estimates.put(name, Estimate.of(chosen, lookup)));
            Map<Reproduction.Agreement, Long> verdicts = reproduction.stream()
                    .flatMap(Reproduction::parts)
                    .filter(part -> part.mark().isEmpty())
                    .flatMap(part -> part.verdict().stream())
                    .collect(Collectors.groupingBy(verdict -> verdict, Collectors.counting()));
            return new Specification(number, choices, own, "", lookup.table().wideRows(), estimates, verdicts);
        }

        public static Specification failed(int number, List<Integer> choices, String reason) {
            return new Specification(number, choices, false, reason, 0, Map.of(), Map.of());
        }

        long matching() {
            return verdicts.getOrDefault(Reproduction.Agreement.MATCHES, 0L);
        }

        /** The count of each verdict, in their order; blanks if none was judged. */
        public List<String> counts() {
            return Arrays.stream(Reproduction.Agreement.values())
                    .map(kind -> verdicts.isEmpty() ? "" : "" + verdicts.getOrDefault(kind, 0L))
                    .toList();
        }
    }

    /** A specification's value of each parameter. */
    public List<String> values(Specification specification) {
        return IntStream.range(0, parameters.size())
                .mapToObj(i ->
                        parameters.get(i).values().get(specification.choices().get(i)))
                .toList();
    }

    public boolean judgesPublished() {
        return specifications.stream().anyMatch(each -> !each.verdicts().isEmpty());
    }

    /** How many published numbers the protocol's own specification matches, beside the others. */
    public String publishedSentence() {
        List<Long> others = specifications.stream()
                .filter(each -> !each.own() && !each.verdicts().isEmpty())
                .map(Specification::matching)
                .sorted()
                .toList();
        Specification own =
                specifications.stream().filter(Specification::own).findFirst().orElseThrow();
        long all = own.verdicts().values().stream().mapToLong(count -> count).sum();
        return "The protocol's own specification matches " + own.matching() + " of "
                + Words.count(all, "published number") + "."
                + (others.isEmpty() ? "" : " No other matches more than " + others.get(others.size() - 1) + ".");
    }

    /** In how many specifications the conclusion holds, and by what rule. */
    public String sentence(Followed result) {
        if (result.rule() == Rule.NONE) {
            return result.own().value().isEmpty()
                    ? "The protocol's own specification gives no value, so there is no conclusion to follow. "
                            + result.own().note()
                    : "This result has no test, interval or threshold, so there is no conclusion to follow.";
        }
        List<Boolean> judged = specifications.stream()
                .flatMap(each -> result.holds(each).stream())
                .toList();
        int open = specifications.size() - judged.size();
        String count = Collections.frequency(judged, true) + " of " + specifications.size() + " specifications"
                + (open == 0 ? "" : " (" + open + " could not be computed)");
        if (result.rule() == Rule.INTERVAL) {
            return "The conclusion holds in " + count
                    + ", by the rule that the estimate lies within the confidence interval of the protocol's own.";
        }
        String rule = result.rule() == Rule.TEST
                ? "the test gives the same verdict at its analysis's alpha in that specification, after any correction"
                : (result.own().interval().isPresent() ? "the whole confidence interval" : "the value")
                        + " is judged against the threshold";
        return "The protocol's own result is " + result.own().conclusion() + ". This conclusion holds in " + count
                + ", by the rule that " + rule + ".";
    }
}
