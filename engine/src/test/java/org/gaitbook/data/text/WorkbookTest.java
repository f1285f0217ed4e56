package org.gaitbook.data.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaitbook.data.SavedFiles.content;
import static org.gaitbook.data.SavedFiles.number;
import static org.gaitbook.data.SavedFiles.row;
import static org.gaitbook.data.SavedFiles.utf8;
import static org.gaitbook.data.SavedFiles.word;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gaitbook.data.formats.RecordingFormats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks put together by hand after ECMA-376, and the first bytes of formats that are not read. */
class WorkbookTest {

    private static final String STRICT = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    private static final String LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String HEADER = row(1, word("A1", "id"), word("B1", "v"));

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(stored)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(utf8(namesAndTexts[i + 1]));
            }
        }
        return stored.toByteArray();
    }

    /** A Strict workbook, which has no part for styles if none are given. */
    private static TextTable table(String rows, String merged, String styles) throws IOException {
        byte[] bytes = zip(
                "xl/workbook.xml",
                "<workbook" + STRICT + " xmlns:r='" + LINKS
                        + "'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + LINKS
                        + "/worksheet' Target='/xl/s.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><r><t>P</t></r><r><t>1</t></r><rPh><t>guide</t></rPh></si></sst>",
                "xl/s.xml",
                "<worksheet" + STRICT + "><sheetData>" + rows + "</sheetData><mergeCells>"
                        + merged.replaceAll("(\\S+)", "<mergeCell ref='$1'/>") + "</mergeCells></worksheet>",
                styles.isEmpty() ? "other" : "xl/styles.xml",
                "<styleSheet>" + styles + "</styleSheet>");
        return new TextTable(content(bytes), List.of("id", "v"));
    }

    private static TextTable.Row formatted(int id, String code) throws IOException {
        String custom = code.isEmpty() ? "" : "<numFmt numFmtId='" + id + "' formatCode='" + code + "'/>";
        String styles = "<numFmts>" + custom + "</numFmts><cellStyleXfs><xf numFmtId='0'/></cellStyleXfs>"
                + "<cellXfs><xf numFmtId='" + id + "'/></cellXfs>";
        return table(HEADER + row(2, word("A2", "a"), number("B2", "45293", 0)), "", styles)
                .rows()
                .get(0);
    }

    @Test
    void rowsAndCellsNeedNotStateTheirPlace() throws IOException {
        String rows = (HEADER + "<row/><row><c t='s'><v>0</v></c><c><v>1.5</v></c></row>").replaceAll(" r='\\w+'", "");
        TextTable.Row row = table(rows, "", "").rows().get(0);
        assertThat(row.text(0)).isEqualTo("P1");
        assertThat(row.number(1)).isEqualTo(1.5);
        assertThat(row.location().toString()).endsWith(":3");
    }

    @Test
    void anEmptyLastCellIsMissing() throws IOException {
        String rows = HEADER + row(2, number("A2", "1", 0), number("B2", "2", 0)) + row(3, number("A3", "1", 0));
        String wide = rows.replace(HEADER, HEADER.replace("</row>", word("C1", "w") + "</row>"))
                .replace("</row><row r='3'>", number("C2", "3", 0) + "</row><row r='3'>");
        assertThat(table(wide, "", "").numbers(new int[] {2}, false).values()[0])
                .containsExactly(3, Double.NaN);
    }

    @Test
    void aMergedValueHoldsForItsRange() throws IOException {
        String rows = row(1, word("A1", "id"))
                + row(2, word("A2", "id"), word("B2", "v"))
                + row(3, word("B3", "m/s"))
                + row(4, word("A4", "a"), number("B4", "1", 0))
                + row(5, number("B5", "2", 0))
                + row(7, number("B7", "3", 0));
        TextTable table = table(rows, "A1:B1 A2:A3 A4:A6", "");
        assertThat(table.unit(1)).contains("m/s");
        assertThat(table.rows()).extracting(row -> row.text(0) + row.text(1)).containsExactly("a1", "a2", "3");
    }

    @ParameterizedTest
    @CsvSource({
        "14,''",
        "22,''",
        "27,''",
        "36,''",
        "46,''",
        "50,''",
        "58,''",
        "71,''",
        "81,''",
        "164,[h]",
        "164,[ss].00",
        "164,[$-411]ggge",
        "164,d\\-mmm",
        "164,TT.MM.JJJJ"
    })
    void aDateIsNoNumber(int id, String code) {
        assertThatThrownBy(() -> formatted(id, code).number(1))
                .hasMessageContaining("'2024-01-02T00:00:00' in column 'v' is a date");
    }

    @ParameterizedTest
    @CsvSource({
        "11,''",
        "37,''",
        "49,''",
        "59,''",
        "164,0.00E+00",
        "164,0.0\" days\"",
        "164,[Red]0\\m",
        "164,General",
        "27,0.0"
    })
    void otherFormatsLeaveTheNumber(int id, String code) throws IOException {
        assertThat(formatted(id, code).number(1)).isEqualTo(45293);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<?xml version=\"1.0\"?><a>1</a>|an XML file",
                "<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"/>|SpreadsheetML",
                "<html><table></table></html>|HTML",
                "{\"v\": [1, 2]}|JSON",
                "[[1, 2], [3, 4]]|JSON",
                "%PDF-1.7|PDF",
                "$FL2@(#) SPSS|SPSS",
                "MATLAB 7.3 MAT-file|version 7.3",
                "Device Identity Device Unique Serial Code:1|GENEActiv .bin",
                "0x894844460d0a1a0a|HDF5",
                "0x504152311504|Parquet",
                "0x4d44fc0300|.cwa",
                "0x00000000030000000100000000000000020000007600|version 4",
                "0xd0cf11e0a1b11ae157006f0072006b0062006f006f006b00|(.xls)"
            })
    void aFormatThatIsNotReadIsNamed(String start, String name) {
        DataFolder.Content content = content(
                start.startsWith("0x")
                        ? HexFormat.of().parseHex(start.substring(2))
                        : start.getBytes(StandardCharsets.US_ASCII));
        assertThatThrownBy(() -> new TextTable(content, List.of("v"))).hasMessageContaining(name);
        assertThatThrownBy(() -> RecordingFormats.read(content)).hasMessageContaining(name);
    }

    @ParameterizedTest
    @CsvSource({"content.xml,(.ods)", "log.bin,.gt3x", "xl/workbook.bin,.xlsb", "a.csv,a zip archive"})
    void anArchiveIsNamedByWhatItHolds(String entry, String name) {
        assertThatThrownBy(() -> new TextTable(content(zip(entry, "1")), List.of("v")))
                .hasMessageContaining(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"device\": 1}\nv\n1", "<setup/>\nv\n1\n<NA>", "[Data]\nv\n1", "PAR1,v\n0,1"})
    void aTableThatBeginsLikeAnotherFormatIsRead(String text) {
        TextTable table = new TextTable(content(utf8(text)), List.of("v"));
        assertThat(table.rows().get(0).number(table.find("v").orElseThrow())).isEqualTo(1);
    }
}
