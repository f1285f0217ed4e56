package org.gaitbook.report.export;

import static org.gaitbook.data.text.Workbook.OWN_COLUMNS;
import static org.gaitbook.data.text.Workbook.OWN_VALUES;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gaitbook.report.export.WideOutcomes.Variable;
import org.gaitbook.report.render.Markup;

/** The wide outcomes as an Excel file: a sheet of data, and a sheet that explains its columns. */
final class OutcomeWorkbook {

    static final int MOST_COLUMNS = Worksheet.MAX_COLS;

    private static final List<String> NOTES = List.of(
            "Each value is that of one participant in one combination of conditions, averaged over any episodes, with any repeats combined.",
            "A cell is empty if the value is missing, undefined or excluded. metrics.csv and exclusions.csv give the reasons.");

    /** Excel would read this as the code of a character. */
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private OutcomeWorkbook() {}

    static void write(List<Variable> variables, String banner, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "gaitbook", null)) {
            book.setCompressionLevel(0);
            data(book.newWorksheet(OWN_VALUES), variables);
            explanation(book.newWorksheet(OWN_COLUMNS), variables, banner);
        }
        Files.write(file, withoutClock(file));
    }

    private static void data(Worksheet sheet, List<Variable> variables) {
        sheet.freezePane(1, 1);
        for (int column = 0; column < variables.size(); column++) {
            Variable variable = variables.get(column);
            heading(sheet, 0, column, variable.name());
            sheet.width(column, Math.max(12, variable.name().length() + 3));
            for (int row = 0; row < variable.texts().size(); row++) {
                text(sheet, row + 1, column, variable.texts().get(row));
                sheet.style(row + 1, column).format("@").set();
            }
            for (int row = 0; row < variable.numbers().size(); row++) {
                if (variable.numbers().get(row).isPresent()) {
                    sheet.value(row + 1, column, variable.numbers().get(row).getAsDouble());
                }
            }
        }
    }

    private static void explanation(Worksheet sheet, List<Variable> variables, String banner) {
        int row = 0;
        if (!banner.isEmpty()) {
            heading(sheet, row++, 0, banner);
        }
        List<String> headings = List.of("column", "label", "outcome", "conditions", "unit", "type");
        for (int column = 0; column < headings.size(); column++) {
            heading(sheet, row, column, headings.get(column));
            sheet.width(column, column < 4 ? 40 : 12);
        }
        for (Variable each : variables) {
            row++;
            List<String> cells = List.of(
                    each.name(),
                    each.label(),
                    each.outcome(),
                    each.conditions(),
                    each.unit(),
                    each.numbers().isEmpty() ? "text" : "number");
            for (int column = 0; column < cells.size(); column++) {
                text(sheet, row, column, cells.get(column));
            }
        }
        row++;
        for (String note : NOTES) {
            text(sheet, ++row, 0, note);
        }
    }

    private static void heading(Worksheet sheet, int row, int column, String text) {
        text(sheet, row, column, text);
        sheet.style(row, column).bold().set();
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.value(
                    row,
                    column,
                    CODE.matcher(Markup.legal(text, character -> {})).replaceAll("_x005F_"));
        }
    }

    /** fastexcel records when it wrote the file. */
    private static byte[] withoutClock(Path file) throws IOException {
        SortedMap<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    parts.put(entry.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        parts.computeIfPresent(
                "docProps/core.xml", (name, xml) -> xml.replaceAll("<dcterms:created.*?</dcterms:created>", ""));
        return OfficeZip.of(parts);
    }
}
