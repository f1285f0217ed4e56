package org.gaitbook.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.FileBytes;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * A stored result file against the same file of a repeated run, cell by cell.
 *
 * @param numbers how many numbers were compared
 * @param rounded how many of them agreed only within the tolerance
 */
public record CsvComparison(List<Fault> differences, int numbers, int rounded) {
    /** Relative. Processors may differ in the last bits of a sine or a logarithm. */
    public static final double TOLERANCE = 1e-9;

    private static final int MOST_NAMED = 10;
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
    private static final Set<String> VALUES = Set.of("value", "computed", "time", "end", "p");

    /** Compares the stored file's columns, as later versions may add others. */
    public static CsvComparison of(Path stored, Path repeated, double tolerance) throws IOException {
        List<CsvRecord> was = rows(stored);
        List<CsvRecord> now = rows(repeated);
        if (was.isEmpty() || now.isEmpty()) {
            return new CsvComparison(
                    was.size() == now.size()
                            ? List.of()
                            : List.of(new Fault(Location.of(stored), "this is not the table that the repeat gives")),
                    0,
                    0);
        }
        List<String> header = was.get(0).getFields();
        int[] columns = columns(header, now.get(0).getFields());
        List<Fault> differences = new ArrayList<>();
        int numbers = 0;
        int rounded = 0;
        if (was.size() != now.size()) {
            differences.add(new Fault(
                    Location.of(stored),
                    "this has " + Words.count(was.size() - 1, "row") + ", but the repeat gives " + (now.size() - 1)));
        }
        for (int row = 0; row < Math.min(was.size(), now.size()); row++) {
            for (int column = 0; column < header.size(); column++) {
                String old = cell(was.get(row), column);
                String fresh = cell(now.get(row), columns[column]);
                numbers += NUMBER.matcher(old).matches() ? 1 : 0;
                if (close(old, fresh, tolerance)) {
                    rounded++;
                } else if (!old.equals(fresh)) {
                    differences.add(new Fault(
                            Location.at(stored, (int) was.get(row).getStartingLineNumber()),
                            header.get(column) + subject(header, was.get(row), column) + " is '" + old
                                    + "', but the repeat gives '" + fresh + "'"));
                }
            }
        }
        return new CsvComparison(shortened(differences, stored), numbers, rounded);
    }

    /** Where each stored column is in the repeat, or -1. */
    private static int[] columns(List<String> stored, List<String> repeated) {
        return IntStream.range(0, stored.size())
                .map(i -> i < repeated.size() && repeated.get(i).equals(stored.get(i))
                        ? i
                        : repeated.indexOf(stored.get(i)))
                .toArray();
    }

    private static List<Fault> shortened(List<Fault> all, Path file) {
        return all.size() <= MOST_NAMED
                ? List.copyOf(all)
                : Stream.concat(
                                all.stream().limit(MOST_NAMED),
                                Stream.of(new Fault(
                                        Location.of(file),
                                        "and " + Words.count(all.size() - MOST_NAMED, "more difference"))))
                        .toList();
    }

    /** Whole numbers may be counts or identifiers, so two of them are never close. */
    private static boolean close(String old, String fresh, double tolerance) {
        if (old.equals(fresh)
                || !NUMBER.matcher(old).matches()
                || !NUMBER.matcher(fresh).matches()
                || !(old + fresh).contains(".")) {
            return false;
        }
        double expected = Double.parseDouble(fresh);
        return Math.abs(Double.parseDouble(old) - expected) < tolerance * Math.abs(expected);
    }

    /** The cells that say what a value is. */
    private static String subject(List<String> header, CsvRecord row, int column) {
        String keys = IntStream.range(0, column)
                .takeWhile(i -> !VALUES.contains(header.get(i)))
                .mapToObj(i -> cell(row, i))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return keys.isEmpty() ? "" : " of (" + keys + ")";
    }

    private static String cell(CsvRecord row, int column) {
        return column >= 0 && column < row.getFieldCount() ? row.getField(column) : "";
    }

    private static List<CsvRecord> rows(Path file) throws IOException {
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
