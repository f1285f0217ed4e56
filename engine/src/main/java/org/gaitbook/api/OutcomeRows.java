package org.gaitbook.api;

import java.util.List;
import java.util.function.Function;
import org.gaitbook.api.StudyResults.MetricValue;
import org.gaitbook.data.cohort.Repeats;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Lays out the rows of {@code metrics.csv} as a Tablesaw table. No text is parsed, so 007 and NA stay names. */
final class OutcomeRows {

    private static final List<String> FIXED = List.of("participant", "episode", "outcome", "value", "unit", "note");

    private OutcomeRows() {}

    static Table table(List<String> factors, boolean repeats, List<MetricValue> rows) {
        Table table = Table.create("outcomes", text("participant", rows, MetricValue::participant));
        for (String factor : factors) {
            // Tablesaw takes names that differ only in case for the same.
            String name = factor;
            while (FIXED.stream().anyMatch(name::equalsIgnoreCase)
                    || table.columnNames().stream().anyMatch(name::equalsIgnoreCase)) {
                name += "_";
            }
            table.addColumns(text(name, rows, row -> row.levels().getOrDefault(factor, "")));
        }
        if (repeats) {
            IntColumn numbers = IntColumn.create(Repeats.COLUMN);
            rows.forEach(row -> numbers.appendCell(row.levels().getOrDefault(Repeats.COLUMN, "")));
            table.addColumns(numbers);
        }
        IntColumn episodes = IntColumn.create("episode");
        rows.forEach(row -> row.episode().ifPresentOrElse(episodes::append, episodes::appendMissing));
        return table.addColumns(
                episodes,
                text("outcome", rows, MetricValue::outcome),
                DoubleColumn.create(
                        "value", rows.stream().mapToDouble(row -> row.value().orElse(Double.NaN))),
                text("unit", rows, MetricValue::unit),
                text("note", rows, MetricValue::note));
    }

    private static StringColumn text(String name, List<MetricValue> rows, Function<MetricValue, String> cell) {
        return StringColumn.create(name, rows.stream().map(cell).toList());
    }
}
