package org.gaitbook.hypotheses;

import java.util.List;

/**
 * Whether all or any of several verdicts must hold. They are combined by Kleene's three-valued logic: an undecided
 * verdict matters only if the others do not settle the result.
 */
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
