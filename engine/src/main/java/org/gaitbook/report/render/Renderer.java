package org.gaitbook.report.render;

import com.lowagie.text.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.gaitbook.document.Document;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.report.chart.Drawing;
import org.gaitbook.report.chart.FigureLayout;
import org.gaitbook.report.chart.Typeface;
import org.gaitbook.settings.Settings;
import org.xml.sax.SAXException;

/**
 * Writes documents to files. A lab's template or logo that cannot be used is a {@link Refusal}; a file that cannot be
 * written is an {@link UncheckedIOException}.
 */
public final class Renderer {

    private static final int LONGEST_RUNNING_TITLE = 80;
    private static final double BANNER_SIZE = 8;

    private final Settings settings;
    private final Templates templates;
    private final String logo;

    public Renderer(Settings settings) {
        this.settings = settings;
        templates = new Templates(settings.templateFolder());
        logo = settings.logo().map(Renderer::dataAddress).orElse("");
    }

    /** Loads the fonts and the libraries by printing a small document to memory. Safe on any thread. */
    public static void warmUp() {
        // First, because the statistics need it before the report does, and loading it scans the class path.
        tech.tablesaw.api.Table.create();
        Plot.Series series = new Plot.Series(Plot.Mark.MARKERS, 0, "a", List.of(Plot.Point.at(0, 0)));
        Figure figure =
                new Figure("f", "λ", List.of(new Plot("a", Plot.Axis.of("x"), Plot.Axis.of("y"), List.of(series))));
        Table table = new Table(
                "t",
                "a",
                List.of(Table.Column.stub("a"), Table.Column.number("a", "b")),
                List.of(Table.Entry.row("a", "1.0")),
                List.of("a"));
        Document document = new Document(
                "a", List.of("a"), "a", List.of(new Section("a", List.of(new Paragraph("p = 1"), table, figure))));
        Settings settings = Settings.defaults();
        new Renderer(settings).print(document, new Exhibits(document, settings.paperSize()));
    }

    /** Writes {@code baseName.html} and {@code baseName.pdf}, and returns warnings about what the PDF cannot show. */
    public List<String> write(Document document, Path folder, String baseName) {
        return write(document, folder, baseName, exhibits -> {});
    }

    private List<String> write(Document document, Path folder, String baseName, Consumer<Exhibits> besides) {
        Exhibits exhibits = new Exhibits(document, settings.paperSize());
        // Filled first, so that one thread alone meets a broken template: FreeMarker tells its line only once.
        String xhtml = xhtml(document, exhibits);
        Pdf pdf;
        try (SideJob screen = SideJob.start(settings, () -> {
            List<View> blocks = new Views(exhibits, false).of(document.sections(), 1);
            save(
                    folder.resolve(baseName + ".html"),
                    templates.fill("report.ftlh", page(document, exhibits, false, blocks)));
            besides.accept(exhibits);
        })) {
            pdf = print(xhtml, exhibits);
            screen.finish();
        }
        save(folder.resolve(baseName + ".pdf"), pdf.bytes());
        return pdf.warnings();
    }

    /** Does both {@link #write} and {@link #writeExhibits}, laying out each figure once for them and for {@code more}. */
    public List<String> writeWithExhibits(Document document, Path folder, String baseName, Consumer<Exhibits> more) {
        return write(document, folder, baseName, exhibits -> {
            writeExhibits(document, exhibits, folder);
            more.accept(exhibits);
        });
    }

    /** Writes each table to {@code tables/} as CSV and HTML, and each figure to {@code figures/} as SVG. */
    public void writeExhibits(Document document, Path folder) {
        writeExhibits(document, new Exhibits(document, settings.paperSize()), folder);
    }

    private void writeExhibits(Document document, Exhibits exhibits, Path folder) {
        Views views = new Views(exhibits, false);
        for (Exhibits.NamedTable named : exhibits.tables()) {
            Path tables = folder.resolve("tables");
            save(tables.resolve(named.name() + ".csv"), CsvTable.of(named.table(), document.banner()));
            save(
                    tables.resolve(named.name() + ".html"),
                    templates.fill("table.ftlh", page(document, exhibits, false, List.of(views.table(named)))));
        }
        for (Exhibits.DrawnFigure drawn : exhibits.figures()) {
            Drawing banner =
                    FigureLayout.banner(document.banner(), drawn.drawing().width());
            save(
                    folder.resolve("figures").resolve(drawn.name() + ".svg"),
                    Svg.of(drawn.figure().caption(), List.of(banner, drawn.drawing())));
        }
    }

    /** How many pages the document's PDF has. */
    public int pages(Document document) {
        return print(document, new Exhibits(document, settings.paperSize())).pages();
    }

    private Pdf print(Document document, Exhibits exhibits) {
        return print(xhtml(document, exhibits), exhibits);
    }

    private Pdf print(String xhtml, Exhibits exhibits) {
        try {
            return Pdf.print(xhtml, exhibits.painted());
        } catch (SAXException e) {
            throw templates.fault(
                    "", 0, "the PDF needs well-formed XHTML, with every tag closed. " + e.getMessage(), e);
        }
    }

    private String xhtml(Document document, Exhibits exhibits) {
        List<View> blocks = new Views(exhibits, true).of(document.sections(), 1);
        return templates.fill("report.ftlh", page(document, exhibits, true, blocks));
    }

    private View.Page page(Document document, Exhibits exhibits, boolean pdf, List<View> blocks) {
        String title = document.title();
        String shortTitle = title.codePointCount(0, title.length()) <= LONGEST_RUNNING_TITLE
                ? title
                : title.substring(0, title.offsetByCodePoints(0, LONGEST_RUNNING_TITLE))
                                .strip() + "…";
        int bannerLines = (int)
                Math.ceil(Typeface.SANS_BOLD.width(document.banner(), BANNER_SIZE) / (0.85 * exhibits.textWidth()));
        return new View.Page(
                title,
                shortTitle,
                document.byline(),
                document.banner(),
                bannerLines,
                settings.labName(),
                logo,
                settings.paperSize().name().toLowerCase(Locale.ROOT),
                pdf,
                blocks);
    }

    private static String dataAddress(Path logo) {
        try {
            byte[] bytes = Files.readAllBytes(logo);
            // Decoding it here keeps a damaged picture from vanishing unnoticed from the PDF.
            Image.getInstance(bytes);
            return "data:image/" + (bytes[0] == (byte) 0xFF ? "jpeg" : "png") + ";base64,"
                    + Base64.getEncoder().encodeToString(bytes);
        } catch (IOException | RuntimeException e) {
            throw Refusal.protocol(
                    Location.of(logo), "the logo cannot be read as a picture. Save it again as PNG or JPEG.");
        }
    }

    private static void save(Path file, String text) {
        save(file, Markup.legal(text, character -> {}).getBytes(StandardCharsets.UTF_8));
    }

    private static void save(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
