package org.gaitbook.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.recording.Channel;

/** The raw columns of one channel, from a file of any format, with the declared missing-value codes made blank. */
final class StoredColumns {
    private final String name;
    private final ChannelSource source;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private long coded;

    StoredColumns(String name, ChannelSource source, Function<String, double[]> stored) {
        this.name = name;
        this.source = source;
        MissingCodes codes = source.codes();
        for (String reference : source.column()) {
            double[] values = stored.apply(reference);
            long found = Arrays.stream(values).filter(codes::matches).count();
            coded += found;
            columns.put(
                    reference,
                    found == 0
                            ? values
                            : Arrays.stream(values)
                                    .map(value -> codes.matches(value) ? Double.NaN : value)
                                    .toArray());
        }
    }

    /** How many values were numeric codes. */
    long coded() {
        return coded;
    }

    Channel channel() {
        double[] values = new double[columns.values().iterator().next().length];
        Arrays.setAll(values, row -> source.value(column -> Objects.requireNonNull(columns.get(column))[row]));
        return new Channel(source.unit(), values);
    }

    List<Dropout> dropouts(Clock clock) {
        return columns.values().stream()
                .flatMap(values -> DropoutSearch.in(name, source.unit(), values, clock).stream())
                .toList();
    }
}
