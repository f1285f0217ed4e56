package org.gaitbook.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.gaitbook.TestStudy;
import org.gaitbook.document.Document;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.report.render.Renderer;
import org.gaitbook.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ManuscriptTest {

    private static final String BANNER = "Simulated data";
    private static final String AWKWARD = "[a] <b>&% $x_1^2$ #{~} \\input{x} λ ≤ −1 Čech 歩";

    @TempDir
    Path folder;

    private void writeTable() {
        Table table = new Table(
                "t",
                AWKWARD,
                List.of(
                        Table.Column.stub("Outcome"),
                        Table.Column.number("Older", "M"),
                        Table.Column.number("Older", "p")),
                List.of(List.of(Table.Entry.of(AWKWARD), new Table.Entry("12.5 (0.3)", "a"), Table.Entry.of("< .001"))),
                List.of("Note. n = 3"));
        Document document = new Document("A study", List.of(), BANNER, List.of(new Section("Results", List.of(table))));
        new Renderer(Settings.defaults())
                .writeWithExhibits(
                        document, folder, "report", new Manuscript(Settings.defaults(), BANNER, folder)::writeExhibits);
    }

    private String word(String path) throws Exception {
        try (ZipFile zip = new ZipFile(folder.resolve("tables.docx").toFile())) {
            String xml = new String(
                    zip.getInputStream(zip.getEntry("word/document.xml")).readAllBytes(), StandardCharsets.UTF_8);
            return XPathFactory.newInstance()
                    .newXPath()
                    .evaluate(path, new InputSource(new StringReader(xml.replace("w:", ""))));
        }
    }

    @Test
    void wordHasSpansRepeatedHeadingsRaisedMarksAndNotes() throws Exception {
        writeTable();
        assertThat(word("//body/p[1]")).isEqualTo("Table 1. " + AWKWARD);
        assertThat(word("//body/p[2]")).isEqualTo(BANNER);
        assertThat(word("count(//tr[trPr/tblHeader])")).isEqualTo("2");
        assertThat(word("//tc[tcPr/gridSpan/@val = 2]")).isEqualTo("Older");
        assertThat(word("//tr[3]/tc[1]")).isEqualTo(AWKWARD);
        assertThat(word("//r[rPr/vertAlign]")).isEqualTo("a");
        assertThat(word("//body/p[3]")).isEqualTo("Note. n = 3");
    }

    @Test
    void latexEscapesEverythingAndRepeatsItsHead() throws IOException {
        writeTable();
        assertThat(Files.readString(folder.resolve("tables.tex")))
                .contains(
                        "{[}a{]} \\textless{}b\\textgreater{}\\&\\% \\$x\\_1\\textasciicircum{}2\\$ \\#\\{\\textasciitilde{}\\}",
                        "\\textbackslash{}input\\{x\\}",
                        "\\lambda",
                        "\\ensuremath{-}1 Čech \\gaitbookchar{6B69}{歩}",
                        "\\cmidrule(lr){2-3}",
                        "\\endhead",
                        "{12}.5~(0.3)\\textsuperscript{a}",
                        BANNER)
                .doesNotContain("\\input");
        assertThat(LatexText.of("a--b\n\nc\u0001")).isEqualTo("a-{}-b  c\\gaitbookchar{0001}{}");
    }

    @Test
    void namesAreLegalInSpssAndUnique() {
        VariableNames names = new VariableNames();
        assertThat(Stream.of(
                                "hr/ML",
                                "HR/ml",
                                "le",
                                "2 min",
                                "slope -5",
                                "slope 5",
                                "%",
                                "歩".repeat(30),
                                "歩".repeat(31))
                        .map(names::next))
                .containsExactly(
                        "hr_ML",
                        "HR_ml_2",
                        "le_2",
                        "v_2_min",
                        "slope_minus5",
                        "slope_5",
                        "v",
                        "歩".repeat(19),
                        "歩".repeat(19) + "_2");
    }

    private TestStudy study() {
        return new TestStudy(folder).file("values.csv", """
                        participant,age,day,sway
                        007,old,two,0.1234567890123
                        7,young,one,3
                        NA,old,two,-6
                        007,old,one,1.5
                        7,young,two,
                        NA,old,one,5
                        """).protocol("""
                        design:
                          groups: {age: [young, old]}
                          conditions: {day: [one, two]}
                        data:
                          outcomes: {file: values.csv}
                        """);
    }

    @Test
    void theWorkbookHasARowPerParticipantAndKeepsTextAsText() throws IOException {
        assertThat(study().command("run").status()).isZero();
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("out/outcomes.xlsx").toFile())) {
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows.stream().map(ManuscriptTest::texts))
                    .containsExactly(
                            "participant|age|sway_one|sway_two",
                            "007|old|1.5|0.1234567890123",
                            "7|young|3.0|",
                            "NA|old|5.0|-6.0");
            assertThat(rows.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCell(2).getType()).isEqualTo(CellType.NUMBER);
            assertThat(book.findSheet("Columns").orElseThrow().read().stream().map(ManuscriptTest::texts))
                    .contains("sway_two|Sway, two|sway|day=two");
        }
    }

    private static String texts(Row row) {
        return IntStream.range(0, 4).mapToObj(row::getCellText).collect(Collectors.joining("|"));
    }

    @Test
    void theWorkbookSaysThatDataAreSimulated() throws IOException {
        new Manuscript(Settings.defaults(), BANNER, folder)
                .writeOutcomes(study().run().table());
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("outcomes.xlsx").toFile())) {
            assertThat(book.getFirstSheet().read().stream().map(row -> row.getCellText(1)))
                    .containsExactly("data_source", BANNER, BANNER, BANNER);
        }
    }

    @Test
    void runsGiveTheSameBytesInAnyTimeZoneAndPngOnlyWhenAsked() throws IOException {
        TestStudy study = study();
        study.command("run", "--out", folder.resolve("plain").toString());
        study.command("run", "--png", "--threads", "2");
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
            study.command(
                    "run",
                    "--set",
                    "png=true",
                    "--threads",
                    "1",
                    "--out",
                    folder.resolve("again").toString());
        } finally {
            TimeZone.setDefault(zone);
        }
        assertThat(folder.resolve("plain/figures")).isDirectoryNotContaining("glob:**.png");
        assertThat(study.read("out/provenance.json"))
                .contains(".png", "tables.docx", "tables.tex", "outcomes.xlsx")
                .isEqualTo(study.read("again/provenance.json"));
        assertThat(TestStudy.main("verify", folder.resolve("out").toString()).status())
                .isZero();
        assertThat(study.command("run", "--set", "png=maybe").err()).contains("Write true or false");
    }
}
