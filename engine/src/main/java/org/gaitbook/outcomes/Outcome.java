package org.gaitbook.outcomes;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Something measured on every recording, named {@code metric/part/channel} without what does not apply.
 *
 * @param variable for a reader, without channel or unit
 * @param channel or empty
 * @param derived whether a formula computes it from others
 * @param lacks the conditions that its formula fixes, so that it has one value for all their levels
 */
public record Outcome(String name, String variable, String channel, String unit, boolean derived, Set<String> lacks) {

    /** An outcome that is measured, in every condition. */
    public Outcome(String name, String variable, String channel, String unit) {
        this(name, variable, channel, unit, false, Set.of());
    }

    public boolean variesWith(String condition) {
        return !lacks.contains(condition) && !Characteristics.includes(this);
    }

    public static String path(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("/"));
    }

    /** The outcomes that any of these names select, in the order of the names. No names select nothing. */
    public static List<Outcome> select(List<Outcome> all, List<String> selectors) {
        return selectors.stream()
                .flatMap(selector -> all.stream().filter(outcome -> outcome.isSelectedBy(selector)))
                .distinct()
                .toList();
    }

    /** Whether this is its name, or a leading part of it. */
    public boolean isSelectedBy(String selector) {
        return selects(selector, name);
    }

    public static boolean selects(String selector, String name) {
        return name.equals(selector) || name.startsWith(selector + "/");
    }

    /** The first part of its name. */
    public String metric() {
        return name.split("/", 2)[0];
    }

    /** For a sentence: "Harmonic ratio (ML)". */
    public String words() {
        return channel.isEmpty() ? variable : variable + " (" + channel + ")";
    }
}
