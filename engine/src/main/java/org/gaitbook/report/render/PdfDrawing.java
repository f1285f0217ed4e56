package org.gaitbook.report.render;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gaitbook.report.chart.Drawing;
import org.gaitbook.report.chart.Drawing.Ink;
import org.gaitbook.report.chart.Drawing.Shape;
import org.gaitbook.report.chart.Drawing.Text;
import org.gaitbook.report.chart.Drawing.Vertex;
import org.gaitbook.report.chart.Typeface;
import org.jspecify.annotations.Nullable;

/** Paints a drawing as PDF paths and real text, on a canvas whose y axis points down. */
final class PdfDrawing {

    private final Map<List<Double>, PdfGState> opacities = new HashMap<>();
    private final PdfContentByte canvas;
    private final Consumer<String> lacking;
    private @Nullable Ink current;

    PdfDrawing(PdfContentByte canvas, Consumer<String> lacking) {
        this.canvas = canvas;
        this.lacking = lacking;
    }

    void paint(Drawing drawing) {
        canvas.setLineCap(PdfContentByte.LINE_CAP_BUTT);
        canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        drawing.shapes().forEach(this::shape);
        use(new Ink(0, 0, 1, 1, List.of()));
        drawing.texts().forEach(this::text);
    }

    private void shape(Shape shape) {
        use(shape.ink());
        boolean first = true;
        for (Vertex vertex : shape.vertices()) {
            if (shape.radius() > 0) {
                canvas.circle((float) vertex.x(), (float) vertex.y(), (float) shape.radius());
            } else if (first) {
                canvas.moveTo((float) vertex.x(), (float) vertex.y());
            } else {
                canvas.lineTo((float) vertex.x(), (float) vertex.y());
            }
            first = false;
        }
        if (shape.ink().fillOpacity() == 0) {
            canvas.stroke();
        } else if (shape.ink().lineWidth() == 0) {
            canvas.fill();
        } else {
            canvas.closePathFillStroke();
        }
    }

    private void use(Ink ink) {
        if (ink.equals(current)) {
            return;
        }
        current = ink;
        int red = ink.colour() >> 16;
        int green = (ink.colour() >> 8) & 0xFF;
        int blue = ink.colour() & 0xFF;
        canvas.setRGBColorFill(red, green, blue);
        canvas.setRGBColorStroke(red, green, blue);
        canvas.setGState(opacities.computeIfAbsent(List.of(ink.fillOpacity(), ink.lineOpacity()), unused -> {
            PdfGState state = new PdfGState();
            state.setFillOpacity((float) ink.fillOpacity());
            state.setStrokeOpacity((float) ink.lineOpacity());
            return state;
        }));
        canvas.setLineWidth((float) ink.lineWidth());
        float[] dash = new float[ink.dash().size()];
        for (int i = 0; i < dash.length; i++) {
            dash[i] = ink.dash().get(i).floatValue();
        }
        canvas.setLineDash(dash, 0);
    }

    private void text(Text text) {
        String words = Markup.legal(text.text(), lacking).replaceAll("\\s", " ");
        double width = text.face().width(words, text.size());
        double back = switch (text.anchor()) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
        };
        float cos = (float) StrictMath.cos(Math.toRadians(text.degrees()));
        float sin = (float) StrictMath.sin(Math.toRadians(text.degrees()));
        canvas.beginText();
        canvas.setTextMatrix(cos, -sin, -sin, -cos, (float) (text.x() - back * cos), (float) (text.y() + back * sin));
        for (Typeface.Stretch stretch : text.face().stretches(words)) {
            canvas.setFontAndSize(stretch.face().font(), (float) text.size());
            canvas.showText(stretch.text());
            if (!stretch.lacking().isEmpty()) {
                lacking.accept(stretch.lacking());
            }
        }
        canvas.endText();
    }
}
