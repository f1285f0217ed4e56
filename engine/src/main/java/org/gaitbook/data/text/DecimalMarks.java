package org.gaitbook.data.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaitbook.data.text.Delimiter.Line;
import org.gaitbook.data.text.Numbers.Mark;

/**
 * Infers whether a table uses a decimal point or a decimal comma. An unambiguous number, such as 0,5, decides for its
 * column. If the whole table agrees, it also decides for columns that have no such number.
 */
final class DecimalMarks {

    private final Map<Integer, Mark> byColumn = new HashMap<>();
    private final Set<Mark> seen = java.util.EnumSet.noneOf(Mark.class);

    void learn(Line line) {
        for (int column = 0; column < line.cells().size(); column++) {
            if (!byColumn.containsKey(column)) {
                Mark mark = Numbers.written(line.text(column)).mark();
                if (mark == Mark.POINT || mark == Mark.COMMA) {
                    byColumn.put(column, mark);
                    seen.add(mark);
                }
            }
        }
    }

    boolean anyComma() {
        return seen.contains(Mark.COMMA);
    }

    /** Why a number so written cannot be trusted in this column, if it cannot. */
    Optional<String> doubt(Mark written, int column) {
        Mark own = byColumn.get(column);
        boolean commas = own == null ? anyComma() : own == Mark.COMMA;
        boolean points = own == null ? seen.contains(Mark.POINT) : own == Mark.POINT;
        boolean mixed = own != null && own != written && (written == Mark.POINT || written == Mark.COMMA);
        if (mixed) {
            return Optional.of("has another decimal mark than the numbers above it. Use points or commas throughout");
        }
        boolean ambiguous = (written == Mark.POINT_OR_THOUSANDS && commas)
                || (written == Mark.COMMA_OR_THOUSANDS && (points || !commas));
        String remedy = own == null
                ? "If it is a decimal mark, add a 0 to the end of this one number, or save the column with four decimals. If not, save it without thousands separators"
                : "Save the column with one decimal mark throughout, and without thousands separators";
        return ambiguous
                ? Optional.of("could have a decimal mark or a thousands separator. " + remedy)
                : Optional.empty();
    }
}
