package org.gaitbook.analyses.comparisons;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Headline;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.Alternative;

/**
 * The result of one test of a difference, which is reported once its p value has been corrected.
 *
 * @param numbers puts every statistic but n and p
 * @param opening the sentence up to its p value, given whether the test is significant
 * @param closing what follows the p value, such as "d = 0.52"
 * @param relation what a significant result shows, such as "higher than"
 * @param size how large the difference is, such as "by 0.12 s"
 */
public record DifferenceTest(
        double p,
        Consumer<FindingBuilder.Entry> numbers,
        Function<Boolean, String> opening,
        String closing,
        String relation,
        String size) {

    static String relation(double difference) {
        return difference > 0 ? "higher than" : "lower than";
    }

    /** "one-sided ", or nothing. */
    public static String sided(Alternative alternative) {
        return alternative == Alternative.TWO_SIDED ? "" : "one-sided ";
    }

    /** "the mean is higher than 0", or empty for a two-sided test. */
    public static Optional<String> oneSided(Alternative alternative, String subject, String object) {
        return alternative == Alternative.TWO_SIDED
                ? Optional.empty()
                : Optional.of(subject + " is " + relation(alternative == Alternative.GREATER ? 1 : -1) + " " + object);
    }

    /** For a Methods text or a table's note: the direction in which {@code subject} was tested against {@code object}. */
    public static String hypothesis(Alternative alternative, String subject, String object, Tense tense) {
        return oneSided(alternative, subject, object)
                .map(words ->
                        "Tests and intervals " + tense.were() + " one-sided, for the hypothesis that " + words + ".")
                .orElse("Tests " + tense.were() + " two-sided.");
    }

    private String finding(String subject, String object) {
        if (subject.isEmpty()) {
            return relation + " " + object;
        }
        if (relation.equals(relation(1))) {
            return Headline.higher(subject, object);
        }
        return relation.equals(relation(-1))
                ? Headline.higher(object, subject)
                : subject + " " + relation + " " + object;
    }

    /** Says the result with the p value that decides, and names it as a headline if that is below alpha. */
    void tell(FindingBuilder builder, boolean significant, String pText, String n, String subject, String object) {
        builder.say(opening.apply(significant) + ", " + pText + ", " + closing + ", n = " + n + ".");
        if (significant) {
            builder.headline(finding(subject, object), size, pText);
        }
    }
}
