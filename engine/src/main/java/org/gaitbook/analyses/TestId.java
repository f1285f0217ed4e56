package org.gaitbook.analyses;

import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;

/** The identity of one test in a study. Two tests with equal numbers are still two tests. */
public record TestId(String analysis, Outcome outcome, Cell stratum, Term term) {

    public static TestId of(AnalysisResult analysis, Finding finding, Finding.Row row) {
        return new TestId(analysis.name(), finding.outcome(), finding.stratum(row), row.term());
    }
}
