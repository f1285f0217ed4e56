package org.gaitbook.report;

import java.util.List;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.families.FamilyResult;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;

/** The tests of one family, before and after its correction. */
final class FamilyTable {
    private FamilyTable() {}

    static Table of(FamilyResult result) {
        List<List<Table.Entry>> rows = result.tests().stream()
                .map(test -> Table.Entry.row(
                        test.analysis().entry().words(),
                        test.finding().subject(),
                        Words.capital(test.row().term().words()),
                        Digits.p(test.p()),
                        Digits.p(test.corrected()),
                        (test.significant() ? "Yes" : "No") + " (α = "
                                + Digits.alpha(test.analysis().alpha()) + ")"))
                .toList();
        List<Table.Column> columns = List.of(
                Table.Column.stub("Analysis"),
                Table.Column.stub("Variable"),
                Table.Column.stub("Term"),
                Table.Column.number("p"),
                Table.Column.number(Statistic.P_FAMILY.heading()),
                Table.Column.text("Significant"));
        String note = "p is the value that each analysis reports, after any correction of its own. Family p has "
                + result.family().correctionWords() + " for " + Words.count(rows.size(), "test") + "."
                + (result.untested() == 0
                        ? ""
                        : " Not counted: " + Words.count(result.untested(), "result") + " that could not be computed.");
        return new Table(
                "family-" + result.name(),
                "Tests of the family “" + Words.spaced(result.name()) + "”",
                columns,
                rows,
                List.of(note));
    }
}
