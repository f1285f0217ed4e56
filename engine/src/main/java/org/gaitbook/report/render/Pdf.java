package org.gaitbook.report.render;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfLiteral;
import com.lowagie.text.pdf.PdfName;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.gaitbook.document.Words;
import org.gaitbook.report.chart.Typeface;
import org.w3c.dom.Document;
import org.xhtmlrenderer.pdf.DefaultPDFCreationListener;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A page of XHTML printed by Flying Saucer, with warnings about what it could not show. */
record Pdf(byte[] bytes, int pages, List<String> warnings) {

    private static final int CHARACTERS_NAMED = 12;

    static Pdf print(String xhtml, List<Exhibits.DrawnFigure> figures) throws SAXException {
        Set<String> lacking = new LinkedHashSet<>();
        Set<String> refused = new LinkedHashSet<>();
        Document page = parse(Markup.legal(xhtml, lacking::add));
        PdfFonts.cover(page, lacking::add);
        PdfItalics.flag(page);
        page.normalize();

        PdfPages pages = new PdfPages(ITextRenderer.DEFAULT_DOTS_PER_POINT, lacking::add);
        ITextRenderer renderer = new ITextRenderer(
                ITextRenderer.DEFAULT_DOTS_PER_POINT,
                ITextRenderer.DEFAULT_DOTS_PER_PIXEL,
                pages,
                new PdfResources(pages, refused::add),
                new PdfFonts(),
                new PdfFigures(pages, figures),
                new PdfItalics());
        renderer.setListener(new DefaultPDFCreationListener() {
            @Override
            public void onClose(ITextRenderer closing) {
                makeRepeatable(Objects.requireNonNull(closing.getWriter()).getInfo(), xhtml);
            }
        });
        renderer.getSharedContext().setLineBreakingStrategy(new LineBreaks());
        renderer.setDocument(page);
        renderer.layout();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        renderer.createPDF(out);
        return new Pdf(
                out.toByteArray(),
                Objects.requireNonNull(
                                Objects.requireNonNull(renderer.getRootBox()).getLayer())
                        .getPages()
                        .size(),
                warnings(lacking, refused));
    }

    /** Takes the clock out of the file. */
    private static void makeRepeatable(PdfDictionary info, String xhtml) {
        String id = "<"
                + UUID.nameUUIDFromBytes(xhtml.getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .replace("-", "") + ">";
        info.remove(PdfName.CREATIONDATE);
        info.remove(PdfName.MODDATE);
        info.put(PdfName.FILEID, new PdfLiteral("[" + id + id + "]"));
    }

    private static List<String> warnings(Set<String> lacking, Set<String> refused) {
        List<String> warnings = new ArrayList<>();
        if (!lacking.isEmpty()) {
            List<String> named = lacking.stream()
                    .map(character -> character.codePointAt(0))
                    .map(code -> (Character.isLetterOrDigit(code) ? Character.toString(code) + " " : "")
                            + Typeface.standIn(code))
                    .toList();
            warnings.add("The PDF cannot print some characters and shows their codes instead: "
                    + Words.atMost(CHARACTERS_NAMED, named) + ". Use the HTML report, or change the text.");
        }
        refused.forEach(
                address -> warnings.add(
                        "The PDF leaves out '" + address
                                + "', because templates cannot load other files. Embed a picture as a PNG or JPEG data: address, or use the logo setting."));
        return warnings;
    }

    private static Document parse(String xhtml) throws SAXException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xhtml.replaceFirst("(?i)^\\s*<!DOCTYPE html>", ""))));
        } catch (ParserConfigurationException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
