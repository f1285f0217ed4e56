package org.gaitbook.data.formats.sensors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.gaitbook.data.formats.StoredChannel;

/** The CSV export of Delsys Trigno with a line "Label:" per channel. Each channel follows a column of its own time. */
public final class DelsysTrigno extends SensorExport {

    private static final Pattern LABEL =
            Pattern.compile("Label: (.{1,200}?) Sampling frequency: (\\S+) .{0,200}? Unit: (.{0,40}?) ?Domain Unit");

    public DelsysTrigno() {
        super("Delsys Trigno", "^.{0,4}Label: .{1,200}Sampling frequency: ", "X ?\\[s]", 1);
    }

    @Override
    boolean ragged() {
        return true;
    }

    @Override
    OptionalDouble tick(int column, String name) {
        return name.matches("X ?\\[s].*") ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** The rates in the preamble are those of single channels. */
    @Override
    OptionalDouble otherRate(String preamble) {
        return OptionalDouble.empty();
    }

    @Override
    List<Column> columns(String preamble, List<List<String>> header, int width) {
        Map<String, Column> labelled = new HashMap<>();
        LABEL.matcher(preamble)
                .results()
                .forEach(found -> labelled.put(
                        found.group(1), new Column(found.group(1), stated(found.group(3)), rate(found.group(2)))));
        return super.columns(preamble, header, width).stream()
                .map(column -> labelled.getOrDefault(column.name(), column))
                .toList();
    }

    @Override
    List<StoredChannel> channels(List<Column> columns, double[][] values) {
        Optional<double[]> seconds = Optional.empty();
        List<StoredChannel> channels = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Column column = columns.get(i);
            double[] padded = values[i];
            boolean time = tick(i, column.name()).isPresent();
            if (time) {
                seconds = Optional.of(SensorRows.withoutPadding(padded))
                        .filter(times -> times.length > 1 || padded.length == 1);
            }
            channels.add(new StoredChannel(
                    time ? column.name() + " " + (i + 1) : column.name(),
                    column.unit(),
                    column.rateHz(),
                    seconds.map(times -> Arrays.copyOf(padded, times.length))
                            .orElseGet(() -> SensorRows.withoutPadding(padded)),
                    seconds));
        }
        return channels;
    }
}
