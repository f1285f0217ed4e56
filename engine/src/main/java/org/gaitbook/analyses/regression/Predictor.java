package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;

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
        return term(List.of());
    }

    /** Its term. If it is one of these outcomes, a reader sees that outcome's words. */
    public Term term(List<Outcome> outcomes) {
        String words = outcomes.stream()
                .filter(outcome -> outcome.name().equals(name) && !Characteristics.includes(outcome))
                .map(outcome -> Words.lowercase(outcome.words()))
                .findFirst()
                .orElseGet(() -> Words.spaced(name.replaceFirst("^" + Characteristics.PREFIX + "/", "")));
        return power == 1 ? new Term(name, words) : new Term(name + "^" + power, words + SUPERSCRIPTS.charAt(power));
    }

    /** Its term in a study, where a factor goes before an outcome of the same name. */
    public Term term(OutcomeTable table) {
        return table.design().names().contains(name) ? term() : term(table.outcomes());
    }

    /** Whether this is a higher power of the other. */
    boolean above(Predictor other) {
        return name.equals(other.name) && power > other.power;
    }
}
