package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of running text. A statistic is one piece, to be kept on one line: {@code before}, then {@code symbol} in
 * italics as APA style has it, then {@code text}. Other pieces have only {@code text}.
 */
public record Phrase(String before, String symbol, String text) {

    private static final String SYMBOL = "Mdn|SD|SE|df|dz|rs|[FtprdgnNMUWHzZRkb]";
    private static final Pattern STATISTIC = Pattern.compile(
            "(\\(?)(?<![\\p{L}\\p{N}_/.<'’-])(" + SYMBOL
                    + ")(²?(?:\\(\\d[\\d., ]{0,20}\\))? ?[=<>≤≥] ?(?:[−-]?[\\d.]{0,12}\\d[),;.]{0,2})?|\\(\\d[\\d., ]{0,20}\\))");
    private static final Pattern ALONE = Pattern.compile("Mdn|SD|SE|df|[FtprdgnNMUWzZ]");

    static List<Phrase> split(String text) {
        List<Phrase> phrases = new ArrayList<>();
        Matcher statistic = STATISTIC.matcher(text);
        int done = 0;
        while (statistic.find()) {
            phrases.add(new Phrase("", "", text.substring(done, statistic.start())));
            phrases.add(new Phrase(statistic.group(1), statistic.group(2), statistic.group(3)));
            done = statistic.end();
        }
        phrases.add(new Phrase("", "", text.substring(done)));
        return phrases;
    }

    /** In a column's heading a symbol may also stand alone. */
    static List<Phrase> heading(String text) {
        return ALONE.matcher(text).matches() ? List.of(new Phrase("", text, "")) : split(text);
    }
}
