package org.gaitbook.hypotheses;

import java.util.Locale;

/** The verdict on a hypothesis, on one of its rules or on one result. */
public enum Support {
    SUPPORTED,
    NOT_SUPPORTED,
    /** A result is missing that could change the verdict. */
    NOT_TESTABLE;

    static Support of(boolean met) {
        return met ? SUPPORTED : NOT_SUPPORTED;
    }

    /** For a hypothesis: "not supported". */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** For a rule or a result: "not met". */
    public String met() {
        return words().replace("supported", "met");
    }
}
