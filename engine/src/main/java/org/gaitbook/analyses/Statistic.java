package org.gaitbook.analyses;

import java.util.Locale;
import org.gaitbook.document.Digits;

/** A kind of number that an analysis gives: its name in the result files, its heading in tables, and its format. */
public record Statistic(String name, String heading, Format format) {

    public static final Statistic N = new Statistic("n", "n", Format.COUNT);
    public static final Statistic ESTIMATE = new Statistic("estimate", "Difference", Format.MEASURE);
    public static final Statistic SE = new Statistic("se", "SE", Format.MEASURE);
    public static final Statistic CI_LOW = new Statistic("ci_low", "CI low", Format.MEASURE);
    public static final Statistic CI_HIGH = new Statistic("ci_high", "CI high", Format.MEASURE);
    public static final Statistic T = new Statistic("t", "t", Format.TEST);
    public static final Statistic DF = new Statistic("df", "df", Format.COUNT);
    public static final Statistic P = new Statistic("p", "p", Format.PROBABILITY);
    public static final Statistic P_ADJUSTED = new Statistic("p_adjusted", "Adjusted p", Format.PROBABILITY);

    public static final Statistic P_FAMILY = new Statistic("p_family", "Family p", Format.PROBABILITY);

    public enum Format {
        /** A count, or degrees of freedom. */
        COUNT,
        /** In the outcome's unit. */
        MEASURE,
        /** In a unit of its own, such as a slope or a variance: three significant digits. */
        COEFFICIENT,
        /** A test statistic or standardised effect. */
        TEST,
        /** A ratio such as of odds, which may lie very close to 1 or very far from it. */
        RATIO,
        /** Never beyond ±1. */
        BOUNDED,
        /** Between 0 and 1, and no p value. */
        SHARE,
        PROBABILITY
    }

    /** Whether its format rules out a negative value. */
    public boolean neverNegative() {
        return format == Format.RATIO || format == Format.SHARE;
    }

    /** A value for a reader; a measure gets the given decimals. */
    public String text(double value, int measureDecimals) {
        return switch (format) {
            case COUNT -> Digits.brief(value);
            case MEASURE -> Digits.fixed(value, measureDecimals);
            case COEFFICIENT -> Digits.significant(value, 3);
            case TEST -> Digits.fixed(value, 2);
            case RATIO -> ratio(value);
            case BOUNDED, SHARE -> Digits.bounded(value, 3);
            case PROBABILITY -> Digits.p(value);
        };
    }

    private static String ratio(double value) {
        if (value == 0 || Double.isInfinite(value)) {
            return value == 0 ? "< 1e−300" : "> 1e300";
        }
        if (value < 1e-3 || value >= 1e5) {
            return String.format(Locale.ROOT, "%.2e", value)
                    .replaceFirst("e\\+0?", "e")
                    .replaceFirst("e-0?", "e−");
        }
        return Math.abs(value - 1) < 0.1 ? Digits.fixed(value, 3) : Digits.significant(value, 3);
    }
}
