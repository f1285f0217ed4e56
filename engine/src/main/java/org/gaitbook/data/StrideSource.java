package org.gaitbook.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.gaitbook.data.cohort.RecordingSource;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.data.text.Workbook;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Walk;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code data.strides}: tables with a row per stride. */
public record StrideSource(
        @Key(FILES) @Nullable String files,
        @Key(TABLE) @Nullable String table,
        @Key(Workbook.SHEET) @Nullable String sheet,

        @Key("A column with the time at which each stride ends. Left out, the strides follow each other from 0 s.")
        @Nullable
        TimeColumn time,

        @Key("A column that says left or right, in a table of both feet.") @Nullable
        SideColumn side,

        @Key("With 'side', the foot whose strides are counted and make a series. Left out, that of the first stride.")
        @Nullable
        Side foot,

        @Key("The values per stride, each under the name that steps and metrics use for it. One must be stride_time.")
        Map<String, ChannelSource> series)
        implements RecordingSource, Checked, Method {
    public static final String TIME = Walk.STRIDE_TIME;
    public static final String LENGTH = "stride_length";
    public static final String SPEED = "stride_speed";

    /** A column that names each stride's foot. */
    public record SideColumn(
            @Key(value = "The column's header, or its number from 1.", shorthand = true)
            String column) {}

    @Override
    public void check(Faults faults) {
        ChannelSource duration = series.get(TIME);
        if (duration == null) {
            faults.add("series", "there is no stride_time. Add it, as stride_time: {column: 2, unit: s}");
        } else if (!List.of("s", "ms").contains(duration.unit())) {
            faults.add(
                    "series", "stride_time is in " + duration.unit() + ". Give it in s or ms, with 'scale' if need be");
        }
        faults.addIf(
                foot != null && side == null, "foot", "'foot' needs a column that tells the feet apart. Add 'side'");
    }

    /** How many of stride_time's units make a second. */
    public double unitsPerSecond() {
        return Objects.requireNonNull(series.get(TIME)).unit().equals("ms") ? 1000 : 1;
    }

    public boolean derivesSpeed() {
        return series.containsKey(LENGTH) && !series.containsKey(SPEED);
    }

    /** The unit of each series, with the speed if it is derived. */
    public Map<String, String> units() {
        Map<String, String> units = new LinkedHashMap<>();
        series.forEach((name, column) -> units.put(name, column.unit()));
        if (derivesSpeed()) {
            units.put(SPEED, units.get(LENGTH) + "/s");
        }
        return units;
    }

    @Override
    public String methods(Tense tense) {
        List<String> named = series.entrySet().stream()
                .map(e -> Words.spaced(e.getKey()) + " ("
                        + Words.unit(e.getValue().unit()) + ")")
                .toList();
        String chosen = foot == null ? "foot of each table's first stride" : Scalars.word(foot) + " foot";
        return "Each recording " + tense.was() + " a table of " + Words.and(named) + ", with a row per stride."
                + ChannelSource.codeMethods(series, tense)
                + (derivesSpeed() ? " Stride speed " + tense.was() + " stride length divided by stride time." : "")
                + (side == null
                        ? ""
                        : " Where the text does not name both feet, the strides " + tense.were() + " those of the "
                                + chosen + ".");
    }

    @Override
    public RecordingSchema schema() {
        return new RecordingSchema(Map.of(), units(), OptionalDouble.empty(), false, Axes.NONE, side != null);
    }
}
