package org.gaitbook.outcomes;

/** What becomes of a participant whose mean over conditions lacks a level that other means have. */
public enum PartlyAveraged {
    KEEP,
    LEAVE_OUT
}
