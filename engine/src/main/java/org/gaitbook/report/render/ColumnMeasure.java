package org.gaitbook.report.render;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.document.Table;
import org.gaitbook.report.chart.Typeface;

/** The room that one column of a table needs, in ems of the table's type. */
final class ColumnMeasure {

    /** The size of raised marks, as in the style sheet. */
    private static final double MARK_SIZE = 0.8;

    /** The cell padding of the style sheet, and a little for rounding. */
    private static final double PADDING = 1.15;

    private static final double AIR = 1.2;
    private static final double LONGEST_UNBROKEN_WORD = 14;
    private static final double NARROWEST_PROSE = 11;
    private static final int LONGEST_NUMBER = 34;

    /** A number up to its decimal point, or up to where that would stand. */
    private static final Pattern WHOLE_PART = Pattern.compile("[^\\p{L}\\d.]{0,3}(?:\\d+(?:,\\d{3})*|(?=\\.\\d))");

    private final boolean numbers;
    private double beforePoint;
    private double afterPoint;
    private double least;
    private double most;

    ColumnMeasure(Table table, int index) {
        Table.Column column = table.columns().get(index);
        numbers = column.kind() == Table.Kind.NUMBER;
        for (List<Table.Entry> row : table.rows()) {
            Table.Entry entry = row.get(index);
            double width = width(entry);
            if (isNumber(entry)) {
                beforePoint = Math.max(beforePoint, wholePart(entry));
                afterPoint = Math.max(afterPoint, width - wholePart(entry));
            } else if (width > least) {
                least = Math.max(
                        least, Math.max(Math.min(width, NARROWEST_PROSE), longestWord(entry.text(), Typeface.SANS)));
                most = Math.max(most, width);
            }
        }
        least = Math.max(least, beforePoint + afterPoint);
        for (int level = 0; level < column.headings().size(); level++) {
            String heading = column.headings().get(level);
            List<String> path = column.headings().subList(0, level + 1);
            long shared = level == column.headings().size() - 1
                    ? 1
                    : table.columns().stream()
                            .filter(other -> Collections.indexOfSubList(other.headings(), path) == 0)
                            .count();
            double width = Typeface.SANS_BOLD.width(heading, 1);
            least = Math.max(
                    least,
                    Math.max(longestWord(heading, Typeface.SANS_BOLD), Math.min(width / 3, NARROWEST_PROSE)) / shared);
            most = Math.max(most, width / shared);
        }
    }

    /** With text wrapped as far as it stays readable. */
    double least() {
        return least + PADDING;
    }

    /** With nothing wrapped, and a little air. */
    double most() {
        return Math.max(most, least) + PADDING + AIR;
    }

    boolean isNumber(Table.Entry entry) {
        return numbers
                && entry.text().length() <= LONGEST_NUMBER
                && WHOLE_PART.matcher(entry.text()).lookingAt();
    }

    /** Pads a number to the width of the column's numbers, so that centring it aligns the decimal point. */
    String alignment(Table.Entry entry, boolean pdf) {
        double left = beforePoint - wholePart(entry);
        double all = beforePoint + afterPoint;
        if (!pdf) {
            return "padding-left:" + Markup.number(left) + "em;min-width:" + Markup.number(all + 0.1) + "em";
        }
        double right = all - left - width(entry);
        return Math.abs(left - right) < 0.01
                ? ""
                : (left > right ? "padding-left:" : "padding-right:") + Markup.number(Math.abs(left - right) + 0.5)
                        + "em";
    }

    static double width(Table.Entry entry) {
        return Typeface.SANS.width(entry.text(), 1) + Typeface.SANS.width(entry.marks(), MARK_SIZE);
    }

    static String beforePoint(String number) {
        Matcher whole = WHOLE_PART.matcher(number);
        return whole.lookingAt() ? whole.group() : "";
    }

    private static double wholePart(Table.Entry entry) {
        return Typeface.SANS.width(beforePoint(entry.text()), 1);
    }

    /** The widest piece that a line cannot break, such as a word or "(n = 13)". */
    private static double longestWord(String text, Typeface face) {
        double widest = 0;
        int start = 0;
        for (int end : LineBreaks.positions(text)) {
            widest = Math.max(widest, face.width(text.substring(start, end).strip(), 1));
            start = end;
        }
        return Math.min(LONGEST_UNBROKEN_WORD, widest);
    }
}
