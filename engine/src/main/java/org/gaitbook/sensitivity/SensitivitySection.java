package org.gaitbook.sensitivity;

import java.util.List;
import java.util.Map;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Verbatim;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code sensitivity}: other values to try, and the results to follow through them. */
public record SensitivitySection(
        @Key(value = "The values to try, by the path of their parameter, such as steps.trim.start.", otherwise = "{}")
        Map<String, List<Verbatim>> vary,

        @Key(value = "The results to follow, by name.", otherwise = "{}")
        Map<String, Chosen> results) {

    public static final int MOST_SPECIFICATIONS = 256;

    /** A result to follow. */
    public record Chosen(
            @Key("What the report calls it.") @Nullable String label,
            @Key("The number to follow.") ResultPointer result,

            @Key("The conclusion is on which side of this value the result lies, in the result's own unit.") @Nullable
            Double threshold) {}
}
