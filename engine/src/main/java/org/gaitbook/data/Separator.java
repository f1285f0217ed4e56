package org.gaitbook.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** What parts the cells of a text table, in the order of preference. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACES(' ');

    /** One line's cells. */
    public record Line(int number, List<String> cells) {

        public boolean blank() {
            return cells.stream().allMatch(String::isBlank);
        }

        public boolean spansLines() {
            for (String cell : cells) {
                if (breaks(cell)) {
                    return true;
                }
            }
            return false;
        }

        /** Whether the last cell runs on to the end of the text, for want of a closing quote. */
        boolean endsOpen(String text) {
            String last = cells.get(cells.size() - 1);
            return breaks(last) && text.replace("\"\"", "\"").endsWith('"' + last);
        }

        private static boolean breaks(String cell) {
            return cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
        }

        /** The number of cells, without the empty ones at the end. */
        public int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isBlank()) {
                width--;
            }
            return width;
        }
    }

    private final char sign;

    Separator(char sign) {
        this.sign = sign;
    }

    /** Hands over the lines in order, for as long as the receiver returns true. */
    public void split(String text, Path file, Predicate<Line> receiver) {
        int last = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(sign)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(new StringReader(text))) {
            for (CsvRecord record : reader) {
                last = (int) record.getStartingLineNumber();
                List<String> cells = this == SPACES
                        ? record.getFields().stream()
                                .filter(cell -> !cell.isEmpty())
                                .toList()
                        : record.getFields();
                if (!receiver.test(new Line(last, cells))) {
                    return;
                }
            }
        } catch (CsvParseException | IOException e) {
            throw Refusal.data(
                    Location.at(file, last + 1),
                    "this is not a row of a text table. Look for an unclosed quote, or export the file as CSV");
        }
    }
}
