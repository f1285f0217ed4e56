package org.gaitbook.outcomes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.stats.Summary;
import tech.tablesaw.aggregate.NumericAggregateFunction;
import tech.tablesaw.aggregate.PivotTable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.joining.JoinType;
import tech.tablesaw.selection.Selection;

/**
 * One outcome in a Tablesaw table, with a row per participant and cell. Participants, factors and levels are held by
 * their positions, so that Tablesaw never takes a name such as 007 or NA for a number or a blank.
 */
final class LongTable {

    private static final String PARTICIPANT = "participant";
    private static final String CELL = "cell";
    private static final String VALUE = "value";

    /** Unlike Tablesaw's own mean, it gives the same digits in any order of the rows. */
    private static final NumericAggregateFunction MEAN = new NumericAggregateFunction("mean") {
        @Override
        public Double summarize(NumericColumn<?> column) {
            return Summary.of(column.asDoubleArray()).mean();
        }
    };

    private final Design design;
    private final List<String> participants;
    private final Table table;

    /** Values of the same participant and cell, such as a trial's episodes, are averaged. */
    LongTable(Design design, List<String> participants, List<OutcomeTable.Value> values) {
        this.design = design;
        this.participants = participants;
        Map<String, Integer> positions = new HashMap<>();
        participants.forEach(id -> positions.put(id, positions.size()));
        Table all = Table.create(IntColumn.create(
                PARTICIPANT,
                values.stream()
                        .mapToInt(each -> Objects.requireNonNull(
                                positions.get(each.trial().participant())))));
        for (String factor : design.names()) {
            List<String> levels = levels(factor);
            all.addColumns(IntColumn.create(
                    column(factor),
                    values.stream()
                            .mapToInt(each -> levels.indexOf(each.trial().cell().level(factor)))));
        }
        all.addColumns(DoubleColumn.create(VALUE, values.stream().mapToDouble(OutcomeTable.Value::value)));
        this.table = averaged(all, design.names());
    }

    /** Each participant's mean in each cell of the factors, at the chosen levels; by participant, then by cell. */
    List<Observation> means(Map<String, List<String>> where, List<String> factors) {
        Selection chosen = Selection.withRange(0, table.rowCount());
        where.forEach((factor, levels) -> chosen.and(table.intColumn(column(factor))
                .isIn(levels.stream().mapToInt(levels(factor)::indexOf).toArray())));
        Table rows = table.where(chosen);
        Table means = factors.equals(design.names()) ? rows : averaged(rows, factors);
        IntColumn who = means.intColumn(PARTICIPANT);
        DoubleColumn values = means.doubleColumn(VALUE);
        return IntStream.range(0, means.rowCount())
                .mapToObj(row -> new Observation(
                        participants.get(who.getInt(row)), cell(means, row, factors), values.getDouble(row)))
                .toList();
    }

    /** For each cell of the conditions, in the design's order, the value of every participant. */
    List<List<OptionalDouble>> wide() {
        List<String> conditions = List.copyOf(design.conditions().keySet());
        List<Cell> cells = design.cells(conditions);
        IntColumn cell = IntColumn.create(
                CELL, IntStream.range(0, table.rowCount()).map(row -> cells.indexOf(cell(table, row, conditions))));
        Table rows = Table.create(table.column(PARTICIPANT), cell, table.column(VALUE));
        Table pivot = PivotTable.pivot(rows, rows.intColumn(PARTICIPANT), cell, rows.doubleColumn(VALUE), MEAN);
        Table wide = Table.create(IntColumn.indexColumn(PARTICIPANT, participants.size(), 0));
        if (!pivot.isEmpty()) {
            wide = wide.joinOn(PARTICIPANT)
                    .type(JoinType.LEFT_OUTER)
                    .with(pivot)
                    .join()
                    .sortAscendingOn(PARTICIPANT);
        }
        List<List<OptionalDouble>> columns = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            String name = String.valueOf(i);
            DoubleColumn values =
                    wide.containsColumn(name) ? wide.doubleColumn(name) : DoubleColumn.create(name, wide.rowCount());
            columns.add(IntStream.range(0, values.size())
                    .mapToObj(row ->
                            values.isMissing(row) ? OptionalDouble.empty() : OptionalDouble.of(values.getDouble(row)))
                    .toList());
        }
        return columns;
    }

    private Table averaged(Table rows, List<String> factors) {
        if (rows.isEmpty()) {
            return rows;
        }
        String[] keys = Stream.concat(Stream.of(PARTICIPANT), factors.stream().map(this::column))
                .distinct()
                .toArray(String[]::new);
        Table means = rows.summarize(VALUE, MEAN).by(keys);
        means.column(keys.length).setName(VALUE);
        return means.sortAscendingOn(keys);
    }

    private Cell cell(Table rows, int row, List<String> factors) {
        Cell cell = Cell.ALL;
        for (String factor : factors) {
            cell = cell.with(
                    factor, levels(factor).get(rows.intColumn(column(factor)).getInt(row)));
        }
        return cell;
    }

    private List<String> levels(String factor) {
        return design.factor(factor).levels().names();
    }

    private String column(String factor) {
        return "factor" + design.names().indexOf(factor);
    }
}
