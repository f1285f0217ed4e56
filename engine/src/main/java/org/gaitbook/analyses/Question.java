package org.gaitbook.analyses;

/**
 * The kind of question that an analysis tests, such as a difference or equivalence. Families, table marks and reports
 * depend on it.
 */
public enum Question {
    /** Whether two levels differ, for each pair of the levels of its one factor. */
    PAIR_DIFFERENCE,
    /** Whether one mean differs from a fixed value. */
    REFERENCE_DIFFERENCE,
    /** Whether a difference lies within bounds. */
    EQUIVALENCE,
    /** Whether the outcome varies with another variable, which the term names. */
    ASSOCIATION,
    /** Whether a term of a fitted model matters. No t test would repeat that, so it gets no follow-up size. */
    MODEL_TERM,
    /** Whether the data meet an assumption of other tests. This is never a key result. */
    ASSUMPTION,
    /** Anything else, or nothing. */
    OTHER
}
