package org.gaitbook.data;

import org.gaitbook.protocol.Key;

/** Where a channel comes from: its column times {@code scale}, negated by {@code flip}, in {@code unit}. */
public record ChannelSource(
        @Key("The column's header, or its number from 1.") String column,

        @Key("The unit after scaling, such as g, m/s^2 or deg/s. Metrics come out in it.")
        String unit,

        @Key(value = "A factor for every value.", otherwise = "1", above = 0)
        double scale,

        @Key(value = "Whether to change the sign.", otherwise = "false")
        boolean flip) {

    public double factor() {
        return flip ? -scale : scale;
    }
}
