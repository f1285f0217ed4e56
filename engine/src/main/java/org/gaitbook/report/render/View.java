package org.gaitbook.report.render;

import java.util.List;
import org.gaitbook.document.Bullets;

/** What the templates see of a document. A template tells the blocks apart by {@code type}, the record's name. */
sealed interface View {

    /**
     * The root of every template.
     *
     * @param logo a data address, or empty
     * @param bannerLines how many lines the banner needs at the top of a page
     */
    record Page(
            String title,
            String shortTitle,
            List<String> byline,
            String banner,
            int bannerLines,
            String labName,
            String logo,
            String paperSize,
            boolean pdf,
            List<View> blocks) {}

    record SectionView(String anchor, int level, String heading, List<View> blocks) implements View {}

    record ParagraphView(String lead, List<Phrase> text) implements View {}

    record BulletsView(Bullets.Style style, List<List<Phrase>> items) implements View {}

    /** {@code svg} is empty for the PDF, which paints the figure of that {@code number} itself. */
    record FigureView(String anchor, int number, List<Phrase> caption, String svg) implements View {}

    /** For the PDF: a table, and the pictures that follow it. */
    record PrintedGalleryView(View table, List<PrintedPicture> pictures) implements View {}

    /** The PDF paints the strips of these numbers itself. */
    record PrintedPicture(String caption, List<Integer> strips) {}

    /** For the screen: a table whose rows open. */
    record GalleryView(
            String anchor,
            int number,
            List<Phrase> caption,
            List<BodyCell> head,
            List<GalleryRow> rows,
            List<List<Phrase>> notes)
            implements View {}

    /** {@code svg} is empty if the row has no picture. */
    record GalleryRow(List<BodyCell> cells, String caption, String svg) {}

    /** A table too wide for the page has several parts. */
    record TableView(String anchor, int number, List<Phrase> caption, List<Part> parts, List<List<Phrase>> notes)
            implements View {}

    /**
     * Some or all of a table's columns.
     *
     * @param typeSize in points
     * @param widths in percent
     * @param keep whether it is short enough to be kept on one page
     */
    record Part(double typeSize, List<Double> widths, boolean keep, List<List<HeadCell>> head, List<RowGroup> groups) {}

    record HeadCell(List<Phrase> text, int span, String kind) {}

    /** Rows with the same first stub. */
    record RowGroup(boolean keep, List<List<BodyCell>> rows) {}

    /**
     * A cell.
     *
     * @param kind stub, repeat (a stub that is printed only at the top of a page), text, number or remark (words in a
     *     column of numbers)
     * @param style for a number, the CSS that brings its decimal point into line
     * @param rows how many rows it spans; 0 if a cell above covers it
     */
    record BodyCell(String kind, String text, String marks, String style, int rows) {
        BodyCell(String kind, String text, String marks, String style) {
            this(kind, text, marks, style, 1);
        }
    }
}
