package org.gaitbook.data.tables;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Matches a table's outcome names to the protocol's, where the two differ in case or spaces. */
final class OutcomeNames {
    private OutcomeNames() {}

    /**
     * The new name of each outcome that needs one. A name that the table holds exactly is never matched otherwise.
     *
     * @param asked names of outcomes, or their leading parts
     */
    static Map<String, String> respelled(Collection<String> written, Collection<String> asked, Location at) {
        Map<String, String> names = new HashMap<>();
        for (String name : asked) {
            if (written.stream().anyMatch(own -> head(own, name).equals(name))) {
                continue;
            }
            List<String> alike = written.stream()
                    .filter(own -> !asked.contains(own))
                    .filter(own -> TextTable.folded(head(own, name)).equals(TextTable.folded(name)))
                    .toList();
            List<String> heads = alike.stream()
                    .map(own -> "'" + head(own, name) + "'")
                    .distinct()
                    .toList();
            if (heads.size() > 1) {
                throw Refusal.data(
                        at,
                        "the outcome '" + name + "' could be " + Words.or(heads)
                                + ". Spell it in the protocol as the table does, or in one way throughout the table");
            }
            alike.forEach(own ->
                    names.putIfAbsent(own, name + own.substring(head(own, name).length())));
        }
        return names;
    }

    /** As many leading parts of a name as the other has. */
    private static String head(String name, String other) {
        List<String> parts = List.of(name.split("/", -1));
        return String.join("/", parts.subList(0, Math.min(parts.size(), other.split("/", -1).length)));
    }

    /** A warning if rows of a long table spell what may be one outcome in several ways. */
    static List<String> warnings(Collection<String> names) {
        return names.stream()
                .collect(Collectors.groupingBy(TextTable::folded, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .limit(3)
                .map(
                        alike -> "The outcomes '" + Delimiter.Line.excerpt(alike.get(0)) + "' and '"
                                + Delimiter.Line.excerpt(alike.get(1))
                                + "' differ only in letter case or spacing, and count as different outcomes. If they are one, spell it in one way.")
                .toList();
    }
}
