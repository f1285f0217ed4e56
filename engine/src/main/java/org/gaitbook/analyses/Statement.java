package org.gaitbook.analyses;

import java.util.List;
import java.util.Optional;
import org.gaitbook.outcomes.Outcome;

/**
 * A result in words, in APA form.
 *
 * @param outcome the one that it is about; empty if it sums up several
 * @param subject the outcome and stratum that it is about, or empty if it sums up several
 * @param sentences what follows the subject
 * @param headlines its significant effects in brief, for the report's first page
 */
public record Statement(Optional<Outcome> outcome, String subject, String sentences, List<Headline> headlines) {

    /** Sentences that sum up several outcomes. */
    public static Statement of(String sentences) {
        return new Statement(Optional.empty(), "", sentences, List.of());
    }

    /** The subject as the run-in heading of its paragraph. */
    public String lead() {
        return subject.isEmpty() ? "" : subject + ".";
    }

    public String text() {
        return (lead() + " " + sentences).strip();
    }

    /** With a mark such as "Exploratory: " before it. */
    public Statement marked(String mark) {
        return subject.isEmpty()
                ? new Statement(outcome, "", mark + sentences, headlines)
                : new Statement(
                        outcome,
                        mark + subject,
                        sentences,
                        headlines.stream().map(each -> each.marked(mark)).toList());
    }
}
