package org.gaitbook.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import de.siegmar.fastcsv.reader.CsvReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.gaitbook.TestStudy;
import org.gaitbook.report.ethics.EthicsReport;
import org.gaitbook.report.ethics.MaskedDemographics;
import org.gaitbook.report.ethics.ParticipantFlow;
import org.gaitbook.report.grant.KeyResult;
import org.gaitbook.report.grant.KeyResults;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ethics and grant reports, read as text from the files that a run writes. All data are made up. */
class AudiencesTest {
    private static final String STUDY = """
            design:
              groups: {age: [young, older]}
              conditions: {task: [single, dual]}
            data:
              simulated: true
              outcomes: {file: wombat.csv}
              participants:
                file: quokka.csv
                characteristics: {mass: {column: mass, unit: kg}, sex: {column: sex, levels: [female, male]}}
            analyses:
              main: {type: anova, between: [age], within: [task]}
            """;

    @TempDir
    Path folder;

    /** Twelve young people, of whom two are male and one has no value; one person at an unknown level; one without data. */
    private TestStudy study(int older, String more) {
        StringBuilder values = new StringBuilder("participant,task,speed\n");
        StringBuilder people =
                new StringBuilder("participant,age,mass,sex\nZQX-gone,young,66,male\nZQX-odd,centenarian,55,male\n");
        values.append("ZQX-odd,single,1\n");
        for (int i = 0; i < 12 + older; i++) {
            people.append("ZQX-" + i + (i < 12 ? ",young," : ",older,") + (i == 0 ? "143.7" : "" + (60 + i))
                    + (i < 2 || i > 17 ? ",male\n" : ",female\n"));
            values.append("ZQX-" + i + ",single," + (i == 3 ? "" : 1 + i % 5 / 10.0) + "\nZQX-" + i + ",dual,"
                    + (i == 3 ? "" : 0.9 + i % 4 / 10.0) + "\n");
        }
        return new TestStudy(folder)
                .file("wombat.csv", values.toString())
                .file("quokka.csv", people.toString())
                .protocol(STUDY + more);
    }

    private static void run(TestStudy study, String... options) {
        TestStudy.Exit exit = study.command("run", options);
        assertThat(exit.status()).as(exit.err()).isZero();
    }

    private PdfReader pdf(String name) throws IOException {
        return new PdfReader(Files.readAllBytes(folder.resolve("out/" + name + ".pdf")));
    }

    /** The words of the HTML and of the PDF, with no white space. */
    private List<String> texts(String name) throws IOException {
        StringBuilder printed = new StringBuilder();
        try (PdfReader pdf = pdf(name)) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                printed.append(new PdfTextExtractor(pdf).getTextFromPage(page));
            }
        }
        String html = Files.readString(folder.resolve("out/" + name + ".html"))
                .replaceAll("(?s)<style>.*?</style>|<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
        return Stream.of(html, printed.toString()).map(AudiencesTest::tight).toList();
    }

    private static String tight(String text) {
        return text.replaceAll("\\s", "");
    }

    private void assertSays(String name, String... phrases) throws IOException {
        for (String text : texts(name)) {
            assertThat(text)
                    .contains(Stream.of(phrases).map(AudiencesTest::tight).toList());
        }
    }

    private void assertNamesNobody() throws IOException {
        for (String text : Stream.concat(
                        texts("ethics").stream(), Stream.of(Files.readString(folder.resolve("out/ethics.html"))))
                .toList()) {
            assertThat(text).doesNotContain("ZQX", "wombat", "quokka", "centenarian", "143.7", ".csv");
        }
    }

    @Test
    void theEthicsReportNamesNobodyAndHidesSmallCounts() throws IOException {
        run(study(12, """
                enrolment: {planned: {young: 14, older: 14}}
                ethics:
                  reference: EC-7
                  adverse_events: {fall: 1, sore_feet: 6}
                  summary: ZQX-3 left early, see wombat.csv.
                """), "--report", "ethics");
        assertThat(texts("report").get(0)).contains("ZQX-odd", "centenarian");
        assertNamesNobody();
        assertSays(
                "ethics",
                "Simulated data",
                "Reference: EC-7",
                "Committee: not supplied",
                "[withheld] left early",
                "Young 14 11",
                "All 28 24 to 27",
                "nothing excluded 23",
                "groups or conditions 1 to 4",
                "Sex: female 7 to 10 6",
                "Sex: male 1 to 4 6",
                "Fall 1 to 4",
                "Sore feet 6",
                // The older masses are 72 to 83, whose mean is 77.5 and SD √13.
                "78 (4)");
        assertThat(folder.resolve("out/grant.pdf")).doesNotExist();
    }

    @Test
    void aSmallGroupIsNotDescribed() {
        Results results = study(2, "").run();
        ParticipantFlow flow = ParticipantFlow.of(results);
        assertThat(flow.groups()).extracting(group -> group.count().words()).containsExactly("9 to 12", "1 to 4");
        assertThat(MaskedDemographics.of(results, flow).orElseThrow().columns())
                .extracting(column -> column.headings().get(0))
                .containsExactly("Characteristic", "All");
    }

    @Test
    void noAdverseEventsDifferFromNoneSupplied() {
        assertThat(EthicsReport.of(study(12, "ethics: {adverse_events: {}}").run())
                        .toString())
                .contains("No adverse events were reported");
        assertThat(EthicsReport.of(study(12, "").run()).toString())
                .contains("adverse events was not supplied")
                .doesNotContain("No adverse");
    }

    @Test
    void deviationsKeepTheirValuesFromTheBoardAndMarkTheGrant() throws IOException {
        assertThat(study(12, "").command("lock").status()).isZero();
        TestStudy study = study(12, """
          later: {type: paired_t, factor: task, label: Without ZQX-5}
        aims: To learn more.
        seed: 14371
        deviations:
          analyses.later: One person weighed 143.7 kg
          seed: ZQX-gone asked for it
          aims: The aims were missing
        """);
        run(study, "--report", "ethics", "--report", "grant");
        assertNamesNobody();
        assertSays("ethics", "Analyses Added", "Given in the full report", "The aims were missing");
        assertThat(texts("ethics")).noneMatch(text -> text.contains("14371") || text.contains("later"));
        assertSays("grant", "Dual − single (exploratory)", "Exploratory: Speed", "3 deviations");
    }

    @Test
    void bothGiveEveryVerdictAndTheBoardNoReasonAboutPeople() throws IOException {
        String hypotheses = """
    hypotheses:
      fast:
        statement: People walk, ZQX-2 too.
        rules: {outcomes: speed, where: {age: young, task: dual}, above: 0.5, significance: ignored}
      racing:
        statement: People race.
        rules: {outcomes: speed, where: {age: young, task: dual}, above: 5, significance: ignored}
    """;
        TestStudy study = study(12, hypotheses);
        assertThat(study.command("lock").status()).isZero();
        run(
                study.protocol(STUDY.replace("simulated: true", "simulated: false")
                        + hypotheses.replace("above: 5", "above: 4") + "deviations: {data: The tall widow withdrew}\n"),
                "--report",
                "ethics",
                "--report",
                "grant");
        assertNamesNobody();
        assertSays(
                "ethics",
                "Supported: People walk, [withheld] too.",
                "Not supported (exploratory): People race.",
                "No reason given");
        assertSays("grant", "Supported: People walk", "Not supported (exploratory): People race.");
        assertThat(texts("ethics")).noneMatch(text -> text.contains("widow"));
    }

    /** R 4.2.2, pwr.t.test at 80%: pairs need 34 for dz = 0.5 and 128 for 0.25; groups need 17 for d = 1 and 64 for 0.5. */
    @Test
    void theFollowUpIsSizedAsInR() {
        TestStudy study = new TestStudy(folder).file("o.csv", """
                participant,age,task,speed
                a,young,single,1
                b,young,single,2
                c,young,single,3
                a,young,dual,0
                b,young,dual,3
                c,young,dual,6
                d,older,single,2
                e,older,single,3
                f,older,single,4
                """).protocol("""
                design: {groups: {age: [young, older]}, conditions: {task: [single, dual]}}
                data: {outcomes: {file: o.csv}}
                analyses:
                  paired: {type: paired_t, factor: task, where: {age: young}}
                  within: {type: anova, within: [task], where: {age: young}}
                  groups: {type: student_t, factor: age, where: {task: single}}
                  between: {type: anova, between: [age], where: {task: single}}
                """);
        KeyResults key = KeyResults.of(study.run());
        assertThat(key.tests()).isEqualTo(4);
        assertThat(key.shown().stream()
                        .map(each -> each.followUp().orElseThrow())
                        .map(plan -> plan.size().getAsInt() + "/"
                                + plan.cautiousSize().getAsInt()))
                .containsExactly("34/128", "34/128", "17/64", "17/64");
        assertThat(key.shown()).extracting(KeyResult::stratum).containsExactly("young", "young", "single", "single");
    }

    @Test
    void keyResultsAreChosenAndChecked() {
        String chosen =
                "report: {grant: {results: [{analysis: main, outcome: speed, term: %s}, {outcome: speed, where: {age: older}}]}}";
        assertThat(KeyResults.of(study(12, chosen.formatted("task")).run()).shown())
                .extracting(KeyResult::place)
                .containsExactly("task", "older");
        assertThat(study(12, chosen.formatted("tusk")).command("check").err())
                .contains("study.yaml:12", "no term 'tusk'");
        assertThat(study(12, "report: {grant: {figure: none}}").command("check").err())
                .contains("not one of report.figures");
        assertThat(study(12, "report: {grant: {analyses: [mane]}}")
                        .command("check")
                        .err())
                .contains("'mane' is not an analysis");
        assertThat(study(12, "").command("run", "--report", "press").status()).isEqualTo(2);
    }

    @Test
    void aLargeWordyStudyStillHasTwoPages() throws IOException {
        String words = "Wide words walk warily. ";
        StringBuilder values = new StringBuilder("participant,task"
                + IntStream.range(0, 12).mapToObj(i -> ",v" + i).collect(Collectors.joining()));
        for (int row = 0; row < 16; row++) {
            values.append("\nP" + row / 2 + (row % 2 == 0 ? ",single" : ",dual"));
            for (int i = 0; i < 12; i++) {
                values.append("," + Math.sin(row * row + i));
            }
        }
        run(
                new TestStudy(folder).file("o.csv", values.toString()).protocol("""
                protocol: 1
                title: %s
                aims: %s
                design: {conditions: {task: [single, dual]}}
                data: {simulated: true, outcomes: {file: o.csv, variables: {%s}}}
                analyses: {main: {type: paired_t, factor: task, figures: false}}
                report: {tables: {}, figures: {all: {outcomes: [v0, v1, v2, v3, v4, v5]}}, grant: {figure: all}}
                """.formatted(
                                words.repeat(20),
                                words.repeat(200),
                                IntStream.range(0, 12)
                                        .mapToObj(i -> "v" + i + ": {label: " + words.repeat(8) + i + "}")
                                        .collect(Collectors.joining(", ")))),
                "--report",
                "grant",
                "--set",
                "paper_size=letter");
        assertThat(pdf("grant").getNumberOfPages()).isEqualTo(2);
        assertSays("grant", "Simulated data", "12 statistical tests", "Figure 1", "optimistic", "Cautious");
    }

    @Test
    void settingsReachEveryDocument() throws IOException {
        ImageIO.write(
                new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("logo.png").toFile());
        run(
                study(12, "")
                        .file(
                                "gaitbook-settings.yaml",
                                "lab_name: Stride <b> Lab\nlogo: logo.png\npaper_size: letter\ntemplate_folder: own\n")
                        .file("own/title.ftlh", "<div><img src='${logo}' alt=''/>Made by ${labName}</div>"),
                "--report",
                "ethics",
                "--report",
                "grant");
        for (String name : List.of("report", "ethics", "grant")) {
            assertSays(name, "Made by Stride <b> Lab");
            assertThat(pdf(name).getPageSize(1).getHeight()).isCloseTo(792, within(0.1f));
            assertThat(folder.resolve("out/" + name + ".html")).content().contains("data:image/png;base64,");
            assertThat(folder.resolve("out/" + name + ".pdf"))
                    .content(StandardCharsets.ISO_8859_1)
                    .contains("/Subtype/Image");
        }
    }

    @Test
    void markupAndFormulasStayTextInEveryFile() throws IOException {
        String text = "=1+1<em>${7*7}&amp;]]>";
        StringBuilder values = new StringBuilder("participant,task,speed\n@gone<em>,+other<em>,1\n");
        for (int i = 0; i < 12; i++) {
            values.append("=A" + i / 2 + "<em>," + (i % 2 == 0 ? "@rest" : text) + "," + (1 + i * i % 7) + "\n");
        }
        run(
                new TestStudy(folder).file("o.csv", values.toString()).protocol("""
                protocol: 1
                title: 'TEXT'
                authors: ['TEXT']
                aims: 'TEXT'
                ethics: {committee: 'TEXT', adverse_events: {'TEXT': 9}}
                design: {conditions: {task: ['@rest', 'TEXT']}}
                data: {outcomes: {file: o.csv, variables: {speed: {label: 'TEXT', unit: '=u<em>'}}}}
                analyses: {main: {type: paired_t, factor: task, label: 'TEXT'}}
                """.replace("TEXT", text)),
                "--report",
                "ethics",
                "--report",
                "grant");
        for (String name : List.of("report", "ethics", "grant")) {
            assertSays(name, text);
        }
        try (Stream<Path> all = Files.walk(folder.resolve("out"))) {
            List<Path> files = all.toList();
            assertThat(files.stream().filter(file -> file.toString().matches(".*\\.(html|svg)")))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("<em>", "<em>49", "&gt;49"));
            assertThat(files.stream().filter(file -> file.toString().endsWith(".csv")))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(file -> {
                        try (var csv = CsvReader.builder().ofCsvRecord(file)) {
                            assertThat(csv.stream().flatMap(row -> row.getFields().stream()))
                                    .noneMatch(cell -> cell.matches("(?s)\\s*([=+@]|-[^0-9I]).*"));
                        }
                    });
        }
    }
}
