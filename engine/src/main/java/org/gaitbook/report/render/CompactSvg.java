package org.gaitbook.report.render;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gaitbook.report.chart.Drawing;
import org.gaitbook.report.chart.Typeface;

/**
 * Paints a drawing as SVG for a page that holds hundreds: in whole quarter points, with relative moves, and with one
 * path for consecutive shapes of one ink.
 */
final class CompactSvg {
    private static final int PER_POINT = 4;
    private static final double USUAL_TYPE_SIZE = 7.5;

    private final StringBuilder out = new StringBuilder();
    private long penX;
    private long penY;

    private CompactSvg() {}

    static String of(String title, Drawing drawing) {
        CompactSvg svg = new CompactSvg();
        svg.out.append("<svg role=\"img\" viewBox=\"0 0 " + units(drawing.width()) + " " + units(drawing.height())
                + "\" font-size=\"" + units(USUAL_TYPE_SIZE)
                + "\" text-anchor=\"middle\" fill=\"#000\" stroke-linejoin=\"round\"><title>"
                + Markup.escape(title) + "</title>");
        List<Drawing.Shape> shapes = drawing.shapes();
        for (int i = 0; i < shapes.size(); i++) {
            Drawing.Ink ink = shapes.get(i).ink();
            if (i == 0 || !ink.equals(shapes.get(i - 1).ink())) {
                svg.begin();
            }
            svg.shape(shapes.get(i));
            if (i + 1 == shapes.size() || !ink.equals(shapes.get(i + 1).ink())) {
                svg.end(ink);
            }
        }
        drawing.texts().forEach(svg::text);
        return svg.out.append("</svg>").toString();
    }

    private static long units(double points) {
        return Math.round(points * PER_POINT);
    }

    private void begin() {
        out.append("<path d=\"");
        penX = 0;
        penY = 0;
    }

    private void shape(Drawing.Shape shape) {
        if (shape.radius() > 0) {
            long r = Math.max(1, units(shape.radius()));
            for (Drawing.Vertex centre : shape.vertices()) {
                move('m', new Drawing.Vertex(centre.x() - shape.radius(), centre.y()));
                String half = "a" + r + " " + r + " 0 1 0 ";
                out.append(half)
                        .append(2 * r)
                        .append(" 0")
                        .append(half)
                        .append(-2 * r)
                        .append(" 0");
            }
            return;
        }
        char lead = 'm';
        for (Drawing.Vertex vertex : shape.vertices()) {
            move(lead, vertex);
            lead = ' ';
        }
        if (shape.ink().fillOpacity() > 0) {
            move(' ', shape.vertices().get(0));
        }
    }

    /** A minus sign parts two numbers as a space does. */
    private void move(char lead, Drawing.Vertex to) {
        long dx = units(to.x()) - penX;
        long dy = units(to.y()) - penY;
        if (lead != ' ' || dx >= 0) {
            out.append(lead);
        }
        out.append(dx).append(dy < 0 ? "" : " ").append(dy);
        penX += dx;
        penY += dy;
    }

    private void end(Drawing.Ink ink) {
        String colour = "#" + HexFormat.of().toHexDigits(ink.colour(), 6);
        out.append('"');
        set("fill", ink.fillOpacity() > 0 ? colour : "none");
        if (ink.fillOpacity() > 0 && ink.fillOpacity() < 1) {
            set("fill-opacity", Markup.number(ink.fillOpacity()));
        }
        if (ink.lineWidth() > 0) {
            set("stroke", colour);
            set("stroke-width", Markup.number(ink.lineWidth() * PER_POINT));
        }
        if (ink.lineOpacity() < 1) {
            set("stroke-opacity", Markup.number(ink.lineOpacity()));
        }
        if (!ink.dash().isEmpty()) {
            set(
                    "stroke-dasharray",
                    ink.dash().stream().map(length -> "" + units(length)).collect(Collectors.joining(" ")));
        }
        out.append("/>");
    }

    private void text(Drawing.Text text) {
        out.append("<text");
        set("x", "" + units(text.x()));
        set("y", "" + units(text.y()));
        if (text.size() != USUAL_TYPE_SIZE) {
            set("font-size", "" + units(text.size()));
        }
        if (text.anchor() != Drawing.Anchor.MIDDLE) {
            set("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
        }
        if (text.face() == Typeface.SANS_BOLD) {
            set("font-weight", "bold");
        }
        if (text.degrees() != 0) {
            set("transform", "rotate(" + -text.degrees() + " " + units(text.x()) + " " + units(text.y()) + ")");
        }
        out.append('>').append(Markup.escape(text.text())).append("</text>");
    }

    private void set(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"").append(value).append('"');
    }
}
