package org.gaitbook.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.document.Plot.Mark;
import org.gaitbook.report.chart.Drawing.Ink;
import org.gaitbook.report.chart.Drawing.Vertex;

/**
 * The colour, marker and dash of a series' style. The colours are Okabe and Ito's for colour-blind readers, ordered so
 * that dark and light alternate in grey print.
 */
record ChartStyle(int style) {

    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xE69F00, 0x000000, 0x56B4E9, 0xD55E00, 0x009E73, 0xCC79A7);
    /** With these opacities the bars of the first five colours are five distinct greys in print. */
    private static final List<Double> BAR_FILLS = List.of(1.0, 0.45, 0.35, 0.05, 1.0, 0.3, 0.8);

    private static final int GREY = 0x666666;
    private static final List<List<Double>> DASHES = List.of(
            List.of(),
            List.of(7.0, 2.0),
            List.of(6.0, 1.5, 1.2, 1.5),
            List.of(1.2, 1.2),
            List.of(12.0, 3.0),
            List.of(6.0, 1.5, 1.2, 1.5, 1.2, 1.5));

    /** A regular polygon, or a circle if it has no corners; {@code size} evens out the areas. */
    private record Marker(int corners, double turnDegrees, double size) {}

    private static final List<Marker> MARKERS = List.of(
            new Marker(0, 0, 1),
            new Marker(4, 45, 1.25),
            new Marker(3, 0, 1.4),
            new Marker(4, 0, 1.3),
            new Marker(3, 180, 1.4),
            new Marker(3, 90, 1.4));

    int colour() {
        return style < 0 ? GREY : COLOURS.get(style % COLOURS.size());
    }

    Ink ink(Mark mark) {
        return switch (mark) {
            case DOTS -> new Ink(colour(), 0.4, 0.7, 0.3, List.of());
            case MARKERS -> Ink.area(colour(), 1);
            case LINE -> new Ink(colour(), 1.1, 1, 0, DASHES.get(Math.max(style, 0) % DASHES.size()));
            case FAINT_LINE -> new Ink(colour(), 0.5, 0.45, 0, List.of());
            case DASHED_LINE, HORIZONTAL_RULES -> new Ink(colour(), 0.8, 1, 0, List.of(3.0, 3.0));
            case BARS -> new Ink(colour(), 0.5, 1, BAR_FILLS.get(Math.max(style, 0) % BAR_FILLS.size()), List.of());
            case BAND, SPANS -> Ink.area(colour(), 0.18);
        };
    }

    void marker(Sheet sheet, Mark mark, Vertex centre) {
        Marker marker = MARKERS.get(Math.max(style, 0) % MARKERS.size());
        double radius = marker.size() * (mark == Mark.DOTS ? 1.5 : 2.7);
        if (marker.corners() == 0) {
            sheet.circle(centre, radius, ink(mark));
            return;
        }
        List<Vertex> corners = new ArrayList<>();
        for (int i = 0; i < marker.corners(); i++) {
            double angle = Math.toRadians(marker.turnDegrees() + 360.0 * i / marker.corners());
            corners.add(new Vertex(
                    centre.x() + radius * StrictMath.sin(angle), centre.y() - radius * StrictMath.cos(angle)));
        }
        sheet.path(corners, ink(mark));
    }
}
