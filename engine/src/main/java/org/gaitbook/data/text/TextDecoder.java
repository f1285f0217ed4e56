package org.gaitbook.data.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text: UTF-16 or UTF-32 where they show it, else UTF-8, else Windows-1252. */
public final class TextDecoder {

    static final String OTHER_CODE_PAGE = "is in a code page that the file does not name. Save the file as UTF-8";

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Western words seldom have three accented letters in a row; other scripts, read as Western, mostly do. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7F\\xA0]{3}|\\uFFFD");

    /**
     * A file's text.
     *
     * @param garbledAt where the text shows itself to be in an unknown code page; absent if its letters can be trusted
     */
    record Decoded(String text, OptionalInt garbledAt) {}

    private TextDecoder() {}

    public static String decode(byte[] bytes) {
        return examine(bytes).text();
    }

    /** The text of a file's first bytes. */
    public static String beginning(byte[] bytes, int mostBytes) {
        return decode(Arrays.copyOf(bytes, Math.min(bytes.length, mostBytes)));
    }

    static Decoded examine(byte[] bytes) {
        Charset charset = charset(bytes);
        String text = new String(bytes, charset);
        OptionalInt garbledAt = OptionalInt.empty();
        if (charset.equals(StandardCharsets.UTF_8)
                && text.indexOf('\uFFFD') >= 0
                && !Arrays.equals(text.getBytes(charset), bytes)) {
            text = withWesternBytes(bytes);
            Matcher odd = NOT_WESTERN.matcher(text);
            garbledAt = odd.find() ? OptionalInt.of(odd.start()) : garbledAt;
        }
        return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, garbledAt);
    }

    private static Charset charset(byte[] bytes) {
        if (FileBytes.startsWith(bytes, "fffe0000") || FileBytes.startsWith(bytes, "0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (FileBytes.startsWith(bytes, "fffe") || FileBytes.startsWith(bytes, "feff")) {
            return StandardCharsets.UTF_16;
        }
        int pairs = Math.min(bytes.length / 2, 100);
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) == 0 && Math.max(zeros[0], zeros[1]) > 0.8 * pairs) {
            return zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Byte by byte, since a file that was edited on two systems holds both encodings. */
    private static String withWesternBytes(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }
}
