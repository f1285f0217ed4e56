package org.gaitbook.document;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One panel of a figure. Its axes cover all its series, which are drawn in order.
 *
 * @param title above the panel, or empty
 */
public record Plot(String title, Axis x, Axis y, List<Series> series) {

    /**
     * An axis.
     *
     * @param label words and unit
     * @param categories if any, the axis shows these names at 0, 1, 2, … instead of numbers
     */
    public record Axis(String label, List<String> categories) {

        public static Axis of(String label) {
            return new Axis(label, List.of());
        }
    }

    /** A point, with an error bar in y unless {@code low} and {@code high} are equal. */
    public record Point(double x, double y, double low, double high) {

        public static Point at(double x, double y) {
            return new Point(x, y, y, y);
        }
    }

    public enum Mark {
        /** Small light markers: individual values. */
        DOTS,
        /** Large solid markers with their error bars: summaries. */
        MARKERS,
        LINE,
        /** A thin light line: one participant, or a raw signal. */
        FAINT_LINE,
        DASHED_LINE,
        /** Bars from zero, with their error bars. */
        BARS,
        /** A shaded area between each point's {@code low} and {@code high}. */
        BAND,
        /** Shaded stretches of x over the panel's height, one for each two consecutive points; y is ignored. */
        SPANS,
        /** A dashed line across the panel at each point's y; x is ignored. */
        HORIZONTAL_RULES
    }

    /**
     * Points drawn in one way.
     *
     * @param style series of one style share colour, marker and dash; {@link #NEUTRAL} is grey
     * @param legend its name in the legend, or empty
     */
    public record Series(Mark mark, int style, String legend, List<Point> points) {

        public static final int NEUTRAL = -1;

        public static Series of(Mark mark, int style, String legend, double[] x, double[] y) {
            List<Point> points = IntStream.range(0, x.length)
                    .mapToObj(i -> Point.at(x[i], y[i]))
                    .toList();
            return new Series(mark, style, legend, points);
        }
    }
}
