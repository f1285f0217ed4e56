package org.gaitbook.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.displays.Displays;
import org.gaitbook.displays.ReportSection;
import org.gaitbook.displays.TableEntry;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;
import org.gaitbook.document.Words;
import org.gaitbook.hypotheses.DecisionRule;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.outcomes.Subjects;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Empty tables for a plan. Their rows and columns are learnt from a dry run on a made-up table of the design. No number,
 * mark or footnote of that run is kept.
 */
public final class EmptyTables {
    private static final String BLANK = "…";
    private static final int MOST_ROWS = 30;

    private final OutcomeTable madeUp;
    private final Map<String, AnalysisEntry> analyses;
    private final double alpha;

    public EmptyTables(PointerCheck dry, Subjects subjects, Map<String, AnalysisEntry> analyses, double alpha) {
        madeUp = subjects.areSample() ? dry.madeUp() : madeUpRuns(dry.madeUp());
        this.analyses = analyses;
        this.alpha = alpha;
    }

    private static OutcomeTable madeUpRuns(OutcomeTable people) {
        Design design = people.design();
        List<OutcomeTable.Value> values = new ArrayList<>();
        for (Cell cell : design.cells(design.names())) {
            people.outcomes()
                    .forEach(outcome -> values.add(new OutcomeTable.Value(Trial.run(cell), 0, outcome.name(), 1)));
        }
        return OutcomeTable.ofRuns(design, people.outcomes(), values);
    }

    /** The table of participants, and the tables that the report declares or else its standard one. */
    public List<Table> declared(ReportSection report, @Nullable ParticipantSource people) {
        Map<String, TableEntry> tables = Displays.tables(report, madeUp);
        List<AnalysisResult> dry = Stream.concat(
                        report.participants().tests().stream(),
                        tables.values().stream().flatMap(entry -> entry.table().analyses().stream()))
                .distinct()
                .map(name -> Objects.requireNonNull(analyses.get(name)).run(name, madeUp, alpha, 1))
                .toList();
        ReportSection tablesOnly = new ReportSection(
                report.participants(),
                report.tables(),
                Map.of(),
                List.of(),
                List.of(),
                report.abbreviations(),
                report.grant());
        Displays displays = Displays.of(tablesOnly, madeUp, List.of(), people, dry, alpha);
        List<Table> emptyTables = new ArrayList<>();
        if (madeUp.subjects().areSample()) {
            emptyTables.add(blank(
                    displays.participants(),
                    displays.participants().notes().stream().limit(1).toList()));
        }
        displays.tables()
                .forEach(table -> emptyTables.add(blank(
                        table,
                        Objects.requireNonNull(tables.get(table.id())).table().plannedNotes(table, analyses))));
        return emptyTables;
    }

    private static Table blank(Table table, List<String> notes) {
        List<Column> columns = table.columns().stream()
                .map(column -> new Column(
                        column.kind(),
                        column.headings().stream()
                                .map(heading -> heading.replaceFirst("\\(n = [0-9]+\\)$", "(n = " + BLANK + ")"))
                                .toList()))
                .toList();
        List<List<Entry>> rows = table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> Entry.of(
                                columns.get(i).kind() != Table.Kind.NUMBER
                                        ? row.get(i).text()
                                        : BLANK))
                        .toList())
                .toList();
        return new Table(table.id(), table.caption(), columns, rows, notes);
    }

    /** Each analysis's tables, with the rows of one outcome. */
    public List<Table> ofAnalyses() {
        List<Table> emptyTables = new ArrayList<>();
        analyses.forEach((name, entry) -> {
            List<Outcome> outcomes = entry.selected(madeUp.outcomes());
            if (!outcomes.isEmpty()) {
                AnalysisResult dry = entry.only(outcomes.get(0).name()).run(name, madeUp, alpha, 1);
                entry.analysis()
                        .layouts()
                        .forEach(layout -> shell(dry, layout, outcomes).ifPresent(emptyTables::add));
            }
        });
        return emptyTables;
    }

    private Optional<Table> shell(AnalysisResult dry, Layout layout, List<Outcome> outcomes) {
        List<List<String>> stubs = stubs(dry, layout);
        if (stubs.isEmpty()) {
            return Optional.empty();
        }
        List<String> headings = List.of("Variable", "Levels", layout.termHeading());
        List<Integer> used = IntStream.range(0, headings.size())
                .filter(i -> stubs.stream().anyMatch(stub -> !stub.get(i).isEmpty())
                        && !headings.get(i).isEmpty())
                .boxed()
                .toList();
        List<Statistic> shown = shown(dry, layout);
        List<Column> columns = Stream.concat(
                        used.stream().map(i -> Column.stub(headings.get(i))),
                        shown.stream().map(statistic -> Column.number(statistic.heading())))
                .toList();
        List<List<Entry>> rows = stubs.stream()
                .limit(MOST_ROWS)
                .map(stub -> Stream.concat(
                                used.stream().map(stub::get), shown.stream().map(unused -> BLANK))
                        .map(Entry::of)
                        .toList())
                .toList();
        String note = (layout.note()
                        + (stubs.size() > MOST_ROWS ? " Further rows follow in the same way." : "")
                        + (outcomes.size() > 1
                                ? " The rows are repeated for each of " + outcomes.size() + " outcomes: "
                                        + DecisionRule.listed(outcomes) + "."
                                : ""))
                .strip();
        String label = dry.entry().label();
        return Optional.of(new Table(
                "analysis-" + dry.name() + "-" + layout.id(),
                layout.caption() + (label == null ? "" : ": " + Words.lowercase(label)),
                columns,
                rows,
                note.isEmpty() ? List.of() : List.of(note)));
    }

    /** The variable, levels and term of each row. A regression's table has every term that it starts with. */
    private static List<List<String>> stubs(AnalysisResult dry, Layout layout) {
        Set<List<String>> stubs = new LinkedHashSet<>();
        for (Finding finding : dry.findings()) {
            String variable =
                    Words.withUnit(finding.outcome().words(), finding.outcome().unit());
            List<Finding.Row> rows = finding.rows().stream()
                    .filter(row -> row.layout().equals(layout))
                    .toList();
            rows.stream()
                    .filter(row -> !row.within().levels().containsKey("participant"))
                    .forEach(row -> stubs.add(List.of(
                            variable,
                            Words.capital(finding.stratum(row).words()),
                            Words.capital(row.term().words()))));
            if (!rows.isEmpty()) {
                dry.entry()
                        .analysis()
                        .startingTerms(List.of())
                        .forEach(term -> stubs.add(List.of(
                                variable, Words.capital(finding.stratum().words()), Words.capital(term.words()))));
            }
        }
        return List.copyOf(stubs);
    }

    private static List<Statistic> shown(AnalysisResult dry, Layout layout) {
        List<Statistic> given = layout.shown().stream()
                .filter(statistic -> dry.findings().stream()
                        .flatMap(finding -> finding.rows().stream())
                        .anyMatch(row -> row.layout().equals(layout)
                                && row.value(statistic).isPresent()))
                .toList();
        return given.isEmpty() ? layout.shown() : given;
    }
}
