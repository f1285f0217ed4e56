package org.gaitbook.analyses;

import java.util.List;
import org.gaitbook.document.Words;

/**
 * A significant effect on one outcome, in brief. Outcomes with the same {@code finding} are listed together.
 *
 * @param term of the test that shows it
 * @param subject the outcome and stratum
 * @param finding what was found, without numbers: "higher for older than for younger"
 * @param size such as "by 0.12 s", or empty
 * @param p such as "adjusted p = .021"
 * @param cautions those of its finding
 */
public record Headline(Term term, String subject, String finding, String size, String p, List<String> cautions) {

    public Headline(Term term, String subject, String finding, String size, String p) {
        this(term, subject, finding, size, p, List.of());
    }

    /** "stride time (by 0.12 s, p = .021)". */
    public String evidence() {
        return Words.lowercase(subject) + " (" + (size.isEmpty() ? "" : size + ", ") + p
                + (cautions.isEmpty() ? "" : ", with a caution") + ")";
    }

    public Headline decided(String words, List<String> ofFinding) {
        return new Headline(term, subject, finding, size, words, ofFinding);
    }

    Headline marked(String mark) {
        return new Headline(term, subject, mark + finding, size, p, cautions);
    }

    public static String higher(String high, String low) {
        return "higher for " + high + " than for " + low;
    }
}
