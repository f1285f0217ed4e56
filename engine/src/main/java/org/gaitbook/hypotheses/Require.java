package org.gaitbook.hypotheses;

import java.util.List;

/** Joins verdicts by Kleene's three-valued logic: an unknown part matters only if the known ones leave the whole open. */
public enum Require {
    ALL,
    ANY;

    Support join(List<Support> parts) {
        Support decisive = Support.of(this == ANY);
        if (parts.contains(decisive)) {
            return decisive;
        }
        return parts.isEmpty() || parts.contains(Support.NOT_TESTABLE) ? Support.NOT_TESTABLE : Support.of(this == ALL);
    }
}
