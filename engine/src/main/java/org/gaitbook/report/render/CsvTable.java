package org.gaitbook.report.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.document.Table;

/** A table as CSV: the banner if any, one row of headings, the rows with every stub filled in, and the notes. */
final class CsvTable {

    private CsvTable() {}

    static String of(Table table, String banner) {
        StringWriter out = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            int columns = table.columns().size();
            if (!banner.isEmpty()) {
                csv.writeRecord(alone(banner, columns));
            }
            csv.writeRecord(table.columns().stream()
                    .map(column -> SpreadsheetText.defuse(column.headings().stream()
                            .filter(heading -> !heading.isEmpty())
                            .collect(Collectors.joining(" / "))))
                    .toList());
            table.rows()
                    .forEach(row -> csv.writeRecord(row.stream()
                            .map(entry -> SpreadsheetText.defuse(withMarks(entry)))
                            .toList()));
            table.notes().forEach(note -> csv.writeRecord(alone(note, columns)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** A mark that is a digit or a letter must not read as part of the value. */
    private static String withMarks(Table.Entry entry) {
        boolean apart = !entry.marks().isEmpty()
                && Character.isLetterOrDigit(entry.marks().codePointAt(0));
        return entry.text() + (apart ? " " : "") + entry.marks();
    }

    private static List<String> alone(String text, int columns) {
        return Stream.concat(Stream.of(SpreadsheetText.defuse(text)), Stream.generate(() -> ""))
                .limit(Math.max(1, columns))
                .toList();
    }
}
