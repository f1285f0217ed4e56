package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.report.chart.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.extend.FontContext;
import org.xhtmlrenderer.pdf.FontDescription;
import org.xhtmlrenderer.pdf.ITextFSFont;
import org.xhtmlrenderer.pdf.ITextTextRenderer;
import org.xhtmlrenderer.render.FSFont;

/**
 * Sets statistical symbols in italics without an element of their own. Flying Saucer may end a line at the edge of any
 * element, which would part F from (1, 24). Instead each italic letter follows a flag within the paragraph's text.
 */
final class PdfItalics extends ITextTextRenderer {

    /** A Unicode noncharacter, which no font has and so no text holds once its fonts are chosen. */
    private static final char FLAG = 0xFDD0;

    record Piece(String text, ITextFSFont font) {

        float width() {
            return font.getFontDescription().getFont().getWidthPoint(text, font.getSize2D());
        }
    }

    /** Replaces each statistic beneath the node by flagged text. */
    static void flag(Node node) {
        Node child = node.getFirstChild();
        while (child != null) {
            Node next = child.getNextSibling();
            if (child instanceof Element element
                    && element.getAttribute("class").equals("statistic")) {
                unwrap(element);
            } else {
                flag(child);
            }
            child = next;
        }
    }

    private static void unwrap(Element statistic) {
        while (statistic.hasChildNodes()) {
            Node part = statistic.removeChild(statistic.getFirstChild());
            if (part.getNodeName().equals("i")) {
                part = statistic
                        .getOwnerDocument()
                        .createTextNode(part.getTextContent().replaceAll("[A-Za-z]", FLAG + "$0"));
            }
            statistic.getParentNode().insertBefore(part, statistic);
        }
        statistic.getParentNode().removeChild(statistic);
    }

    static boolean isFlagged(String text) {
        return text.indexOf(FLAG) >= 0;
    }

    static List<Piece> pieces(String text, ITextFSFont upright) {
        boolean serif =
                upright.getFontDescription().getFont().getPostscriptFontName().contains("Serif");
        Typeface face = serif ? Typeface.SERIF_ITALIC : Typeface.SANS_ITALIC;
        ITextFSFont italic =
                new ITextFSFont(new FontDescription(face.font(), IdentValue.ITALIC, 400), upright.getSize2D());
        String[] parts = text.split(String.valueOf(FLAG), -1);
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(parts[0], upright)));
        for (int i = 1; i < parts.length; i++) {
            int letter = Math.min(1, parts[i].length());
            pieces.add(new Piece(parts[i].substring(0, letter), italic));
            pieces.add(new Piece(parts[i].substring(letter), upright));
        }
        return pieces;
    }

    @Override
    public int getWidth(FontContext context, FSFont font, String text) {
        if (!isFlagged(text)) {
            return super.getWidth(context, font, text);
        }
        return (int) Math.ceil(pieces(text, (ITextFSFont) font).stream()
                .mapToDouble(Piece::width)
                .sum());
    }
}
