package org.gaitbook.output;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** The result files that programs read, and the role of their columns. The columns not named here identify a row. */
@SuppressWarnings("ImmutableEnumChecker") // the sets are unmodifiable
public enum TidyFile {
    METRICS("metrics.csv", Set.of("value", "unit"), Set.of("note")),
    STATISTICS("statistics.csv", Set.of("value", "exploratory"), Set.of("note")),
    EVENTS("events.csv", Set.of("time", "event_time", "end", "kept"), Set.of()),
    EXCLUSIONS("exclusions.csv", Set.of(), Set.of("reason")),
    QUALITY("quality.csv", Set.of(), Set.of("reason")),
    HYPOTHESES(
            "hypotheses.csv",
            Set.of("verdict", "rule_met", "value", "p", "alpha", "met", "exploratory"),
            Set.of("statement", "note", "caution")),
    SENSITIVITY(
            "sensitivity.csv",
            Set.of(
                    "participants",
                    "value",
                    "ci_low",
                    "ci_high",
                    "unit",
                    "p",
                    "conclusion",
                    "holds",
                    "published_matches",
                    "published_not_computed",
                    "published_within_uncertainty",
                    "published_differs",
                    "exploratory"),
            Set.of("note")),
    PUBLISHED("published.csv", Set.of("computed", "unit", "verdict", "exploratory"), Set.of("note")),
    DEVIATIONS("deviations.csv", Set.of(), Set.of("old", "new", "reason"));

    /** What a column holds. */
    enum Role {
        KEY,
        VALUE,
        /** Text for a reader, which a later version may word otherwise. */
        WORDING
    }

    private final String fileName;
    private final Set<String> values;
    private final Set<String> wording;

    TidyFile(String fileName, Set<String> values, Set<String> wording) {
        this.fileName = fileName;
        this.values = values;
        this.wording = wording;
    }

    public static Optional<TidyFile> named(String fileName) {
        return Arrays.stream(values())
                .filter(file -> file.fileName.equals(fileName))
                .findFirst();
    }

    public String fileName() {
        return fileName;
    }

    Role role(String column) {
        return values.contains(column) ? Role.VALUE : wording.contains(column) ? Role.WORDING : Role.KEY;
    }
}
