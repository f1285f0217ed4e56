package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Gallery;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;

/** Prepares a document's blocks for the templates, in one pass from its start. */
final class Views {

    private final Exhibits exhibits;
    private final boolean pdf;
    private int sections;
    private int tables;
    private int figures;

    Views(Exhibits exhibits, boolean pdf) {
        this.exhibits = exhibits;
        this.pdf = pdf;
    }

    List<View> of(List<? extends Block> blocks, int level) {
        List<View> views = new ArrayList<>();
        for (Block block : blocks) {
            views.add(view(block, level));
        }
        return views;
    }

    View table(Exhibits.NamedTable named) {
        Table table = named.table();
        return new View.TableView(
                "table-" + named.name(),
                named.number(),
                Phrase.split(table.caption()),
                new TableLayout(table, pdf).parts(exhibits.textWidth()),
                table.notes().stream().map(Phrase::split).toList());
    }

    private View view(Block block, int level) {
        if (block instanceof Section section) {
            sections++;
            return new View.SectionView(
                    "section-" + sections, level, section.heading(), of(section.blocks(), level + 1));
        }
        if (block instanceof Paragraph paragraph) {
            return new View.ParagraphView(paragraph.lead(), Phrase.split(paragraph.text()));
        }
        if (block instanceof Bullets bullets) {
            return new View.BulletsView(
                    bullets.style(), bullets.items().stream().map(Phrase::split).toList());
        }
        if (block instanceof Gallery gallery) {
            Exhibits.NamedTable named = exhibits.tables().get(tables++);
            return pdf ? printed(gallery, named) : opening(gallery, named);
        }
        return block instanceof Table
                ? table(exhibits.tables().get(tables++))
                : figure(exhibits.figures().get(figures++));
    }

    private View printed(Gallery gallery, Exhibits.NamedTable named) {
        List<View.PrintedPicture> pictures = new ArrayList<>();
        for (Gallery.Picture picture : gallery.pictures()) {
            if (picture.printed() && !picture.strips().isEmpty()) {
                pictures.add(new View.PrintedPicture(
                        picture.caption(),
                        picture.strips().stream().map(exhibits::printStrip).toList()));
            }
        }
        return new View.PrintedGalleryView(table(named), pictures);
    }

    private View opening(Gallery gallery, Exhibits.NamedTable named) {
        Table table = gallery.table();
        List<View.GalleryRow> rows = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            List<String> texts =
                    table.rows().get(i).stream().map(Table.Entry::text).toList();
            Gallery.Picture picture = i < gallery.pictures().size()
                    ? gallery.pictures().get(i)
                    : new Gallery.Picture("", List.of(), false);
            String svg = picture.strips().stream()
                    .map(strip -> CompactSvg.of(texts.get(0), exhibits.strip(strip)))
                    .collect(Collectors.joining());
            rows.add(new View.GalleryRow(cells(table, texts), picture.caption(), svg));
        }
        List<String> headings = table.columns().stream()
                .map(column -> Words.capital(
                        column.headings().stream().map(Words::lowercase).collect(Collectors.joining(" "))))
                .toList();
        return new View.GalleryView(
                "table-" + named.name(),
                named.number(),
                Phrase.split(table.caption()),
                cells(table, headings),
                rows,
                table.notes().stream().map(Phrase::split).toList());
    }

    private static List<View.BodyCell> cells(Table table, List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new View.BodyCell(
                        table.columns().get(i).kind().name().toLowerCase(Locale.ROOT), texts.get(i), "", ""))
                .toList();
    }

    private View figure(Exhibits.DrawnFigure drawn) {
        String caption = drawn.figure().caption();
        return new View.FigureView(
                "figure-" + drawn.name(),
                drawn.number(),
                Phrase.split(caption),
                pdf ? "" : Svg.of(caption, List.of(drawn.drawing())));
    }
}
