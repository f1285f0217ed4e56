package org.gaitbook.output;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.FileBytes;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.output.TidyFile.Role;

/**
 * Compares a stored result file with the same file of a repeated run. Rows are matched by their identifying columns,
 * and columns by name. Between versions, added rows and columns and reworded notes do not count as differences.
 */
public final class CsvComparison {

    /** Relative. Processors may differ in the last bits of a sine or a logarithm. */
    public static final double TOLERANCE = 1e-9;

    private static final int MOST_NAMED = 10;
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    /**
     * What a comparison found.
     *
     * @param numbers how many numbers were compared
     * @param rounded how many of them agreed only within the tolerance
     */
    public record Result(List<Fault> differences, int numbers, int rounded) {}

    /** A row's cells, in the order of the stored file's columns. */
    private record Row(int line, List<String> cells) {}

    private final Path file;
    private final List<String> header;
    private final List<Role> roles;
    private final double tolerance;
    private final boolean sameVersion;
    private final List<Fault> differences = new ArrayList<>();
    private int numbers;
    private int rounded;

    private CsvComparison(Path file, List<String> header, Optional<TidyFile> kind, double tolerance, boolean same) {
        this.file = file;
        this.header = header;
        this.tolerance = tolerance;
        sameVersion = same;
        roles = header.stream()
                .map(column -> kind.map(tidy -> tidy.role(column)).orElse(Role.VALUE))
                .toList();
    }

    /** Compares two files. One of no tidy kind, such as a table of the report, is compared row by row. */
    public static Result of(Path stored, Path repeated, Optional<TidyFile> kind, double tolerance, boolean sameVersion)
            throws IOException {
        List<CsvRecord> was = records(stored);
        List<CsvRecord> now = records(repeated);
        if (was.isEmpty() || now.isEmpty()) {
            return new Result(
                    was.size() == now.size()
                            ? List.of()
                            : List.of(new Fault(Location.of(stored), "this is not the table that the repeat gives")),
                    0,
                    0);
        }
        return new CsvComparison(stored, was.get(0).getFields(), kind, tolerance, sameVersion).compare(was, now);
    }

    private Result compare(List<CsvRecord> stored, List<CsvRecord> repeated) {
        List<String> lost = header.stream()
                .filter(column -> !repeated.get(0).getFields().contains(column))
                .toList();
        if (!lost.isEmpty()) {
            differ(1, "the repeat has no column '" + lost.get(0) + "'");
        }
        Map<List<String>, List<Row>> fresh = byKey(repeated);
        byKey(stored).forEach((key, rows) -> pair(rows, fresh.getOrDefault(key, List.of())));
        differences.sort(Comparator.comparingInt(fault -> fault.location().line()));
        if (sameVersion && stored.size() != repeated.size()) {
            differences.add(
                    0,
                    new Fault(
                            Location.of(file),
                            "this has " + Words.count(stored.size() - 1, "row") + ", but the repeat gives "
                                    + (repeated.size() - 1)));
        }
        return new Result(shortened(), numbers, rounded);
    }

    private Map<List<String>, List<Row>> byKey(List<CsvRecord> records) {
        List<String> own = records.get(0).getFields();
        int[] columns = IntStream.range(0, header.size())
                .map(i -> i < own.size() && own.get(i).equals(header.get(i)) ? i : own.indexOf(header.get(i)))
                .toArray();
        return records.stream()
                .skip(1)
                .map(record -> new Row(
                        (int) record.getStartingLineNumber(),
                        IntStream.of(columns).mapToObj(i -> cell(record, i)).toList()))
                .collect(Collectors.groupingBy(row -> cells(row, Role.KEY), LinkedHashMap::new, Collectors.toList()));
    }

    private List<String> cells(Row row, Role role) {
        return IntStream.range(0, header.size())
                .filter(i -> roles.get(i) == role)
                .mapToObj(row.cells()::get)
                .toList();
    }

    /** Rows of one key, such as a recording's strides, keep their order. Those that the repeat adds are passed over. */
    private void pair(List<Row> stored, List<Row> repeated) {
        int spare = repeated.size() - stored.size();
        int next = 0;
        for (Row row : stored) {
            int from = next;
            int skipped = IntStream.rangeClosed(0, spare)
                    .filter(ahead -> agree(row, repeated.get(from + ahead)))
                    .findFirst()
                    .orElse(0);
            spare -= skipped;
            next += skipped;
            if (next < repeated.size()) {
                compareCells(row, repeated.get(next++));
            } else if (sameVersion || !isOnlyANote(row)) {
                differ(row.line(), "the repeat does not give this row" + subject(row));
            }
        }
    }

    /** A row of statistics that names no statistic only says why something was not computed. */
    private boolean isOnlyANote(Row row) {
        return IntStream.range(0, header.size())
                .anyMatch(i -> header.get(i).equals("statistic")
                        && row.cells().get(i).isEmpty()
                        && header.get(0).equals("analysis"));
    }

    private boolean agree(Row stored, Row repeated) {
        return IntStream.range(0, header.size()).filter(this::isCompared).allMatch(i -> {
            String old = stored.cells().get(i);
            return old.equals(repeated.cells().get(i))
                    || close(old, repeated.cells().get(i));
        });
    }

    private boolean isCompared(int column) {
        return sameVersion || roles.get(column) != Role.WORDING;
    }

    private void compareCells(Row stored, Row repeated) {
        IntStream.range(0, header.size()).filter(this::isCompared).forEach(column -> {
            String old = stored.cells().get(column);
            String fresh = repeated.cells().get(column);
            numbers += NUMBER.matcher(old).matches() ? 1 : 0;
            if (close(old, fresh)) {
                rounded++;
            } else if (!old.equals(fresh)) {
                differ(
                        stored.line(),
                        header.get(column) + subject(stored) + " is '" + old + "', but the repeat gives '" + fresh
                                + "'");
            }
        });
    }

    /** Whole numbers may be counts or identifiers, so two of them are never close. */
    private boolean close(String old, String fresh) {
        if (old.equals(fresh)
                || !NUMBER.matcher(old).matches()
                || !NUMBER.matcher(fresh).matches()
                || !(old + fresh).contains(".")) {
            return false;
        }
        double expected = Double.parseDouble(fresh);
        return Math.abs(Double.parseDouble(old) - expected) < tolerance * Math.abs(expected);
    }

    /** The cells that say what a row is about. */
    private String subject(Row row) {
        List<String> keys =
                roles.contains(Role.KEY) ? cells(row, Role.KEY) : row.cells().subList(0, 1);
        String words = keys.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(", "));
        return words.isEmpty() ? "" : " of (" + words + ")";
    }

    private void differ(int line, String message) {
        differences.add(new Fault(Location.at(file, line), message));
    }

    private List<Fault> shortened() {
        return differences.size() <= MOST_NAMED
                ? List.copyOf(differences)
                : Stream.concat(
                                differences.stream().limit(MOST_NAMED),
                                Stream.of(new Fault(
                                        Location.of(file),
                                        "and " + Words.count(differences.size() - MOST_NAMED, "more difference"))))
                        .toList();
    }

    /** Which texts are guarded against spreadsheets depends on the version, so the guard is taken off. */
    private static String cell(CsvRecord row, int column) {
        return column >= 0 && column < row.getFieldCount() ? SpreadsheetText.restore(row.getField(column)) : "";
    }

    private static List<CsvRecord> records(Path file) throws IOException {
        String text = new String(FileBytes.read(file, Refusal.Cause.DATA), StandardCharsets.UTF_8);
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text.replaceFirst("^\uFEFF", ""))) {
            return reader.stream().toList();
        } catch (CsvParseException e) {
            return List.of();
        }
    }
}
