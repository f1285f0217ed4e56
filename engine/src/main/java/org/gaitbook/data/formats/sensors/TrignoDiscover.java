package org.gaitbook.data.formats.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.data.formats.RecordingFormat;
import org.gaitbook.data.formats.StoredChannel;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.Delimiter.Line;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.data.text.UnitRow;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * The CSV export of Delsys Trigno Discover. Its head has rows of sensors, their modes, channels, rates and perhaps
 * periods. A channel may follow a column of its own time, and slower channels end early.
 */
public final class TrignoDiscover implements RecordingFormat {

    private static final Pattern SIGNATURE =
            Pattern.compile("(?:.{0,20}\\R)?\"?Application:\"?([,;\t])[\" ]*Trigno Discover");
    private static final Pattern RATE = Pattern.compile("[0-9.,]+ ?Hz");
    private static final Pattern TIME = Pattern.compile(".*Time Series.*");
    private static final int MOST_HEAD_LINES = 30;

    /** @param lastLine the last line above the samples */
    private record Head(Line sensors, Line names, Line rates, int lastLine) {}

    @Override
    public boolean recognises(DataFolder.Content content) {
        return SIGNATURE.matcher(TextDecoder.beginning(content.bytes(), 256)).lookingAt();
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        Path file = content.file();
        String text = TextDecoder.decode(content.bytes());
        Delimiter separator = Delimiter.of(SIGNATURE
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .charAt(0));
        Head head = head(text, separator, file);
        int width = head.names().width();
        SensorRows rows = new SensorRows(file, width, true);
        separator.split(text, file, line -> {
            // A table of markers may stand to the right of the channels.
            boolean markers = line.width() > width && line.text(width).isEmpty();
            Line samples = markers ? new Line(line.number(), line.cells().subList(0, width)) : line;
            if (line.number() > head.lastLine() && !SensorRows.isPassedOver(samples)) {
                rows.add(samples, line.number(), separator != Delimiter.COMMA);
            }
            return true;
        });
        int[] lines = rows.lines();
        if (lines.length == 0) {
            throw incomplete(file, "samples");
        }
        return new StoredRecording(
                "Delsys Trigno Discover",
                channels(head, rows.values()),
                List.of(),
                List.of(),
                Optional.of(new StoredRecording.Rows(lines, Optional.empty())));
    }

    private static Head head(String text, Delimiter separator, Path file) {
        List<Line> lines = new ArrayList<>();
        separator.split(text, file, line -> (line.blank() || lines.add(line)) && lines.size() < MOST_HEAD_LINES);
        int rates = IntStream.range(2, lines.size())
                .filter(i -> lines.get(i).cells().stream()
                        .anyMatch(cell -> RATE.matcher(cell.strip()).matches()))
                .findFirst()
                .orElseThrow(() -> incomplete(file, "rates"));
        boolean modes = rates > 2 && lines.get(rates - 2).text(0).startsWith("sensor mode");
        boolean periods = rates + 1 < lines.size()
                && lines.get(rates + 1).cells().stream()
                        .anyMatch(cell -> cell.strip().matches("[-0-9.,Ee]+ ?s"));
        return new Head(
                lines.get(rates - (modes ? 3 : 2)),
                lines.get(rates - 1),
                lines.get(rates),
                lines.get(periods ? rates + 1 : rates).number());
    }

    private static Refusal incomplete(Path file, String absent) {
        return Refusal.data(
                Location.of(file),
                "this Trigno Discover file has no row of " + absent + ". Export the recording again");
    }

    /** A name that several sensors share is preceded by its sensor's. */
    private static List<StoredChannel> channels(Head head, double[][] values) {
        List<String> names =
                IntStream.range(0, values.length).mapToObj(head.names()::text).toList();
        List<StoredChannel> channels = new ArrayList<>();
        String sensor = "";
        Optional<double[]> seconds = Optional.empty();
        for (int i = 0; i < values.length; i++) {
            String name = names.get(i);
            sensor = head.sensors().text(i).isEmpty() ? sensor : head.sensors().text(i);
            boolean time = TIME.matcher(name).matches();
            int signal = time && i + 1 < values.length ? i + 1 : i;
            if (time) {
                seconds = Optional.of(SensorRows.withoutPadding(values[i])).filter(times -> times.length > 1);
            }
            int length = seconds.isPresent() ? seconds.get().length : filled(values[signal]);
            double rateHz =
                    Numbers.parse(head.rates().text(signal).replace("Hz", "").replace(',', '.'));
            channels.add(new StoredChannel(
                    Collections.frequency(names, name) > 1 ? sensor + ": " + name : name,
                    UnitRow.bracketedUnit(name).map(unit -> unit.equals("G") ? "g" : unit),
                    rateHz > 0 ? OptionalDouble.of(rateHz) : OptionalDouble.empty(),
                    Arrays.copyOf(values[i], length),
                    seconds));
        }
        return List.copyOf(channels);
    }

    private static int filled(double[] values) {
        int length = values.length;
        while (length > 0 && Double.isNaN(values[length - 1])) {
            length--;
        }
        return length;
    }
}
