package org.gaitbook.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gaitbook.data.Separator.Line;
import org.gaitbook.faults.Refusal;

/**
 * How a text table is laid out, judged from its first lines.
 *
 * @param header the column names; empty if there are none
 * @param headerLine the header's line, or the line before the first row if there is no header
 */
record TableLayout(Separator separator, List<String> header, int headerLine, int width) {

    private static final int LINES_EXAMINED = 300;

    /**
     * The header is the first line that holds most of the wanted names. If no line holds any, it is the line of text
     * above the rows of numbers. What stands above it is a title.
     */
    static TableLayout of(String text, Path file, Collection<String> wanted) {
        return Arrays.stream(Separator.values())
                .map(separator -> with(separator, firstLines(text, file, separator), wanted))
                .max(Comparator.comparingLong((TableLayout layout) -> matches(layout.header, wanted))
                        .thenComparing(layout -> layout.width > 1)
                        .thenComparing(TableLayout::separator, Comparator.reverseOrder()))
                .orElseThrow();
    }

    private static List<Line> firstLines(String text, Path file, Separator separator) {
        List<Line> lines = new ArrayList<>();
        try {
            separator.split(text, file, line -> (line.blank() || lines.add(line)) && lines.size() < LINES_EXAMINED);
        } catch (Refusal e) {
            // Quoted cells make no sense to the wrong separator. The right one reports its fault when the rows are
            // read.
            return lines;
        }
        return lines;
    }

    private static TableLayout with(Separator separator, List<Line> lines, Collection<String> wanted) {
        Optional<Line> named = lines.stream()
                .filter(line -> matches(line.cells(), wanted) > 0)
                .max(Comparator.comparingLong((Line line) -> matches(line.cells(), wanted))
                        .thenComparing(Line::number, Comparator.reverseOrder()));
        if (named.isPresent() || lines.isEmpty()) {
            return named.map(line -> headed(separator, line)).orElse(new TableLayout(separator, List.of(), 0, 0));
        }
        int width = lines.get(lines.size() / 2).cells().size();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.cells().size() == width && line.cells().stream().anyMatch(Numbers::isNumber)) {
                return above(separator, lines, i);
            }
        }
        return headed(separator, lines.get(0));
    }

    /** Rows of missing values above the first numbers are samples too, and time counts from them. */
    private static TableLayout above(Separator separator, List<Line> lines, int firstNumbers) {
        Line numbers = lines.get(firstNumbers);
        int first = firstNumbers;
        while (first > 0 && lines.get(first - 1).cells().stream().allMatch(Numbers::isMissing)) {
            first--;
        }
        return first > 0 && lines.get(first - 1).width() >= numbers.width()
                ? headed(separator, lines.get(first - 1))
                : new TableLayout(
                        separator,
                        List.of(),
                        lines.get(first).number() - 1,
                        numbers.cells().size());
    }

    private static TableLayout headed(Separator separator, Line line) {
        boolean commented = separator == Separator.SPACES && line.cells().get(0).matches("[#%]+");
        List<String> names = line.cells().stream()
                .limit(line.width())
                .skip(commented ? 1 : 0)
                .map(String::strip)
                .toList();
        return new TableLayout(separator, names, line.number(), names.size());
    }

    private static long matches(List<String> cells, Collection<String> wanted) {
        return wanted.stream()
                .filter(name -> !TextTable.isColumnNumber(name))
                .filter(name -> cells.stream().anyMatch(cell -> cell.strip().equalsIgnoreCase(name)))
                .count();
    }
}
