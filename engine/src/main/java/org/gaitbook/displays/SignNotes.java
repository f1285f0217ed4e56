package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Decision;
import org.gaitbook.analyses.Finding;
import org.gaitbook.document.Words;

/** A table's notes on the findings behind its significance marks. */
record SignNotes(AnalysisResult analysis, List<Finding> shown) {

    /** Sentences on one-sided tests and on families, each after a space. */
    String tests() {
        boolean corrected = shown.stream()
                .flatMap(finding -> finding.rows().stream().flatMap(row -> analysis.decision(finding, row).stream()))
                .anyMatch(Decision::corrected);
        List<String> overturned = shown.stream()
                .filter(analysis::overturned)
                .map(Finding::subject)
                .toList();
        return analysis.entry()
                        .analysis()
                        .oneSided()
                        .map(words -> " The test is one-sided, for the hypothesis that " + words + ".")
                        .orElse("")
                + (corrected
                        ? " A test that belongs to a family, or follows one that does, is judged after the family's correction."
                        : "")
                + (overturned.isEmpty()
                        ? ""
                        : " A test was no longer significant after the family's correction for: "
                                + String.join("; ", overturned) + ".");
    }

    /** A note for each caution, which names the findings that it touches unless it touches all. */
    List<String> cautions() {
        Map<String, Set<String>> subjects = new LinkedHashMap<>();
        for (Finding finding : shown) {
            finding.cautions()
                    .forEach(caution -> subjects.computeIfAbsent(caution, key -> new LinkedHashSet<>())
                            .add(finding.subject()));
        }
        List<String> notes = new ArrayList<>();
        subjects.forEach((caution, touched) -> notes.add("Caution for the analysis “" + Words.spaced(analysis.name())
                + "”" + (touched.size() == shown.size() ? "" : " (" + String.join("; ", touched) + ")") + ": "
                + caution));
        return notes;
    }
}
