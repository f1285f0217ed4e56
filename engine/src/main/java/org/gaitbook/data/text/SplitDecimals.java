package org.gaitbook.data.text;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.data.text.Delimiter.Line;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * Checks a comma-separated table without a header for ambiguity: 1,5 may be two whole numbers or one with a decimal
 * comma.
 */
final class SplitDecimals {

    private SplitDecimals() {}

    static void refuse(List<Line> rows, Collection<String> wanted, Path file) {
        if (rows.isEmpty() || rows.stream().flatMap(row -> row.cells().stream()).anyMatch(SplitDecimals::hasMark)) {
            return;
        }
        int highest = wanted.stream()
                .filter(TextTable::isColumnNumber)
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(1);
        boolean paired = rows.stream().allMatch(row -> couldBePairs(row, highest));
        rows.stream().filter(row -> paired || showsDecimals(row)).findFirst().ifPresent(row -> {
            throw Refusal.data(
                    Location.at(file, row.number()),
                    "the commas in '" + Line.excerpt(String.join(",", row.cells()))
                            + "' could be decimal commas or part the columns. Export the file with decimal"
                            + " points or semicolons; if these are whole numbers, add the first line sep=,");
        });
    }

    private static boolean hasMark(String cell) {
        return (cell.contains(".") || cell.contains(",")) && Numbers.isNumber(cell);
    }

    /** Whether the row would still have the highest column wanted if every second comma were a decimal one. */
    private static boolean couldBePairs(Line row, int highest) {
        return row.width() % 2 == 0
                && row.width() >= 2 * highest
                && IntStream.range(0, row.width() / 2)
                        .allMatch(pair -> row.cells().get(2 * pair + 1).matches("\\d+([eE][-+]?\\d+)?"));
    }

    /** No whole number is written -0 or 05. */
    private static boolean showsDecimals(Line row) {
        return IntStream.range(1, row.width())
                .anyMatch(i ->
                        row.cells().get(i).matches("0\\d+") || row.text(i - 1).equals("-0"));
    }
}
