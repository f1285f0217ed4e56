package org.gaitbook.data.cohort;

import java.text.Normalizer;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Tense;

/** The protocol's {@code data.repeats}: how several trials of one participant in one condition become one value. */
public enum Repeats implements Method {
    MEAN,
    MEDIAN;

    /** The name of the column that numbers repeats, in tables that are read and in result files. */
    public static final String COLUMN = "repeat";

    /** The remedy to offer when two rows or recordings share a participant and a cell. */
    public static final String ADVICE = "if they are repeats, add 'repeats: mean' or 'repeats: median' under 'data'";

    /** A file's name without folder and ending, for which * stands in the events of a repeat that a table lists. */
    public static String stem(String file) {
        return Normalizer.normalize(file, Normalizer.Form.NFC)
                .replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("\\.[^.]*$", "");
    }

    /** "mean" or "median". */
    public String word() {
        return this == MEAN ? "mean" : "median";
    }

    @Override
    public String methods(Tense tense) {
        return "Repeated trials of a participant in one condition " + tense.were() + " combined by taking the " + word()
                + " of each outcome over the repeats in which it " + (tense == Tense.PAST ? "was" : "is")
                + " defined.";
    }
}
