package org.gaitbook.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.families.Family;
import org.gaitbook.data.ModelSource;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.PartlyAveraged;
import org.gaitbook.outcomes.Subjects;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Tense;
import org.gaitbook.steps.StepEntry;

/** A Methods section, written from what the protocol's own steps, metrics and analyses say about themselves. */
public record MethodsText(
        String design,
        List<String> preparation,
        List<String> metrics,
        List<String> statistics,
        List<Citation> citations) {

    /** Parameters that were chosen from the data appear with their values, if the methods given are the decided ones. */
    public static MethodsText of(
            Design design,
            List<Method> sources,
            List<StepEntry> steps,
            Map<String, MetricEntry> metrics,
            Collection<AnalysisEntry> analyses,
            List<Outcome> outcomes,
            double alpha,
            Tense tense) {
        String preparation = Stream.concat(
                        sources.stream().map(one -> one.methods(tense)),
                        steps.stream().map(one -> MethodsText.step(one, tense)))
                .collect(Collectors.joining(" "));
        List<String> statistics = new ArrayList<>();
        analyses.forEach(entry -> statistics.add(analysis(entry, design, outcomes, tense)));
        if (!analyses.isEmpty()) {
            statistics.add("The significance level " + tense.was() + " set at α = " + Digits.alpha(alpha) + ", with "
                    + Digits.confidence(alpha) + " confidence intervals (CI), unless stated otherwise.");
        }
        List<Citation> citations = Stream.<Stream<? extends Method>>of(
                        sources.stream(),
                        steps.stream().map(StepEntry::step),
                        metrics.values().stream().map(MetricEntry::metric),
                        analyses.stream().map(AnalysisEntry::analysis))
                .flatMap(methods -> methods.flatMap(method -> method.citations().stream()))
                .distinct()
                .sorted(Comparator.comparing(Citation::reference))
                .toList();
        return new MethodsText(
                (sources.stream().anyMatch(ModelSource.class::isInstance) ? Subjects.MODEL_RUNS : Subjects.PEOPLE)
                        .words(design, tense),
                preparation.isEmpty() ? List.of() : List.of(preparation),
                metrics.keySet().stream()
                        .map(name -> metric(name, metrics, outcomes, tense))
                        .distinct()
                        .toList(),
                statistics,
                citations);
    }

    /** This text, with the sentences of derived outcomes after those of the metrics. */
    public MethodsText withDerived(List<String> sentences) {
        return new MethodsText(
                design,
                preparation,
                Stream.concat(metrics.stream(), sentences.stream()).toList(),
                statistics,
                citations);
    }

    /** This text, with a sentence for each family of tests. */
    public MethodsText with(
            Map<String, Family> families, Map<String, AnalysisEntry> analyses, List<Outcome> outcomes, Tense tense) {
        Stream<String> sentences =
                families.entrySet().stream().map(e -> e.getValue().methods(e.getKey(), analyses, outcomes, tense));
        return new MethodsText(
                design,
                preparation,
                metrics,
                Stream.concat(statistics.stream(), sentences).toList(),
                Stream.concat(citations.stream(), families.values().stream().map(Family::citation))
                        .distinct()
                        .sorted(Comparator.comparing(Citation::reference))
                        .toList());
    }

    /** One step's sentences, with the levels that it is limited to. */
    public static String step(StepEntry entry, Tense tense) {
        String text = entry.step().methods(tense);
        return entry.when().isEmpty()
                ? text
                : "Where " + Cell.words(entry.when()) + ", and only there, " + Words.lowercase(text);
    }

    /** A metric with its own label, or one of several of a type, says what the tables call it. */
    private static String metric(String name, Map<String, MetricEntry> metrics, List<Outcome> outcomes, Tense tense) {
        MetricEntry entry = Objects.requireNonNull(metrics.get(name));
        String text = entry.methods(tense)
                + (entry.when().isEmpty()
                        ? ""
                        : " This " + tense.was() + " computed only where " + Cell.words(entry.when()) + ".");
        if (entry.label() != null) {
            return called(text, entry.label(), tense);
        }
        boolean alone = metrics.values().stream()
                        .filter(other ->
                                other.metric().typeName().equals(entry.metric().typeName()))
                        .count()
                == 1;
        return alone
                ? text
                : Outcome.select(outcomes, List.of(name)).stream()
                        .findFirst()
                        .map(outcome -> called(text, outcome.variable().split(", ", 2)[0], tense))
                        .orElse(text);
    }

    /** A text whose subject is the name already needs no more. */
    private static String called(String text, String name, Tense tense) {
        return text.startsWith(name + " " + tense.was() + " ") ? text : text + " This is reported as " + name + ".";
    }

    private static String analysis(AnalysisEntry entry, Design design, List<Outcome> outcomes, Tense tense) {
        List<String> parts = new ArrayList<>();
        if (!entry.outcomes().isEmpty()) {
            parts.add("to " + named(entry.selected(outcomes), outcomes));
        }
        if (!entry.where().isEmpty()) {
            parts.add("to the data where " + Cell.words(entry.where()));
        }
        if (!entry.by().isEmpty()) {
            parts.add("separately for each " + Words.spaced(Words.and(entry.by())));
        }
        List<String> averaged = entry.averaged(design, outcomes);
        if (!averaged.isEmpty()) {
            parts.add("after averaging each participant's values over " + entry.averagedWords(design, outcomes)
                    + (entry.partlyAveraged() == PartlyAveraged.KEEP
                            ? (tense == Tense.PAST
                                    ? " (over the levels that they had, if any was missing)"
                                    : " (over the levels that they have, if any is missing)")
                            : " (leaving out those who lacked a level that others had)"));
        }
        if (entry.alpha() != null) {
            parts.add("at α = " + Digits.alpha(entry.alpha()));
        }
        List<Outcome> unlikeFactors = outcomes.stream()
                .filter(outcome -> !design.names().contains(outcome.name()))
                .toList();
        return entry.analysis().methods(unlikeFactors, tense)
                + (parts.isEmpty() ? "" : " This " + tense.was() + " applied " + String.join(", ", parts) + ".");
    }

    /** Outcomes in few words: a whole metric by its name, and a variable without its channels if it has them all. */
    private static String named(List<Outcome> chosen, List<Outcome> all) {
        Set<String> names = new LinkedHashSet<>();
        for (Outcome outcome : chosen) {
            boolean wholeMetric = !Characteristics.includes(outcome)
                    && chosen.containsAll(Outcome.select(all, List.of(outcome.metric())));
            boolean wholeVariable = all.stream()
                    .filter(other -> other.variable().equals(outcome.variable()))
                    .allMatch(chosen::contains);
            String words = wholeVariable ? outcome.variable() : outcome.words();
            names.add(Words.lowercase(wholeMetric ? words.split(", ", 2)[0] : words));
        }
        return names.stream().anyMatch(name -> name.contains(",")) ? String.join("; ", names) : Words.and(names);
    }
}
