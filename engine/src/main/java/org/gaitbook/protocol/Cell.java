package org.gaitbook.protocol;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gaitbook.document.Words;

/** A cell of the design: one level for each of some factors. The order of the factors does not affect equality. */
public record Cell(Map<String, String> levels) {

    /** The cell that names no factor, and so holds everything. */
    public static final Cell ALL = new Cell(Map.of());

    public String level(String factor) {
        return Objects.requireNonNull(levels.get(factor), factor);
    }

    public Cell with(String factor, String level) {
        return with(new Cell(Map.of(factor, level)));
    }

    public Cell with(Cell other) {
        Map<String, String> both = new LinkedHashMap<>(levels);
        both.putAll(other.levels);
        return new Cell(Collections.unmodifiableMap(both));
    }

    /** This cell's levels of the given factors, in their order. */
    public Cell only(Collection<String> factors) {
        Cell part = ALL;
        for (String factor : factors) {
            part = levels.containsKey(factor) ? part.with(factor, level(factor)) : part;
        }
        return part;
    }

    public boolean within(Cell wider) {
        return levels.entrySet().containsAll(wider.levels.entrySet());
    }

    /** Whether this cell has one of the chosen levels of each factor that both name, as in {@code when}. */
    public boolean matches(Map<String, List<String>> chosen) {
        return chosen.entrySet().stream()
                .allMatch(e -> !levels.containsKey(e.getKey()) || e.getValue().contains(level(e.getKey())));
    }

    /** As a stratum in the result files: {@code age=young & session=test}. */
    public String stratum() {
        return levels.entrySet().stream()
                .map(e -> e.getKey() + "=" + e.getValue())
                .collect(Collectors.joining(" & "));
    }

    /** As one side of a contrast in the result files: {@code young:test}. */
    public String term() {
        return String.join(":", levels.values());
    }

    /** For a reader: "young, test". A level that is only a number is given its factor: "trial 2". */
    public String words() {
        return levels.entrySet().stream()
                .map(e -> words(e.getKey(), e.getValue()))
                .collect(Collectors.joining(", "));
    }

    public static String words(String factor, String level) {
        return Words.spaced(level.matches("[-+0-9.]+") ? factor + " " + level : level);
    }

    /** A {@code when} or {@code where} for a reader: "surface is grass or sand". */
    public static String words(Map<String, List<String>> chosen) {
        return Words.and(chosen.entrySet().stream()
                .map(e -> Words.spaced(e.getKey() + " is " + Words.or(e.getValue())))
                .toList());
    }
}
