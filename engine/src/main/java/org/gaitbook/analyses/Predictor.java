package org.gaitbook.analyses;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.document.Words;

/** A predictor as a protocol writes it: the name of a factor, outcome or characteristic, perhaps with a power. */
public record Predictor(String name, int power) {

    private static final Pattern POWER = Pattern.compile("(.+)\\^([2-9])");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static Predictor of(String text) {
        Matcher matcher = POWER.matcher(text);
        return matcher.matches()
                ? new Predictor(matcher.group(1).strip(), Integer.parseInt(matcher.group(2)))
                : new Predictor(text, 1);
    }

    Term term() {
        String words = Words.spaced(name.replaceFirst("^" + Characteristics.PREFIX + "/", ""));
        return power == 1 ? new Term(name, words) : new Term(name + "^" + power, words + SUPERSCRIPTS.charAt(power));
    }

    /** Whether this is a higher power of the other. */
    boolean above(Predictor other) {
        return name.equals(other.name) && power > other.power;
    }
}
