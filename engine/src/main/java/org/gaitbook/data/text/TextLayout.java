package org.gaitbook.data.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.data.text.Delimiter.Line;
import org.gaitbook.faults.Refusal;

/**
 * How a text table is laid out, judged from its first lines.
 *
 * @param header the column names; empty if there are none
 * @param headerLine the header's line, or the line before the first row if there is no header
 * @param unitRow the line of units below the header
 * @param comments tells which lines are passed over
 */
record TextLayout(
        Delimiter separator,
        List<String> header,
        int headerLine,
        int width,
        Optional<Line> unitRow,
        CommentRows comments) {

    static final int MOST_COLUMNS = 10_000;

    private static final int LINES_EXAMINED = 300;
    private static final int COMMENTS_EXAMINED = 5000;

    /** Shimmer's older exports have a row of these between the names and the units. */
    private static final Pattern CALIBRATION = Pattern.compile("RAW|CAL|UNCAL");

    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([\\t;, |])\"?[\\t;, ]*[\\r\\n]", Pattern.CASE_INSENSITIVE);

    /** A layout, with the lines split at its delimiter. */
    private record Candidate(TextLayout layout, List<Line> lines) {

        /** Whether a typical line falls into several numbers, as "0,5 1,5" does at its space but not at its commas. */
        boolean partsNumbers() {
            return layout.width > 1
                    && !lines.isEmpty()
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
            return of(text, file, wanted, List.of(Delimiter.of(declared.group(1).charAt(0))), 1)
                    .layout();
        }
        int preamble = ActiGraphHeader.lines(text);
        Candidate best = of(text, file, wanted, List.of(Delimiter.values()), preamble);
        if (best.layout.separator == Delimiter.COMMA && best.layout.header.isEmpty()) {
            SplitDecimals.refuse(best.layout.below(best.lines), wanted, file);
        }
        TextLayout found = best.layout;
        return preamble > 0 && found.header.isEmpty()
                ? new TextLayout(
                        found.separator,
                        ActiGraphHeader.columns(found.width),
                        found.headerLine,
                        found.width,
                        found.unitRow,
                        found.comments)
                : found;
    }

    /** The layout of a sheet of a workbook, written out with tabs. */
    static TextLayout ofSheet(String text, Path file, Collection<String> wanted) {
        return of(text, file, wanted, List.of(Delimiter.TAB), 0).layout();
    }

    private static Candidate of(
            String text, Path file, Collection<String> wanted, List<Delimiter> separators, int skipped) {
        return separators.stream()
                .map(separator -> {
                    List<Line> lines = firstLines(text, file, separator, skipped);
                    CommentRows comments = CommentRows.among(separator, lines);
                    List<Line> plain = lines.stream()
                            .filter(line -> !comments.isComment(line))
                            .toList();
                    return new Candidate(with(comments, lines, plain, wanted).withUnits(lines), plain);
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

    /** Whether the line is a row of the table, rather than its head or a comment. */
    boolean holds(Line line) {
        return line.number() > lastHeadLine() && !comments.isComment(line);
    }

    private List<Line> below(List<Line> lines) {
        return lines.stream().filter(line -> line.number() > headerLine).toList();
    }

    /** The units are in the first row below the header, or in a comment above that row. */
    private TextLayout withUnits(List<Line> lines) {
        List<Line> rows = below(lines);
        List<Line> plain =
                rows.stream().filter(line -> !comments.isComment(line)).toList();
        for (int i = 0; i < rows.size() && !header.isEmpty(); i++) {
            Line row = rows.get(i);
            boolean comment = comments.isComment(row);
            Line units = withoutNames(comment && !row.text(0).equals("%") ? comments.unmarked(row) : row);
            if (comment
                    ? units.width() >= Math.max(2, width) && UnitRow.is(units, plain)
                    : units.blank() || UnitRow.is(units, plain.subList(1, plain.size()))) {
                return new TextLayout(separator, header, headerLine, width, Optional.of(units), comments);
            }
            if (!comment) {
                break;
            }
        }
        return this;
    }

    /** A name that is merged over the header and the row below it stands in both. */
    private Line withoutNames(Line line) {
        return new Line(
                line.number(),
                IntStream.range(0, line.width())
                        .mapToObj(i ->
                                i < header.size() && line.text(i).equals(header.get(i)) && !UnitRow.isUnit(line.text(i))
                                        ? ""
                                        : line.text(i))
                        .toList());
    }

    private static List<Line> firstLines(String text, Path file, Delimiter separator, int skipped) {
        List<Line> lines = new ArrayList<>();
        try {
            int[] unmarked = {0};
            separator.split(text, file, line -> {
                boolean calibration = line.width() > 1
                        && line.cells().stream().limit(line.width()).allMatch(CALIBRATION.asMatchPredicate());
                if (line.number() > skipped && !line.blank() && !calibration) {
                    lines.add(line);
                    unmarked[0] += CommentRows.isMarked(line) ? 0 : 1;
                }
                return unmarked[0] < LINES_EXAMINED && lines.size() < COMMENTS_EXAMINED;
            });
        } catch (Refusal e) {
            // Quoted cells do not parse with the wrong delimiter. The right one reports its fault when the rows are
            // read.
            if (e.faults().get(0).toString().contains(Delimiter.TOO_WIDE)) {
                throw e;
            }
        }
        return lines;
    }

    /** A comment may be the header, but a sentence that mentions a column is not. */
    private static TextLayout with(
            CommentRows comments, List<Line> lines, List<Line> plain, Collection<String> wanted) {
        Delimiter separator = comments.separator();
        Predicate<Line> fits =
                line -> !comments.isComment(line) || names(separator, line).size() == comments.width();
        Optional<Line> named = lines.stream()
                .filter(line -> separator != Delimiter.SPACES || fits.test(line))
                .filter(line -> matches(names(separator, line), wanted) > 0)
                .max(Comparator.comparingLong((Line line) -> matches(names(separator, line), wanted))
                        .thenComparing(line -> !comments.isComment(line))
                        .thenComparing(Line::number, Comparator.reverseOrder()));
        if (named.isPresent() || plain.isEmpty()) {
            return named.map(line -> headed(comments, line))
                    .orElse(new TextLayout(separator, List.of(), 0, 0, Optional.empty(), comments));
        }
        TextLayout found = byRows(comments, plain);
        if (!found.header.isEmpty()) {
            return found;
        }
        return lines.stream()
                .filter(line -> line.number() <= found.headerLine && comments.isComment(line) && fits.test(line))
                .filter(line -> found.width == comments.width())
                .max(Comparator.comparing((Line line) -> !UnitRow.is(comments.unmarked(line), plain))
                        .thenComparing(Line::number))
                .map(line -> headed(comments, line))
                .orElse(found);
    }

    private static TextLayout byRows(CommentRows comments, List<Line> lines) {
        int width = lines.get(lines.size() / 2).cells().size();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).cells().size() == width && startsRows(lines.get(i), lines.get(lines.size() / 2))) {
                return above(comments, lines, i);
            }
        }
        return headed(comments, lines.get(0));
    }

    /** A line such as "Rate,100" has a number too, but a word where the rows have none. */
    private static boolean startsRows(Line line, Line typical) {
        return line.cells().stream().anyMatch(TextLayout::isValue)
                && !(line.text(0).matches("[#%]?\\s*\\p{L}{2}.*")
                        && !Numbers.isMissing(line.text(0))
                        && isValue(typical.text(0))
                        && line.width() <= 2);
    }

    static boolean isValue(String cell) {
        return Numbers.isNumber(cell) || DateTimes.isStamp(cell.strip());
    }

    /**
     * Rows of missing values above the first numbers are samples too, and time counts from them. So are rows of numbers
     * of another width, which are then refused and not taken for a title.
     */
    private static TextLayout above(CommentRows comments, List<Line> lines, int firstNumbers) {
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
                ? headed(comments, lines.get(head))
                : new TextLayout(
                        comments.separator(),
                        List.of(),
                        lines.get(first).number() - 1,
                        numbers.cells().size(),
                        Optional.empty(),
                        comments);
    }

    private static TextLayout headed(CommentRows comments, Line line) {
        List<String> names = names(comments.separator(), line);
        return new TextLayout(comments.separator(), names, line.number(), names.size(), Optional.empty(), comments);
    }

    private static List<String> names(Delimiter separator, Line line) {
        boolean commented = separator == Delimiter.SPACES && line.text(0).matches("[#%]+");
        return IntStream.range(commented ? 1 : 0, line.width())
                .mapToObj(line::text)
                .toList();
    }

    private static long matches(List<String> cells, Collection<String> wanted) {
        return wanted.stream()
                .filter(name -> IntStream.range(0, cells.size()).anyMatch(column -> isNamed(cells, column, name)))
                .filter(name -> !TextTable.isColumnNumber(name))
                .count();
    }

    /** Whether a column has this name, whatever its letter case or the sign that makes the header a comment. */
    static boolean isNamed(List<String> header, int column, String name) {
        String cell = header.get(column);
        return cell.equalsIgnoreCase(name)
                || cell.equalsIgnoreCase("# " + name)
                || (column == 0 && cell.replaceFirst("^(#|%|//) ?", "").equalsIgnoreCase(name));
    }
}
