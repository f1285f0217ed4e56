package org.gaitbook.data.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gaitbook.data.text.Delimiter.Line;

/**
 * Distinguishes comment lines, which begin with #, % or //, from data rows that begin the same way, such as participant
 * #12 or #N/A. A doubtful row counts as data, so it is read or refused, and never silently dropped.
 *
 * @param width the cells in a typical row
 * @param numbersFirst whether a typical row begins with a number
 */
public record CommentRows(Delimiter separator, int width, boolean numbersFirst) {

    private static final Pattern SIGN = Pattern.compile("^(?:[#%]+|//+)\\s*");

    /** As in #DIV/0! and #NAME?, in any language. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0¡¿_]+[!?]|#N/[A-Z]|#NOM.*\\?");

    static CommentRows among(Delimiter separator, List<Line> lines) {
        List<Line> plain = lines.stream().filter(line -> !isMarked(line)).toList();
        List<Line> rows = plain.isEmpty() ? lines : plain;
        if (rows.isEmpty()) {
            return new CommentRows(separator, 0, false);
        }
        Line typical = rows.get(rows.size() / 2);
        return new CommentRows(separator, typical.width(), Numbers.isNumber(typical.text(0)));
    }

    /** Whether the line begins with a comment sign. */
    public static boolean isMarked(Line line) {
        String first = line.cells().isEmpty() ? "" : line.cells().get(0).strip();
        return (first.startsWith("#") || first.startsWith("%") || first.startsWith("//"))
                && !Numbers.isMissing(first)
                && !SPREADSHEET_ERROR.matcher(first).matches();
    }

    /** The line without its comment sign. */
    Line unmarked(Line line) {
        List<String> cells = new ArrayList<>(line.cells());
        cells.set(0, SIGN.matcher(line.text(0)).replaceFirst(""));
        return new Line(
                line.number(),
                separator == Delimiter.SPACES && cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells);
    }

    boolean isComment(Line line) {
        if (!isMarked(line) || line.spansLines()) {
            return false;
        }
        String first = line.text(0);
        String words = SIGN.matcher(first).replaceFirst("");
        boolean signAlone = words.isEmpty() && (separator == Delimiter.SPACES || line.width() == 1);
        if (signAlone) {
            // A spreadsheet shows ##### for a number that does not fit its column.
            return !(width == 1 && first.matches("#{4,}") && line.width() == 1);
        }
        if (numbersFirst && (words.contains(" ") || (line.cells().size() == 1 && width > 1))) {
            return true;
        }
        boolean attached = !first.contains(" ");
        boolean identifier = words.matches("\\S*\\d\\S*") && (separator != Delimiter.SPACES || line.width() <= width);
        boolean values = line.cells().stream()
                .skip(1)
                .anyMatch(cell -> TextLayout.isValue(cell) || (!cell.isBlank() && Numbers.isMissing(cell)));
        boolean fills = line.cells().size() >= width && (separator != Delimiter.SPACES || line.width() == width);
        // The commas of a sentence are followed by spaces.
        boolean hasCells = !numbersFirst
                && separator != Delimiter.SPACES
                && line.width() > 1
                && line.width() <= width
                && line.cells().stream().noneMatch(cell -> cell.startsWith(" "));
        return !(identifier || hasCells || (fills && (values || (attached && (line.width() > 1 || !numbersFirst)))));
    }
}
