package org.gaitbook.analyses;

import java.util.List;
import java.util.Optional;

/** Everything that one analysis of the protocol found. */
public record AnalysisResult(
        String name, AnalysisEntry entry, double alpha, List<Finding> findings, List<Statement> statements) {

    /** What decides a row of one of its findings; empty if the row is no test. */
    public Optional<Decision> decision(Finding finding, Finding.Row row) {
        return Decision.of(entry.analysis(), finding, row);
    }

    /** The same where the protocol asks for this row's test; see {@link Analysis#requestedP}. */
    public Optional<Decision> requestedDecision(Finding finding, Finding.Row row) {
        return Decision.of(entry.analysis(), finding, row, true);
    }

    /** What decides the test of this term; empty if there is none. */
    public Optional<Decision> decision(Finding finding, Term term) {
        return finding.rows().stream()
                .filter(row -> row.term().equals(term))
                .flatMap(row -> decision(finding, row).stream())
                .findFirst();
    }

    /** Whether a test of this finding is significant by itself, but not after a family's correction. */
    public boolean overturned(Finding finding) {
        return finding.rows().stream()
                .flatMap(row -> decision(finding, row).stream())
                .anyMatch(decision -> decision.overturned(alpha));
    }
}
