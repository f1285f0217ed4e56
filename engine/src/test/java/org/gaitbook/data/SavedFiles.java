package org.gaitbook.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.FileBytes;
import org.gaitbook.recording.InputFile;

/** Files for tests of the table readers. Workbooks are put together by hand, after ECMA-376. */
public final class SavedFiles {

    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private SavedFiles() {}

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static DataFolder.Content content(byte[] bytes) {
        Path file = Path.of("a.csv");
        return new DataFolder.Content(file, FileBytes.expanded(bytes, file), new InputFile("a.csv", "", false));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(stored)) {
            out.write(bytes);
        }
        return stored.toByteArray();
    }

    public static String word(String cell, String text) {
        return "<c r='" + cell + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** Style 0 is general, 1 is the format 000, and 2 is a date. */
    public static String number(String cell, String value, int style) {
        return "<c r='" + cell + "' s='" + style + "'><v>" + value + "</v></c>";
    }

    public static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    /** A workbook with the sheets S0, S1 and so on, and a part of so many megabytes of zeros. */
    static byte[] workbook(int padding, String... sheets) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(stored)) {
            zip.setLevel(1);
            StringBuilder names = new StringBuilder();
            StringBuilder links = new StringBuilder();
            for (int i = 0; i < sheets.length; i++) {
                names.append("<sheet name='S#' sheetId='1#' r:id='r#'/>".replace("#", "" + i));
                links.append(("<Relationship Id='r#' Type='" + OFFICE + "/worksheet' Target='s#.xml'/>")
                        .replace("#", "" + i));
                part(
                        zip,
                        "xl/s" + i + ".xml",
                        "<worksheet" + MAIN + "><sheetData>" + sheets[i] + "</sheetData></worksheet>");
            }
            part(
                    zip,
                    "[Content_Types].xml",
                    "<Types><Override PartName='/xl/workbook.xml' ContentType='" + KIND
                            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + KIND
                            + "styles+xml'/></Types>");
            part(
                    zip,
                    "xl/workbook.xml",
                    "<workbook" + MAIN + " xmlns:r='" + OFFICE + "'><sheets>" + names + "</sheets></workbook>");
            part(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
            part(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet" + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts>"
                            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>");
            part(zip, "padding", "");
            for (int i = 0; i < padding; i++) {
                zip.write(new byte[FileBytes.MEGABYTE]);
            }
        }
        return stored.toByteArray();
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(java.time.LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(utf8(xml));
    }
}
