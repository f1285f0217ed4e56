package org.gaitbook.report.render;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gaitbook.report.chart.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.sheet.FontFaceRule;
import org.xhtmlrenderer.css.value.FontSpecification;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.layout.SharedContext;
import org.xhtmlrenderer.pdf.FontDescription;
import org.xhtmlrenderer.pdf.FontFamily;
import org.xhtmlrenderer.pdf.ITextFSFont;
import org.xhtmlrenderer.pdf.ITextFontResolver;
import org.xhtmlrenderer.render.FSFont;

/** Sets all of a PDF in the bundled fonts: sans where the style sheet lists {@code sans-serif}, and otherwise serif. */
final class PdfFonts extends ITextFontResolver {

    private static final String FALLBACK = "fallback-";

    private final Map<Typeface, FontDescription> descriptions = new EnumMap<>(Typeface.class);

    @Override
    public FSFont resolveFont(SharedContext context, FontSpecification font) {
        return new ITextFSFont(descriptions.computeIfAbsent(face(font), PdfFonts::describe), font.size);
    }

    /** The standard PDF fonts are never used, and slow to load. */
    @Override
    protected Map<String, FontFamily> loadFonts() {
        return new HashMap<>();
    }

    /** A style sheet's own fonts are not loaded, since their gaps would be unknown. */
    @Override
    public void importFontFaces(List<FontFaceRule> rules, UserAgentCallback agent) {}

    /** Flying Saucer drops a character that its font lacks, so each gets a font that has it or a visible stand-in. */
    static void cover(Node node, Consumer<String> lacking) {
        Node child = node.getFirstChild();
        while (child != null) {
            Node next = child.getNextSibling();
            if (child instanceof Text text) {
                coverText(text, lacking);
            } else if (!child.getNodeName().equals("head")) {
                cover(child, lacking);
            }
            child = next;
        }
    }

    private static void coverText(Text text, Consumer<String> lacking) {
        List<Typeface.Stretch> stretches = Typeface.SANS.stretches(text.getData());
        if (stretches.equals(List.of(new Typeface.Stretch(Typeface.SANS, text.getData(), "")))) {
            return;
        }
        for (Typeface.Stretch stretch : stretches) {
            Node piece = text.getOwnerDocument().createTextNode(stretch.text());
            if (stretch.face() != Typeface.SANS) {
                Element span = text.getOwnerDocument().createElement("span");
                span.setAttribute(
                        "style", "font-family:'" + FALLBACK + stretch.face().name() + "'");
                span.appendChild(piece);
                piece = span;
            }
            if (!stretch.lacking().isEmpty()) {
                lacking.accept(stretch.lacking());
            }
            text.getParentNode().insertBefore(piece, text);
        }
        text.getParentNode().removeChild(text);
    }

    /** Flying Saucer thickens or slants any font that is not declared to be so already. Kanji would become blots. */
    private static FontDescription describe(Typeface face) {
        return switch (face) {
            case SANS_BOLD, SERIF_BOLD, EAST_ASIAN -> new FontDescription(face.font(), IdentValue.NORMAL, 900);
            case SANS_ITALIC, SERIF_ITALIC -> new FontDescription(face.font(), IdentValue.ITALIC, 400);
            default -> new FontDescription(face.font());
        };
    }

    private static Typeface face(FontSpecification font) {
        List<String> families = font.families == null ? List.of() : List.of(font.families);
        for (Typeface face : Typeface.values()) {
            if (families.contains(FALLBACK + face.name())) {
                return face;
            }
        }
        boolean sans = families.contains("sans-serif");
        if (IdentValue.ITALIC.equals(font.fontStyle) || IdentValue.OBLIQUE.equals(font.fontStyle)) {
            return sans ? Typeface.SANS_ITALIC : Typeface.SERIF_ITALIC;
        }
        if (convertWeightToInt(font.fontWeight) >= 600) {
            return sans ? Typeface.SANS_BOLD : Typeface.SERIF_BOLD;
        }
        return sans ? Typeface.SANS : Typeface.SERIF;
    }
}
