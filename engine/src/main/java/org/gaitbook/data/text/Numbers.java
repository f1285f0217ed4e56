package org.gaitbook.data.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the numbers in a table's cells. */
public final class Numbers {

    /** The decimal mark that a number shows. */
    enum Mark {
        NONE,
        POINT,
        COMMA,
        /** As in 1.234, which is a whole number where decimals follow a comma. */
        POINT_OR_THOUSANDS,
        /** As in 1,234. */
        COMMA_OR_THOUSANDS
    }

    /** A number, taking a lone point or comma for the decimal mark. Its value is NaN if the cell holds none. */
    record Written(double value, Mark mark) {}

    private static final Set<String> MISSING = Set.of(
            "", "na", "nan", "-nan", "n/a", "n.a.", "#n/a", "#na", "#nv", "<na>", "null", "missing", ".", "-", "--",
            "–", "—");

    private static final int LONGEST = 400;
    private static final Written NO_NUMBER = new Written(Double.NaN, Mark.NONE);
    private static final String GROUPS = "[-+]?[1-9]\\d{0,2}";
    private static final Pattern COMMA_GROUPS = Pattern.compile(GROUPS + "(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile(GROUPS + "(\\.\\d{3})+,\\d+");
    private static final Pattern OTHER_GROUPS = Pattern.compile(GROUPS + "([\\u00A0\\u202F'’]\\d{3})+([.,]\\d+)?");

    private Numbers() {}

    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.strip().toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return !Double.isNaN(written(cell).value());
    }

    /** The number, or NaN if the cell holds anything but one finite number, plain and with a decimal point. */
    public static double parse(String cell) {
        String text = cell.strip();
        if (text.isEmpty() || text.length() > LONGEST) {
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

    static Written written(String cell) {
        String text = cell.strip().replace('−', '-');
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return NO_NUMBER;
        }
        int comma = text.indexOf(',');
        int point = text.indexOf('.');
        double value = comma >= 0 && point >= 0 ? Double.NaN : parse(text.replace(',', '.'));
        if (Double.isNaN(value)) {
            return grouped(text);
        }
        if (comma >= 0) {
            return text.endsWith(",")
                    ? NO_NUMBER
                    : new Written(value, couldGroup(text, comma) ? Mark.COMMA_OR_THOUSANDS : Mark.COMMA);
        }
        return new Written(
                value, point < 0 ? Mark.NONE : couldGroup(text, point) ? Mark.POINT_OR_THOUSANDS : Mark.POINT);
    }

    private static boolean couldGroup(String number, int mark) {
        int first = number.charAt(0) == '-' || number.charAt(0) == '+' ? 1 : 0;
        return number.length() - mark == 4
                && mark > first
                && mark - first <= 3
                && number.charAt(first) != '0'
                && number.indexOf('e') < 0
                && number.indexOf('E') < 0;
    }

    private static Written grouped(String text) {
        if (COMMA_GROUPS.matcher(text).matches()) {
            return new Written(parse(text.replace(",", "")), Mark.POINT);
        }
        if (POINT_GROUPS.matcher(text).matches()) {
            return new Written(parse(text.replace(".", "").replace(',', '.')), Mark.COMMA);
        }
        return OTHER_GROUPS.matcher(text).matches() ? written(text.replaceAll("[^-+.,\\d]", "")) : NO_NUMBER;
    }
}
