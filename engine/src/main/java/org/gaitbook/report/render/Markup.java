package org.gaitbook.report.render;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.gaitbook.report.chart.Typeface;

/** Text and numbers as they are written into XML and CSS. */
public final class Markup {

    private Markup() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Shows the characters that XML cannot hold by their codes, and reports each. */
    public static String legal(String markup, Consumer<String> replaced) {
        if (isPlain(markup)) {
            return markup;
        }
        StringBuilder legal = new StringBuilder(markup.length());
        markup.codePoints().forEach(c -> {
            if (isIllegal(c)) {
                legal.append(Typeface.standIn(c));
                replaced.accept(Character.toString(c));
            } else {
                legal.appendCodePoint(c);
            }
        });
        return legal.toString();
    }

    private static boolean isPlain(String markup) {
        for (int i = 0; i < markup.length(); i++) {
            if (isIllegal(markup.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isIllegal(int c) {
        boolean control = c < ' ' ? c != '\n' && c != '\r' && c != '\t' : c == 0x7F;
        return control || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    }

    /** To two decimals, in any locale. */
    public static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
