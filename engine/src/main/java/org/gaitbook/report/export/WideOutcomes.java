package org.gaitbook.report.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.analyses.Observation;
import org.gaitbook.analyses.OutcomeTable;
import org.gaitbook.data.Participant;
import org.gaitbook.data.Trial;
import org.gaitbook.document.Words;
import org.gaitbook.metrics.Outcome;
import org.gaitbook.protocol.Cell;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.aggregate.PivotTable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The outcomes with a row per participant, and a column per outcome and combination of conditions. */
final class WideOutcomes {

    /**
     * A column, which has either texts or numbers.
     *
     * @param outcome its name in metrics.csv, or empty
     */
    record Variable(
            String name,
            String label,
            String outcome,
            String conditions,
            String unit,
            List<String> texts,
            List<OptionalDouble> numbers) {}

    private final OutcomeTable table;
    private final List<String> groups;
    private final List<Participant> rows;
    private final VariableNames names = new VariableNames();
    private final List<Variable> variables = new ArrayList<>();

    private WideOutcomes(OutcomeTable table) {
        this.table = table;
        groups = List.copyOf(table.design().groups().keySet());
        // A model has no people, but may have groups.
        rows = table.ofModel()
                ? table.design().cells(groups).stream()
                        .map(cell -> new Participant("", cell, Map.of(), Map.of()))
                        .toList()
                : table.participants();
    }

    /** A banner gets a column, since a line above the names would keep other programs from reading them. */
    static List<Variable> of(OutcomeTable table, String banner) {
        WideOutcomes wide = new WideOutcomes(table);
        wide.text("participant", "Participant", Participant::id);
        if (!banner.isEmpty()) {
            wide.text("data_source", "Where the data come from", row -> banner);
        }
        wide.groups.forEach(group -> wide.text(
                group, Words.heading(group), row -> row.groups().levels().getOrDefault(group, "")));
        wide.characteristics();
        wide.outcomes();
        return wide.variables;
    }

    private void text(String name, String label, Function<Participant, String> value) {
        variables.add(new Variable(
                names.next(name), label, "", "", "", rows.stream().map(value).toList(), List.of()));
    }

    private void characteristics() {
        for (String name : known(row -> row.categories().keySet())) {
            if (!groups.contains(name)) {
                text(name, Words.heading(name), row -> row.categories().getOrDefault(name, ""));
            }
        }
        for (String name : known(row -> row.numbers().keySet())) {
            Outcome outcome = table.outcomes().stream()
                    .filter(each -> each.name().equals("participant/" + name))
                    .findFirst()
                    .orElse(new Outcome("", Words.heading(name), "", ""));
            List<OptionalDouble> values = rows.stream()
                    .map(row -> Stream.ofNullable(row.numbers().get(name))
                            .mapToDouble(each -> each)
                            .findFirst())
                    .toList();
            variables.add(new Variable(
                    names.next(name), outcome.words(), outcome.name(), "", outcome.unit(), List.of(), values));
        }
    }

    private List<String> known(Function<Participant, Set<String>> keys) {
        return rows.stream()
                .flatMap(row -> keys.apply(row).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Tablesaw sees only positions, so that it never takes a name such as 007 or NA for a number or a blank. */
    private void outcomes() {
        List<Cell> cells = table.design().cells(table.design().conditions().keySet());
        List<String> characteristics = variables.stream().map(Variable::outcome).toList();
        List<Outcome> outcomes = table.outcomes().stream()
                .filter(each -> !characteristics.contains(each.name()))
                .toList();
        Table wide = pivot(outcomes, cells);
        Map<String, Integer> wideRows = new HashMap<>();
        wide.stringColumn(0).forEach(key -> wideRows.put(key, wideRows.size()));
        Map<String, Integer> wideColumns = new HashMap<>();
        wide.columnNames().forEach(key -> wideColumns.put(key, wideColumns.size()));
        for (int i = 0; i < outcomes.size() * cells.size(); i++) {
            Outcome outcome = outcomes.get(i / cells.size());
            Cell cell = cells.get(i % cells.size());
            Integer column = wideColumns.get("c" + i);
            List<OptionalDouble> values = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                Integer at = wideRows.get("r" + row);
                values.add(
                        column == null || at == null || wide.column(column).isMissing(at)
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(wide.doubleColumn(column).getDouble(at)));
            }
            variables.add(new Variable(
                    names.next(outcome.name() + " " + cell.term()),
                    outcome.words() + (cell.levels().isEmpty() ? "" : ", " + cell.words()),
                    outcome.name(),
                    cell.stratum(),
                    outcome.unit(),
                    List.of(),
                    values));
        }
    }

    private Table pivot(List<Outcome> outcomes, List<Cell> cells) {
        Map<Trial, Integer> positions = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            positions.put(new Trial(rows.get(i).id(), rows.get(i).groups().only(groups)), i);
        }
        StringColumn row = StringColumn.create("row");
        StringColumn column = StringColumn.create("column");
        DoubleColumn value = DoubleColumn.create("value");
        for (int i = 0; i < outcomes.size(); i++) {
            for (Observation each :
                    table.means(outcomes.get(i), Map.of(), table.design().names())) {
                row.append("r"
                        + Objects.requireNonNull(positions.get(
                                new Trial(each.participant(), each.cell().only(groups)))));
                column.append("c"
                        + (i * cells.size()
                                + cells.indexOf(each.cell()
                                        .only(table.design().conditions().keySet()))));
                value.append(each.value());
            }
        }
        return row.isEmpty()
                ? Table.create(row)
                : PivotTable.pivot(Table.create(row, column, value), row, column, value, AggregateFunctions.first);
    }
}
