package org.gaitbook.preregistration;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statement;
import org.gaitbook.analyses.families.FamilyResult;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.displays.Displays;
import org.gaitbook.document.Block;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.published.Reproduction;

/**
 * The results that deviations from the lock affect, which are marked as exploratory.
 *
 * @param everything whether every value may have changed
 * @param metrics those that were changed, added or removed, which touches every result on their outcomes
 * @param analyses those of which every result is touched
 * @param hypotheses those that were themselves changed or added
 * @param tables the names of the report's tables that show anything touched
 * @param figures the same for its declared figures, or else the metrics whose standard figures do
 */
public record Exploratory(
        boolean everything,
        Set<String> metrics,
        Set<String> analyses,
        Set<String> hypotheses,
        Set<String> tables,
        Set<String> figures) {
    public static final Exploratory NOTHING = new Exploratory(false, Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

    public static final String MARK = "Exploratory: ";

    /** Whether the results of an analysis on an outcome are exploratory. With no analysis, whether its values are. */
    public boolean touches(String analysis, Outcome outcome) {
        return touchesMetric(analysis, outcome.metric());
    }

    /** The same for an outcome as a protocol names it, by a path that starts with its metric. */
    public boolean touches(String analysis, String path) {
        return touchesMetric(analysis, path.split("/", -1)[0]);
    }

    private boolean touchesMetric(String analysis, String metric) {
        return everything || analyses.contains(analysis) || metrics.contains(metric);
    }

    public boolean touches(ResultPointer pointer) {
        return touches(Objects.requireNonNullElse(pointer.analysis(), ""), pointer.outcomeName());
    }

    public boolean touches(Reproduction.Group group) {
        return group.lines().stream().flatMap(line -> line.parts().stream()).anyMatch(part -> touches(part.pointer()));
    }

    public boolean touches(AnalysisResult analysis, Finding finding) {
        return touches(analysis.name(), finding.outcome());
    }

    /** The analysis with a mark on each sentence, except those about one untouched outcome. */
    public AnalysisResult marked(AnalysisResult analysis) {
        if (analysis.findings().stream().noneMatch(finding -> touches(analysis, finding))) {
            return analysis;
        }
        List<Statement> statements = analysis.statements().stream()
                .map(each -> each.outcome()
                                .map(outcome -> touches(analysis.name(), outcome))
                                .orElse(true)
                        ? each.marked(MARK)
                        : each)
                .toList();
        return new AnalysisResult(analysis.name(), analysis.entry(), analysis.alpha(), analysis.findings(), statements);
    }

    /** Marks the hypotheses that were changed or added, or that a touched result helps to decide. */
    public List<HypothesisResult> marked(List<HypothesisResult> all) {
        return all.stream()
                .map(each -> new HypothesisResult(
                        each.name(), each.hypothesis(), each.verdict(), each.rules(), touches(each)))
                .toList();
    }

    private boolean touches(HypothesisResult result) {
        return everything
                || hypotheses.contains(result.name())
                || result.evidence().stream()
                        .anyMatch(each -> touches(
                                Objects.requireNonNullElse(each.pointer().analysis(), ""), each.outcome()));
    }

    /** A table or figure of one analysis, marked if any of its findings is touched. */
    public Block marked(Block block, AnalysisResult analysis) {
        List<Finding> touched = analysis.findings().stream()
                .filter(finding -> touches(analysis, finding))
                .toList();
        if (touched.isEmpty()) {
            return block;
        }
        List<String> part = touched.size() == analysis.findings().size()
                ? List.of()
                : touched.stream()
                        .map(finding -> finding.outcome().words())
                        .distinct()
                        .toList();
        String mark = part.isEmpty() ? MARK : "Exploratory for " + Words.and(part) + ": ";
        if (block instanceof Table table) {
            return mark(table, mark);
        }
        return block instanceof Figure figure ? mark(figure, mark) : block;
    }

    /** A family's table, marked if any of its tests is touched. */
    public Table marked(Table table, FamilyResult family) {
        return family.tests().stream().anyMatch(test -> touches(test.analysis(), test.finding()))
                ? mark(table, MARK)
                : table;
    }

    /** The summary tables and figures, with a mark on those that show anything touched. */
    public Displays marked(Displays displays) {
        String mark = everything ? MARK : "Includes exploratory results: ";
        return new Displays(
                tables.contains(Displays.PARTICIPANTS)
                        ? mark(displays.participants(), "Includes exploratory results: ")
                        : displays.participants(),
                displays.tables().stream()
                        .map(t -> everything || tables.contains(t.id()) ? mark(t, mark) : t)
                        .toList(),
                displays.figures().stream()
                        .map(f -> everything
                                        || figures.contains(
                                                displays.standardFigureMetrics().getOrDefault(f.id(), f.id()))
                                ? mark(f, mark)
                                : f)
                        .toList(),
                displays.standardFigureMetrics(),
                displays.introduction(),
                displays.discussion());
    }

    private static Table mark(Table table, String mark) {
        return new Table(table.id(), mark + table.caption(), table.columns(), table.rows(), table.notes());
    }

    private static Figure mark(Figure figure, String mark) {
        return new Figure(figure.id(), mark + figure.caption(), figure.panels());
    }
}
