package org.gaitbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.RepeatCounts;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Participant;
import org.gaitbook.results.Results;

/** A run in a few sentences, for the report's first page and the terminal. */
public final class Overview {

    private Overview() {}

    /** Who was analysed, and how much was left out. */
    public static String sample(Results results) {
        if (!results.subjects().areSample()) {
            return "These are the results of a model, run in "
                    + Words.count(results.trials().size(), "condition") + ". No person was measured.";
        }
        List<Participant> people = results.table().participants();
        Design design = results.design();
        List<String> groups = design.cells(design.groups().keySet()).stream()
                .map(group ->
                        people.stream().filter(p -> p.groups().equals(group)).count() + " " + group.words())
                .toList();
        Set<String> analysed = people.stream().map(Participant::id).collect(Collectors.toSet());
        long lost = results.exclusions().stream()
                .map(e -> e.trial().participant())
                .distinct()
                .filter(id -> !analysed.contains(id))
                .count();
        long files =
                results.exclusions().stream().filter(e -> !e.file().isEmpty()).count();
        List<String> excluded = new ArrayList<>();
        if (files > 0) {
            excluded.add(Words.count(files, results.trialNoun()));
        }
        if (!results.excludedSpans().isEmpty()) {
            excluded.add(Words.count(results.excludedSpans().size(), "time span"));
        }
        String without = lost == 0 ? "" : " No data remained for " + Words.count(lost, "participant") + ".";
        return "Analysed: "
                + Words.count(people.size(), (results.provenance().simulated() ? "simulated " : "") + "participant")
                + (groups.size() > 1 ? " (" + String.join("; ", groups) + ")" : "")
                + (results.recordings().isEmpty()
                        ? ""
                        : " with " + Words.count(results.analysed().size(), "recording"))
                + results.about()
                        .enrolment()
                        .total()
                        .map(n -> ", against " + Words.count(n, "participant") + " planned")
                        .orElse("")
                + "."
                + RepeatCounts.of(results.trials())
                        .map(counts -> " " + counts.methods(Tense.PAST))
                        .orElse("")
                + (excluded.isEmpty() && lost > 0
                        ? ""
                        : " Excluded: " + (excluded.isEmpty() ? "none" : Words.and(excluded)) + ".")
                + without;
    }

    /** The significant effects, in brief. */
    public static List<String> headlines(Results results) {
        return new Highlights(results)
                .paragraphs().stream()
                        .map(each -> each.lead() + " " + each.text())
                        .toList();
    }
}
