package org.gaitbook.data.cohort;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.Tense;
import org.jspecify.annotations.Nullable;

/**
 * The protocol keys that say where a table keeps its factors.
 *
 * @param columns the column of a factor that is not named like it
 * @param split for a column that holds several factors, how its cells are written
 * @param bands the factors that are cut from a number
 * @param levels the factors that have one level throughout the table
 */
public record FactorKeys(
        Map<String, String> columns, Map<String, String> split, Map<String, Bands> bands, Map<String, String> levels) {

    public static final String SPLIT =
            "For a column that holds several factors, how its cells are written, such as \"{height}_{speed}\".";
    public static final String BANDS = "The factors that are cut from a column of numbers, such as age bands.";
    public static final String NUMBERED =
            "Whether each row is a participant, numbered from 1, as in a table with no identifiers.";
    public static final String TWO_IDENTIFIERS = "both 'id' and 'row_is_participant' say who a row is. Keep one";

    /** The columns that the table must have. */
    public List<String> required() {
        List<String> all = new ArrayList<>(columns.values());
        all.addAll(split.keySet());
        bands.values().forEach(each -> all.add(each.column()));
        return all;
    }

    /**
     * Reports what does not fit the design, as a key and a message.
     *
     * @param factors those that this table may tell
     */
    public void check(Design design, Collection<String> factors, BiConsumer<String, String> faults) {
        Set<String> told = new HashSet<>(columns.keySet());
        BiConsumer<String, String> tell = (key, factor) -> {
            if (!factors.contains(factor)) {
                faults.accept(
                        key,
                        "'" + factor + "' is no factor that this table can tell. " + Spelling.remedy(factor, factors));
            } else if (!told.add(factor)) {
                faults.accept(key, "the table's keys tell '" + factor + "' twice. Keep one");
            }
        };
        split.forEach((column, template) -> {
            List<String> named = SplitColumn.factors(template);
            if (named.isEmpty()) {
                faults.accept("split", "'" + template + "' names no factor. Write it as \"{first}_{second}\"");
            }
            named.forEach(factor -> tell.accept("split", factor));
        });
        bands.forEach((factor, cut) -> {
            tell.accept("bands", factor);
            if (factors.contains(factor)) {
                List<String> names = design.factor(factor).levels().names();
                if (!Set.copyOf(names).equals(cut.levels().keySet())) {
                    faults.accept(
                            "bands",
                            "the bands of '" + factor + "' are not its levels. Give one each for " + Words.and(names));
                }
            }
        });
        levels.forEach((factor, level) -> {
            tell.accept("levels", factor);
            if (factors.contains(factor)
                    && !design.factor(factor).levels().names().contains(level)) {
                faults.accept(
                        "levels",
                        "'" + level + "' is not a level of " + factor + ". "
                                + Spelling.remedy(
                                        level, design.factor(factor).levels().names()));
            }
        });
    }

    /** What the Methods say of the bands, after a space; empty if there are none. */
    public String methods(Tense tense) {
        return bands.entrySet().stream()
                .map(e -> e.getValue().methods(e.getKey(), tense))
                .collect(Collectors.joining());
    }

    /** For keys that the filled-in protocol leaves out when they are not written. */
    public static <T> Map<String, T> orNone(@Nullable Map<String, T> written) {
        return Objects.requireNonNullElse(written, Map.of());
    }
}
