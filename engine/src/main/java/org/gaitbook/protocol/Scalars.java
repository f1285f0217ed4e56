package org.gaitbook.protocol;

import java.math.BigDecimal;
import java.util.Locale;

/** Reads the plain values of a protocol strictly, whatever the locale. */
public final class Scalars {

    private Scalars() {}

    static BigDecimal decimal(String text) {
        try {
            BigDecimal number = new BigDecimal(text);
            if (Double.isInfinite(number.doubleValue())) {
                throw new BadValue("'" + text + "' is too large. Give a smaller number");
            }
            return number;
        } catch (NumberFormatException e) {
            throw new BadValue("'" + text + "' is not a number. Write digits with a decimal point and no unit");
        }
    }

    public static double number(String text) {
        return decimal(text).doubleValue();
    }

    public static int wholeNumber(String text) {
        double number = number(text);
        if (number != (int) number) {
            throw new BadValue("'" + text + "' is not a whole number below 2 billion. Give one");
        }
        return (int) number;
    }

    public static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw new BadValue("'" + text + "' is neither true nor false. Write one of those");
        };
    }

    /** The word for an enum's constant in protocols and result files. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
