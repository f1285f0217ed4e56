package org.gaitbook.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.GivenEvent.Kind;
import org.gaitbook.recording.Side;

/** Reads a table of events. */
final class EventReader {

    /** The columns that give the type and the foot, whatever they are called. */
    private record Columns(OptionalInt type, OptionalInt side) {}

    private EventReader() {}

    /** The events, sorted by time. */
    static List<GivenEvent> read(DataFolder.Content content) {
        TextTable table = new TextTable(content, List.of("time"));
        int time = table.require(List.of("time"))[0];
        List<TextTable.Row> rows = table.rows();
        Columns columns = columns(table, rows);
        OptionalInt type = columns.type();
        OptionalInt side = columns.side();
        table.unit(time).filter(unit -> !unit.matches("(?i)s|sec|seconds?")).ifPresent(unit -> {
            throw Refusal.data(table.headerLocation(), "the times are in " + unit + ". Give them in seconds");
        });
        OptionalInt end = table.find("end");
        OptionalInt label = table.find("kind").equals(type) ? OptionalInt.empty() : table.find("kind");
        List<GivenEvent> events = new ArrayList<>();
        for (TextTable.Row row : rows) {
            double seconds = row.number(time);
            double until =
                    end.isPresent() && !Double.isNaN(row.number(end.getAsInt())) ? row.number(end.getAsInt()) : seconds;
            if (Double.isNaN(seconds) || until < seconds) {
                throw row.refusal("the event has no time, or ends before it begins. Give seconds from the recording's"
                        + " first row");
            }
            Optional<Side> foot = side.isPresent() && !Numbers.isMissing(row.text(side.getAsInt()))
                    ? Optional.of(side(row, side.getAsInt()))
                    : Optional.empty();
            Kind kind = type.isPresent() ? kind(row, type.getAsInt()) : Kind.HEEL_STRIKE;
            events.add(new GivenEvent(
                    kind, seconds, until, foot, label.isPresent() ? row.text(label.getAsInt()) : "", row.location()));
        }
        events.sort(Comparator.comparingDouble(GivenEvent::time));
        return List.copyOf(events);
    }

    private static Optional<Kind> named(String cell) {
        String word = cell.replaceAll("[ _-]", "").toUpperCase(Locale.ROOT);
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.name().replace("_", "").equals(word))
                .findFirst();
    }

    private static Kind kind(TextTable.Row row, int column) {
        String cell = row.text(column);
        return named(cell)
                .orElseThrow(() -> row.refusal("the event type '" + cell + "' is not known. "
                        + Spelling.remedy(
                                cell.toLowerCase(Locale.ROOT),
                                Arrays.stream(Kind.values()).map(Scalars::word).toList())));
    }

    /** The foot that a cell names, in a table of events or of strides. */
    static Side side(TextTable.Row row, int column) {
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "left", "l" -> Side.LEFT;
            case "right", "r" -> Side.RIGHT;
            default -> throw row.refusal("the side '" + row.text(column) + "' is not known. Write left or right");
        };
    }

    private static Columns columns(TextTable table, List<TextTable.Row> rows) {
        OptionalInt side = Stream.of("side", "foot", "leg")
                .flatMapToInt(name -> table.find(name).stream())
                .findFirst();
        OptionalInt type = table.find("type");
        if (type.isPresent()) {
            return new Columns(type, side);
        }
        Set<Integer> known = new HashSet<>();
        Stream.of(side, table.find("time"), table.find("end")).forEach(column -> column.ifPresent(known::add));
        int[] others = IntStream.range(0, table.header().size())
                .filter(column -> !known.contains(column) && couldTellTypes(rows, column))
                .toArray();
        int[] typed = Arrays.stream(others)
                .filter(column ->
                        rows.stream().allMatch(row -> named(row.text(column)).isPresent()))
                .toArray();
        if (others.length > 0 && typed.length != 1) {
            throw Refusal.data(
                    table.headerLocation(),
                    "there is no column 'type', and the column '"
                            + table.header().get(others[0])
                            + "' may tell the events apart. Rename it to type; if all are heel strikes, remove it or"
                            + " add a column type that says heel_strike");
        }
        return new Columns(Arrays.stream(typed).findFirst(), side);
    }

    /** Whether a column could hold event types: it has words or repeated codes, unlike a row or sample number. */
    private static boolean couldTellTypes(List<TextTable.Row> rows, int column) {
        List<String> cells = rows.stream()
                .map(row -> row.text(column))
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return !cells.stream().allMatch(Numbers::isNumber) || Set.copyOf(cells).size() < cells.size();
    }
}
