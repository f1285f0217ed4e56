package org.gaitbook.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.metrics.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelling;

/**
 * Puts a table's signs of significance on its cells. A sign stands for one comparison of exactly the two cells that the
 * table shows; a protocol in which no such comparison is made is refused, as a table without signs would read as
 * "no difference".
 */
public record TableMarks(TableSpec table, Design design) {

    /** Reports a sign that its analysis cannot decide. Everything that the sign names exists. */
    public void check(TableSpec.MarkSpec mark, AnalysisEntry entry, Faults faults) {
        if (!table.factors(design).contains(mark.factor())) {
            faults.add("factor", "'" + mark.factor() + "' is not across this table. Add it to 'across'");
            return;
        }
        List<String> levels = shown(mark.factor());
        faults.addIf(
                levels.size() == 1,
                "factor",
                "the table shows one level of " + mark.factor() + ", so no cell can get this sign. Widen 'where', or"
                        + " remove the sign");
        if (mark.against() != null && !levels.contains(mark.against())) {
            faults.add(
                    "against",
                    "the table has no level '" + mark.against() + "'. " + Spelling.remedy(mark.against(), levels));
        }
        List<String> compared = entry.analysis().compared();
        if (!compared.contains(mark.factor())) {
            faults.add(
                    "analysis",
                    "the analysis '" + mark.analysis() + "' does not compare the levels of " + mark.factor()
                            + ". Add it to the analysis's post-hoc 'compare', or name another analysis");
            return;
        }
        for (String factor : design.names()) {
            boolean apartInTable =
                    table.factors(design).contains(factor) || shown(factor).size() == 1;
            boolean apartInAnalysis = compared.contains(factor)
                    || entry.by().contains(factor)
                    || entry.levels(design, factor).size() == 1;
            boolean sameLevels = apartInTable
                    ? entry.levels(design, factor).containsAll(shown(factor))
                    : entry.levels(design, factor).equals(shown(factor));
            faults.addIf(
                    apartInTable != apartInAnalysis || !sameLevels,
                    "analysis",
                    "the analysis '" + mark.analysis() + "' and this table treat " + factor + " differently, so its"
                            + " comparisons are not of the table's cells. Make 'across' and 'where' agree with its"
                            + " 'compare', 'by' and 'where'");
        }
    }

    private List<String> shown(String factor) {
        List<String> all = design.factor(factor).levels().names();
        return all.stream()
                .filter(table.where().getOrDefault(factor, all)::contains)
                .toList();
    }

    String reference(TableSpec.MarkSpec mark) {
        return mark.against() != null ? mark.against() : shown(mark.factor()).get(0);
    }

    /** The p value that decides this sign on this cell, if the comparison was made. */
    OptionalDouble p(TableSpec.MarkSpec mark, AnalysisResult analysis, Outcome outcome, Cell column) {
        Cell cell = column;
        for (String factor : design.names()) {
            cell = shown(factor).size() == 1 ? cell.with(factor, shown(factor).get(0)) : cell;
        }
        List<Cell> pair = List.of(cell, cell.with(mark.factor(), reference(mark)));
        return analysis.findings().stream()
                .filter(finding -> finding.outcome().equals(outcome))
                .flatMap(finding -> finding.comparisons().stream())
                .filter(comparison -> pair.contains(comparison.earlier()) && pair.contains(comparison.later()))
                .mapToDouble(Finding.Comparison::p)
                .findFirst();
    }

    /** The signs of one cell. */
    String of(Outcome outcome, Cell column, List<AnalysisResult> analyses) {
        return table.marks().stream()
                .filter(mark -> p(mark, named(mark, analyses), outcome, column).orElse(1)
                        < named(mark, analyses).alpha())
                .map(TableSpec.MarkSpec::symbol)
                .collect(Collectors.joining());
    }

    /** What each sign means, and for which rows it could not be decided. */
    List<String> notes(List<Outcome> outcomes, List<AnalysisResult> analyses) {
        List<String> notes = new ArrayList<>();
        for (TableSpec.MarkSpec mark : table.marks()) {
            AnalysisResult analysis = named(mark, analyses);
            List<String> others = table.factors(design).stream()
                    .filter(name -> !name.equals(mark.factor()))
                    .toList();
            List<String> untested = outcomes.stream()
                    .filter(outcome -> table.columns(design).stream()
                            .filter(column -> !column.level(mark.factor()).equals(reference(mark)))
                            .anyMatch(
                                    column -> p(mark, analysis, outcome, column).isEmpty()))
                    .map(Outcome::words)
                    .toList();
            boolean incomplete = analysis.findings().stream()
                    .anyMatch(finding -> outcomes.contains(finding.outcome())
                            && !finding.leftOut().isEmpty());
            notes.add(mark.symbol() + " p < " + Digits.alpha(analysis.alpha()) + " against "
                    + Cell.words(mark.factor(), reference(mark))
                    + (others.isEmpty() ? "" : ", at the same " + Words.spaced(Words.and(others))) + "."
                    + (untested.isEmpty() ? "" : " Not tested in every cell: " + String.join("; ", untested) + ".")
                    + familyNote(analysis, outcomes)
                    + (incomplete
                            ? " The tests leave out participants with a missing value; the cells show every value."
                            : ""));
        }
        return notes;
    }

    /** A post-hoc sign can outlive the effect that its family's correction overturns, so the note names such outcomes. */
    private static String familyNote(AnalysisResult analysis, List<Outcome> outcomes) {
        List<Finding> shown = analysis.findings().stream()
                .filter(finding -> outcomes.contains(finding.outcome()))
                .toList();
        boolean corrected = shown.stream()
                .flatMap(finding -> finding.rows().stream())
                .anyMatch(row -> row.value(Statistic.P_FAMILY).isPresent());
        List<String> overturned = shown.stream()
                .filter(analysis::overturned)
                .map(Finding::subject)
                .toList();
        return (corrected ? " A comparison that belongs to a family of tests is judged by its corrected p." : "")
                + (overturned.isEmpty()
                        ? ""
                        : " A test was no longer significant after the family's correction for: "
                                + String.join("; ", overturned) + ".");
    }

    private static AnalysisResult named(TableSpec.MarkSpec mark, List<AnalysisResult> analyses) {
        return analyses.stream()
                .filter(analysis -> analysis.name().equals(mark.analysis()))
                .findFirst()
                .orElseThrow();
    }
}
