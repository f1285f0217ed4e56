package org.gaitbook.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Layout;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.results.Results;

/** Gives each analysis and its tables a unique title in the report. */
record AnalysisNames(Results results) {

    /** The heading of its results. */
    String heading(AnalysisResult analysis) {
        String words = words(analysis);
        return results.analyses().stream()
                                .filter(other -> words(other).equals(words))
                                .count()
                        > 1
                ? words + " (" + Words.spaced(analysis.name()) + ")"
                : words;
    }

    private String words(AnalysisResult analysis) {
        return analysis.entry().label() == null
                ? analysis.entry().analysis().label(results.table())
                : analysis.entry().words();
    }

    /** Its tables. A caption that another analysis also has is followed by what sets this one apart. */
    List<Table> tables(AnalysisResult analysis) {
        Set<String> taken = results.analyses().stream()
                .filter(other -> !other.name().equals(analysis.name()))
                .flatMap(other -> other.entry().analysis().layouts().stream())
                .map(Layout::caption)
                .collect(Collectors.toSet());
        String[] heading = heading(analysis).split(": ", 2);
        String apart = heading.length > 1 ? heading[1] : Words.spaced(analysis.name());
        return AnalysisTables.of(analysis, results.table()).stream()
                .map(table -> taken.contains(table.caption())
                        ? new Table(
                                table.id(),
                                table.caption() + ": " + apart,
                                table.columns(),
                                table.rows(),
                                table.notes())
                        : table)
                .toList();
    }
}
