package org.gaitbook.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.data.cohort.ExcludeEntry;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.protocol.Cell;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Trial;

/** Gathers what needs a reader's attention, a sentence for each kind of trouble, the gravest first. */
final class Warnings {

    private static final int NAMED = 4;

    private Warnings() {}

    static List<String> of(Results results) {
        List<String> warnings = new ArrayList<>(cautions(results));
        warnings.addAll(results.cohort().warnings());
        warnings.addAll(flags(results));
        List<String> shortfalls = results.about()
                .enrolment()
                .shortfalls(results.design(), results.table().participants());
        if (!shortfalls.isEmpty() && results.subjects().areSample()) {
            warnings.add("Fewer participants were analysed than planned: " + some(shortfalls)
                    + ". Say why when you report the study.");
        }
        results.exclusions().stream()
                .collect(Collectors.groupingBy(Exclusion::rule, LinkedHashMap::new, Collectors.toList()))
                .forEach((rule, excluded) -> warnings.add("Excluded " + why(rule) + ": "
                        + some(excluded.stream().map(e -> who(e.trial())).toList()) + "."));
        missingRecordings(results).ifPresent(warnings::add);
        List<Measurement> undefined = results.analysed().stream()
                .flatMap(r -> r.measurements().stream())
                .filter(measurement -> measurement.value().isEmpty())
                .toList();
        if (!undefined.isEmpty()) {
            warnings.add(Words.count(undefined.size(), "value") + " could not be computed, of "
                    + some(undefined.stream()
                            .map(measurement -> words(measurement.outcome(), results))
                            .distinct()
                            .toList())
                    + ".");
        }
        DerivedWarning.of(results).ifPresent(warnings::add);
        for (AnalysisResult analysis : results.analyses()) {
            long empty = analysis.findings().stream()
                    .flatMap(f -> f.rows().stream())
                    .filter(row -> row.values().isEmpty())
                    .count();
            if (empty > 0) {
                warnings.add("In the analysis '" + analysis.name() + "', " + Words.count(empty, "result")
                        + " could not be computed; its table gives the reasons.");
            }
        }
        return warnings;
    }

    /** Each caution once, with the analyses that it touches. */
    private static List<String> cautions(Results results) {
        Map<String, Set<String>> analyses = new LinkedHashMap<>();
        results.analyses()
                .forEach(analysis -> analysis.findings().stream()
                        .flatMap(finding -> finding.cautions().stream())
                        .forEach(caution -> analyses.computeIfAbsent(caution, key -> new LinkedHashSet<>())
                                .add("'" + analysis.name() + "'")));
        return analyses.entrySet().stream()
                .map(each -> (each.getValue().size() == 1 ? "Analysis " : "Analyses ")
                        + some(List.copyOf(each.getValue())) + ": " + each.getKey())
                .toList();
    }

    /** A bare number would not read as a participant. */
    private static String who(Trial trial) {
        return (trial.participant().matches("\\d+") ? "participant " : "") + trial.words();
    }

    private static String why(String rule) {
        return switch (rule) {
            case ExcludeEntry.RULE -> "by the protocol";
            case "design" -> "as outside the design";
            case "participants", "outcomes" -> "for having no data";
            case "unreadable" -> "as unreadable";
            default -> "at the step “" + Words.spaced(rule) + "”";
        };
    }

    private static String words(String outcome, Results results) {
        return results.table().outcomes().stream()
                .filter(each -> each.name().equals(outcome))
                .findFirst()
                .map(each -> "“" + each.words() + "”")
                .orElse(outcome);
    }

    private static List<String> flags(Results results) {
        List<String> sentences = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            List<String> flagged = results.recordings().stream()
                    .filter(r -> r.flags().contains(flag) && (r.exclusion().isEmpty() || flag != Flag.OTHER))
                    .map(r -> flag == Flag.DUPLICATE ? r.file() : r.trial().words())
                    .toList();
            if (!flagged.isEmpty()) {
                sentences.add((flag == Flag.OTHER
                                ? "Analysed, but with a warning"
                                : "Flagged '" + Words.lowercase(flag.words()) + "'")
                        + " in the table of recordings: " + some(flagged) + ".");
            }
        }
        return sentences;
    }

    private static Optional<String> missingRecordings(Results results) {
        Set<Trial> present = results.recordings().stream()
                .map(r -> r.trial().withoutRepeat())
                .collect(Collectors.toSet());
        List<Cell> conditions =
                results.design().cells(results.design().conditions().keySet());
        List<String> missing = results.cohort().participants().stream()
                .flatMap(p -> conditions.stream()
                        .map(cell -> new Trial(p.id(), p.groups().with(cell))))
                .filter(trial -> !present.isEmpty() && !present.contains(trial))
                .filter(trial -> results.cohort().exclusions().stream()
                        .noneMatch(e -> e.trial().withoutRepeat().equals(trial)))
                .map(Trial::words)
                .toList();
        return missing.isEmpty() ? Optional.empty() : Optional.of("No recording was found for " + some(missing) + ".");
    }

    private static String some(List<String> names) {
        return names.size() <= NAMED ? Words.and(names) : Words.atMost(NAMED - 1, names);
    }
}
