package org.gaitbook.data.formats;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes made-up C3D files, as the specification at c3d.org lays them out. */
final class C3dWriter {

    /** The stored number with an index in a frame. */
    interface Frames {
        double at(int frame, int index);
    }

    private final int processor;
    private final boolean floats;
    private final ByteBuffer header;
    private final ByteArrayOutputStream parameters = new ByteArrayOutputStream();
    private final List<String> groups = new ArrayList<>();

    /** Integer coordinates count quarters of a unit. */
    C3dWriter(int processor, boolean floats, int points, int analogs, int subframes, double rateHz) {
        this.processor = processor;
        this.floats = floats;
        header = buffer(512).put((byte) 2).put((byte) 0x50);
        word(2, points).word(3, analogs * subframes).word(10, subframes).word(150, 12_345);
        real(header.position(12), floats ? -0.25 : 0.25);
        real(header.position(20), rateHz);
        integers("POINT:USED", points).reals("POINT:RATE", rateHz).reals("POINT:SCALE", floats ? -0.25 : 0.25);
        integers("ANALOG:USED", analogs).texts("POINT:UNITS", "mm\0\0");
    }

    private ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(processor == 86 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** A DEC float has the bits of four times the IEEE value, with the high word first. */
    private void real(ByteBuffer out, double value) {
        if (processor == 85) {
            int bits = Float.floatToIntBits((float) (4 * value));
            out.putShort((short) (bits >> 16)).putShort((short) bits);
        } else {
            out.putFloat((float) value);
        }
    }

    C3dWriter word(int number, int value) {
        header.putShort(2 * (number - 1), (short) value);
        return this;
    }

    C3dWriter headerEvent(int index, String label, double seconds) {
        real(header.position(304 + 4 * index), seconds);
        header.put(396 + 4 * index, label.getBytes(StandardCharsets.US_ASCII));
        return word(151, index + 1);
    }

    C3dWriter integers(String name, int... values) {
        ByteBuffer data = buffer(2 * values.length);
        Arrays.stream(values).forEach(value -> data.putShort((short) value));
        return parameter(name, 2, data.array(), values.length);
    }

    C3dWriter reals(String name, double... values) {
        ByteBuffer data = buffer(4 * values.length);
        Arrays.stream(values).forEach(value -> real(data, value));
        return parameter(name, 4, data.array(), values.length);
    }

    C3dWriter texts(String name, String... values) {
        int width = Arrays.stream(values).mapToInt(String::length).max().orElseThrow();
        String padded = Arrays.stream(values)
                .map(text -> text + " ".repeat(width - text.length()))
                .collect(Collectors.joining());
        return parameter(name, -1, padded.getBytes(StandardCharsets.US_ASCII), width, values.length);
    }

    private C3dWriter parameter(String name, int type, byte[] data, int... dimensions) {
        String[] parts = name.split(":");
        if (!groups.contains(parts[0])) {
            groups.add(parts[0]);
            item(parts[0], -groups.size(), new byte[1]);
        }
        ByteBuffer body =
                buffer(3 + dimensions.length + data.length).put((byte) type).put((byte) dimensions.length);
        Arrays.stream(dimensions).forEach(size -> body.put((byte) size));
        item(parts[1], groups.indexOf(parts[0]) + 1, body.put(data).array());
        return this;
    }

    private void item(String name, int group, byte[] body) {
        parameters.writeBytes(buffer(4 + name.length() + body.length)
                .put((byte) -name.length())
                .put((byte) group)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .putShort((short) (2 + body.length))
                .put(body)
                .array());
    }

    byte[] bytes(int first, int count, Frames frames) {
        int blocks = (parameters.size() + 5) / 512 + 1;
        word(4, first).word(5, Math.min(65_535, first + count - 1)).word(9, 2 + blocks);
        int width = 4 * header.getShort(2) + header.getShort(4);
        ByteBuffer out = buffer(512 * (1 + blocks) + count * width * (floats ? 4 : 2));
        out.put(header.array())
                .put(new byte[] {1, 0x50, (byte) blocks, (byte) processor})
                .put(parameters.toByteArray());
        out.position(512 * (1 + blocks));
        for (int i = 0; i < count * width; i++) {
            double value = frames.at(i / width, i % width);
            boolean coordinate = i % width < 4 * header.getShort(2) && i % width % 4 < 3;
            if (floats) {
                real(out, value);
            } else {
                out.putShort((short) Math.round(coordinate ? 4 * value : value));
            }
        }
        return out.array();
    }
}
