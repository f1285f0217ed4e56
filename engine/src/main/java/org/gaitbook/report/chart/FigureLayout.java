package org.gaitbook.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;

/** Sets a figure's panels in a grid, with their frames in line and the legend beneath. */
public final class FigureLayout {

    private static final double NARROWEST_PANEL = 115;
    private static final double LOWEST_FRAME = 58;
    private static final double USUAL_MARGINS = 46;

    /** A series with more points than this is a signal, which needs the whole width. */
    private static final int SIGNAL_POINTS = 400;

    private FigureLayout() {}

    /** Aims at the given room, in points. A drawing that needs more is larger, to be scaled down as a whole. */
    public static Drawing of(Figure figure, double width, double height) {
        List<Plot> plots = figure.panels();
        int columns = columns(plots);
        int rows = Math.max(1, (plots.size() + columns - 1) / columns);
        double fullWidth = Math.max(width, columns * NARROWEST_PANEL);
        double panelWidth = plots.size() == 1 && isCompact(plots.get(0)) ? 0.64 * fullWidth : fullWidth / columns;
        Legend legend = new Legend(plots, fullWidth);
        double room = (height * fullWidth / width - legend.height()) / rows - USUAL_MARGINS;
        double usual = columns == 1 && rows > 1 ? 95 : Math.min(165, 0.62 * panelWidth);
        double named = Sheet.LINE_HEIGHT
                * 1.3
                * plots.stream()
                        .mapToInt(plot -> plot.y().categories().size())
                        .max()
                        .orElse(0);
        double frameHeight = Math.max(LOWEST_FRAME, Math.min(room, Math.max(usual, named)));

        List<Panel> panels = plots.stream()
                .map(plot -> new Panel(plot, panelWidth, frameHeight))
                .toList();
        Sheet sheet = new Sheet();
        double y = 0;
        for (int first = 0; first < panels.size(); first += columns) {
            List<Panel> row = panels.subList(first, Math.min(panels.size(), first + columns));
            double[] left = IntStream.range(0, row.size())
                    .mapToDouble(column -> leftMargin(panels, column, columns))
                    .toArray();
            y += IntStream.range(0, row.size())
                    .mapToDouble(i -> row.get(i).topMargin(left[i]))
                    .max()
                    .orElse(0);
            for (int i = 0; i < row.size(); i++) {
                row.get(i).draw(sheet, (fullWidth - columns * panelWidth) / 2 + i * panelWidth, y, left[i]);
            }
            y += frameHeight
                    + IntStream.range(0, row.size())
                            .mapToDouble(i -> row.get(i).bottomMargin(left[i]))
                            .max()
                            .orElse(0);
        }
        legend.draw(sheet, y);
        return sheet.finish(fullWidth, y + legend.height() + 1);
    }

    /** A boxed warning, to stand above a figure that travels without its report. */
    public static Drawing banner(String banner, double width) {
        Sheet sheet = new Sheet();
        List<String> lines = Sheet.wrap(banner, Typeface.SANS_BOLD, width - 20);
        double height = lines.isEmpty() ? 0 : lines.size() * Sheet.LINE_HEIGHT + 6;
        if (!lines.isEmpty()) {
            sheet.box(0, 0, width, height, Drawing.Ink.area(0xFBE9D0, 1));
        }
        sheet.lines(lines, width / 2, 10, Typeface.SANS_BOLD, Drawing.Anchor.MIDDLE);
        return sheet.finish(width, height);
    }

    private static double leftMargin(List<Panel> panels, int column, int columns) {
        return IntStream.range(0, panels.size())
                .filter(i -> i % columns == column)
                .mapToDouble(i -> panels.get(i).leftMargin())
                .max()
                .orElse(0);
    }

    private static int columns(List<Plot> plots) {
        int count = plots.size();
        boolean crowded = plots.stream()
                .anyMatch(plot -> isSignal(plot) || plot.x().categories().size() > 12);
        if (count <= 1 || isAnnotated(plots) || (crowded && count <= 5)) {
            return 1;
        }
        if (count == 2 || count == 4 || (crowded && count <= 10)) {
            return 2;
        }
        return count <= 18 ? 3 : Math.max(4, (int) Math.ceil(Math.sqrt(count / 1.5)));
    }

    /** Whether a panel of values is followed by one of named rows over the same categories, which belongs beneath it. */
    private static boolean isAnnotated(List<Plot> plots) {
        return plots.size() == 2
                && !plots.get(0).x().categories().isEmpty()
                && plots.get(0).x().categories().equals(plots.get(1).x().categories())
                && plots.get(0).y().categories().isEmpty()
                && !plots.get(1).y().categories().isEmpty();
    }

    private static boolean isSignal(Plot plot) {
        return plot.series().stream()
                .anyMatch(series ->
                        series.mark() != Plot.Mark.DOTS && series.points().size() > SIGNAL_POINTS);
    }

    private static boolean isCompact(Plot plot) {
        return !isSignal(plot)
                && plot.x().categories().size() <= 5
                && plot.y().categories().isEmpty();
    }
}
