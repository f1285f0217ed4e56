package org.gaitbook.data.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;

/**
 * The kind of value that a workbook cell holds, judged from its number format.
 *
 * @param date whether the number stands for a date, a time or a duration
 * @param digits how many digits a whole number is padded to, as in 007
 */
record CellFormat(boolean date, int digits) {

    static final CellFormat GENERAL = new CellFormat(false, 0);

    /** The digits that a spreadsheet shows, and saves in CSV. */
    private static final MathContext SHOWN = new MathContext(15);

    /** The last day of the year 9999, beyond which a spreadsheet shows no date. */
    private static final double LAST_DAY = 2_958_466;

    /** ECMA-376, part 1, 18.8.30: 27 to 36 and 50 to 58 are East Asian dates and times, and 71 to 81 Thai ones. */
    static CellFormat builtIn(int id) {
        return new CellFormat(
                (id >= 14 && id <= 22)
                        || (id >= 27 && id <= 36)
                        || (id >= 45 && id <= 47)
                        || (id >= 50 && id <= 58)
                        || (id >= 71 && id <= 81),
                0);
    }

    /** Quoted and escaped text, colours and locales say nothing, but [h], [mm] and [ss] are elapsed time. */
    static CellFormat of(String code) {
        String bare = code.replaceAll("(?i)\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].|general|standard", "");
        // Eras, Buddhist years and weekdays have letters of their own; beside digits, E is an exponent.
        boolean date = bare.matches("(?is).*[ymdhs].*") || bare.matches("(?i)[^0#?]*[abegjtวดปชนท][^0#?]*");
        return new CellFormat(date, code.matches("0+") ? code.length() : 0);
    }

    /** A date stays a date, so that it is never taken for a number. */
    String text(BigDecimal number, boolean from1904) {
        if (date) {
            double days = number.doubleValue();
            // Spreadsheets count a 29 February 1900 that never was.
            LocalDateTime origin = from1904
                    ? LocalDateTime.of(1904, 1, 1, 0, 0)
                    : LocalDateTime.of(1899, 12, days < 61 ? 31 : 30, 0, 0);
            return Math.abs(days) > LAST_DAY
                    ? "#DATE!"
                    : origin.plus(Duration.ofMillis(
                                    Math.round(days * Duration.ofDays(1).toMillis())))
                            .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        }
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        String text = Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
        return digits > text.length() && text.matches("\\d+") ? "0".repeat(digits - text.length()) + text : text;
    }
}
