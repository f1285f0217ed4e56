package org.gaitbook.recording;

import java.util.Optional;

/**
 * Something about one recording that the reader of the report should know.
 *
 * @param flag the kind of doubt; none for a note
 * @param resampling the change of rate that the text describes, if it describes one
 */
public record Remark(Optional<Flag> flag, String text, Optional<Resampling> resampling) {
    public enum Weight {
        /** Routine handling, such as a bridged sample. */
        NOTE,
        /** A reason to doubt the recording's results. */
        WARNING
    }

    public static Remark note(String text) {
        return new Remark(Optional.empty(), text, Optional.empty());
    }

    public static Remark note(Resampling resampling, String text) {
        return new Remark(Optional.empty(), text, Optional.of(resampling));
    }

    /** A doubt that has no kind of its own. */
    public static Remark warning(String text) {
        return flag(Flag.OTHER, text);
    }

    public static Remark flag(Flag flag, String text) {
        return new Remark(Optional.of(flag), text, Optional.empty());
    }

    public Weight weight() {
        return flag.isPresent() ? Weight.WARNING : Weight.NOTE;
    }
}
