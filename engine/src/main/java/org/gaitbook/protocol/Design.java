package org.gaitbook.protocol;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The factors of a study. With none, each participant has one recording. */
public record Design(
        @Key(value = "Between-participant factors, each with its levels in order.", otherwise = "{}")
        Map<String, Levels> groups,

        @Key(value = "Within-participant factors, each with its levels in order.", otherwise = "{}")
        Map<String, Levels> conditions)
        implements Checked {

    /** Columns of the result files, which a factor's own column must not repeat. */
    private static final Set<String> RESERVED = Set.of(
            "participant",
            "episode",
            "outcome",
            "value",
            "unit",
            "note",
            "type",
            "end",
            "kept",
            "file",
            "rule",
            "flag",
            "reason");

    private static final String NAME = "[\\p{L}\\p{N}_ -]+";
    private static final int MAX_CELLS = 10_000;

    /** Whether a factor may have this name. */
    public static boolean allows(String name) {
        return !RESERVED.contains(name) && name.matches(NAME);
    }

    /** Groups, then conditions, as declared. */
    public List<Factor> factors() {
        return Stream.concat(
                        groups.entrySet().stream().map(e -> new Factor(e.getKey(), true, e.getValue())),
                        conditions.entrySet().stream().map(e -> new Factor(e.getKey(), false, e.getValue())))
                .toList();
    }

    public List<String> names() {
        return factors().stream().map(Factor::name).toList();
    }

    public Factor factor(String name) {
        return factors().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
    }

    /** Every combination of the levels of these factors; the first factor changes slowest. */
    public List<Cell> cells(Collection<String> factors) {
        List<Cell> cells = List.of(Cell.ALL);
        for (String name : factors) {
            List<String> levels = factor(name).levels().names();
            cells = cells.stream()
                    .flatMap(cell -> levels.stream().map(level -> cell.with(name, level)))
                    .toList();
        }
        return cells;
    }

    @Override
    public void check(Faults faults) {
        double cells = 1;
        for (Factor factor : factors()) {
            String name = factor.name();
            String key = factor.between() ? "groups" : "conditions";
            faults.addIf(
                    RESERVED.contains(name),
                    key,
                    "'" + name + "' is a column of the result files. Name the factor otherwise, such as '" + name
                            + "_level'");
            faults.addIf(
                    !name.matches(NAME),
                    key,
                    "the factor '" + name + "' has signs in its name. Use letters, digits, _ and -");
            faults.addIf(
                    !factor.between() && groups.containsKey(name),
                    key,
                    "'" + name + "' is both a group and a condition. Keep it as one");
            cells *= factor.levels().names().size();
        }
        if (cells > MAX_CELLS) {
            faults.add("the factors make more than " + MAX_CELLS + " combinations. Declare fewer levels");
        }
    }
}
