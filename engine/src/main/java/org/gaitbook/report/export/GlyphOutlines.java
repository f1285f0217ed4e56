package org.gaitbook.report.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The outlines of a TrueType font's characters, from its tables cmap (format 4), loca and glyf, as the OpenType
 * specification has them. Java's own reader would start the system's font configuration, which a server may lack.
 */
final class GlyphOutlines {

    private static final int ON_CURVE = 1;
    private static final int SHORT_X = 2;
    private static final int SHORT_Y = 4;
    private static final int REPEATED = 8;
    private static final int SAME_X = 16;
    private static final int SAME_Y = 32;

    private static final int WIDE_OFFSETS = 1;
    private static final int ONE_SCALE = 8;
    private static final int MORE_COMPONENTS = 32;
    private static final int TWO_SCALES = 64;
    private static final int MATRIX = 128;
    private static final double FIXED_ONE = 1 << 14;

    private final ByteBuffer font;
    private final Map<String, Integer> tables = new HashMap<>();
    private final Map<Character, Path2D> outlines = new HashMap<>();

    GlyphOutlines(byte[] bytes) {
        font = ByteBuffer.wrap(bytes);
        for (int i = 0; i < font.getChar(4); i++) {
            tables.put(new String(bytes, 12 + 16 * i, 4, StandardCharsets.US_ASCII), font.getInt(20 + 16 * i));
        }
    }

    /** In ems from the start of the baseline, with y pointing down. */
    Path2D of(char character) {
        return outlines.computeIfAbsent(character, unused -> {
            double em = font.getChar(table("head") + 18);
            return new Path2D.Double(outline(glyph(character)), AffineTransform.getScaleInstance(1 / em, -1 / em));
        });
    }

    private int table(String tag) {
        return Objects.requireNonNull(tables.get(tag), tag);
    }

    private int glyph(char character) {
        int map = unicodeMap();
        int length = font.getChar(map + 6);
        int segment = map + 14;
        while (font.getChar(segment) < character) {
            segment += 2;
        }
        int first = font.getChar(segment + length + 2);
        int delta = font.getChar(segment + 2 * length + 2);
        int pointer = segment + 3 * length + 2;
        if (character < first) {
            return 0;
        }
        if (font.getChar(pointer) == 0) {
            return (character + delta) & 0xFFFF;
        }
        int listed = font.getChar(pointer + font.getChar(pointer) + 2 * (character - first));
        return listed == 0 ? 0 : (listed + delta) & 0xFFFF;
    }

    private int unicodeMap() {
        int cmap = table("cmap");
        return IntStream.range(0, font.getChar(cmap + 2))
                .map(i -> cmap + font.getInt(cmap + 8 + 8 * i))
                .filter(map -> font.getChar(map) == 4)
                .findFirst()
                .orElseThrow();
    }

    private int start(int glyph) {
        boolean wide = font.getShort(table("head") + 50) != 0;
        return table("glyf")
                + (wide ? font.getInt(table("loca") + 4 * glyph) : 2 * font.getChar(table("loca") + 2 * glyph));
    }

    private Path2D outline(int glyph) {
        int start = start(glyph);
        if (start == start(glyph + 1)) {
            return new Path2D.Double();
        }
        int contours = font.getShort(start);
        ByteBuffer in = font.duplicate().position(start + 10);
        return contours < 0 ? composite(in) : simple(in, contours);
    }

    /** Other glyphs put together, such as a letter and its accent. */
    private Path2D composite(ByteBuffer in) {
        Path2D path = new Path2D.Double();
        int flags = MORE_COMPONENTS;
        while ((flags & MORE_COMPONENTS) != 0) {
            flags = in.getChar();
            Path2D component = outline(in.getChar());
            double x = (flags & WIDE_OFFSETS) != 0 ? in.getShort() : in.get();
            double y = (flags & WIDE_OFFSETS) != 0 ? in.getShort() : in.get();
            double xx = (flags & (ONE_SCALE | TWO_SCALES | MATRIX)) != 0 ? in.getShort() / FIXED_ONE : 1;
            double yx = (flags & MATRIX) != 0 ? in.getShort() / FIXED_ONE : 0;
            double xy = (flags & MATRIX) != 0 ? in.getShort() / FIXED_ONE : 0;
            double yy = (flags & (TWO_SCALES | MATRIX)) != 0 ? in.getShort() / FIXED_ONE : xx;
            path.append(component.getPathIterator(new AffineTransform(xx, yx, xy, yy, x, y)), false);
        }
        return path;
    }

    private static Path2D simple(ByteBuffer in, int contours) {
        int[] starts = new int[contours + 1];
        for (int i = 1; i <= contours; i++) {
            starts[i] = in.getChar() + 1;
        }
        int hints = in.getChar();
        in.position(in.position() + hints);
        int[] flags = new int[starts[contours]];
        int read = 0;
        while (read < flags.length) {
            int flag = in.get();
            int times = (flag & REPEATED) != 0 ? 1 + Byte.toUnsignedInt(in.get()) : 1;
            Arrays.fill(flags, read, read + times, flag);
            read += times;
        }
        double[] x = coordinates(in, flags, SHORT_X, SAME_X);
        double[] y = coordinates(in, flags, SHORT_Y, SAME_Y);
        Path2D path = new Path2D.Double();
        for (int i = 0; i < contours; i++) {
            contour(path, flags, x, y, starts[i], starts[i + 1]);
        }
        return path;
    }

    private static double[] coordinates(ByteBuffer in, int[] flags, int isShort, int sameOrPositive) {
        double[] values = new double[flags.length];
        int value = 0;
        for (int i = 0; i < flags.length; i++) {
            boolean set = (flags[i] & sameOrPositive) != 0;
            if ((flags[i] & isShort) != 0) {
                value += (set ? 1 : -1) * Byte.toUnsignedInt(in.get());
            } else if (!set) {
                value += in.getShort();
            }
            values[i] = value;
        }
        return values;
    }

    /** Between two control points, the curve passes through their middle. */
    private static void contour(Path2D path, int[] flags, double[] x, double[] y, int from, int to) {
        int last = to - 1;
        int opening = (flags[last] & ON_CURVE) != 0 ? last : from;
        int other = (flags[opening] & ON_CURVE) != 0 ? opening : last;
        path.moveTo((x[opening] + x[other]) / 2, (y[opening] + y[other]) / 2);
        for (int i = from; i < to; i++) {
            int next = i == last ? from : i + 1;
            if ((flags[i] & ON_CURVE) != 0) {
                path.lineTo(x[i], y[i]);
            } else if ((flags[next] & ON_CURVE) != 0) {
                path.quadTo(x[i], y[i], x[next], y[next]);
            } else {
                path.quadTo(x[i], y[i], (x[i] + x[next]) / 2, (y[i] + y[next]) / 2);
            }
        }
        path.closePath();
    }
}
