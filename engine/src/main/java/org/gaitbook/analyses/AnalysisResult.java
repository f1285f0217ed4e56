package org.gaitbook.analyses;

import java.util.List;

/** Everything that one analysis of the protocol found. */
public record AnalysisResult(
        String name, AnalysisEntry entry, double alpha, List<Finding> findings, List<Statement> statements) {}
