package org.gaitbook.report.render;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.xhtmlrenderer.extend.ReplacedElement;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextReplacedElement;
import org.xhtmlrenderer.pdf.ITextReplacedElementFactory;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.RenderingContext;

/** Puts a figure's drawing in place of each element that names it in {@code data-figure}. */
final class PdfFigures extends ITextReplacedElementFactory {

    private final PdfPages pages;
    private final Map<String, Exhibits.DrawnFigure> figures = new HashMap<>();

    PdfFigures(PdfPages pages, List<Exhibits.DrawnFigure> figures) {
        super(pages);
        this.pages = pages;
        figures.forEach(figure -> this.figures.put(Integer.toString(figure.number()), figure));
    }

    @Override
    public @Nullable ReplacedElement createReplacedElement(
            LayoutContext context, BlockBox box, UserAgentCallback agent, int width, int height) {
        Element element = box.getElement();
        Exhibits.DrawnFigure figure = element == null ? null : figures.get(element.getAttribute("data-figure"));
        if (figure == null) {
            return element != null && element.getNodeName().equals("img")
                    ? super.createReplacedElement(context, box, agent, width, height)
                    : null;
        }
        double dotsAtFullSize = figure.drawing().width() * pages.getDotsPerPoint();
        int room = width > 0 ? width : (int) (dotsAtFullSize * figure.scale());
        return new Placed(figure, Math.min(figure.scale(), room / dotsAtFullSize), room);
    }

    private final class Placed implements ITextReplacedElement {

        private final Exhibits.DrawnFigure figure;
        private final double scale;
        private final int room;
        private final Point location = new Point();

        Placed(Exhibits.DrawnFigure figure, double scale, int room) {
            this.room = room;
            this.figure = figure;
            this.scale = scale;
        }

        @Override
        public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
            Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
            int width = (int) (figure.drawing().width() * scale * pages.getDotsPerPoint());
            pages.paint(figure.drawing(), area.x + (room - width) / 2, area.y, scale);
        }

        @Override
        public int getIntrinsicWidth() {
            return room;
        }

        @Override
        public int getIntrinsicHeight() {
            return (int) (figure.drawing().height() * scale * pages.getDotsPerPoint());
        }

        @Override
        public Point getLocation() {
            return location;
        }

        @Override
        public void setLocation(int x, int y) {
            location.setLocation(x, y);
        }

        @Override
        public void detach(LayoutContext context) {}

        @Override
        public boolean isRequiresInteractivePaint() {
            return false;
        }

        @Override
        public boolean hasBaseline() {
            return false;
        }

        @Override
        public int getBaseline() {
            return 0;
        }
    }
}
