package org.gaitbook.protocol;

/** Whether the Methods tell what was done, as in a report, or what will be done, as in a plan. */
public enum Tense {
    PAST,
    FUTURE;

    /** "was" or "will be". */
    public String was() {
        return this == PAST ? "was" : "will be";
    }

    /** "were" or "will be". */
    public String were() {
        return this == PAST ? "were" : "will be";
    }

    /** With an adverb: "was then" or "will then be". */
    public String was(String adverb) {
        return this == PAST ? "was " + adverb : "will " + adverb + " be";
    }

    /** With an adverb: "were not" or "will not be". */
    public String were(String adverb) {
        return this == PAST ? "were " + adverb : "will " + adverb + " be";
    }
}
