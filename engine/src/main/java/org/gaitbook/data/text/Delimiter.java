package org.gaitbook.data.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** The column delimiters of a text table, in order of preference. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACES(' '),
    BAR('|');

    static final String TOO_WIDE = "the row has more columns than the limit of " + TextLayout.MOST_COLUMNS
            + ". Export only the columns that are needed, with a row per sample";

    /** One line's cells. */
    public record Line(int number, List<String> cells) {

        /** A cell without the spaces around it, and with its accents in one form. */
        public String text(int column) {
            String cell = column < cells.size() ? cells.get(column).strip() : "";
            for (int i = 0; i < cell.length(); i++) {
                if (cell.charAt(i) > '~') {
                    return Normalizer.normalize(withoutInvisibleEnds(cell), Normalizer.Form.NFC)
                            .replaceAll("(?<!\\d)\\u00A0|\\u00A0(?!\\d)", " ");
                }
            }
            return cell.length() > 1 && cell.startsWith("\"") && cell.indexOf('"', 1) == cell.length() - 1
                    ? cell.substring(1, cell.length() - 1).strip()
                    : cell;
        }

        private static String withoutInvisibleEnds(String cell) {
            String invisible = " \u00A0\u202F\u200B\uFEFF";
            int from = 0;
            int to = cell.length();
            while (from < to && invisible.indexOf(cell.charAt(from)) >= 0) {
                from++;
            }
            while (from < to && invisible.indexOf(cell.charAt(to - 1)) >= 0) {
                to--;
            }
            return cell.substring(from, to);
        }

        /** As much of a text as a message can show. */
        public static String excerpt(String text) {
            return text.length() > 60 ? text.substring(0, 60) + "…" : text;
        }

        public boolean blank() {
            return width() == 0;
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

    Delimiter(char sign) {
        this.sign = sign;
    }

    public static Delimiter of(char sign) {
        return Arrays.stream(values())
                .filter(each -> each.sign == sign)
                .findFirst()
                .orElseThrow();
    }

    /** Whether any cell from this place in the text on may hold a comma. */
    boolean leavesCommas(String text, int from) {
        if (this != COMMA) {
            return text.indexOf(',', from) >= 0;
        }
        int open = text.indexOf('"', from);
        while (open >= 0) {
            int close = text.indexOf('"', open + 1);
            if (close < 0 || text.substring(open, close).contains(",")) {
                return true;
            }
            open = text.indexOf('"', close + 1);
        }
        return false;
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
                Line line = new Line(last, cells);
                if (line.width() > TextLayout.MOST_COLUMNS) {
                    throw Refusal.data(Location.at(file, last), TOO_WIDE);
                }
                if (!receiver.test(line)) {
                    return;
                }
            }
        } catch (CsvParseException | IOException e) {
            // The library has a limit of its own, a little above ours.
            if ((e.getMessage() + e.getCause()).matches("(?s).*limit of \\d+ fields.*")) {
                throw Refusal.data(Location.at(file, last + 1), TOO_WIDE);
            }
            throw Refusal.data(
                    Location.at(file, last + 1),
                    "this is not a row of a text table. Look for an unclosed quote, or export the file as CSV");
        }
    }
}
