package org.gaitbook.data;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;

/** Where a channel comes from: its column times {@code scale}, negated by {@code flip}, in {@code unit}. */
public record ChannelSource(
        @Key("The column's header, or its number from 1. A list, such as the markers of a cluster, gives their mean.")
        List<String> column,

        @Key("The unit after scaling, such as g, m/s^2 or deg/s. Metrics come out in it.")
        String unit,

        @Key(value = "A factor for every value.", otherwise = "1", above = 0)
        double scale,

        @Key(value = "Whether to change the sign.", otherwise = "false")
        boolean flip)
        implements Checked {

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
