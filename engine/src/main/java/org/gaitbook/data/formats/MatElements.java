package org.gaitbook.data.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * Makes a MATLAB file safe for the MAT File Library, which allocates whatever sizes a file declares. Each variable is
 * expanded within a limit and copied only once its sizes agree with its bytes. Whatever is not a real numeric array, a
 * struct or a cell array is left out.
 */
final class MatElements {

    static final int HEADER = 128;
    private static final int TAG = 8;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int TEXT = 4;
    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int COMPLEX = 0x800;
    private static final int DEEPEST = 32;
    private static final int MOST_ARRAYS = 500_000;
    private static final int LONGEST_NAME = 4096;
    private static final int MOST_EXPANDED = 512 << 20;

    /** The bytes in a number, by the type of the element that holds it. */
    private static final int[] WIDTHS = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};

    private record Element(int type, ByteBuffer data) {}

    private final byte[] bytes;
    private final ByteOrder order;
    private final Location file;
    private int arrays;
    private long values;
    private int unread;

    MatElements(DataFolder.Content content) {
        bytes = content.bytes();
        order = bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        file = Location.of(content.file());
    }

    Refusal damaged() {
        return Refusal.data(
                file, "this MATLAB file is damaged or cut off. Copy it again, or save it again with save(name, '-v7')");
    }

    private void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private void requireWithinLimit(boolean within, String limit) {
        if (!within) {
            throw Refusal.data(
                    file, "this MATLAB file has more than " + limit + ". Save only the variables that you need");
        }
    }

    /** How many arrays that may hold numbers were left out. */
    int unread() {
        return unread;
    }

    /** Each variable as a file of its own, without compression. */
    List<byte[]> variables() throws IOException {
        requireExpandable();
        List<byte[]> variables = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(bytes).order(order).position(HEADER);
        while (in.hasRemaining()) {
            Element variable = next(in);
            if (variable.type() == COMPRESSED) {
                variable = next(expand(variable.data()));
            }
            ByteBuffer out = ByteBuffer.allocate(
                            HEADER + 2 * TAG + variable.data().remaining())
                    .order(order);
            // The header's pointer to the data of objects stays zero.
            out.put(bytes, 0, HEADER - 12).position(HEADER - 4).put(bytes, HEADER - 4, 4);
            copy(variable, out, 0);
            if (out.position() > HEADER + TAG) {
                variables.add(Arrays.copyOf(out.array(), out.position()));
            }
        }
        return variables;
    }

    /** Adds up the sizes that the compressed variables declare, before any of them is expanded. */
    private void requireExpandable() throws IOException {
        long expanded = 0;
        ByteBuffer in = ByteBuffer.wrap(bytes).order(order).position(HEADER);
        while (in.hasRemaining()) {
            Element variable = next(in);
            expanded += variable.type() == COMPRESSED ? declaredSize(variable.data()) : 0;
            requireWithinLimit(expanded <= MOST_EXPANDED, (MOST_EXPANDED >> 20) + " MB when expanded");
        }
    }

    private long declaredSize(ByteBuffer data) throws IOException {
        ByteBuffer tag = inflate(data, TAG);
        require(tag.remaining() == TAG);
        return TAG + Integer.toUnsignedLong(tag.getInt(4));
    }

    /** Asking for more than the padded size makes the stream check its own checksum. */
    private ByteBuffer expand(ByteBuffer data) throws IOException {
        return inflate(data, (int) declaredSize(data) + TAG);
    }

    private ByteBuffer inflate(ByteBuffer data, int most) throws IOException {
        try (InflaterInputStream in =
                new InflaterInputStream(new ByteArrayInputStream(bytes, data.arrayOffset(), data.remaining()))) {
            return ByteBuffer.wrap(in.readNBytes(most)).order(order);
        }
    }

    /** Up to four bytes share the tag, whose high half then counts them. All but compressed data is padded to eight. */
    private Element next(ByteBuffer in) {
        require(in.remaining() >= TAG);
        int tag = in.getInt();
        boolean small = tag >>> 16 != 0;
        int size = small ? tag >>> 16 : in.getInt();
        require(size >= 0 && size <= (small ? 4 : in.remaining()));
        ByteBuffer data = in.slice(in.position(), size).order(order);
        int padding = small ? 4 - size : tag == COMPRESSED ? 0 : -size & 7;
        in.position(Math.min(in.limit(), in.position() + size + padding));
        return new Element(tag & 0xFFFF, data);
    }

    private void copy(Element array, ByteBuffer out, int depth) {
        require(array.type() == MATRIX);
        arrays++;
        requireWithinLimit(
                arrays <= MOST_ARRAYS && depth <= DEEPEST,
                MOST_ARRAYS + " arrays or " + DEEPEST + " levels of nesting");
        int start = out.putInt(MATRIX).putInt(0).position();
        if (array.data().hasRemaining()) {
            copyContent(array.data(), out, depth);
        }
        out.putInt(start - 4, out.position() - start);
    }

    private void copyContent(ByteBuffer in, ByteBuffer out, int depth) {
        ByteBuffer flags = next(in).data();
        require(flags.remaining() == TAG);
        int kind = flags.getInt(0) & 0xFF;
        boolean numeric = kind >= FIRST_NUMERIC && kind <= LAST_NUMERIC && (flags.getInt(0) & COMPLEX) == 0;
        if (!numeric && kind != CELL && kind != STRUCT) {
            unread += kind == TEXT ? 0 : 1;
            return;
        }
        long count = count(next(in));
        require(next(in).data().remaining() <= LONGEST_NAME);
        long children = numeric ? 0 : kind == CELL ? count : count * fields(in);
        if (numeric) {
            Element numbers = next(in);
            int width = numbers.type() < WIDTHS.length ? WIDTHS[numbers.type()] : 0;
            require(width > 0 && count * width == numbers.data().remaining());
            values += count;
            ChannelList.requireWithinLimits(0, values, file);
        }
        if (count == 0 || (!numeric && children == 0)) {
            return;
        }
        out.put(in.slice(0, in.position())).position((out.position() + 7) & -8);
        for (long i = 0; i < children; i++) {
            copy(next(in), out, depth + 1);
        }
    }

    private long count(Element dimensions) {
        ByteBuffer sizes = dimensions.data();
        require(sizes.remaining() >= 8 && sizes.remaining() % 4 == 0);
        long count = 1;
        while (sizes.hasRemaining()) {
            int size = sizes.getInt();
            count *= size;
            require(size >= 0 && count <= Integer.MAX_VALUE);
        }
        return count;
    }

    private int fields(ByteBuffer in) {
        ByteBuffer length = next(in).data();
        int names = next(in).data().remaining();
        if (names == 0) {
            return 0;
        }
        require(length.remaining() == 4
                && length.getInt(0) > 0
                && length.getInt(0) <= LONGEST_NAME
                && names % length.getInt(0) == 0);
        return names / length.getInt(0);
    }
}
