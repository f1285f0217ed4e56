package org.gaitbook.recording;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaitbook.protocol.Cell;

/** A person in the study, with their level of each group factor and those characteristics that are known. */
public record Participant(String id, Cell groups, Map<String, Double> numbers, Map<String, String> categories) {

    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final int PADDED_WIDTH = 20;

    /** Identifiers in the order that people expect: H5 before H11. */
    public static final Comparator<String> ORDER =
            Comparator.comparing(Participant::padded).thenComparing(Comparator.naturalOrder());

    private static String padded(String id) {
        return DIGITS.matcher(id)
                .replaceAll(run ->
                        "0".repeat(Math.max(0, PADDED_WIDTH - run.group().length())) + run.group());
    }
}
