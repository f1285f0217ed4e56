package org.gaitbook.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaitbook.report.chart.Drawing.Anchor;
import org.gaitbook.report.chart.Drawing.Ink;
import org.gaitbook.report.chart.Drawing.Shape;
import org.gaitbook.report.chart.Drawing.Text;
import org.gaitbook.report.chart.Drawing.Vertex;

/** Collects shapes and texts to build a {@link Drawing}. */
final class Sheet {

    static final double TYPE_SIZE = 7.5;
    static final double LINE_HEIGHT = 9;

    private final List<Shape> shapes = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();

    void path(List<Vertex> vertices, Ink ink) {
        if (vertices.size() > 1) {
            shapes.add(new Shape(List.copyOf(vertices), 0, ink));
        }
    }

    void line(double x1, double y1, double x2, double y2, Ink ink) {
        path(List.of(new Vertex(x1, y1), new Vertex(x2, y2)), ink);
    }

    void box(double x1, double y1, double x2, double y2, Ink ink) {
        path(List.of(new Vertex(x1, y1), new Vertex(x2, y1), new Vertex(x2, y2), new Vertex(x1, y2)), ink);
    }

    void circle(Vertex centre, double radius, Ink ink) {
        shapes.add(new Shape(List.of(centre), radius, ink));
    }

    void text(String text, double x, double y, Anchor anchor, int degrees) {
        texts.add(new Text(text, x, y, TYPE_SIZE, Typeface.SANS, anchor, degrees));
    }

    /** Lines of text, the first with its baseline at y. */
    void lines(List<String> lines, double x, double y, Typeface face, Anchor anchor) {
        for (int i = 0; i < lines.size(); i++) {
            texts.add(new Text(lines.get(i), x, y + i * LINE_HEIGHT, TYPE_SIZE, face, anchor, 0));
        }
    }

    Drawing finish(double width, double height) {
        return new Drawing(width, height, List.copyOf(shapes), List.copyOf(texts));
    }

    static double widest(List<String> texts) {
        return texts.stream()
                .mapToDouble(text -> Typeface.SANS.width(text, TYPE_SIZE))
                .max()
                .orElse(0);
    }

    static List<String> words(String text) {
        return Arrays.stream(text.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    }

    /** Breaks text into lines between words, and within a word only if it is wider than a line. */
    static List<String> wrap(String text, Typeface face, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : words(text)) {
            if (!line.isEmpty() && face.width(line + " " + word, TYPE_SIZE) <= width) {
                line = line + " " + word;
                continue;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
            line = word;
            while (face.width(line, TYPE_SIZE) > width) {
                int end = fitting(line, face, width);
                lines.add(line.substring(0, end));
                line = line.substring(end);
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    static String shorten(String text, double width) {
        return widest(List.of(text)) <= width
                ? text
                : text.substring(0, fitting(text, Typeface.SANS, width - TYPE_SIZE)) + "…";
    }

    private static int fitting(String text, Typeface face, double width) {
        int end = text.offsetByCodePoints(0, 1);
        while (end < text.length()
                && face.width(text.substring(0, text.offsetByCodePoints(end, 1)), TYPE_SIZE) <= width) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
