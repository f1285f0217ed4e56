package org.gaitbook.data.formats.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.gaitbook.data.formats.RecordingFormat;
import org.gaitbook.data.formats.StoredChannel;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.HeaderRates;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.data.text.UnitRow;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * The text export of a wearable sensor: a preamble, perhaps a header, and rows. Every column keeps its number. A
 * subclass says how its files begin, and what its columns hold.
 */
abstract class SensorExport implements RecordingFormat {

    static final int BYTES_EXAMINED = 4096;
    static final String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2} ";
    private static final Pattern RATE = Pattern.compile(
            "(?:Update Rate:|Sample rate:|OutputRate:|Measurement Frequency)[ ,;\t]*([0-9]+(?:[.,][0-9]+)?) ?Hz");

    private final String title;
    private final Pattern signature;
    private final Pattern tableStart;
    private final int headerRows;

    /** What the file says of one column. */
    record Column(String name, Optional<String> unit, OptionalDouble rateHz) {}

    /**
     * @param signature a regular expression that is found at the beginning of such a file
     * @param tableStart a regular expression for the beginning of the table's first line
     */
    SensorExport(String title, String signature, String tableStart, int headerRows) {
        this.title = title;
        this.signature = Pattern.compile(signature);
        this.tableStart = Pattern.compile("(?m)^\"?(?:" + tableStart + ").*");
        this.headerRows = headerRows;
    }

    /** The columns' names, from the rows of the header. */
    List<String> names(List<List<String>> header, int width) {
        return header.get(0);
    }

    /** A column's unit, or empty text if neither the file nor the format gives one. */
    String unit(int column, String name, String preamble) {
        return UnitRow.bracketedUnit(name).orElse("");
    }

    /** The seconds per unit of a time column, which times the columns from it onward; empty for any other column. */
    OptionalDouble tick(int column, String name) {
        return column == 0 ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** The rate of a file whose preamble has none of the usual lines for it. */
    OptionalDouble otherRate(String preamble) {
        return HeaderRates.in(preamble).certain();
    }

    /** Whether rows may end early, as they do where the last channels are slower. */
    boolean ragged() {
        return false;
    }

    @Override
    public final boolean recognises(DataFolder.Content content) {
        return signature
                .matcher(TextDecoder.beginning(content.bytes(), BYTES_EXAMINED))
                .find();
    }

    @Override
    public final StoredRecording read(DataFolder.Content content) {
        Path file = content.file();
        // GENEActiv pads the fields of its preamble with NUL.
        String text = TextDecoder.decode(content.bytes()).replace('\0', ' ');
        Matcher start = tableStart.matcher(text);
        if (!start.find()) {
            throw noRows(file);
        }
        String preamble = text.substring(0, start.start());
        Delimiter separator = start.group().contains("\t")
                ? Delimiter.TAB
                : start.group().contains(";") ? Delimiter.SEMICOLON : Delimiter.COMMA;
        List<List<String>> header = new ArrayList<>();
        // Empty lines stand in for the preamble, whose quotes need not be paired, and keep the lines' numbers.
        String table = "\n".repeat((int) preamble.lines().count()) + text.substring(start.start());
        separator.split(
                table,
                file,
                line -> SensorRows.isPassedOver(line)
                        || (header.size() < headerRows
                                && header.add(line.cells().subList(0, line.width()))));
        SensorRows rows =
                new SensorRows(file, header.stream().mapToInt(List::size).max().orElse(0), ragged());
        int[] seen = {0};
        separator.split(table, file, line -> {
            if (!SensorRows.isPassedOver(line) && seen[0]++ >= headerRows) {
                rows.add(line, line.number(), separator != Delimiter.COMMA);
            }
            return true;
        });
        if (seen[0] <= headerRows) {
            throw noRows(file);
        }
        double[][] values = rows.values();
        List<Column> columns = columns(preamble, header, values.length);
        Optional<double[]> packets = Optional.empty();
        for (int i = 0; i < values.length; i++) {
            if (hasValues(values[i]) && columns.get(i).name().matches("(Packet)?Counter")) {
                packets = Optional.of(values[i]);
            }
        }
        return new StoredRecording(
                title,
                List.copyOf(channels(columns, values)),
                List.of(),
                List.of(),
                Optional.of(new StoredRecording.Rows(rows.lines(), packets)));
    }

    private Refusal noRows(Path file) {
        return Refusal.data(
                Location.of(file), "this " + title + " file has no rows of samples. Export the recording again");
    }

    List<Column> columns(String preamble, List<List<String>> header, int width) {
        OptionalDouble stated = RATE.matcher(preamble)
                .results()
                .flatMapToDouble(found -> rate(found.group(1)).stream())
                .findFirst();
        OptionalDouble rateHz = stated.isPresent() ? stated : otherRate(preamble);
        List<String> names = names(header, width);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String name = cell(names, i).isEmpty() ? "column " + (i + 1) : cell(names, i);
            columns.add(new Column(name, stated(unit(i, name, preamble)), rateHz));
        }
        return columns;
    }

    List<StoredChannel> channels(List<Column> columns, double[][] values) {
        Optional<double[]> seconds = Optional.empty();
        List<StoredChannel> channels = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Column column = columns.get(i);
            OptionalDouble tick = tick(i, column.name());
            if (tick.isPresent() && hasValues(values[i])) {
                seconds = Optional.of(seconds(values[i], tick.getAsDouble()));
            }
            channels.add(new StoredChannel(column.name(), column.unit(), column.rateHz(), values[i], seconds));
        }
        return channels;
    }

    private static boolean hasValues(double[] column) {
        return !Arrays.stream(column).allMatch(Double::isNaN);
    }

    /** Seconds from the first row. A 32-bit clock that wraps around is unwrapped, and Unix time is rounded to the microsecond, as a double holds no more. */
    private static double[] seconds(double[] stamps, double tick) {
        double[] seconds = new double[stamps.length];
        double added = 0;
        double first =
                Arrays.stream(stamps).filter(Double::isFinite).findFirst().orElse(0);
        for (int i = 0; i < stamps.length; i++) {
            if (i > 0 && tick < 1 && stamps[i - 1] < 0x1p32 && stamps[i - 1] - stamps[i] > 0.99 * 0x1p32) {
                added += 0x1p32;
            }
            double since = (stamps[i] + added - first) * tick;
            seconds[i] = first > 1e9 ? Math.rint(since * 1e6) / 1e6 : since;
        }
        return seconds;
    }

    static OptionalDouble rate(String text) {
        return DoubleStream.of(Numbers.parse(text.replace(',', '.')))
                .filter(hertz -> hertz > 0)
                .findFirst();
    }

    static Optional<String> stated(String unit) {
        return Optional.of(unit.strip()).filter(text -> !text.isEmpty());
    }

    static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index).strip() : "";
    }
}
