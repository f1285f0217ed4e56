package org.gaitbook.displays;

import java.util.List;
import java.util.Map;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Design;

/** The part of a figure's caption that names the conditions averaged over: those that the figure does not show. */
record Averaging(OutcomeTable data, Map<String, List<String>> where, List<String> shown) {

    /** ", averaged over pace", or nothing. */
    String clause(List<Outcome> outcomes) {
        Design design = data.design();
        List<String> averaged = design.conditions().keySet().stream()
                .filter(name ->
                        outcomes.stream().anyMatch(outcome -> !outcome.lacks().contains(name)))
                .filter(name -> !shown.contains(name)
                        && where.getOrDefault(name, design.factor(name).levels().names())
                                        .size()
                                > 1)
                .toList();
        return averaged.isEmpty() ? "" : ", averaged over " + Words.spaced(Words.and(averaged));
    }

    /** A space and a sentence that names those whose mean lacks a level, or nothing. */
    String gaps(List<Outcome> outcomes) {
        List<String> partly = outcomes.stream()
                .flatMap(outcome -> data.partlyAveraged(outcome, where, shown).stream())
                .distinct()
                .toList();
        return partly.isEmpty()
                ? ""
                : " Averaged over fewer conditions, for a missing value: " + Words.some(partly) + ".";
    }
}
