package org.gaitbook.report.chart;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The bundled fonts: their widths, and which of them prints a character. */
public enum Typeface {
    SANS("DejaVuSansCondensed"),
    SANS_BOLD("DejaVuSansCondensed-Bold"),
    SANS_ITALIC("DejaVuSansCondensed-Oblique"),
    SERIF("DejaVuSerifCondensed"),
    SERIF_BOLD("DejaVuSerifCondensed-Bold"),
    SERIF_ITALIC("DejaVuSerifCondensed-Italic"),
    SYMBOLS("DejaVuSans"),
    /** Kana, kanji and Chinese. It is large, and read only for a character that DejaVu lacks. */
    EAST_ASIAN("NotoSansSC-Regular");

    private static final List<Typeface> TEXT_FACES =
            List.of(SANS, SANS_BOLD, SANS_ITALIC, SERIF, SERIF_BOLD, SERIF_ITALIC);

    /** Tried in order for a character that a text face lacks. A font for another script is one more entry. */
    private static final List<Typeface> FALLBACKS = List.of(SYMBOLS, EAST_ASIAN);

    private static final Map<Typeface, BaseFont> LOADED = new ConcurrentHashMap<>();

    /**
     * A stretch of text that one font prints.
     *
     * @param lacking the character for which {@code text} is the visible stand-in, or empty
     */
    public record Stretch(Typeface face, String text, String lacking) {}

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    public BaseFont font() {
        return LOADED.computeIfAbsent(this, Typeface::load);
    }

    /** The width of the text as the PDF prints it, in the unit of {@code size}. */
    public double width(String text, double size) {
        double thousandths = 0;
        for (Stretch stretch : stretches(text)) {
            thousandths += stretch.face().font().getWidth(stretch.text());
        }
        return thousandths * size / 1000;
    }

    /** Splits the text by font. A character that no font prints becomes its code, such as [U+6B69]. */
    public List<Stretch> stretches(String text) {
        if (isAscii(text)) {
            return List.of(new Stretch(this, text, ""));
        }
        List<Stretch> stretches = new ArrayList<>();
        StringBuilder own = new StringBuilder();
        for (int character :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            if (character < 0x80 || TEXT_FACES.stream().allMatch(face -> face.prints(character))) {
                own.appendCodePoint(character);
                continue;
            }
            stretches.add(new Stretch(this, own.toString(), ""));
            own.setLength(0);
            String alone = Character.toString(character);
            stretches.add(FALLBACKS.stream()
                    .filter(face -> face.prints(character))
                    .findFirst()
                    .map(face -> new Stretch(face, alone, ""))
                    .orElseGet(() -> new Stretch(this, standIn(character), alone)));
        }
        stretches.add(new Stretch(this, own.toString(), ""));
        stretches.removeIf(stretch -> stretch.text().isEmpty());
        return joined(stretches);
    }

    /** Neighbours in one fallback font become one stretch, within which a line can break by that script's rules. */
    private List<Stretch> joined(List<Stretch> stretches) {
        List<Stretch> joined = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int last = joined.size() - 1;
            if (last >= 0
                    && stretch.face() != this
                    && stretch.face() == joined.get(last).face()) {
                joined.set(last, new Stretch(stretch.face(), joined.get(last).text() + stretch.text(), ""));
            } else {
                joined.add(stretch);
            }
        }
        return joined;
    }

    public static String standIn(int character) {
        return String.format(Locale.ROOT, "[U+%04X]", character);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Right-to-left scripts count as lacking, because the PDF would print them backwards. */
    private boolean prints(int character) {
        byte direction = Character.getDirectionality(character);
        return Character.isBmpCodePoint(character)
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                && font().charExists(character);
    }

    /** The TrueType file. */
    public byte[] bytes() {
        String folder = this == EAST_ASIAN ? "/fonts/ttf/NotoSansSC/" : "/net/sf/jasperreports/fonts/dejavu/";
        String resource = folder + file + ".ttf";
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BaseFont load() {
        try {
            BaseFont font = BaseFont.createFont(file + ".ttf", BaseFont.IDENTITY_H, true, false, bytes(), null);
            font.setSecureRandom(new FixedSubsetTag());
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** OpenPDF names each embedded subset at random, which would make the PDFs of two runs differ. */
    private static final class FixedSubsetTag extends SecureRandom {
        @Override
        public double nextDouble() {
            return 0;
        }
    }
}
