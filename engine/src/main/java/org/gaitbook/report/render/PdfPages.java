package org.gaitbook.report.render;

import com.lowagie.text.pdf.PdfContentByte;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.gaitbook.report.chart.Drawing;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.pdf.ITextFSFont;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.render.InlineText;
import org.xhtmlrenderer.render.JustificationInfo;
import org.xhtmlrenderer.render.RenderingContext;

/** The pages being painted. Adds drawings, and shows a table's repeated stubs in its first row on each page. */
final class PdfPages extends ITextOutputDevice {

    private final Consumer<String> lacking;
    private final Map<Node, Node> firstRowOfTable = new HashMap<>();
    private float pageHeight;
    private @Nullable ITextFSFont font;

    PdfPages(float dotsPerPoint, Consumer<String> lacking) {
        super(dotsPerPoint);
        this.lacking = lacking;
    }

    @Override
    public void initializePage(PdfContentByte page, float height) {
        super.initializePage(page, height);
        pageHeight = height;
        firstRowOfTable.clear();
    }

    @Override
    public void drawText(RenderingContext context, InlineText text) {
        Box box = text.getParent();
        while (box != null && box.getElement() == null) {
            box = box.getParent();
        }
        Node node = box == null ? null : box.getElement();
        while (node != null && !node.getNodeName().equals("td")) {
            node = node.getParentNode();
        }
        if (node instanceof Element cell) {
            Node row = cell.getParentNode();
            Node first = firstRowOfTable.computeIfAbsent(row.getParentNode().getParentNode(), table -> row);
            if (cell.getAttribute("class").equals("repeat") && !first.isSameNode(row)) {
                return;
            }
        }
        super.drawText(context, text);
    }

    @Override
    public void setFont(FSFont chosen) {
        super.setFont(chosen);
        font = (ITextFSFont) chosen;
    }

    @Override
    public void drawString(String text, float x, float y, @Nullable JustificationInfo spacing) {
        if (font == null || !PdfItalics.isFlagged(text)) {
            super.drawString(text, x, y, spacing);
            return;
        }
        float at = x;
        for (PdfItalics.Piece piece : PdfItalics.pieces(text, font)) {
            super.setFont(piece.font());
            super.drawString(piece.text(), at, y, null);
            at += piece.width();
        }
        super.setFont(font);
    }

    /** Paints the drawing with its top left corner at a place given in the layout's dots. */
    void paint(Drawing drawing, int x, int y, double scale) {
        Point2D corner = getTransform().transform(new Point2D.Double(x, y), null);
        PdfContentByte page = getCurrentPage();
        page.saveState();
        page.concatCTM((float) scale, 0, 0, (float) -scale, (float) corner.getX(), pageHeight - (float) corner.getY());
        new PdfDrawing(page, lacking).paint(drawing);
        page.restoreState();
    }
}
