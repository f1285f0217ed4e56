package org.gaitbook.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Remark;
import org.jspecify.annotations.Nullable;

/** Where a channel comes from: its column times {@code scale}, negated by {@code flip}, in {@code unit}. */
public record ChannelSource(
        @Key("The column's header, or its number from 1. A list, such as the markers of a cluster, gives their mean.")
        List<String> column,

        @Key("The unit after scaling, such as g, m/s^2 or deg/s. Metrics come out in it.")
        String unit,

        @Key(value = "A factor for every value.", otherwise = "1", above = 0)
        double scale,

        @Key(value = "Whether to change the sign.", otherwise = "false")
        boolean flip,

        @Key(
                "The stored values, before 'scale', that mean \"not measured\", such as 0 or [-999, lost]. They count as blank cells.")
        @Nullable
        List<String> missing)
        implements Checked {

    public ChannelSource(List<String> column, String unit, double scale, boolean flip) {
        this(column, unit, scale, flip, null);
    }

    MissingCodes codes() {
        return MissingCodes.of(missing);
    }

    /** The sentences of the Methods on the codes of these channels or series, each after a space. */
    static String codeMethods(Map<String, ChannelSource> sources, Tense tense) {
        return sources.entrySet().stream()
                .filter(entry -> !entry.getValue().codes().isEmpty())
                .collect(Collectors.groupingBy(
                        entry -> entry.getValue().codes().words(),
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> Words.spaced(entry.getKey()), Collectors.toList())))
                .entrySet()
                .stream()
                .map(entry -> " In " + Words.and(entry.getValue()) + ", a stored value of " + entry.getKey() + " "
                        + tense.was() + " taken as missing.")
                .collect(Collectors.joining());
    }

    /** The note that so many of the stored values of this channel or series were codes, if any were. */
    Optional<Remark> codeNote(String name, long count) {
        return count == 0
                ? Optional.empty()
                : Optional.of(Remark.note(Words.count(count, "value") + " of " + name + " stored as " + codes().words()
                        + " taken as missing"));
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(column.isEmpty(), "column", "'column' is empty. Name at least one");
    }

    public double factor() {
        return flip ? -scale : scale;
    }

    /** One row's value from its cells. A blank (NaN) in any makes a blank, as a mean of fewer markers would jump. */
    double value(ToDoubleFunction<String> cell) {
        double sum = 0;
        for (String reference : column) {
            sum += cell.applyAsDouble(reference);
        }
        return sum / column.size() * factor();
    }
}
