package org.gaitbook.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.data.Separator.Line;
import org.gaitbook.faults.Refusal;

/**
 * How a text table is laid out, judged from its first lines.
 *
 * @param header the column names; empty if there are none
 * @param headerLine the header's line, or the line before the first row if there is no header
 * @param unitRow the line of units below the header
 */
record TextLayout(Separator separator, List<String> header, int headerLine, int width, Optional<Line> unitRow) {

    static final int MOST_COLUMNS = 10_000;

    private static final int LINES_EXAMINED = 300;
    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([\\t;, |])\"?[\\t;, ]*[\\r\\n]", Pattern.CASE_INSENSITIVE);

    /** A layout, with the lines as its separator parts them. */
    private record Candidate(TextLayout layout, List<Line> lines) {

        /** Whether a typical line falls into several numbers, as "0,5 1,5" does at its space but not at its commas. */
        boolean partsNumbers() {
            return layout.width > 1
                    && lines.get(lines.size() / 2).width() > 1
                    && lines.get(lines.size() / 2).cells().stream()
                            .allMatch(cell -> isValue(cell) || Numbers.isMissing(cell));
        }
    }

    /**
     * The header is the first line that holds most of the wanted names. If no line holds any, it is the line of text
     * above the rows of numbers. What stands above it is a title.
     */
    static TextLayout of(String text, Path file, Collection<String> wanted) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return of(text, file, wanted, List.of(Separator.of(declared.group(1).charAt(0))), 1)
                    .layout();
        }
        Candidate best = of(text, file, wanted, List.of(Separator.values()), 0);
        if (best.layout.separator == Separator.COMMA && best.layout.header.isEmpty()) {
            SplitDecimals.refuse(best.layout.below(best.lines), wanted, file);
        }
        return best.layout;
    }

    /** The layout of a sheet of a workbook, written out with tabs. */
    static TextLayout ofSheet(String text, Path file, Collection<String> wanted) {
        return of(text, file, wanted, List.of(Separator.TAB), 0).layout();
    }

    private static Candidate of(
            String text, Path file, Collection<String> wanted, List<Separator> separators, int skipped) {
        return separators.stream()
                .map(separator -> {
                    List<Line> lines = firstLines(text, file, separator, skipped);
                    return new Candidate(with(separator, lines, wanted).withUnits(lines), lines);
                })
                .max(Comparator.comparingLong((Candidate candidate) -> matches(candidate.layout.header, wanted))
                        .thenComparing(Candidate::partsNumbers)
                        .thenComparing(candidate -> candidate.layout.width > 1)
                        .thenComparing(candidate -> candidate.layout.separator, Comparator.reverseOrder()))
                .orElseThrow();
    }

    /** The last line above the rows. */
    int lastHeadLine() {
        return unitRow.map(Line::number).orElse(headerLine);
    }

    private List<Line> below(List<Line> lines) {
        return lines.stream().filter(line -> line.number() > headerLine).toList();
    }

    private TextLayout withUnits(List<Line> lines) {
        List<Line> rows = below(lines);
        return !header.isEmpty() && !rows.isEmpty() && UnitRow.is(rows.get(0), rows.subList(1, rows.size()))
                ? new TextLayout(separator, header, headerLine, width, Optional.of(rows.get(0)))
                : this;
    }

    private static List<Line> firstLines(String text, Path file, Separator separator, int skipped) {
        List<Line> lines = new ArrayList<>();
        try {
            separator.split(
                    text,
                    file,
                    line -> (line.number() <= skipped || line.blank() || lines.add(line))
                            && lines.size() < LINES_EXAMINED);
        } catch (Refusal e) {
            // Quoted cells make no sense to the wrong separator. The right one reports its fault when the rows are
            // read.
            if (e.faults().get(0).toString().contains(Separator.TOO_WIDE)) {
                throw e;
            }
        }
        return lines;
    }

    private static TextLayout with(Separator separator, List<Line> lines, Collection<String> wanted) {
        Optional<Line> named = lines.stream()
                .filter(line -> matches(names(separator, line), wanted) > 0)
                .max(Comparator.comparingLong((Line line) -> matches(names(separator, line), wanted))
                        .thenComparing(Line::number, Comparator.reverseOrder()));
        if (named.isPresent() || lines.isEmpty()) {
            return named.map(line -> headed(separator, line))
                    .orElse(new TextLayout(separator, List.of(), 0, 0, Optional.empty()));
        }
        int width = lines.get(lines.size() / 2).cells().size();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).cells().size() == width && startsRows(lines.get(i), lines.get(lines.size() / 2))) {
                return above(separator, lines, i);
            }
        }
        return headed(separator, lines.get(0));
    }

    /** A line such as "Rate,100" has a number too, but a word where the rows have none. */
    private static boolean startsRows(Line line, Line typical) {
        return line.cells().stream().anyMatch(TextLayout::isValue)
                && !(line.text(0).matches("[#%]?\\s*\\p{L}{2}.*")
                        && !Numbers.isMissing(line.text(0))
                        && isValue(typical.text(0))
                        && line.width() <= 2);
    }

    private static boolean isValue(String cell) {
        return Numbers.isNumber(cell) || DateTimes.isStamp(cell.strip());
    }

    /**
     * Rows of missing values above the first numbers are samples too, and time counts from them. So are rows of numbers
     * of another width, which are then refused and not taken for a title.
     */
    private static TextLayout above(Separator separator, List<Line> lines, int firstNumbers) {
        Line numbers = lines.get(firstNumbers);
        List<Line> rows = lines.subList(firstNumbers, lines.size());
        int first = firstNumbers;
        while (first > 0
                && lines.get(first - 1).cells().stream().allMatch(cell -> Numbers.isMissing(cell) || isValue(cell))) {
            first--;
        }
        boolean units = first > 1
                && UnitRow.is(lines.get(first - 1), rows)
                && lines.get(first - 2).width() >= numbers.width();
        int head = first - (units ? 2 : 1);
        return head >= 0 && lines.get(head).width() >= numbers.width()
                ? headed(separator, lines.get(head))
                : new TextLayout(
                        separator,
                        List.of(),
                        lines.get(first).number() - 1,
                        numbers.cells().size(),
                        Optional.empty());
    }

    private static TextLayout headed(Separator separator, Line line) {
        List<String> names = names(separator, line);
        return new TextLayout(separator, names, line.number(), names.size(), Optional.empty());
    }

    private static List<String> names(Separator separator, Line line) {
        boolean commented = separator == Separator.SPACES && line.text(0).matches("[#%]+");
        return IntStream.range(commented ? 1 : 0, line.width())
                .mapToObj(line::text)
                .toList();
    }

    private static long matches(List<String> cells, Collection<String> wanted) {
        return wanted.stream()
                .filter(name -> cells.stream().anyMatch(cell -> isNamed(cell, name)))
                .filter(name -> !TextTable.isColumnNumber(name))
                .count();
    }

    /** Whether a header has this name, whatever its letter case or a comment sign before it. */
    static boolean isNamed(String header, String name) {
        return header.equalsIgnoreCase(name)
                || (header.startsWith("# ") && header.substring(2).equalsIgnoreCase(name));
    }
}
