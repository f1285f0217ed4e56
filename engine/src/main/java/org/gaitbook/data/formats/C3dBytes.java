package org.gaitbook.data.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Decodes the numbers in a C3D file for its processor type: Intel, DEC or MIPS. Every read is checked. */
final class C3dBytes {

    static final int BLOCK = 512;
    static final int INTEL = 84;
    static final int DEC = 85;
    static final int MIPS = 86;

    private final ByteBuffer bytes;
    private final boolean dec;
    private final Location file;

    C3dBytes(DataFolder.Content content) {
        int processor = content.bytes()[parameterStart(content.bytes()) + 3];
        bytes = ByteBuffer.wrap(content.bytes())
                .order(processor == MIPS ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        dec = processor == DEC;
        file = Location.of(content.file());
    }

    static int parameterStart(byte[] bytes) {
        return (Byte.toUnsignedInt(bytes[0]) - 1) * BLOCK;
    }

    int parameterStart() {
        return parameterStart(bytes.array());
    }

    int length() {
        return bytes.limit();
    }

    Location file() {
        return file;
    }

    Refusal damaged(String problem) {
        return Refusal.data(file, "this C3D file is damaged: " + problem + ". Copy or export it again");
    }

    void require(int at, long count) {
        if (at + count > length()) {
            throw damaged("it ends within the item at byte " + at);
        }
    }

    int signedByte(int at) {
        require(at, 1);
        return bytes.get(at);
    }

    int unsignedByte(int at) {
        return signedByte(at) & 0xFF;
    }

    int signed(int at) {
        require(at, 2);
        return bytes.getShort(at);
    }

    int unsigned(int at) {
        return signed(at) & 0xFFFF;
    }

    /** A word of the header, counted from 1 as in the specification. */
    int word(int number) {
        return unsigned(2 * (number - 1));
    }

    double realAtWord(int number) {
        return real(2 * (number - 1));
    }

    /** A float, or NaN if it is not finite. DEC's has its high word first and is 0.1f × 2^(e − 128), in binary. */
    double real(int at) {
        require(at, 4);
        if (!dec) {
            float value = bytes.getFloat(at);
            return Float.isFinite(value) ? value : Double.NaN;
        }
        int bits = Integer.rotateLeft(bytes.getInt(at), 16);
        int exponent = (bits >>> 23) & 0xFF;
        if (exponent == 0) {
            return 0;
        }
        double size = Math.scalb((double) ((bits & 0x7FFFFF) | 0x800000), exponent - 128 - 24);
        return bits < 0 ? -size : size;
    }

    /** Text without the spaces or zero bytes that pad it. */
    String text(int at, int count) {
        require(at, count);
        int end = at;
        while (end < at + count && bytes.get(end) != 0) {
            end++;
        }
        return TextDecoder.decode(Arrays.copyOfRange(bytes.array(), at, end)).strip();
    }
}
