package org.gaitbook.data.cohort;

import java.util.List;
import java.util.Map;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Refers;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/** One entry of the protocol's {@code data.exclude}: a participant, some of their recordings, or a time span of those. */
public record ExcludeEntry(
        @Key("The participant's identifier.") String participant,

        @Key(value = "Only their recordings at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> when,

        @Key(value = "Only the repeat with this number, in a study with data.repeats.", min = 1) @Nullable
        Integer repeat,

        @Key(
                value = "Only from this time on, counted from the recording's first row.",
                units = Quantity.Kind.TIME,
                min = 0)
        @Nullable
        Quantity from,

        @Key(value = "Only up to this time.", units = Quantity.Kind.TIME, above = 0) @Nullable
        Quantity to,

        @Key("Why, for the report.") String reason)
        implements Checked {
    /** The rule under which a whole recording is listed. */
    public static final String RULE = "exclude";

    /** The rule under which a time span is listed. */
    public static final String SPAN_RULE = "exclude_span";

    @Override
    public void check(Faults faults) {
        faults.addIf(reason.isBlank(), "reason", "the reason is empty. Say why these data are left out");
        faults.addIf(when.containsValue(List.of()), "when", "'when' lists no level, so it never holds. Name a level");
        faults.addIf(start() >= end(), "to", "'to' is not after 'from'. Give a later time");
    }

    public boolean isSpan() {
        return from != null || to != null;
    }

    /** In seconds, as is the end. */
    public double start() {
        return from == null ? 0 : from.value();
    }

    public double end() {
        return to == null ? Double.POSITIVE_INFINITY : to.value();
    }

    public boolean appliesTo(Trial trial, IdentifierRule identifiers) {
        return identifiers.same(trial.participant(), participant)
                && trial.cell().matches(when)
                && (repeat == null || repeat == trial.repeat());
    }

    /** "from 10 s to the end". */
    public String spanWords() {
        return "from " + (from == null ? "the start" : from) + " to " + (to == null ? "the end" : to);
    }

    public Exclusion of(Trial trial, String file) {
        return isSpan()
                ? new Exclusion(trial, file, SPAN_RULE, spanWords() + ": " + reason)
                : new Exclusion(trial, file, RULE, reason);
    }
}
