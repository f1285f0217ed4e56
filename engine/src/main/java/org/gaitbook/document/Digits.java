package org.gaitbook.document;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Formats numbers as text, the same in every locale. */
public final class Digits {

    private static final int MOST_DECIMALS = 12;

    private Digits() {}

    /** Every digit needed to read the same number back, with no exponent unless it is very large or small. */
    public static String plain(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        return value == 0 || (size >= 1e-7 && size < 1e15) ? exact.toPlainString() : exact.toString();
    }

    /** Rounded half up to so many decimals, with a true minus sign. */
    public static String fixed(double value, int decimals) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    /** The decimals that show so many significant digits of a number of this size. */
    public static int decimalsFor(double size, int significant) {
        if (size == 0 || !Double.isFinite(size)) {
            return significant - 1;
        }
        int leading = (int) Math.floor(Math.log10(Math.abs(size)));
        return Math.min(MOST_DECIMALS, Math.max(0, significant - 1 - leading));
    }

    public static String significant(double value, int significant) {
        return fixed(value, decimalsFor(value, significant));
    }

    /** Whole if it is whole, else with up to two decimals, as for degrees of freedom. */
    public static String brief(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-9 ? fixed(value, 0) : fixed(value, 2);
    }

    /** Without the leading zero, as APA style has it for values that cannot exceed 1. */
    public static String bounded(double value, int decimals) {
        return fixed(value, decimals).replaceFirst("^(−?)0\\.", "$1.");
    }

    /** A share of variance as it follows its symbol: "= .21", or "< .01" where two decimals would show nothing. */
    public static String share(double value) {
        return value >= 0 && value < 0.005 ? "< .01" : "= " + bounded(value, 2);
    }

    /** A p value for a table: ".021", "< .001". More digits are shown where three would round onto a usual alpha. */
    public static String p(double p) {
        if (p < 0.001) {
            return "< .001";
        }
        if (p > 0.999) {
            return "> .999";
        }
        int decimals = 3;
        for (double alpha : new double[] {0.005, 0.01, 0.05, 0.1}) {
            while (p < alpha && decimals < MOST_DECIMALS && fixed(p, decimals).equals(fixed(alpha, decimals))) {
                decimals++;
            }
        }
        return bounded(p, decimals);
    }

    /** A p value for a sentence: "p = .021", "p < .001". */
    public static String pEquals(double p) {
        String text = p(p);
        return text.startsWith(".") ? "p = " + text : "p " + text;
    }

    /** An alpha as it follows "p <": ".05". */
    public static String alpha(double alpha) {
        return plain(alpha).replaceFirst("^0\\.", ".");
    }

    /** The confidence that goes with an alpha: "95%". */
    public static String confidence(double alpha) {
        return BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(alpha))
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
