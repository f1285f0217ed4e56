package org.gaitbook.report.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.SimpleBookmark;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.gaitbook.document.Document;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Table;
import org.gaitbook.faults.Refusal;
import org.gaitbook.settings.PaperSize;
import org.gaitbook.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {

    @TempDir
    Path folder;

    private final SampleReport sample = new SampleReport();

    private List<String> write(Document document) {
        return new Renderer(Settings.defaults()).write(document, folder, "report");
    }

    private List<String> writeWith(String template, String source) throws IOException {
        Files.writeString(folder.resolve(template), source);
        Settings settings = new Settings("", Optional.empty(), PaperSize.A4, Optional.of(folder), 1);
        return new Renderer(settings).write(SampleReport.of(new Paragraph("Text")), folder, "report");
    }

    private PdfReader pdf() throws IOException {
        return new PdfReader(Files.readAllBytes(folder.resolve("report.pdf")));
    }

    /** The text of each page, without white space. */
    private List<String> pages() throws IOException {
        try (PdfReader pdf = pdf()) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(pdf).getTextFromPage(page).replaceAll("\\s", ""));
            }
            return pages;
        }
    }

    @Test
    void everyPageHasTheBannerAndItsNumber() throws IOException {
        assertThat(write(sample.whole())).isEmpty();
        List<String> pages = pages();
        assertThat(pages).hasSizeGreaterThan(10);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .contains(SampleReport.BANNER.replace(" ", ""), "Page" + (i + 1) + "of" + pages.size());
        }
        assertThat(SimpleBookmark.getBookmarkList(pdf()))
                .extracting(mark -> mark.get("Title"))
                .containsExactly("Summary", "Results", "Recordings", "References");
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("<nav", "<svg", "<i>F</i>(1, 24)")
                .doesNotContain("<script", "<link", "NaN");
    }

    @Test
    void aLongTableRepeatsItsHeadingsAndStubOnEachPage() throws IOException {
        write(SampleReport.of(sample.listing(120)));
        List<String> pages = pages();
        assertThat(pages)
                .hasSizeGreaterThan(2)
                .allMatch(page -> page.contains("Participant") && page.matches(".*(Younger|Older).*"));
        assertThat(pages.get(0)).containsOnlyOnce("Younger");
        assertThat(String.join("", pages))
                .contains(IntStream.range(0, 120).mapToObj(i -> "P" + i).toList());
    }

    @Test
    void aWideTableIsSplitWithItsStubsRepeated() {
        List<View.Part> parts = new TableLayout(sample.wide(), true).parts(475);
        assertThat(parts).hasSizeGreaterThan(1).allSatisfy(part -> {
            assertThat(part.widths().stream().mapToDouble(width -> width).sum()).isBetween(99.0, 100.001);
            assertThat(part.groups().get(0).rows().get(0).get(0).text()).isEqualTo("Harmonic ratio 0");
            assertThat(part.head().get(0))
                    .filteredOn(cell -> cell.kind().equals("spanning"))
                    .allMatch(cell -> cell.span() == 3);
        });
        assertThat(parts.stream().mapToInt(part -> part.widths().size() - 1).sum())
                .isEqualTo(24);
    }

    @Test
    void twoRunsGiveTheSameBytes() throws IOException {
        Document document = SampleReport.of(sample.means("means", 2), SampleReport.everyMark());
        write(document);
        byte[] first = Files.readAllBytes(folder.resolve("report.pdf"));
        Renderer.warmUp();
        write(document);
        assertThat(folder.resolve("report.pdf")).hasBinaryContent(first);
    }

    @Test
    void textStaysTextAndNoCharacterVanishes() throws IOException {
        Plot plot = new Plot("글 <b>", Plot.Axis.of("&"), Plot.Axis.of(""), List.of());
        List<String> warnings = write(
                SampleReport.of(new Paragraph("<b>${1+1}</b> λ 한\u0001"), new Figure("f", "</title>", List.of(plot))));
        assertThat(warnings).singleElement().asString().contains("한 [U+D55C]", "글 [U+AE00]", "[U+0001]");
        assertThat(pages().get(0)).contains("<b>${1+1}</b>λ[U+D55C][U+0001]", "[U+AE00]<b>");
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;b&gt;${1+1}&lt;/b&gt; λ 한", "글 &lt;b&gt;", "&lt;/title&gt;");
    }

    @Test
    void exhibitsHaveSafeDistinctNamesAndTheBanner() {
        Table table = new Table(
                "../a/b",
                "Caption",
                List.of(Table.Column.stub("Name"), Table.Column.number("Young", "Mean")),
                List.of(Table.Entry.row("=1+1", "-0.5")),
                List.of());
        new Renderer(Settings.defaults())
                .writeExhibits(SampleReport.of(table, sample.means("A b", 1), SampleReport.everyMark()), folder);
        assertThat(folder.resolve("tables/a-b.csv"))
                .hasContent(SampleReport.BANNER + ",\nName,Young / Mean\n'=1+1,-0.5\n");
        for (String file : List.of("tables/a-b.html", "tables/A-b-2.csv", "figures/marks.svg")) {
            assertThat(folder.resolve(file)).content(StandardCharsets.UTF_8).contains(SampleReport.BANNER);
        }
    }

    @Test
    void emptyBlocksArePrinted() throws IOException {
        write(SampleReport.of(
                new Table("a", "Nothing", List.of(), List.of(), List.of()),
                sample.listing(0),
                new Figure("f", "Blank", List.of())));
        assertThat(pages().get(0)).contains("Nothing", "Participant", "Blank");
    }

    @Test
    void theLabsNameLogoAndPaperAreUsed() throws IOException {
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        Settings settings = new Settings("Laboratory", Optional.of(logo), PaperSize.LETTER, Optional.empty(), 1);
        assertThat(new Renderer(settings).write(SampleReport.of(), folder, "report"))
                .isEmpty();
        assertThat(pages().get(0)).contains("Laboratory");
        assertThat(pdf().getPageSize(1).getHeight()).isCloseTo(792, within(0.1f));
        assertThat(folder.resolve("report.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("/Subtype/Image");
        Files.writeString(logo, "damaged");
        assertThatThrownBy(() -> new Renderer(settings))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("logo.png");
    }

    @Test
    void aLabsTemplateReplacesOneFileAndLoadsNoOther() throws IOException {
        Path styles = Files.writeString(folder.resolve("other.css"), "p { display: none }");
        List<String> warnings = writeWith(
                "title.ftlh",
                "<h1>Our ${title}</h1><img src='" + folder.resolve("a.png").toUri() + "'/>");
        assertThat(warnings).singleElement().asString().contains("a.png");
        assertThat(writeWith("common.css", "@import url(" + styles.toUri() + ");"))
                .anyMatch(warning -> warning.contains("other.css"));
        assertThat(pages().get(0)).contains("OurAstudy", "Text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${'freemarker.template.SimpleHash'?new()}",
                "${blocks[0].getClass()}",
                "${title?api}",
                "<#include 'notes.txt'>",
                "<#if>",
                "${unknown}"
            })
    void aTemplateThatOverreachesOrIsBrokenIsRefusedByLine(String source) throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "private");
        assertThatThrownBy(() -> writeWith("title.ftlh", "\n" + source))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("title.ftlh:2: ");
    }

    @Test
    void anUnclosedTagIsRefused() {
        assertThatThrownBy(() -> writeWith("title.ftlh", "<br>"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("well-formed");
    }
}
