package org.gaitbook.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.data.formats.StoredChannel;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.data.text.UnitRow;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Units;

/** Compares the unit that a file states for a column with the protocol's. */
final class StatedUnit {

    /** Lets 9.81 stand for one g. */
    private static final double SCALE_TOLERANCE = 0.01;

    private static final Map<String, Double> SECONDS =
            Map.of("s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 1e-3, "msec", 1e-3, "us", 1e-6, "µs", 1e-6, "μs", 1e-6);

    private StatedUnit() {}

    /** From the row of units, or else from brackets in the header, which may also hold words that are no unit. */
    static Optional<String> of(TextTable table, String reference) {
        int column = table.find(reference).orElseThrow();
        return table.unit(column)
                .or(() -> table.header().stream()
                        .skip(column)
                        .findFirst()
                        .flatMap(UnitRow::bracketedUnit)
                        .filter(unit -> SECONDS.containsKey(unit)
                                || Arrays.stream(Units.values())
                                        .anyMatch(kind -> kind.factor(unit).isPresent())));
    }

    /** A column's own unit, or else the file's unit of angles if the protocol takes the column for a rotation. */
    static Optional<String> of(StoredRecording recording, StoredChannel column, ChannelSource channel) {
        if (column.unit().isPresent()) {
            return column.unit();
        }
        if (Units.ANGULAR_VELOCITY.factor(channel.unit()).isPresent()) {
            return recording.angleUnit().map(unit -> unit + "/s");
        }
        return recording
                .angleUnit()
                .filter(unit -> Units.ANGLE.factor(channel.unit()).isPresent());
    }

    static void compare(TimeColumn time, String stored, List<Remark> found) {
        Double seconds = SECONDS.get(stored.toLowerCase(Locale.ROOT));
        if (seconds != null && Math.abs(time.unit().seconds() / seconds - 1) > SCALE_TOLERANCE) {
            found.add(Remark.flag(
                    Flag.RATE,
                    "the file gives time in " + stored
                            + ", but time.unit in the protocol differs; the protocol was followed"));
        }
    }

    /** Refuses a plain contradiction, and warns of a doubtful one. */
    static void compare(String name, ChannelSource channel, String stored, Location file, List<Remark> found) {
        String conflict =
                "the file gives channel " + name + " in " + stored + ", but the protocol states " + channel.unit();
        for (Units kind : Units.values()) {
            if (kind.factor(stored).isPresent() && kind.factor(channel.unit()).isPresent()) {
                double scale = kind.factor(stored).getAsDouble()
                        / kind.factor(channel.unit()).getAsDouble();
                if (Math.abs(channel.scale() / scale - 1) <= SCALE_TOLERANCE) {
                    return;
                }
                if (channel.scale() == 1) {
                    throw Refusal.data(
                            file,
                            conflict + ". Write 'unit: " + stored + "', or add 'scale: " + Digits.significant(scale, 7)
                                    + "'");
                }
                found.add(Remark.warning(conflict + " with a scale of " + Digits.plain(channel.scale()) + " where "
                        + Digits.significant(scale, 7) + " would convert it; the protocol was followed"));
                return;
            }
        }
        if (channel.scale() == 1 && !stored.equals(channel.unit())) {
            found.add(Remark.warning(conflict + "; the values were not converted"));
        }
    }
}
