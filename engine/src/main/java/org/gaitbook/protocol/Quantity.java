package org.gaitbook.protocol;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;

/** A number with its unit, held in the base unit of its kind: {@code 2 min} is 120 s. */
public record Quantity(double value, Kind kind) {

    private static final Pattern FORM = Pattern.compile("([-+]?[0-9.]+(?:[eE][-+]?[0-9]{1,3})?)\\s*(.*)");

    /** What a unit measures. */
    public enum Kind {
        TIME("s", Map.of("s", "1", "ms", "1e-3", "us", "1e-6", "µs", "1e-6", "ns", "1e-9", "min", "60", "h", "3600")),
        SAMPLES("samples", Map.of("samples", "1", "sample", "1")),
        STRIDES("strides", Map.of("strides", "1", "stride", "1")),
        FREQUENCY("Hz", Map.of("Hz", "1", "kHz", "1000")),
        ANGLE("deg", Map.of("deg", "1", "°", "1")),
        ANGULAR_VELOCITY("rad/s", Map.of("rad/s", "1")),
        LENGTH("m", Map.of("m", "1", "cm", "0.01", "mm", "0.001")),
        FORCE("N", Map.of("N", "1")),
        SD("SD", Map.of("SD", "1")),
        PERCENT("%", Map.of("%", "1"));

        private final String symbol;

        @SuppressWarnings("ImmutableEnumChecker") // made by Map.of
        private final Map<String, String> factors;

        Kind(String symbol, Map<String, String> factors) {
            this.symbol = symbol;
            this.factors = factors;
        }

        public String symbol() {
            return symbol;
        }
    }

    /** Reads text such as {@code 50 Hz}, whose unit must be of one of the allowed kinds. */
    public static Quantity parse(String text, List<Kind> allowed) {
        Matcher form = FORM.matcher(text);
        String number = form.matches() ? form.group(1) : "1";
        String examples = Words.or(allowed.stream()
                .map(kind -> "'" + number + " " + kind.symbol + "'")
                .toList());
        if (!form.matches() || form.group(2).startsWith(",")) {
            throw new BadValue("'" + text + "' is not a number with a unit. Use a decimal point, as in " + examples);
        }
        if (form.group(2).isEmpty()) {
            throw new BadValue("'" + text + "' needs a unit. Write " + examples);
        }
        for (Kind kind : allowed) {
            String factor = kind.factors.get(form.group(2));
            if (factor != null) {
                return of(
                        Scalars.decimal(number).multiply(new BigDecimal(factor)).doubleValue(), kind);
            }
        }
        throw new BadValue("the unit '" + form.group(2) + "' does not fit here. Write " + examples);
    }

    private static Quantity of(double value, Kind kind) {
        if (Double.isInfinite(value)) {
            throw new BadValue("this is too large. Give a smaller number");
        }
        if (kind == Kind.SAMPLES && value != Math.rint(value)) {
            throw new BadValue("samples come in whole numbers. Round it, or give seconds");
        }
        return new Quantity(value, kind);
    }

    /** This time or number of samples, as the nearest number of samples. */
    public int samples(double rateHz) {
        return (int) Math.rint(kind == Kind.TIME ? value * rateHz : value);
    }

    @Override
    public String toString() {
        return Digits.plain(value) + " " + kind.symbol;
    }
}
