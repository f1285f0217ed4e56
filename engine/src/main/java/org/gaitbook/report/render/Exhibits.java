package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.document.Block;
import org.gaitbook.document.Document;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Gallery;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.report.chart.Drawing;
import org.gaitbook.report.chart.FigureLayout;
import org.gaitbook.report.chart.Typeface;
import org.gaitbook.settings.PaperSize;

/** A document's tables and figures in order, each with its number and a name that is safe for a file or a link. */
public final class Exhibits {

    /** The page margins of print.css, in points. */
    private static final double SIDE_MARGINS = 2 * 60;

    private static final double TOP_AND_BOTTOM_MARGINS = 2 * 62;
    private static final double ROOM_FOR_A_HEADING = 70;
    private static final double CAPTION_SIZE = 8.5;
    private static final int LONGEST_NAME = 80;

    /** In points, for each row of panels. */
    private static final double STRIP_HEIGHT = 115;

    record NamedTable(int number, String name, Table table) {}

    /** {@code scale} makes the drawing fit a page together with its caption. */
    public record DrawnFigure(int number, String name, Figure figure, Drawing drawing, double scale) {}

    private final List<NamedTable> tables = new ArrayList<>();
    private final List<DrawnFigure> figures = new ArrayList<>();
    private final List<DrawnFigure> strips = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final PaperSize paper;

    Exhibits(Document document, PaperSize paper) {
        this.paper = paper;
        document.sections().forEach(this::collect);
    }

    List<NamedTable> tables() {
        return tables;
    }

    public List<DrawnFigure> figures() {
        return figures;
    }

    /** Lays out one strip of a gallery's picture. */
    Drawing strip(List<Plot> panels) {
        return FigureLayout.of(
                new Figure("", "", panels),
                textWidth(),
                STRIP_HEIGHT * (panels.size() == 2 || panels.size() > 3 ? 2 : 1));
    }

    /** Lays out a strip for the PDF, and returns the number, below zero, by which it is painted. */
    int printStrip(List<Plot> panels) {
        Drawing drawing = strip(panels);
        int number = -1 - strips.size();
        strips.add(new DrawnFigure(number, "", new Figure("", "", panels), drawing, textWidth() / drawing.width()));
        return number;
    }

    /** All that the PDF paints. */
    List<DrawnFigure> painted() {
        return Stream.concat(figures.stream(), strips.stream()).toList();
    }

    double textWidth() {
        return paper.width() - SIDE_MARGINS;
    }

    private void collect(Block block) {
        if (block instanceof Section section) {
            section.blocks().forEach(this::collect);
        } else if (block instanceof Gallery gallery) {
            collect(gallery.table());
        } else if (block instanceof Table table) {
            tables.add(new NamedTable(tables.size() + 1, name("table", table.id()), table));
        } else if (block instanceof Figure figure) {
            double caption = 1.5
                    * CAPTION_SIZE
                    * Math.ceil(Typeface.SANS.width(figure.caption(), CAPTION_SIZE) / textWidth() + 1);
            double height = Math.max(
                    paper.height() / 3, paper.height() - TOP_AND_BOTTOM_MARGINS - ROOM_FOR_A_HEADING - caption);
            Drawing drawing = FigureLayout.of(figure, textWidth(), height);
            double scale = Math.min(textWidth() / drawing.width(), height / drawing.height());
            figures.add(new DrawnFigure(figures.size() + 1, name("figure", figure.id()), figure, drawing, scale));
        }
    }

    /** Names differ in more than case, and avoid those that Windows reserves. */
    private String name(String kind, String id) {
        String safe = id.replaceAll("[^A-Za-z0-9_-]+", "-").replaceAll("^-+|-+$", "");
        safe = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
        if (safe.isEmpty() || safe.matches("(?i)con|prn|aux|nul|com\\d|lpt\\d")) {
            safe = safe.isEmpty() ? kind : kind + "-" + safe;
        }
        String name = safe;
        for (int copy = 2; !taken.add(kind + "/" + name.toLowerCase(Locale.ROOT)); copy++) {
            name = safe + "-" + copy;
        }
        return name;
    }
}
