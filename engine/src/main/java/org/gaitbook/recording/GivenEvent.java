package org.gaitbook.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.gaitbook.data.EventColumns;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Spelling;

/**
 * An event that came with a recording, in seconds from the recording's first row.
 *
 * @param end the same as {@code time} unless the event lasts
 * @param label the table's column {@code kind}, which tells one perturbation from another; or empty
 */
public record GivenEvent(Kind kind, double time, double end, Optional<Side> side, String label, Location location) {

    public GivenEvent(Kind kind, double time, double end, Optional<Side> side, Location location) {
        this(kind, time, end, side, "", location);
    }

    public enum Kind {
        HEEL_STRIKE,
        TOE_OFF,
        PERTURBATION,
        TURN
    }

    /** Reads a table of events, in the order of time. */
    public static List<GivenEvent> read(DataFolder.Content content) {
        TextTable table = new TextTable(content, List.of("time"));
        int time = table.require(List.of("time"))[0];
        List<TextTable.Row> rows = table.rows();
        EventColumns columns = EventColumns.of(table, rows);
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
                    ? Optional.of(Side.read(row, side.getAsInt()))
                    : Optional.empty();
            Kind kind = type.isPresent() ? kind(row, type.getAsInt()) : Kind.HEEL_STRIKE;
            events.add(new GivenEvent(
                    kind, seconds, until, foot, label.isPresent() ? row.text(label.getAsInt()) : "", row.location()));
        }
        events.sort(Comparator.comparingDouble(GivenEvent::time));
        return List.copyOf(events);
    }

    public static Optional<Kind> named(String cell) {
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
}
