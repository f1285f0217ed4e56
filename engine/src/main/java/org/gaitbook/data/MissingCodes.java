package org.gaitbook.data;

import java.util.List;
import org.gaitbook.document.Words;
import org.jspecify.annotations.Nullable;

/** The stored values that a protocol's key {@code missing} declares to mean "not measured". */
public final class MissingCodes {
    public static final MissingCodes NONE = new MissingCodes(List.of());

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
}
