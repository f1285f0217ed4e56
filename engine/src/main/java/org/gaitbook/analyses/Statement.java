package org.gaitbook.analyses;

import java.util.List;

/**
 * A result in words, in APA form.
 *
 * @param subject the outcome and stratum that it is about, or empty if it sums up several
 * @param sentences what follows the subject
 * @param headlines its significant effects in brief, for the report's first page
 */
public record Statement(String subject, String sentences, List<Headline> headlines) {

    /** Sentences that sum up several outcomes. */
    public static Statement of(String sentences) {
        return new Statement("", sentences, List.of());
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
                ? new Statement("", mark + sentences, headlines)
                : new Statement(
                        mark + subject,
                        sentences,
                        headlines.stream().map(each -> each.marked(mark)).toList());
    }
}
