package org.gaitbook.report.chart;

import java.util.List;

/** A laid-out figure, in points from its top left corner. Shapes are painted in order, and texts over them. */
public record Drawing(double width, double height, List<Shape> shapes, List<Text> texts) {

    public record Vertex(double x, double y) {}

    /** A line through the vertices, or a circle of the given radius round each if that is above zero. */
    public record Shape(List<Vertex> vertices, double radius, Ink ink) {}

    /**
     * How a shape is painted.
     *
     * @param colour as 0xRRGGBB
     * @param lineWidth 0 for an area without outline
     * @param fillOpacity 0 for a line; otherwise the shape is closed and filled
     * @param dash lengths on and off, or empty
     */
    public record Ink(int colour, double lineWidth, double lineOpacity, double fillOpacity, List<Double> dash) {

        static Ink line(int colour, double width) {
            return new Ink(colour, width, 1, 0, List.of());
        }

        static Ink area(int colour, double opacity) {
            return new Ink(colour, 0, 1, opacity, List.of());
        }
    }

    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** One line of text on the baseline through (x, y), turned anticlockwise by {@code degrees}. */
    public record Text(String text, double x, double y, double size, Typeface face, Anchor anchor, int degrees) {}
}
