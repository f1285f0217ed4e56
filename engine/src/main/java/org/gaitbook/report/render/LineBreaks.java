package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.breaker.BreakPoint;
import org.xhtmlrenderer.layout.breaker.BreakPointsProvider;
import org.xhtmlrenderer.layout.breaker.LineBreakingStrategy;
import org.xhtmlrenderer.layout.breaker.ListBreakPointsProvider;

/**
 * Where a line of the PDF may break. Flying Saucer's own rule would split ".43" after its point, and a number from its
 * unit.
 */
final class LineBreaks implements LineBreakingStrategy {

    /** A longer word, such as a hash, may break anyway rather than run off the page. */
    private static final int LONGEST_WORD = 40;

    private static final String RELATIONS = "=<>≤≥±";

    /** Japanese has no spaces. Its lines end anywhere, except before or after these. */
    private static final String NEVER_FIRST = "、。，．・：；？！）」』】〕ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ";

    private static final String NEVER_LAST = "（「『【〔";
    private static final char FIRST_EAST_ASIAN = '\u2E80';
    private static final Pattern SECOND_DF = Pattern.compile("[\\d.]+\\)");

    private static final Pattern UNIT =
            Pattern.compile("(?:[%°]|(?:[mck]?m|m?s|min|h|k?Hz|k?g|N|J|W|rad|deg|dB|CI)(?![\\p{L}'’-]))");

    @Override
    public BreakPointsProvider getBreakPointsProvider(String text, String language, CalculatedStyle style) {
        return new ListBreakPointsProvider(
                positions(text).stream().map(BreakPoint::new).toList());
    }

    static List<Integer> positions(String text) {
        List<Integer> positions = new ArrayList<>();
        int last = 0;
        for (int i = 1; i <= text.length(); i++) {
            if (i == text.length() || i - last >= LONGEST_WORD || mayBreakBefore(text, i)) {
                positions.add(i);
                last = i;
            }
        }
        return positions;
    }

    private static boolean mayBreakBefore(String text, int i) {
        char before = text.charAt(i - 1);
        char further = i > 1 ? text.charAt(i - 2) : ' ';
        if (before >= FIRST_EAST_ASIAN && text.charAt(i) >= FIRST_EAST_ASIAN) {
            return NEVER_LAST.indexOf(before) < 0 && NEVER_FIRST.indexOf(text.charAt(i)) < 0;
        }
        if (before == ' ') {
            boolean afterNumber = i == 1 || Character.isDigit(further) || further == '%';
            return !(afterNumber && isUnit(text, i))
                    && RELATIONS.indexOf(further) < 0
                    && RELATIONS.indexOf(text.charAt(i)) < 0
                    && !(further == ','
                            && SECOND_DF.matcher(text).region(i, text.length()).lookingAt());
        }
        return (before == ']' && text.charAt(i) == '[')
                || ("-/_".indexOf(before) >= 0
                        && Character.isLetter(further)
                        && Character.isLetter(text.charAt(i))
                        && !(before == '/' && isUnit(text, i)));
    }

    private static boolean isUnit(String text, int from) {
        return UNIT.matcher(text).region(from, text.length()).lookingAt();
    }
}
