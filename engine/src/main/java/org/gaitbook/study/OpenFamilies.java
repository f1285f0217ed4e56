package org.gaitbook.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.analyses.families.Family;
import org.gaitbook.data.tables.OutcomeSource;
import org.gaitbook.data.tables.OutcomeTables;
import org.gaitbook.outcomes.Outcome;

/**
 * Finds the families of tests whose members depend on which columns a table of outcomes has, rather than on the
 * protocol alone.
 */
public final class OpenFamilies {

    private OpenFamilies() {}

    /**
     * The names of the open families.
     *
     * @param outcomes the table's, which tell a whole name from a leading part; none before there is a table
     */
    public static List<String> of(Protocol protocol, List<Outcome> outcomes) {
        List<OutcomeSource> tables = protocol.data().outcomes();
        if (tables == null || new OutcomeTables(tables).listsOutcomes()) {
            return List.of();
        }
        return protocol.families().entrySet().stream()
                .filter(family -> isOpen(family.getValue(), protocol, outcomes))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean isOpen(Family family, Protocol protocol, List<Outcome> outcomes) {
        return family.analyses().stream()
                .map(name -> Objects.requireNonNull(protocol.analyses().get(name)))
                .anyMatch(analysis -> Stream.of(family.outcomes(), analysis.outcomes())
                        .noneMatch(selectors -> namesEach(selectors, outcomes)));
    }

    private static boolean namesEach(List<String> selectors, List<Outcome> outcomes) {
        return !selectors.isEmpty()
                && outcomes.stream()
                        .filter(outcome -> selectors.stream().anyMatch(outcome::isSelectedBy))
                        .allMatch(outcome -> selectors.contains(outcome.name()));
    }
}
