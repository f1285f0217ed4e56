package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Decision;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelling;

/**
 * Puts significance marks on a table's cells. A mark stands for one comparison of exactly the two cells that the table
 * shows. A protocol that makes no such comparison is refused, as a table without marks would read as "no difference".
 */
public record TableMarks(TableSpec table, Design design) {

    /** Reports a sign that its analysis cannot decide. Everything that the sign names exists. */
    public void check(TableSpec.MarkSpec mark, AnalysisEntry entry, Faults faults) {
        if (mark.factor() == null) {
            faults.addIf(
                    entry.analysis().question() != Question.REFERENCE_DIFFERENCE || mark.against() != null,
                    "analysis",
                    "a sign without 'factor' stands for a one_sample_t, with no 'equivalence' and no 'against' here. Name the 'factor' in which two cells differ");
            checkCells(mark, entry, faults);
            return;
        }
        if (!table.factors(design).contains(factor(mark))) {
            faults.add("factor", "'" + factor(mark) + "' is not across this table. Add it to 'across'");
            return;
        }
        List<String> levels = shown(factor(mark));
        faults.addIf(
                levels.size() == 1,
                "factor",
                "the table shows one level of " + factor(mark) + ", so no cell can get this sign. Widen 'where', or"
                        + " remove the sign");
        if (mark.against() != null && !levels.contains(mark.against())) {
            faults.add(
                    "against",
                    "the table has no level '" + mark.against() + "'. " + Spelling.remedy(mark.against(), levels));
        }
        List<String> compared = entry.analysis().compared();
        if (!compared.contains(factor(mark))) {
            faults.add(
                    "analysis",
                    "the analysis '" + mark.analysis() + "' does not compare the levels of " + factor(mark)
                            + ". Add it to the analysis's post-hoc 'compare', or name another analysis");
            return;
        }
        checkCells(mark, entry, faults);
    }

    private static String factor(TableSpec.MarkSpec mark) {
        return Objects.requireNonNull(mark.factor());
    }

    private void checkCells(TableSpec.MarkSpec mark, AnalysisEntry entry, Faults faults) {
        List<String> compared = entry.analysis().compared();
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

    public String reference(TableSpec.MarkSpec mark) {
        return mark.against() != null ? mark.against() : shown(factor(mark)).get(0);
    }

    /** The p value that decides this sign on this cell, if the comparison was made. */
    public OptionalDouble p(TableSpec.MarkSpec mark, AnalysisResult analysis, Outcome outcome, Cell column) {
        Cell cell = column;
        for (String factor : design.names()) {
            cell = shown(factor).size() == 1 ? cell.with(factor, shown(factor).get(0)) : cell;
        }
        if (mark.factor() == null) {
            return ownP(analysis, outcome, cell);
        }
        List<Cell> pair = List.of(cell, cell.with(factor(mark), reference(mark)));
        return analysis.findings().stream()
                .filter(finding -> finding.outcome().equals(outcome))
                .flatMap(finding -> finding.comparisons().stream())
                .filter(comparison -> pair.contains(comparison.earlier()) && pair.contains(comparison.later()))
                .mapToDouble(Finding.Comparison::p)
                .findFirst();
    }

    private static OptionalDouble ownP(AnalysisResult analysis, Outcome outcome, Cell cell) {
        return analysis.findings().stream()
                .filter(finding -> finding.outcome().equals(outcome) && cell.within(finding.stratum()))
                .flatMap(finding -> analysis.decision(finding, Term.NONE).stream())
                .mapToDouble(Decision::p)
                .findFirst();
    }

    private static double level(TableSpec.MarkSpec mark, List<AnalysisResult> analyses) {
        return mark.below() != null ? mark.below() : named(mark, analyses).alpha();
    }

    private boolean sameTest(TableSpec.MarkSpec one, TableSpec.MarkSpec other) {
        return one.analysis().equals(other.analysis())
                && Objects.equals(one.factor(), other.factor())
                && (one.factor() == null || reference(one).equals(reference(other)));
    }

    /** The signs of one cell. */
    String of(Outcome outcome, Cell column, List<AnalysisResult> analyses) {
        List<TableSpec.MarkSpec> earned = table.marks().stream()
                .filter(mark -> p(mark, named(mark, analyses), outcome, column).orElse(1) < level(mark, analyses))
                .toList();
        return earned.stream()
                .filter(mark -> earned.stream()
                        .noneMatch(other -> sameTest(mark, other) && level(other, analyses) < level(mark, analyses)))
                .map(TableSpec.MarkSpec::symbol)
                .collect(Collectors.joining());
    }

    private String ownNote(TableSpec.MarkSpec mark, List<Outcome> outcomes, AnalysisResult analysis) {
        List<String> tested = outcomes.stream()
                .filter(outcome -> table.columns(design).stream()
                        .allMatch(column -> p(mark, analysis, outcome, column).isPresent()))
                .map(Outcome::words)
                .toList();
        boolean first = table.marks().stream()
                .filter(other -> sameTest(mark, other))
                .findFirst()
                .orElseThrow()
                .equals(mark);
        return " in the " + Words.lowercase(analysis.entry().analysis().label()) + "."
                + (first && tested.size() < outcomes.size()
                        ? " Tested in every cell: " + (tested.isEmpty() ? "no row" : String.join("; ", tested)) + "."
                        : "")
                + signNotes(analysis, outcomes).tests();
    }

    /** What each sign means, and for which rows it could not be decided. */
    List<String> notes(List<Outcome> outcomes, List<AnalysisResult> analyses) {
        List<String> notes = new ArrayList<>();
        for (TableSpec.MarkSpec mark : table.marks()) {
            AnalysisResult analysis = named(mark, analyses);
            String sign = mark.symbol() + " p < " + Digits.alpha(level(mark, analyses));
            if (mark.factor() == null) {
                notes.add(sign + ownNote(mark, outcomes, analysis));
                continue;
            }
            List<String> others = table.factors(design).stream()
                    .filter(name -> !name.equals(factor(mark)))
                    .toList();
            List<String> untested = outcomes.stream()
                    .filter(outcome -> table.columns(design).stream()
                            .filter(column -> !column.level(factor(mark)).equals(reference(mark)))
                            .anyMatch(
                                    column -> p(mark, analysis, outcome, column).isEmpty()))
                    .map(Outcome::words)
                    .toList();
            boolean incomplete = analysis.findings().stream()
                    .anyMatch(finding -> outcomes.contains(finding.outcome())
                            && !finding.leftOut().isEmpty());
            notes.add(sign + " against "
                    + Cell.words(factor(mark), reference(mark))
                    + (others.isEmpty() ? "" : ", at the same " + Words.spaced(Words.and(others))) + "."
                    + (untested.isEmpty() ? "" : " Not tested in every cell: " + String.join("; ", untested) + ".")
                    + signNotes(analysis, outcomes).tests()
                    + (incomplete
                            ? " The tests leave out participants with a missing value; the cells show every value."
                            : ""));
        }
        table.marks().stream()
                .flatMap(mark -> signNotes(named(mark, analyses), outcomes).cautions().stream())
                .distinct()
                .forEach(notes::add);
        return notes;
    }

    private SignNotes signNotes(AnalysisResult analysis, List<Outcome> outcomes) {
        return new SignNotes(
                analysis,
                analysis.findings().stream()
                        .filter(finding -> outcomes.contains(finding.outcome()))
                        .filter(finding -> finding.stratum().matches(table.where()))
                        .toList());
    }

    private static AnalysisResult named(TableSpec.MarkSpec mark, List<AnalysisResult> analyses) {
        return analyses.stream()
                .filter(analysis -> analysis.name().equals(mark.analysis()))
                .findFirst()
                .orElseThrow();
    }
}
