package org.gaitbook.report.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaitbook.report.render.Markup;
import org.gaitbook.report.render.PagedTable;
import org.gaitbook.report.render.Phrase;
import org.gaitbook.settings.PaperSize;

/** Tables as one Word file (ECMA-376), each on a new page. Word measures in twentieths of a point. */
final class WordTables {

    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String WORD = " xmlns:w=\"" + SCHEMAS + "wordprocessingml/2006/main\"";
    private static final String TYPE = "application/vnd.openxmlformats-";
    private static final String BOLD = "<w:b/>";
    private static final String KEEP = "<w:keepNext/>";
    private static final String CENTRED = "<w:jc w:val=\"center\"/>";
    private static final int PADDING = 60;
    private static final int MARGIN = 1200;

    /** Times is so much narrower than the font of the PDF that it fits the same columns this many points larger. */
    private static final double LARGER = 1;

    private final StringBuilder out = new StringBuilder();

    private WordTables() {}

    static byte[] of(List<PagedTable> tables, String banner, PaperSize paper) throws IOException {
        WordTables word = new WordTables();
        tables.forEach(table -> word.table(table, banner));
        word.out.append("<w:p/><w:sectPr><w:pgSz w:w=\"").append(twips(paper.width()));
        word.out.append("\" w:h=\"").append(twips(paper.height())).append("\"/><w:pgMar");
        for (String side : List.of("top", "right", "bottom", "left")) {
            word.out.append(" w:").append(side).append("=\"").append(MARGIN).append('"');
        }
        word.out.append(" w:header=\"600\" w:footer=\"600\" w:gutter=\"0\"/></w:sectPr>");
        return pack(Markup.legal(word.out.toString(), character -> {}));
    }

    private static byte[] pack(String body) throws IOException {
        SortedMap<String, String> parts = new TreeMap<>();
        parts.put(
                "[Content_Types].xml",
                XML + "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"" + TYPE + "package.relationships+xml\"/>"
                        + "<Override PartName=\"/word/document.xml\" ContentType=\"" + TYPE
                        + "officedocument.wordprocessingml.document.main+xml\"/>"
                        + "<Override PartName=\"/word/styles.xml\" ContentType=\"" + TYPE
                        + "officedocument.wordprocessingml.styles+xml\"/></Types>");
        parts.put("_rels/.rels", relationship("officeDocument", "word/document.xml"));
        parts.put("word/_rels/document.xml.rels", relationship("styles", "styles.xml"));
        parts.put(
                "word/styles.xml",
                XML + "<w:styles" + WORD + "><w:docDefaults><w:rPrDefault><w:rPr>"
                        + "<w:rFonts w:ascii=\"Times New Roman\" w:hAnsi=\"Times New Roman\" w:cs=\"Times New Roman\"/>"
                        + "<w:sz w:val=\"20\"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr>"
                        + "<w:spacing w:before=\"30\" w:after=\"30\"/></w:pPr></w:pPrDefault></w:docDefaults></w:styles>");
        parts.put("word/document.xml", XML + "<w:document" + WORD + "><w:body>" + body + "</w:body></w:document>");
        return OfficeZip.of(parts);
    }

    private static String relationship(String type, String target) {
        return XML + "<Relationships xmlns=\"" + SCHEMAS
                + "package/2006/relationships\"><Relationship Id=\"rId1\" Type=\"" + SCHEMAS
                + "officeDocument/2006/relationships/" + type + "\" Target=\"" + target + "\"/></Relationships>";
    }

    private void table(PagedTable table, String banner) {
        for (int i = 0; i < table.parts().size(); i++) {
            open(KEEP + (i > 0 ? "<w:spacing w:before=\"240\"/>" : table.number() > 1 ? "<w:pageBreakBefore/>" : ""));
            run("Table " + table.number() + (i > 0 ? " (continued)" : ". "), BOLD, "");
            phrases(i > 0 ? List.of() : table.caption(), "");
            out.append("</w:p>");
            if (!banner.isEmpty()) {
                open(KEEP);
                run(banner, BOLD, "");
                out.append("</w:p>");
            }
            part(table.parts().get(i));
        }
        for (List<Phrase> note : table.notes()) {
            open("");
            phrases(note, "<w:sz w:val=\"18\"/>");
            out.append("</w:p>");
        }
    }

    private void part(PagedTable.Part part) {
        int[] widths = part.widths().stream().mapToInt(WordTables::twips).toArray();
        String size = "<w:sz w:val=\"" + Math.round(2 * (part.typeSize() + LARGER)) + "\"/>";
        out.append("<w:tbl><w:tblPr><w:tblW w:type=\"dxa\" w:w=\"")
                .append(Arrays.stream(widths).sum());
        out.append("\"/><w:tblBorders>").append(rule("top", 8)).append(rule("bottom", 8));
        out.append("</w:tblBorders><w:tblLayout w:type=\"fixed\"/><w:tblCellMar>");
        out.append("<w:left w:type=\"dxa\" w:w=\"" + PADDING + "\"/><w:right w:type=\"dxa\" w:w=\"" + PADDING + "\"/>");
        out.append("</w:tblCellMar></w:tblPr><w:tblGrid>");
        for (int width : widths) {
            out.append("<w:gridCol w:w=\"").append(width).append("\"/>");
        }
        out.append("</w:tblGrid>");
        for (int level = 0; level < part.head().size(); level++) {
            headings(part.head().get(level), level == part.head().size() - 1, widths, size);
        }
        for (List<PagedTable.Entry> row : part.rows()) {
            out.append("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            for (int column = 0; column < widths.length; column++) {
                entry(row.get(column), widths[column], size);
            }
            out.append("</w:tr>");
        }
        out.append("</w:tbl>");
    }

    private void headings(List<PagedTable.Heading> row, boolean last, int[] widths, String size) {
        out.append("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
        int column = 0;
        for (PagedTable.Heading heading : row) {
            cell(Arrays.stream(widths, column, column + heading.span()).sum());
            if (heading.span() > 1) {
                out.append("<w:gridSpan w:val=\"").append(heading.span()).append("\"/>");
            }
            if (last || heading.ruled()) {
                out.append("<w:tcBorders>").append(rule("bottom", 4)).append("</w:tcBorders>");
            }
            out.append("<w:vAlign w:val=\"bottom\"/></w:tcPr>");
            open(KEEP + (heading.centred() ? CENTRED : ""));
            phrases(heading.text(), size);
            out.append("</w:p></w:tc>");
            column += heading.span();
        }
        out.append("</w:tr>");
    }

    /** In a cell, Word brings a number to a decimal tab stop without a tab character. */
    private void entry(PagedTable.Entry entry, int width, String size) {
        cell(width);
        out.append("</w:tcPr>");
        if (entry.point().isPresent()) {
            int stop = width / 2 - PADDING + twips(entry.point().getAsDouble());
            open("<w:tabs><w:tab w:val=\"decimal\" w:pos=\"" + stop + "\"/></w:tabs>");
        } else {
            open(entry.centred() ? CENTRED : "");
        }
        run(entry.text(), "", size);
        run(entry.marks(), size, "<w:vertAlign w:val=\"superscript\"/>");
        out.append("</w:p></w:tc>");
    }

    private void cell(int width) {
        out.append("<w:tc><w:tcPr><w:tcW w:type=\"dxa\" w:w=\"").append(width).append("\"/>");
    }

    private void open(String paragraphLook) {
        out.append("<w:p><w:pPr>").append(paragraphLook).append("</w:pPr>");
    }

    private void phrases(List<Phrase> phrases, String size) {
        for (Phrase phrase : phrases) {
            run(phrase.before(), "", size);
            run(phrase.symbol(), "<w:i/>", size);
            run(phrase.text(), "", size);
        }
    }

    /** The format fixes the order of a run's properties: weight, slant, size, raising. */
    private void run(String text, String first, String second) {
        if (!text.isEmpty()) {
            out.append("<w:r><w:rPr>").append(first).append(second).append("</w:rPr><w:t xml:space=\"preserve\">");
            out.append(Markup.escape(text)).append("</w:t></w:r>");
        }
    }

    private static String rule(String side, int eighthsOfAPoint) {
        return "<w:" + side + " w:val=\"single\" w:sz=\"" + eighthsOfAPoint + "\" w:space=\"0\" w:color=\"000000\"/>";
    }

    private static int twips(double points) {
        return (int) Math.round(20 * points);
    }
}
