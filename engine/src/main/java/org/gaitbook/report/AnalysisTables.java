package org.gaitbook.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Decision;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;

/** The tables of one analysis, as its layouts declare them. A column with no value in it is left out. */
record AnalysisTables(AnalysisResult analysis, OutcomeTable data, Layout layout) {

    static List<Table> of(AnalysisResult analysis, OutcomeTable data) {
        return analysis.entry().analysis().layouts().stream()
                .map(layout -> new AnalysisTables(analysis, data, layout).table())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private Stream<Finding.Row> rows(Finding finding) {
        return finding.rows().stream().filter(row -> row.layout().equals(layout));
    }

    private Table table() {
        List<Statistic> shown = Stream.concat(layout.shown().stream(), Stream.of(Statistic.P_FAMILY))
                .map(statistic -> statistic.equals(Statistic.P_ADJUSTED) && !adjusted() ? Statistic.P : statistic)
                .distinct()
                .filter(statistic -> analysis.findings().stream()
                        .flatMap(this::rows)
                        .anyMatch(row -> row.value(statistic).isPresent()))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.stub("Variable")));
        if (!analysis.entry().by().isEmpty()) {
            columns.add(
                    Column.stub(Words.heading(String.join(", ", analysis.entry().by()))));
        }
        ownStrata().forEach(name -> columns.add(Column.stub(Words.heading(name))));
        if (!layout.termHeading().isEmpty()) {
            columns.add(Column.stub(layout.termHeading()));
        }
        shown.forEach(statistic -> columns.add(column(statistic)));
        if (shown.isEmpty()) {
            columns.add(Column.text("Result"));
        }
        Footnotes footnotes = new Footnotes();
        List<List<Entry>> rows = new ArrayList<>();
        Map<Outcome, Integer> decimals = new HashMap<>();
        for (Finding finding : analysis.findings()) {
            int digits = decimals.computeIfAbsent(finding.outcome(), outcome -> Decimals.of(data, outcome));
            rows(finding).forEach(row -> {
                List<String> notes = Stream.concat(finding.notes().stream(), Stream.of(row.note(), bound(finding, row)))
                        .toList();
                rows.add(entries(finding, row, shown, digits, footnotes.marks(finding.cautions(), notes)));
            });
        }
        List<String> notes = Stream.concat(
                        Stream.of(explanation()).filter(text -> !text.isEmpty()), footnotes.notes().stream())
                .toList();
        String label = analysis.entry().label();
        return new Table(
                layout.id().isEmpty() ? analysis.name() : analysis.name() + "-" + layout.id(),
                layout.caption() + (label == null ? "" : ": " + Words.lowercase(label)),
                columns,
                rows,
                notes);
    }

    /** A p value that no correction can have changed is not called adjusted. */
    private boolean adjusted() {
        return analysis.findings().stream().anyMatch(finding -> finding.correctedTogether() > 1);
    }

    private String bound(Finding finding, Finding.Row row) {
        return analysis.decision(finding, row)
                .filter(decision -> decision.boundBy().isPresent() && decision.own() < analysis.alpha())
                .map(Decision::note)
                .orElse("");
    }

    /** What the analysis itself divides this table's rows by. */
    private List<String> ownStrata() {
        return analysis.findings().stream()
                .flatMap(this::rows)
                .flatMap(row -> row.within().levels().keySet().stream())
                .distinct()
                .toList();
    }

    private String shown(String name, String level) {
        return data.design().names().contains(name) ? Words.heading(level) : level;
    }

    private Column column(Statistic statistic) {
        if (statistic.name().equals(Statistic.CI_LOW.name()) || statistic.name().equals(Statistic.CI_HIGH.name())) {
            return Column.number(
                    Digits.confidence(analysis.alpha()) + " CI",
                    statistic.name().equals(Statistic.CI_LOW.name()) ? "Lower" : "Upper");
        }
        return Column.number(statistic.heading());
    }

    private List<Entry> entries(Finding finding, Finding.Row row, List<Statistic> shown, int decimals, String marks) {
        List<Entry> entries = new ArrayList<>(Entry.row(
                Words.withUnit(finding.outcome().words(), finding.outcome().unit())));
        if (!analysis.entry().by().isEmpty()) {
            entries.add(Entry.of(
                    Words.heading(String.join(", ", finding.stratum().levels().values()))));
        }
        ownStrata()
                .forEach(name ->
                        entries.add(Entry.of(shown(name, row.within().levels().getOrDefault(name, "")))));
        if (!layout.termHeading().isEmpty()) {
            entries.add(Entry.of(Words.capital(row.term().words())));
        }
        List<String> texts = shown.stream()
                .map(statistic -> row.value(statistic).isPresent()
                        ? statistic.text(row.value(statistic).getAsDouble(), decimals)
                        : "–")
                .toList();
        entries.add(new Entry(texts.isEmpty() ? "–" : texts.get(0), marks));
        texts.stream().skip(1).map(Entry::of).forEach(entries::add);
        return entries;
    }

    private String explanation() {
        AnalysisEntry entry = analysis.entry();
        List<String> averaged = entry.averaged(data.design(), data.outcomes());
        return (layout.note()
                        + (adjusted() && !layout.adjustment().isEmpty() ? " " + layout.adjustment() : "")
                        + (entry.where().isEmpty() ? "" : " Only data where " + Cell.words(entry.where()) + ".")
                        + (averaged.isEmpty()
                                ? ""
                                : " Each participant's values were averaged over "
                                        + entry.averagedWords(data.design(), data.outcomes()) + "."))
                .strip();
    }
}
