package org.gaitbook.data.tables;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.data.text.Workbook;
import org.gaitbook.protocol.Cell;

/** What the second sheet of a run's {@code outcomes.xlsx} says of the columns of the first. */
public record OwnWorkbook(List<Column> columns) {

    /** The column that carries the banner of a simulated run. */
    public static final String SOURCE = "data_source";

    /** How that banner begins. */
    private static final String BANNER = "Simulated data";

    /**
     * A column of values.
     *
     * @param outcome its name in metrics.csv, which begins with participant/ for a characteristic
     */
    public record Column(String heading, String outcome, Cell cell, String unit) {}

    /** The description, if the file is such a workbook. */
    public static Optional<OwnWorkbook> of(DataFolder.Content content) {
        if (!Workbook.isOwn(content)) {
            return Optional.empty();
        }
        List<String> names = List.of("column", "outcome", "conditions", "unit");
        TextTable sheet = new TextTable(content, names, Workbook.OWN_COLUMNS);
        int[] at = sheet.require(names);
        List<Column> columns = new ArrayList<>();
        for (TextTable.Row row : sheet.rows()) {
            if (!row.text(at[1]).isEmpty()) {
                columns.add(new Column(row.text(at[0]), row.text(at[1]), cell(row.text(at[2])), row.text(at[3])));
            }
        }
        return Optional.of(new OwnWorkbook(columns));
    }

    /** The reverse of {@link Cell#stratum}. */
    private static Cell cell(String stratum) {
        Cell cell = Cell.ALL;
        for (String part : stratum.split(" & (?=[\\p{L}\\p{N}_ -]+=)", -1)) {
            int sign = part.indexOf('=');
            cell = sign < 0 ? cell : cell.with(new Cell(Map.of(part.substring(0, sign), part.substring(sign + 1))));
        }
        return cell;
    }

    /** The columns of outcomes, without the participants' characteristics. */
    public List<Column> outcomes() {
        return columns.stream()
                .filter(column -> !column.outcome().startsWith("participant/"))
                .toList();
    }

    /** The outcomes that lack a condition which others have, as a change from baseline does. */
    public Set<String> partial() {
        int most = outcomes().stream()
                .mapToInt(column -> column.cell().levels().size())
                .max()
                .orElse(0);
        return outcomes().stream()
                .filter(column -> column.cell().levels().size() < most)
                .map(Column::outcome)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether any row bears the banner, which also survives saving the sheet as CSV. */
    static boolean isSimulated(TextTable table) {
        int column = table.header().indexOf(SOURCE);
        return column >= 0
                && table.rows().stream().anyMatch(row -> row.text(column).startsWith(BANNER));
    }
}
