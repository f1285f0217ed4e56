package org.gaitbook.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Spelling;
import org.jspecify.annotations.Nullable;

/** Writes out one sheet of an xlsx workbook as tab-separated text, in which each row keeps its number as its line. */
final class Workbook {

    static final String SHEET = "The sheet, if the table is in an xlsx workbook that has several.";

    private static final int LARGEST_EXPANDED = 200 * FileBytes.MEGABYTE;
    private static final int MOST_ROWS = 1 << 20;

    /** The digits that a spreadsheet shows, and saves in CSV. */
    private static final MathContext SHOWN = new MathContext(15);

    private Workbook() {}

    static boolean is(byte[] bytes) {
        return FileBytes.startsWith(bytes, "504b0304") || FileBytes.startsWith(bytes, "d0cf11e0");
    }

    static String text(DataFolder.Content content, @Nullable String sheet) {
        Location file = Location.of(content.file());
        try {
            requireSmall(content.bytes(), file);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(content.bytes()), new ReadingOptions(true, true))) {
                return text(chosen(book, sheet, file), content.file());
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part with whatever exception it meets.
            throw Refusal.data(
                    file,
                    "this is not an xlsx workbook, or it is damaged or has a password. Save it as xlsx or CSV,"
                            + " without a password");
        }
    }

    /** Counts what the parts really expand to, as the sizes that they state may be false. */
    private static void requireSmall(byte[] bytes, Location file) throws IOException {
        long left = LARGEST_EXPANDED;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : java.util.Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    left -= FileBytes.length(part, left);
                }
                if (left < 0) {
                    throw Refusal.data(
                            file, "the workbook expands to more than " + FileBytes.pastLimit(LARGEST_EXPANDED));
                }
            }
        }
    }

    private static Sheet chosen(ReadableWorkbook book, @Nullable String name, Location file) throws IOException {
        List<Sheet> all = book.getSheets().toList();
        List<Sheet> found = new ArrayList<>();
        for (Sheet sheet : all) {
            if (name == null ? isShownAndFilled(sheet) : sheet.getName().strip().equalsIgnoreCase(name)) {
                found.add(sheet);
            }
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> names = all.stream().map(Sheet::getName).toList();
        throw Refusal.data(
                file,
                name != null
                        ? "there is no sheet '" + name + "'. " + Spelling.remedy(name, names)
                        : found.isEmpty()
                                ? "the workbook is empty. Save it again with the table in it"
                                : "the workbook has the sheets " + String.join(", ", names)
                                        + ". Name one with 'sheet' in the protocol, or save it as a file of its own");
    }

    private static boolean isShownAndFilled(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return sheet.getVisibility() != SheetVisibility.HIDDEN
                    && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN
                    && rows.anyMatch(
                            row -> row.stream().anyMatch(cell -> !text(cell).isBlank()));
        }
    }

    private static String text(Sheet sheet, Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (row.getRowNum() < line || row.getRowNum() > MOST_ROWS) {
                    throw new IOException("rows out of order");
                }
                text.append("\n".repeat(row.getRowNum() - line));
                for (Cell cell : row) {
                    String shown = text(cell).replaceAll("[\\r\\n]+", " ").replace("\"", "\"\"");
                    text.append(shown.isEmpty() ? "\t" : '"' + shown + "\"\t");
                    if (text.length() > LARGEST_EXPANDED) {
                        throw Refusal.data(
                                Location.of(file),
                                "the sheet expands to more than " + FileBytes.pastLimit(LARGEST_EXPANDED));
                    }
                }
                text.append('\n');
                line = row.getRowNum() + 1;
            }
        }
        return text.toString();
    }

    /** A date stays a date, so that it is never taken for a number, and 7 shown as 007 is 007. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            if (isDate(Objects.requireNonNullElse(cell.getDataFormatId(), 0), format)) {
                return cell.asDate().format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
            }
            BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
            String digits = Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
            boolean padded = format.matches("0+") && digits.matches("\\d+");
            return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            return "=" + cell.getFormula();
        }
        return Objects.toString(cell.getValue(), "");
    }

    /** The built-in date formats are those of ECMA-376, part 1, 18.8.30. */
    private static boolean isDate(int id, String format) {
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || format.replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)", "")
                        .matches("(?i).*[ymdhs].*");
    }
}
