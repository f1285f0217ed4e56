package org.gaitbook.analyses;

import java.util.List;

/** Everything that one analysis of the protocol found. */
public record AnalysisResult(
        String name, AnalysisEntry entry, double alpha, List<Finding> findings, List<Statement> statements) {
    /** Whether a test of this finding is significant by itself, but not after its family's correction. */
    public boolean overturned(Finding finding) {
        return finding.rows().stream()
                .anyMatch(row -> entry.analysis().reportedP(row).orElse(1) < alpha
                        && row.value(Statistic.P_FAMILY).orElse(0) >= alpha);
    }
}
