package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.document.Table;
import org.gaitbook.report.render.View.BodyCell;
import org.gaitbook.report.render.View.HeadCell;
import org.gaitbook.report.render.View.Part;
import org.gaitbook.report.render.View.RowGroup;

/** Fits a table to the page: first by smaller type, then by splitting its columns into parts that repeat the stubs. */
final class TableLayout {

    private static final List<Double> TYPE_SIZES = List.of(8.5, 8.0, 7.5, 7.0);
    private static final double SPLIT_TYPE_SIZE = 7.5;
    private static final double MOST_FOR_STUBS = 0.55;
    private static final int LINES_KEPT_AS_TABLE = 22;
    private static final int LINES_KEPT_AS_GROUP = 12;

    private final Table table;
    private final boolean pdf;
    private final List<ColumnMeasure> measures;
    private final int stubs;

    TableLayout(Table table, boolean pdf) {
        if (table.rows().stream().anyMatch(row -> row.size() != table.columns().size())) {
            throw new IllegalArgumentException("Table " + table.id() + " needs one entry per column in every row");
        }
        this.table = table;
        this.pdf = pdf;
        measures = IntStream.range(0, table.columns().size())
                .mapToObj(i -> new ColumnMeasure(table, i))
                .toList();
        stubs = (int) table.columns().stream()
                .takeWhile(column -> column.kind() == Table.Kind.STUB)
                .count();
    }

    /** The parts for a page of this width in points. On a screen a table scrolls, and stays whole. */
    List<Part> parts(double width) {
        List<Integer> all = range(0, measures.size());
        for (double size : TYPE_SIZES) {
            if (!pdf || least(all) * size <= width) {
                return List.of(part(all, size, width / size));
            }
        }
        double ems = width / SPLIT_TYPE_SIZE;
        double room = ems - Math.min(least(range(0, stubs)), MOST_FOR_STUBS * ems);
        List<List<Integer>> shares = share(room);
        // The least room that needs no more parts makes the parts even.
        while (room > 1
                && share(room - 1).size() == shares.size()
                && units(room - 1).size() == units(room).size()) {
            room--;
        }
        return share(room).stream()
                .map(share -> part(
                        Stream.concat(range(0, stubs).stream(), share.stream()).toList(), SPLIT_TYPE_SIZE, ems))
                .toList();
    }

    private List<List<Integer>> share(double room) {
        List<List<Integer>> shares = new ArrayList<>();
        List<Integer> share = new ArrayList<>();
        for (List<Integer> unit : units(room)) {
            if (!share.isEmpty() && least(share) + least(unit) > room) {
                shares.add(share);
                share = new ArrayList<>();
            }
            share.addAll(unit);
        }
        shares.add(share);
        return shares;
    }

    /** The columns under one top heading stay together if they fit. */
    private List<List<Integer>> units(double room) {
        List<List<Integer>> units = new ArrayList<>();
        for (List<Integer> unit : runs(
                range(stubs, measures.size()),
                column ->
                        table.columns().get(column).headings().stream().limit(1).toList())) {
            units.addAll(
                    least(unit) <= room
                            ? List.of(unit)
                            : unit.stream().map(List::of).toList());
        }
        return units;
    }

    private Part part(List<Integer> columns, double size, double ems) {
        double[] widths = widths(columns, ems);
        List<RowGroup> groups = new ArrayList<>();
        boolean whole = range(0, table.rows().size()).stream()
                        .mapToInt(row -> lines(row, columns, widths))
                        .sum()
                <= LINES_KEPT_AS_TABLE;
        for (List<Integer> rows : rowGroups()) {
            int lines =
                    rows.stream().mapToInt(row -> lines(row, columns, widths)).sum();
            // A first group that moved to the next page by itself would leave the table's head behind.
            boolean keep = lines <= LINES_KEPT_AS_GROUP && rows.size() > 1 && (whole || !groups.isEmpty());
            groups.add(new RowGroup(
                    keep,
                    rows.stream()
                            .map(row -> columns.stream()
                                    .map(column -> pdf && keep && column < stubs
                                            ? spanning(rows, row, column)
                                            : cell(row, column, keep))
                                    .toList())
                            .toList()));
        }
        return new Part(
                size,
                Arrays.stream(widths)
                        .mapToObj(width -> Math.floor(10000 * width / ems) / 100)
                        .toList(),
                whole,
                head(columns),
                groups);
    }

    /** Spare room goes first to columns that would wrap, and then to all alike. */
    private double[] widths(List<Integer> columns, double ems) {
        double spare = ems - least(columns);
        if (spare < 0) {
            return squeezed(columns, ems);
        }
        double[] wants = columns.stream()
                .map(measures::get)
                .mapToDouble(measure -> measure.most() - measure.least())
                .toArray();
        double[] widths = columns.stream()
                .mapToDouble(column -> measures.get(column).least())
                .toArray();
        List<Integer> modestFirst = range(0, wants.length).stream()
                .sorted(Comparator.comparingDouble(i -> wants[i]))
                .toList();
        for (int served = 0; served < wants.length; served++) {
            int i = modestFirst.get(served);
            double given = Math.min(wants[i], spare / (wants.length - served));
            widths[i] += given;
            spare -= given;
        }
        double extra = spare / widths.length;
        return Arrays.stream(widths).map(width -> width + extra).toArray();
    }

    /** Stubs can wrap and numbers cannot, so the stubs give way. */
    private double[] squeezed(List<Integer> columns, double ems) {
        double stubWidth = least(range(0, stubs));
        double stubShare = (ems - (least(columns) - stubWidth)) / stubWidth;
        return columns.stream()
                .mapToDouble(column -> measures.get(column).least() * (column < stubs ? stubShare : 1))
                .toArray();
    }

    private int lines(int row, List<Integer> columns, double[] widths) {
        return IntStream.range(0, widths.length)
                .filter(i -> !repeats(row, columns.get(i)))
                .map(i -> (int) (ColumnMeasure.width(table.rows().get(row).get(columns.get(i))) / widths[i]) + 1)
                .max()
                .orElse(1);
    }

    /** Rows that share their first stub, or all rows as one group if no two do. */
    private List<List<Integer>> rowGroups() {
        List<Integer> rows = range(0, table.rows().size());
        List<List<Integer>> groups =
                runs(rows, row -> stubs == 0 ? row : table.rows().get(row).get(0));
        return groups.size() == rows.size() && !rows.isEmpty() ? List.of(rows) : groups;
    }

    private boolean repeats(int row, int column) {
        return column < stubs
                && row > 0
                && table.rows()
                        .get(row)
                        .subList(0, column + 1)
                        .equals(table.rows().get(row - 1).subList(0, column + 1));
    }

    /** A stub spans the rows that repeat it, so that one which wraps does not make its first row taller. */
    private BodyCell spanning(List<Integer> group, int row, int column) {
        if (repeats(row, column)) {
            return new BodyCell("stub", "", "", "", 0);
        }
        int below = (int) group.stream()
                .filter(other -> other > row)
                .takeWhile(other -> repeats(other, column))
                .count();
        Table.Entry entry = table.rows().get(row).get(column);
        return new BodyCell("stub", entry.text(), entry.marks(), "", 1 + below);
    }

    private BodyCell cell(int row, int column, boolean groupIsKept) {
        Table.Entry entry = table.rows().get(row).get(column);
        if (repeats(row, column)) {
            return pdf && !groupIsKept
                    ? new BodyCell("repeat", entry.text(), entry.marks(), "")
                    : new BodyCell("stub", "", "", "");
        }
        if (measures.get(column).isNumber(entry)) {
            return new BodyCell(
                    "number", entry.text(), entry.marks(), measures.get(column).alignment(entry, pdf));
        }
        return new BodyCell(
                table.columns().get(column).kind() == Table.Kind.NUMBER ? "remark" : kind(column),
                entry.text(),
                entry.marks(),
                "");
    }

    /** Every column's own heading stands in the last row, with its spanning headings above. */
    private List<List<HeadCell>> head(List<Integer> columns) {
        int depth = columns.stream()
                .mapToInt(column -> table.columns().get(column).headings().size())
                .max()
                .orElse(0);
        List<List<HeadCell>> head = new ArrayList<>();
        for (int level = 0; level < depth; level++) {
            int beneath = depth - 1 - level;
            List<HeadCell> cells = new ArrayList<>();
            for (List<Integer> span : runs(columns, column -> beneath == 0 ? column : headingsAbove(column, beneath))) {
                List<String> path = headingsAbove(span.get(0), beneath);
                String text = path.isEmpty() ? "" : path.get(path.size() - 1);
                cells.add(new HeadCell(
                        Phrase.heading(text),
                        span.size(),
                        beneath == 0 ? kind(span.get(0)) : text.isEmpty() ? "blank" : "spanning"));
            }
            head.add(cells);
        }
        return head;
    }

    private List<String> headingsAbove(int column, int beneath) {
        List<String> headings = table.columns().get(column).headings();
        return headings.subList(0, Math.max(0, headings.size() - beneath));
    }

    private String kind(int column) {
        return table.columns().get(column).kind().name().toLowerCase(Locale.ROOT);
    }

    private double least(List<Integer> columns) {
        return columns.stream()
                .mapToDouble(column -> measures.get(column).least())
                .sum();
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    /** Splits the indices wherever their key changes. */
    private static List<List<Integer>> runs(List<Integer> indices, Function<Integer, Object> key) {
        List<List<Integer>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= indices.size(); i++) {
            if (i == indices.size() || !key.apply(indices.get(i)).equals(key.apply(indices.get(start)))) {
                runs.add(indices.subList(start, i));
                start = i;
            }
        }
        return runs;
    }
}
