package org.gaitbook.report.render;

import static org.gaitbook.report.render.Markup.number;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gaitbook.report.chart.Drawing;
import org.gaitbook.report.chart.Drawing.Ink;
import org.gaitbook.report.chart.Drawing.Shape;
import org.gaitbook.report.chart.Drawing.Text;
import org.gaitbook.report.chart.Drawing.Vertex;
import org.gaitbook.report.chart.Typeface;

/** Paints drawings as SVG. */
final class Svg {

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** One picture with the drawings beneath each other. */
    static String of(String title, List<Drawing> drawings) {
        String width =
                number(drawings.stream().mapToDouble(Drawing::width).max().orElse(0));
        String height = number(drawings.stream().mapToDouble(Drawing::height).sum());
        Svg svg = new Svg();
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        svg.set("width", width + "pt").set("height", height + "pt").set("viewBox", "0 0 " + width + " " + height);
        svg.set("font-family", "'DejaVu Sans Condensed', Arial, Helvetica, sans-serif")
                .set("stroke-linejoin", "round");
        svg.out.append(">\n<title>").append(Markup.escape(title)).append("</title>\n");
        svg.out.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        double top = 0;
        for (Drawing drawing : drawings) {
            svg.out.append("<g transform=\"translate(0 ").append(number(top)).append(")\">\n");
            drawing.shapes().forEach(svg::shape);
            drawing.texts().forEach(svg::text);
            svg.out.append("</g>\n");
            top += drawing.height();
        }
        return svg.out.append("</svg>\n").toString();
    }

    private void shape(Shape shape) {
        if (shape.radius() > 0) {
            for (Vertex centre : shape.vertices()) {
                out.append("<circle");
                set("cx", number(centre.x())).set("cy", number(centre.y())).set("r", number(shape.radius()));
                paint(shape.ink());
            }
            return;
        }
        out.append(shape.ink().fillOpacity() > 0 ? "<polygon" : "<polyline");
        set(
                "points",
                shape.vertices().stream()
                        .map(vertex -> number(vertex.x()) + "," + number(vertex.y()))
                        .collect(Collectors.joining(" ")));
        paint(shape.ink());
    }

    private void paint(Ink ink) {
        String colour = "#" + HexFormat.of().toHexDigits(ink.colour(), 6);
        set("fill", ink.fillOpacity() > 0 ? colour : "none");
        if (ink.fillOpacity() > 0 && ink.fillOpacity() < 1) {
            set("fill-opacity", number(ink.fillOpacity()));
        }
        if (ink.lineWidth() > 0) {
            set("stroke", colour).set("stroke-width", number(ink.lineWidth()));
        }
        if (ink.lineOpacity() < 1) {
            set("stroke-opacity", number(ink.lineOpacity()));
        }
        if (!ink.dash().isEmpty()) {
            set("stroke-dasharray", ink.dash().stream().map(Markup::number).collect(Collectors.joining(" ")));
        }
        out.append("/>\n");
    }

    private void text(Text text) {
        out.append("<text");
        set("x", number(text.x())).set("y", number(text.y())).set("font-size", number(text.size()));
        set("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
        if (text.face() == Typeface.SANS_BOLD) {
            set("font-weight", "bold");
        }
        if (text.degrees() != 0) {
            set("transform", "rotate(" + -text.degrees() + " " + number(text.x()) + " " + number(text.y()) + ")");
        }
        out.append('>').append(Markup.escape(text.text())).append("</text>\n");
    }

    private Svg set(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }
}
