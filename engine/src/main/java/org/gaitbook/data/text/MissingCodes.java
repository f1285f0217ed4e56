package org.gaitbook.data.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Tense;
import org.jspecify.annotations.Nullable;

/** The stored values that a protocol's key {@code missing} declares to mean "not measured". */
public final class MissingCodes {
    public static final MissingCodes NONE = new MissingCodes(List.of());

    private static final float[] USUAL = {99, 999, 9999, 99_999, 999_999, 9_999_999, 99.9f, 99.99f, 999.9f, 999.99f};

    private final List<String> codes;
    private final double[] numbers;

    public MissingCodes(List<String> codes) {
        this.codes = codes.stream().map(String::strip).distinct().toList();
        numbers = this.codes.stream()
                .mapToDouble(code -> Numbers.written(code).value())
                .filter(Double::isFinite)
                .toArray();
    }

    /** Of a key that may be left out. */
    public static MissingCodes of(@Nullable List<String> codes) {
        return codes == null ? NONE : new MissingCodes(codes);
    }

    /** Whether a value is one that is often used as a code, such as 999, -99 or 99.9. */
    public static boolean isUsual(double value) {
        float size = (float) Math.abs(value);
        for (float usual : USUAL) {
            if (size == usual) {
                return true;
            }
        }
        return false;
    }

    /** A stored value as a protocol would list it, without the noise of single precision or of undoing a scale. */
    public static String written(double value) {
        BigDecimal digits = value == (double) (float) value && value != Math.rint(value)
                ? new BigDecimal(Float.toString((float) value))
                : BigDecimal.valueOf(value).round(new MathContext(15));
        return digits.stripTrailingZeros().toPlainString();
    }

    public boolean isEmpty() {
        return codes.isEmpty();
    }

    /** Whether a stored number is a code, also as a file of single precision holds it. */
    public boolean matches(double stored) {
        for (double code : numbers) {
            if (stored == code || stored == (double) (float) code) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell is a code: text in either case, or a number however it is written, such as 999.0 for 999. */
    public boolean matches(String cell) {
        return !isEmpty() && (matchesText(cell) || matches(Numbers.written(cell).value()));
    }

    private boolean matchesText(String cell) {
        return codes.stream().anyMatch(cell.strip()::equalsIgnoreCase);
    }

    /** The codes for a sentence, as in: 999 or "lost". */
    public String words() {
        return Words.or(codes.stream()
                .map(code -> Numbers.isNumber(code) ? code : "\"" + code + "\"")
                .toList());
    }

    /** The Methods sentence on a column's codes, after a space; empty if it has none. */
    public static String methods(String name, @Nullable List<String> missing, Tense tense) {
        MissingCodes codes = of(missing);
        return codes.isEmpty()
                ? ""
                : " In " + name + ", a stored value of " + codes.words() + " " + tense.was() + " taken as missing.";
    }
}
