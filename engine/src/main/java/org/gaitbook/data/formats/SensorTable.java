package org.gaitbook.data.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import org.gaitbook.data.text.ActiGraphHeader;
import org.gaitbook.data.text.CommentRows;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Reads the text exports of wearable sensors: a preamble, perhaps a header, and rows. Every column keeps its number. */
final class SensorTable implements RecordingFormat {

    private static final int BYTES_EXAMINED = 4096;

    @Override
    public boolean recognises(DataFolder.Content content) {
        String beginning = beginning(content);
        return SensorExport.of(beginning).isPresent() || ActiGraphHeader.tellsOfEpochs(beginning);
    }

    private static String beginning(DataFolder.Content content) {
        return TextDecoder.beginning(content.bytes(), BYTES_EXAMINED);
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        Path file = content.file();
        SensorExport export = SensorExport.of(beginning(content))
                .orElseThrow(
                        () -> Refusal.data(
                                Location.of(file),
                                "this ActiGraph file holds epoch counts, not acceleration, and no stride can be found in them. Export the raw data from ActiLife instead"));
        // GENEActiv pads the fields of its preamble with NUL.
        String text = TextDecoder.decode(content.bytes()).replace('\0', ' ');
        Matcher start = export.tableStart(text);
        if (!start.find()) {
            throw noRows(file, export);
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
                line -> isPassedOver(line)
                        || (header.size() < export.headerRows()
                                && header.add(line.cells().subList(0, line.width()))));
        SensorRows rows = new SensorRows(
                file, header.stream().mapToInt(List::size).max().orElse(0), export == SensorExport.DELSYS);
        int[] seen = {0};
        separator.split(table, file, line -> {
            if (!isPassedOver(line) && seen[0]++ >= export.headerRows()) {
                rows.add(line, line.number(), separator != Delimiter.COMMA);
            }
            return true;
        });
        if (seen[0] <= export.headerRows()) {
            throw noRows(file, export);
        }
        double[][] values = rows.values();
        return assemble(export, export.columns(preamble, header, values.length), values, rows.lines());
    }

    /** Every row of a sensor begins with a number or a date, so one with a comment sign can be nothing else. */
    static boolean isPassedOver(Delimiter.Line line) {
        return line.blank()
                || (CommentRows.isMarked(line)
                        && !line.spansLines()
                        && !(line.text(0).matches("#{4,}") && line.width() > 1));
    }

    private static Refusal noRows(Path file, SensorExport export) {
        return Refusal.data(
                Location.of(file),
                "this " + export.title() + " file has no rows of samples. Export the recording again");
    }

    private static StoredRecording assemble(
            SensorExport export, List<SensorExport.Column> columns, double[][] values, int[] lines) {
        Optional<double[]> packets = Optional.empty();
        Optional<double[]> seconds = Optional.empty();
        List<StoredChannel> channels = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            SensorExport.Column column = columns.get(i);
            OptionalDouble tick = export.tick(i, column.name());
            boolean filled = !Arrays.stream(values[i]).allMatch(Double::isNaN);
            if (tick.isPresent() && export == SensorExport.DELSYS) {
                seconds = Optional.of(withoutPadding(values[i])).filter(times -> times.length > 1 || lines.length == 1);
            } else if (tick.isPresent() && filled) {
                seconds = Optional.of(seconds(values[i], tick.getAsDouble()));
            }
            if (filled && column.name().matches("(Packet)?Counter")) {
                packets = Optional.of(values[i]);
            }
            boolean ownTime = export == SensorExport.DELSYS && tick.isPresent();
            channels.add(new StoredChannel(
                    ownTime ? column.name() + " " + (i + 1) : column.name(),
                    column.unit(),
                    column.rateHz(),
                    export == SensorExport.DELSYS && seconds.isEmpty()
                            ? withoutPadding(values[i])
                            : Arrays.copyOf(
                                    values[i],
                                    seconds.map(times -> times.length).orElse(lines.length)),
                    seconds));
        }
        return new StoredRecording(
                export.title(),
                List.copyOf(channels),
                List.of(),
                List.of(),
                Optional.of(new StoredRecording.Rows(lines, packets)));
    }

    /** The columns of a slower channel end early, and are filled up with blanks or zeros. */
    static double[] withoutPadding(double[] stamps) {
        int length = stamps.length;
        while (length > 0 && (Double.isNaN(stamps[length - 1]) || (length > 1 && stamps[length - 1] == 0))) {
            length--;
        }
        return Arrays.copyOf(stamps, length);
    }

    /** From the first row. A sensor's clock has 32 bits, and Unix time in a double is good only to the microsecond. */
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
}
