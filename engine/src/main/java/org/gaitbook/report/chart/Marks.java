package org.gaitbook.report.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Plot.Mark;
import org.gaitbook.document.Plot.Point;
import org.gaitbook.document.Plot.Series;
import org.gaitbook.report.chart.Drawing.Ink;
import org.gaitbook.report.chart.Drawing.Vertex;

/** The series of one panel: the values that they cover, and their shapes. */
final class Marks {

    /** Vertices closer than this many points cannot be told apart, and would only swell the file. */
    private static final double FINEST_DETAIL = 0.15;

    private final Plot plot;
    private final List<Series> bars;
    private final boolean barsShareX;
    private final double barSlot;

    Marks(Plot plot) {
        this.plot = plot;
        bars = plot.series().stream()
                .filter(series -> series.mark() == Mark.BARS)
                .toList();
        double[] all = bars.stream()
                .flatMapToDouble(
                        series -> series.points().stream().mapToDouble(Point::x).distinct())
                .filter(Double::isFinite)
                .toArray();
        double[] places = Arrays.stream(all).distinct().sorted().toArray();
        barsShareX = places.length < all.length;
        double gap = IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .min()
                .orElse(1);
        barSlot = plot.x().categories().isEmpty() ? 0.92 * gap : 0.75 * Math.min(gap, 1);
    }

    Scale xScale() {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Series series : plot.series()) {
            double half = series.mark() == Mark.BARS ? barSlot / 2 : 0;
            if (series.mark() != Mark.HORIZONTAL_RULES) {
                series.points().forEach(point -> values.add(point.x() - half).add(point.x() + half));
            }
        }
        return Scale.covering(values.build().toArray(), plot.x().categories(), false);
    }

    Scale yScale() {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Series series : plot.series()) {
            for (Point point : series.mark() == Mark.SPANS ? List.<Point>of() : series.points()) {
                values.add(point.y());
                if (point.low() != point.high() || series.mark() == Mark.BAND) {
                    values.add(point.low()).add(point.high());
                }
            }
        }
        if (!bars.isEmpty()) {
            values.add(0);
        }
        return Scale.covering(values.build().toArray(), plot.y().categories(), !bars.isEmpty());
    }

    void draw(Sheet sheet, Frame frame) {
        for (Series series : plot.series()) {
            ChartStyle look = new ChartStyle(series.style());
            Ink ink = look.ink(series.mark());
            switch (series.mark()) {
                case DOTS, MARKERS ->
                    finite(series).forEach(point -> {
                        errorBar(sheet, frame, point, point.x(), look.colour());
                        look.marker(sheet, series.mark(), frame.at(point.x(), point.y()));
                    });
                case LINE, FAINT_LINE, DASHED_LINE -> line(sheet, frame, series.points(), ink);
                case BARS -> bars(sheet, frame, series, ink);
                case BAND -> band(sheet, frame, series.points(), ink);
                case SPANS -> spans(sheet, frame, series.points(), ink);
                case HORIZONTAL_RULES ->
                    series.points().stream()
                            .filter(point -> Double.isFinite(point.y()))
                            .forEach(point -> sheet.line(
                                    frame.left(), frame.y(point.y()), frame.right(), frame.y(point.y()), ink));
            }
        }
    }

    private static boolean isFinite(Point point) {
        return Double.isFinite(point.x()) && Double.isFinite(point.y());
    }

    private static List<Point> finite(Series series) {
        return series.points().stream().filter(Marks::isFinite).toList();
    }

    private static void errorBar(Sheet sheet, Frame frame, Point point, double x, int colour) {
        if (point.low() == point.high() || !Double.isFinite(point.high() - point.low())) {
            return;
        }
        Ink ink = Ink.line(colour, 0.9);
        double at = frame.x(x);
        sheet.line(at, frame.y(point.low()), at, frame.y(point.high()), ink);
        sheet.line(at - 2, frame.y(point.low()), at + 2, frame.y(point.low()), ink);
        sheet.line(at - 2, frame.y(point.high()), at + 2, frame.y(point.high()), ink);
    }

    /** A point that is not finite leaves a gap. */
    private static void line(Sheet sheet, Frame frame, List<Point> points, Ink ink) {
        List<Vertex> piece = new ArrayList<>();
        for (int i = 0; i <= points.size(); i++) {
            if (i < points.size() && isFinite(points.get(i))) {
                Vertex next = frame.at(points.get(i).x(), points.get(i).y());
                if (piece.isEmpty() || distance(piece.get(piece.size() - 1), next) >= FINEST_DETAIL) {
                    piece.add(next);
                }
                continue;
            }
            if (piece.size() == 1) {
                sheet.circle(piece.get(0), ink.lineWidth(), Ink.area(ink.colour(), ink.lineOpacity()));
            }
            sheet.path(piece, ink);
            piece.clear();
        }
    }

    private static double distance(Vertex a, Vertex b) {
        return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
    }

    /** Series whose bars would hide each other stand side by side. */
    private void bars(Sheet sheet, Frame frame, Series series, Ink ink) {
        double width = barsShareX ? barSlot / bars.size() : barSlot;
        double offset = barsShareX ? (bars.indexOf(series) + 0.5) * width - barSlot / 2 : 0;
        for (Point point : finite(series)) {
            double x = point.x() + offset;
            sheet.box(frame.x(x - width / 2), frame.y(0), frame.x(x + width / 2), frame.y(point.y()), ink);
            errorBar(sheet, frame, point, x, 0x222222);
        }
    }

    private static void band(Sheet sheet, Frame frame, List<Point> points, Ink ink) {
        Deque<Vertex> outline = new ArrayDeque<>();
        for (Point point : points) {
            if (Double.isFinite(point.x() + point.low() + point.high())) {
                outline.addFirst(frame.at(point.x(), point.low()));
                outline.addLast(frame.at(point.x(), point.high()));
            } else {
                sheet.path(List.copyOf(outline), ink);
                outline.clear();
            }
        }
        sheet.path(List.copyOf(outline), ink);
    }

    private static void spans(Sheet sheet, Frame frame, List<Point> points, Ink ink) {
        for (int i = 1; i < points.size(); i += 2) {
            double from = frame.x(points.get(i - 1).x());
            double to = frame.x(points.get(i).x());
            if (Double.isFinite(from + to)) {
                sheet.box(from, frame.top(), to, frame.bottom(), ink);
            }
        }
    }
}
