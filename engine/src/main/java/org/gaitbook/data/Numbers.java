package org.gaitbook.data;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;

/** Reads the numbers in a table's cells. */
public final class Numbers {

    private static final Set<String> MISSING = Set.of("", "na", "nan", "n/a", "#n/a", "null");

    private Numbers() {}

    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.strip().toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell));
    }

    /** The number, or NaN if the cell holds anything but one finite decimal number. */
    public static double parse(String cell) {
        String text = cell.strip();
        if (text.isEmpty()) {
            return Double.NaN;
        }
        // Java's own syntax would also take 1d, 1f and 0x1p3.
        char last = text.charAt(text.length() - 1);
        if (((last < '0' || last > '9') && last != '.') || text.indexOf('x') >= 0 || text.indexOf('X') >= 0) {
            return Double.NaN;
        }
        try {
            double value = JavaDoubleParser.parseDouble(text);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
