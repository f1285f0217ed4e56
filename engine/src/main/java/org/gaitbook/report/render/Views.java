package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;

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
            return new View.ParagraphView(Phrase.split(paragraph.text()));
        }
        if (block instanceof Bullets bullets) {
            return new View.BulletsView(
                    bullets.style(), bullets.items().stream().map(Phrase::split).toList());
        }
        return block instanceof Table
                ? table(exhibits.tables().get(tables++))
                : figure(exhibits.figures().get(figures++));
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
