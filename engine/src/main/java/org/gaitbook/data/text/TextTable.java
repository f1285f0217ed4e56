package org.gaitbook.data.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Spelling;
import org.jspecify.annotations.Nullable;

/** A table of delimited text. Every cell is text until a number is asked for, and every row knows its line. */
public final class TextTable {

    private static final String OPEN_QUOTE =
            "a quote opens in this row and takes in the rows below. Close or remove it";

    private static final Pattern SUMMARY =
            Pattern.compile("(grand )?(totals?|sum|mean|average|median):?", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final String text;
    private final TextLayout layout;
    private final boolean workbook;
    private final boolean byName;
    private final boolean garbled;
    private final DecimalMarks marks = new DecimalMarks();

    /** Finds the table in a file, with the help of the column names that the caller expects in it. */
    public TextTable(DataFolder.Content content, Collection<String> wanted) {
        this(content, wanted, null);
    }

    /** The same, in the named sheet if the file is a workbook. */
    public TextTable(DataFolder.Content content, Collection<String> wanted, @Nullable String sheet) {
        file = content.file();
        ForeignFormat.refuse(content);
        workbook = Workbook.is(content.bytes());
        if (sheet != null && !workbook) {
            throw Refusal.data(
                    Location.of(file),
                    "this is not an xlsx workbook, so it has no sheets. Remove 'sheet' from the protocol");
        }
        TextDecoder.Decoded decoded = workbook
                ? new TextDecoder.Decoded(Workbook.text(content, sheet), OptionalInt.empty())
                : TextDecoder.examine(content.bytes());
        text = decoded.text();
        garbled = decoded.garbledAt().isPresent();
        if (text.isBlank()) {
            throw Refusal.data(Location.of(file), "the file is empty. Export it again as CSV");
        }
        if (text.indexOf('\0') >= 0) {
            throw Refusal.data(Location.of(file), BinaryFormat.whyNotATable(content));
        }
        layout = workbook ? TextLayout.ofSheet(text, file, wanted) : TextLayout.of(text, file, wanted);
        byName = !wanted.stream().allMatch(TextTable::isColumnNumber);
        if (layout.separator().leavesCommas(text, startOfRows())) {
            layout.separator().split(text, file, line -> {
                if (layout.holds(line)) {
                    marks.learn(line);
                }
                return true;
            });
        }
    }

    private int startOfRows() {
        Matcher lineEnd = Pattern.compile("\\r\\n?|\\n").matcher(text);
        int start = 0;
        for (int line = 0; line < layout.lastHeadLine() && lineEnd.find(); line++) {
            start = lineEnd.end();
        }
        return start;
    }

    /** The sampling rates that the lines above the first row state. */
    public HeaderRates statedRates() {
        int[] firstRow = {0};
        layout.separator().split(text, file, line -> {
            firstRow[0] = line.number();
            return line.blank() || !layout.holds(line);
        });
        return HeaderRates.in(text.lines().limit(Math.max(0, firstRow[0] - 1)).collect(Collectors.joining("\n")));
    }

    public boolean isActiGraph() {
        return ActiGraphHeader.begins(text);
    }

    /** The column's unit, if a row of units below the header states one. */
    public Optional<String> unit(int column) {
        return layout.unitRow()
                .map(UnitRow::units)
                .filter(units -> column < units.size())
                .map(units -> units.get(column))
                .filter(unit -> !unit.isEmpty());
    }

    /** Whether the column holds date-time stamps. These are read as seconds, whatever unit the protocol declares. */
    public boolean holdsDateTimes(int column) {
        boolean[] stamps = {false};
        layout.separator().split(text, file, line -> {
            boolean passed = !layout.holds(line) || Numbers.isMissing(line.text(column));
            stamps[0] = !passed && DateTimes.isStamp(line.text(column));
            return passed;
        });
        return stamps[0];
    }

    public static boolean isColumnNumber(String reference) {
        return reference.matches("[1-9][0-9]{0,5}");
    }

    public Location headerLocation() {
        return Location.at(file, layout.headerLine());
    }

    public List<String> header() {
        return layout.header();
    }

    /** The index of the column with this header or number, if there is one. */
    public OptionalInt find(String reference) {
        if (isColumnNumber(reference)) {
            int number = Integer.parseInt(reference);
            return number <= layout.width() ? OptionalInt.of(number - 1) : OptionalInt.empty();
        }
        int[] exact = matching(i -> header().get(i).equals(reference));
        int[] found = exact.length > 0 ? exact : matching(i -> TextLayout.isNamed(header(), i, reference));
        return only(found, reference);
    }

    /** The same, or else the column whose header differs from this in case and spacing alone. */
    public OptionalInt findAlike(String reference) {
        OptionalInt found = find(reference);
        return found.isPresent() || isColumnNumber(reference)
                ? found
                : only(matching(i -> folded(header().get(i)).equals(folded(reference))), reference);
    }

    /** A name without its case, spaces, underscores and hyphens, save those that part digits or may be a sign. */
    public static String folded(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[\\h\\s_]+|(?<=\\p{L})-(?=\\p{L})", " ")
                .replaceAll("(?<!\\d) | (?!\\d)", "");
    }

    private OptionalInt only(int[] found, String reference) {
        if (found.length > 1) {
            throw Refusal.data(
                    Location.at(file, layout.headerLine()),
                    "columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both named '" + reference
                            + "'. Give the column's number in the protocol, or rename one");
        }
        return Arrays.stream(found).findFirst();
    }

    private int[] matching(IntPredicate column) {
        return IntStream.range(0, header().size()).filter(column).toArray();
    }

    /** The indices of columns that must all be there. */
    public int[] require(List<String> references) {
        return require(references, this::find);
    }

    /** The same, whatever the case and spacing of their headers. */
    public int[] requireAlike(List<String> references) {
        return require(references, this::findAlike);
    }

    private int[] require(List<String> references, Function<String, OptionalInt> finder) {
        List<Fault> faults = references.stream()
                .filter(reference -> finder.apply(reference).isEmpty())
                .map(reference -> new Fault(Location.at(file, layout.headerLine()), absent(reference)))
                .toList();
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Cause.DATA, faults);
        }
        return references.stream()
                .mapToInt(reference -> finder.apply(reference).orElseThrow())
                .toArray();
    }

    public String absent(String reference) {
        List<String> names = header().stream().filter(name -> !name.isEmpty()).toList();
        return "there is no column '" + reference + "'. "
                + (isColumnNumber(reference) || names.isEmpty()
                        ? "Give a column number from 1 to " + layout.width()
                        : garbled ? "The header " + TextDecoder.OTHER_CODE_PAGE : Spelling.remedy(reference, names));
    }

    /** The rows that hold anything. */
    public List<Row> rows() {
        return rowsWithGaps().stream().filter(row -> !row.line.blank()).toList();
    }

    /** The rows up to the last that holds anything, for a table in which an empty row counts too. */
    public List<Row> rowsWithGaps() {
        List<Row> all = new ArrayList<>();
        forEachRow(all::add);
        List<Row> rows = all.stream().filter(row -> !row.line.blank()).toList();
        for (Row row : rows.subList(Math.max(0, rows.size() - 4), rows.size())) {
            if (row.isSummary()
                    && rows.stream()
                                    .filter(other -> other.label().equals(row.label()))
                                    .count()
                            == 1) {
                throw row.summaryRefusal();
            }
        }
        return rows.isEmpty() ? rows : all.subList(0, all.indexOf(rows.get(rows.size() - 1)) + 1);
    }

    /** Columns of numbers, with NaN where a value is missing, and each row's line. */
    public record Columns(double[][] values, int[] lines) {}

    /**
     * Reads whole columns without keeping their text. An empty line is a missing value if there is one column.
     *
     * @param stamped whether rows tell their own time, so that a row of empty cells stands for nothing; a column of
     *     date-time stamps then gives seconds from its first
     */
    public Columns numbers(int[] columns, boolean stamped) {
        return numbers(columns, stamped, (row, i) -> row.number(columns[i]));
    }

    /** The same, where {@code cell} reads a row's number for a position in {@code columns}. */
    public Columns numbers(int[] columns, boolean stamped, ToDoubleBiFunction<Row, Integer> cell) {
        DoubleStream.Builder[] values = new DoubleStream.Builder[columns.length];
        Arrays.setAll(values, i -> DoubleStream.builder());
        IntStream.Builder lines = IntStream.builder();
        int[] width = {0};
        List<Optional<DateTimes>> stamps = Arrays.stream(columns)
                .mapToObj(column -> Optional.of(new DateTimes()).filter(unused -> stamped && holdsDateTimes(column)))
                .toList();
        forEachRow(row -> {
            int cells = row.line.cells().size();
            if ((stamped || (cells <= 1 && layout.width() > 1)) && row.line.blank()) {
                return;
            }
            if (row.line.spansLines()) {
                throw row.refusal(OPEN_QUOTE);
            }
            if (row.isSummary()) {
                throw row.summaryRefusal();
            }
            width[0] = width[0] == 0 ? Math.min(cells, layout.width()) : width[0];
            // A sheet does not store the empty cells that end a row.
            if (!workbook && cells < width[0] && !row.line.blank()) {
                throw row.refusal("the row '" + Delimiter.Line.excerpt(String.join(" ", row.line.cells())) + "' has "
                        + Words.count(cells, "cell") + " where the others have " + width[0]
                        + ". Complete or remove it");
            }
            lines.add(row.line.number());
            for (int i = 0; i < columns.length; i++) {
                Optional<DateTimes> clock = stamps.get(i);
                values[i].add(clock.isPresent() ? row.seconds(columns[i], clock.get()) : cell.applyAsDouble(row, i));
            }
        });
        return new Columns(
                Arrays.stream(values).map(column -> column.build().toArray()).toArray(double[][]::new),
                lines.build().toArray());
    }

    private void forEachRow(Consumer<Row> receiver) {
        layout.separator().split(text, file, line -> {
            boolean codeFence = line.cells().size() == 1 && line.cells().get(0).equals("```");
            if (layout.holds(line) && !codeFence) {
                Row row = new Row(line);
                requireShape(row);
                receiver.accept(row);
            }
            return true;
        });
    }

    private void requireShape(Row row) {
        Delimiter.Line line = row.line;
        if (line.spansLines() && line.endsOpen(text)) {
            throw row.refusal(OPEN_QUOTE);
        }
        if (line.width() > layout.width()) {
            throw row.refusal(
                    "the row has " + line.width() + " cells but the table has " + Words.count(layout.width(), "column")
                            + ". Use decimal points, and put quotes around text that holds the separator");
        }
        if (byName && layout.separator() == Delimiter.SPACES && !line.blank() && line.width() < layout.width()) {
            throw row.refusal(
                    "the row has " + Words.count(line.width(), "cell") + " under a header of " + layout.width()
                            + " words, and spaces cannot tell which is which. Give every column a one-word name and a value, or export the file as CSV");
        }
    }

    /** One row of the table. */
    public final class Row {

        private final Delimiter.Line line;

        private Row(Delimiter.Line line) {
            this.line = line;
        }

        public String text(int column) {
            String cell = line.text(column);
            if (garbled && cell.chars().anyMatch(letter -> letter > '~')) {
                throw refusal(column, TextDecoder.OTHER_CODE_PAGE);
            }
            return cell;
        }

        /** The cell's number, or NaN if it is blank or says that the value is missing. */
        public double number(int column) {
            if (!marks.anyComma() && column < line.cells().size()) {
                double plain = Numbers.parse(line.cells().get(column));
                if (!Double.isNaN(plain)) {
                    return plain;
                }
            }
            String cell = line.text(column);
            if (Numbers.isMissing(cell)) {
                return Double.NaN;
            }
            Numbers.Written written = Numbers.written(cell);
            if (Double.isNaN(written.value())) {
                throw refusal(
                        column,
                        DateTimes.isDateOrTime(cell)
                                ? "is a date or a time, not a number. Format the cell as a number, and then type the value again"
                                : "is not a number. Write the number alone, or leave the cell empty if the value is missing");
            }
            Optional<String> doubt = marks.doubt(written.mark(), column);
            if (doubt.isPresent()) {
                throw refusal(column, doubt.get());
            }
            return written.value();
        }

        /** The cell's number if it is written plainly, or else NaN. */
        public double plainNumber(int column) {
            return Numbers.parse(line.text(column));
        }

        /** The seconds from the column's first date-time stamp, or NaN if the cell is blank. */
        public double seconds(int column, DateTimes stamps) {
            String cell = line.text(column);
            return Numbers.isMissing(cell) ? Double.NaN : stamps.seconds(cell, problem -> refusal(column, problem));
        }

        /** The first cell that holds anything. */
        private String label() {
            for (String cell : line.cells()) {
                if (!cell.isBlank()) {
                    return cell.strip();
                }
            }
            return "";
        }

        private boolean isSummary() {
            String label = label();
            return !label.isEmpty()
                    && Character.isLetter(label.charAt(0))
                    && SUMMARY.matcher(label).matches();
        }

        private Refusal summaryRefusal() {
            return refusal(
                    "the row '" + label() + "' seems to sum up the others. Remove it, or rename it if it is data");
        }

        private Refusal refusal(int column, String problem) {
            String name = column < header().size() ? "'" + header().get(column) + "'" : "" + (column + 1);
            return refusal("'" + Delimiter.Line.excerpt(line.text(column)) + "' in column " + name + " " + problem);
        }

        public Location location() {
            return Location.at(file, line.number());
        }

        public Refusal refusal(String message) {
            return Refusal.data(location(), message);
        }
    }
}
