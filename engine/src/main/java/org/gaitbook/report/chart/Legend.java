package org.gaitbook.report.chart;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Plot.Mark;
import org.gaitbook.document.Plot.Series;
import org.gaitbook.report.chart.Drawing.Anchor;
import org.gaitbook.report.chart.Drawing.Vertex;

/** A figure's one legend. Series of the same name and style share a key, which shows all their marks. */
final class Legend {

    private static final double KEY_WIDTH = 22;
    private static final double GAP = 14;
    private static final double ROW_HEIGHT = 12;

    private record Key(String name, int style) {}

    private final Map<Key, Set<Mark>> keys = new LinkedHashMap<>();
    private final List<List<Key>> rows = new ArrayList<>();
    private final double width;

    Legend(List<Plot> plots, double width) {
        this.width = width;
        for (Series series :
                plots.stream().flatMap(plot -> plot.series().stream()).toList()) {
            if (!series.legend().isBlank()) {
                Key key = new Key(series.legend(), series.style());
                keys.computeIfAbsent(key, unused -> EnumSet.noneOf(Mark.class)).add(series.mark());
            }
        }
        for (Key key : keys.keySet()) {
            if (rows.isEmpty() || rowWidth(rows.get(rows.size() - 1)) + keyWidth(key) > width) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(key);
        }
    }

    double height() {
        return rows.size() * ROW_HEIGHT;
    }

    void draw(Sheet sheet, double top) {
        double y = top + ROW_HEIGHT / 2;
        for (List<Key> row : rows) {
            double x = (width - rowWidth(row) + GAP) / 2;
            for (Key key : row) {
                for (Mark mark : keys.getOrDefault(key, Set.of())) {
                    sample(sheet, new ChartStyle(key.style()), mark, x, y);
                }
                sheet.text(name(key), x + KEY_WIDTH + 4, y + 2.6, Anchor.START, 0);
                x += keyWidth(key);
            }
            y += ROW_HEIGHT;
        }
    }

    private static void sample(Sheet sheet, ChartStyle look, Mark mark, double x, double y) {
        switch (mark) {
            case DOTS, MARKERS -> look.marker(sheet, mark, new Vertex(x + KEY_WIDTH / 2 + 3, y));
            case BARS, BAND, SPANS -> sheet.box(x + 6, y - 3.5, x + KEY_WIDTH, y + 3.5, look.ink(mark));
            case LINE, FAINT_LINE, DASHED_LINE, HORIZONTAL_RULES -> sheet.line(x, y, x + KEY_WIDTH, y, look.ink(mark));
        }
    }

    private String name(Key key) {
        return Sheet.shorten(key.name(), width - KEY_WIDTH - GAP - 4);
    }

    private double keyWidth(Key key) {
        return KEY_WIDTH + 4 + Sheet.widest(List.of(name(key))) + GAP;
    }

    private double rowWidth(List<Key> row) {
        return row.stream().mapToDouble(this::keyWidth).sum();
    }
}
