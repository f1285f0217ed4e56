package org.gaitbook.report.render;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaitbook.document.Table;
import org.gaitbook.report.chart.Typeface;

/**
 * A table fitted to a page as in the PDF, for the formats that are not made from templates. Lengths are in points.
 *
 * @param parts several if the table is too wide for the page
 */
public record PagedTable(int number, List<Phrase> caption, List<Part> parts, List<List<Phrase>> notes) {

    /** Some or all of the columns. */
    public record Part(double typeSize, List<Double> widths, List<List<Heading>> head, List<List<Entry>> rows) {}

    /**
     * A heading over {@code span} columns.
     *
     * @param ruled whether it has headings beneath it, from which a rule parts it
     */
    public record Heading(List<Phrase> text, int span, boolean centred, boolean ruled) {}

    /**
     * A cell. A stub that repeats the row above is empty.
     *
     * @param whole of a number, the start of {@code text} up to the decimal point
     * @param point of a number, how far its decimal point lies right of the column's middle
     */
    public record Entry(String text, String marks, boolean centred, String whole, OptionalDouble point) {}

    /** The tables of a document, numbered as in its report. */
    public static List<PagedTable> of(Exhibits exhibits) {
        return exhibits.tables().stream()
                .map(named -> new PagedTable(
                        named.number(),
                        Phrase.split(named.table().caption()),
                        new TableLayout(named.table(), true)
                                .parts(exhibits.textWidth()).stream()
                                        .map(part -> part(part, exhibits.textWidth()))
                                        .toList(),
                        named.table().notes().stream().map(Phrase::split).toList()))
                .toList();
    }

    private static Part part(View.Part part, double width) {
        List<List<View.BodyCell>> rows =
                part.groups().stream().flatMap(group -> group.rows().stream()).toList();
        double[] points = IntStream.range(0, part.widths().size())
                .mapToDouble(column -> part.typeSize() * point(rows, column))
                .toArray();
        return new Part(
                part.typeSize(),
                part.widths().stream().map(percent -> percent * width / 100).toList(),
                part.head().stream()
                        .map(row -> row.stream().map(PagedTable::heading).toList())
                        .toList(),
                rows.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> entry(row.get(i), points[i]))
                                .toList())
                        .toList());
    }

    /** Where the decimal points stand, in ems, if the column's numbers are centred as a block. */
    private static double point(List<List<View.BodyCell>> rows, int column) {
        double before = 0;
        double after = 0;
        for (List<View.BodyCell> row : rows) {
            View.BodyCell cell = row.get(column);
            if (cell.kind().equals("number")) {
                double whole = Typeface.SANS.width(ColumnMeasure.beforePoint(cell.text()), 1);
                before = Math.max(before, whole);
                after = Math.max(after, ColumnMeasure.width(new Table.Entry(cell.text(), cell.marks())) - whole);
            }
        }
        return (before - after) / 2;
    }

    private static Heading heading(View.HeadCell cell) {
        boolean spanning = cell.kind().equals("spanning");
        return new Heading(cell.text(), cell.span(), spanning || cell.kind().equals("number"), spanning);
    }

    private static Entry entry(View.BodyCell cell, double point) {
        return switch (cell.kind()) {
            case "repeat" -> new Entry("", "", false, "", OptionalDouble.empty());
            case "number" ->
                new Entry(
                        cell.text(),
                        cell.marks(),
                        false,
                        ColumnMeasure.beforePoint(cell.text()),
                        OptionalDouble.of(point));
            default -> new Entry(cell.text(), cell.marks(), cell.kind().equals("remark"), "", OptionalDouble.empty());
        };
    }
}
