package org.gaitbook.data;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.GivenEvent;

/** Which columns of a table of events tell the type and the foot, whatever they are called. */
public record EventColumns(OptionalInt type, OptionalInt side) {

    public static EventColumns of(TextTable table, List<TextTable.Row> rows) {
        OptionalInt side = Stream.of("side", "foot", "leg")
                .flatMapToInt(name -> table.find(name).stream())
                .findFirst();
        OptionalInt type = table.find("type");
        if (type.isPresent()) {
            return new EventColumns(type, side);
        }
        Set<Integer> known = new HashSet<>();
        Stream.of(side, table.find("time"), table.find("end")).forEach(column -> column.ifPresent(known::add));
        int[] others = IntStream.range(0, table.header().size())
                .filter(column -> !known.contains(column) && couldTellTypes(rows, column))
                .toArray();
        int[] typed = Arrays.stream(others)
                .filter(column -> rows.stream()
                        .allMatch(row -> GivenEvent.named(row.text(column)).isPresent()))
                .toArray();
        if (others.length > 0 && typed.length != 1) {
            throw Refusal.data(
                    table.headerLocation(),
                    "there is no column 'type', and the column '"
                            + table.header().get(others[0])
                            + "' may tell the events apart. Rename it to type; if all are heel strikes, remove it or"
                            + " add a column type that says heel_strike");
        }
        return new EventColumns(Arrays.stream(typed).findFirst(), side);
    }

    /** Words may, and so may numbers that repeat, as codes do. A count of rows or samples cannot. */
    private static boolean couldTellTypes(List<TextTable.Row> rows, int column) {
        List<String> cells = rows.stream()
                .map(row -> row.text(column))
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return !cells.stream().allMatch(Numbers::isNumber) || Set.copyOf(cells).size() < cells.size();
    }
}
