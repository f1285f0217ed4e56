package org.gaitbook.analyses;

import java.util.List;
import org.gaitbook.document.Words;

/**
 * Warns of participants whose mean is taken over fewer levels of a condition than other participants' means.
 *
 * @param throughout whether each of them lacks one in every finding that gets the caution
 */
public record IncompleteAverages(List<String> participants, boolean throughout) {

    /** One for a whole analysis, so that outcomes with different gaps do not each give a warning. */
    public static IncompleteAverages of(List<Finding> findings) {
        List<List<String>> gaps = findings.stream()
                .map(Finding::partlyAveraged)
                .filter(names -> !names.isEmpty())
                .distinct()
                .toList();
        return new IncompleteAverages(
                gaps.stream().flatMap(List::stream).distinct().toList(), gaps.size() == 1);
    }

    public String caution() {
        return (throughout ? "The" : "In one result or another, the") + " values of "
                + (participants.size() == 1 ? "participant " : "participants ") + Words.some(participants)
                + " were averaged over an incomplete set of conditions, which can bias the result."
                + " Add 'partly_averaged: leave_out' to the analysis to leave them out, or name the condition in 'by' or 'where'.";
    }
}
