package org.gaitbook.report.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.gaitbook.report.chart.Drawing;
import org.gaitbook.report.chart.Typeface;
import org.gaitbook.report.render.Markup;

/** Paints drawings as PNG at 300 dpi. Text is filled from the bundled fonts' outlines, so no system font is needed. */
final class Png {

    private static final double DOTS_PER_INCH = 300;
    private static final double DOTS_PER_POINT = DOTS_PER_INCH / 72;
    private static final double METRES_PER_INCH = 0.0254;
    private static final String METADATA = "javax_imageio_png_1.0";

    private final Map<Typeface, GlyphOutlines> fonts = new EnumMap<>(Typeface.class);

    /** One picture with the drawings beneath each other. */
    byte[] of(List<Drawing> drawings) throws IOException {
        BufferedImage image = new BufferedImage(
                dots(drawings.stream().mapToDouble(Drawing::width).max().orElse(0)),
                dots(drawings.stream().mapToDouble(Drawing::height).sum()),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.scale(DOTS_PER_POINT, DOTS_PER_POINT);
        for (Drawing drawing : drawings) {
            drawing.shapes().forEach(shape -> shape(canvas, shape));
            canvas.setColor(Color.BLACK);
            drawing.texts().forEach(text -> text(canvas, text));
            canvas.translate(0, drawing.height());
        }
        canvas.dispose();
        return encode(image);
    }

    private static int dots(double points) {
        return Math.max(1, (int) Math.ceil(points * DOTS_PER_POINT));
    }

    private static void shape(Graphics2D canvas, Drawing.Shape shape) {
        double radius = shape.radius();
        Path2D path = new Path2D.Double();
        for (Drawing.Vertex at : shape.vertices()) {
            if (radius > 0) {
                paint(
                        canvas,
                        new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius),
                        shape.ink());
            } else if (path.getCurrentPoint() == null) {
                path.moveTo(at.x(), at.y());
            } else {
                path.lineTo(at.x(), at.y());
            }
        }
        if (path.getCurrentPoint() != null) {
            if (shape.ink().fillOpacity() > 0) {
                path.closePath();
            }
            paint(canvas, path, shape.ink());
        }
    }

    private static void paint(Graphics2D canvas, java.awt.Shape outline, Drawing.Ink ink) {
        if (ink.fillOpacity() > 0) {
            canvas.setColor(colour(ink, ink.fillOpacity()));
            canvas.fill(outline);
        }
        if (ink.lineWidth() > 0) {
            float[] dash = new float[ink.dash().size()];
            for (int i = 0; i < dash.length; i++) {
                dash[i] = ink.dash().get(i).floatValue();
            }
            canvas.setColor(colour(ink, ink.lineOpacity()));
            canvas.setStroke(new BasicStroke(
                    (float) ink.lineWidth(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dash.length > 0 ? dash : null,
                    0));
            canvas.draw(outline);
        }
    }

    private static Color colour(Drawing.Ink ink, double opacity) {
        return new Color(((int) Math.round(255 * opacity) << 24) | ink.colour(), true);
    }

    private void text(Graphics2D canvas, Drawing.Text text) {
        String words = Markup.legal(text.text(), character -> {}).replaceAll("\\s", " ");
        double ems = text.face().width(words, 1);
        AffineTransform pen = AffineTransform.getTranslateInstance(text.x(), text.y());
        double angle = -Math.toRadians(text.degrees());
        double cos = StrictMath.cos(angle) * text.size();
        double sin = StrictMath.sin(angle) * text.size();
        pen.concatenate(new AffineTransform(cos, sin, -sin, cos, 0, 0));
        double back = switch (text.anchor()) {
            case START -> 0;
            case MIDDLE -> ems / 2;
            case END -> ems;
        };
        pen.translate(-back, 0);
        for (Typeface.Stretch stretch : text.face().stretches(words)) {
            GlyphOutlines font = fonts.computeIfAbsent(stretch.face(), face -> new GlyphOutlines(face.bytes()));
            for (int i = 0; i < stretch.text().length(); i++) {
                char character = stretch.text().charAt(i);
                canvas.fill(pen.createTransformedShape(font.of(character)));
                pen.translate(stretch.face().font().getWidth(character) / 1000.0, 0);
            }
        }
    }

    private static byte[] encode(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        String perMetre = Long.toString(Math.round(DOTS_PER_INCH / METRES_PER_INCH));
        resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(resolution);
        metadata.mergeTree(METADATA, root);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
