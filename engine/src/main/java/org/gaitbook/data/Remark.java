package org.gaitbook.data;

/** Something about one recording that the reader of the report should know. */
public record Remark(Weight weight, String text) {

    public enum Weight {
        /** Routine handling, such as a bridged sample. */
        NOTE,
        /** A reason to doubt the recording's results. */
        WARNING
    }

    public static Remark note(String text) {
        return new Remark(Weight.NOTE, text);
    }

    public static Remark warning(String text) {
        return new Remark(Weight.WARNING, text);
    }
}
