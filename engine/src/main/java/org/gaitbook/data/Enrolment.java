package org.gaitbook.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Factor;

/** Places participants in the design, from what file names, tables and the participant table say about them. */
final class Enrolment {

    private final Design design;
    private final ParticipantTable table;
    private final Map<String, Participant> enrolled = new TreeMap<>(Participant.ORDER);
    private final Set<String> seen = new HashSet<>();
    private final Set<Exclusion> exclusions = new LinkedHashSet<>();

    Enrolment(Design design, ParticipantTable table) {
        this.design = design;
        this.table = table;
    }

    /** The trial that these codes stand for, or nothing if it lies outside the design and is now listed as excluded. */
    Optional<Trial> admit(String id, Map<String, String> codes, String file, Location at) {
        seen.add(id);
        Cell cell = Cell.ALL;
        List<String> reasons = new ArrayList<>();
        for (Factor factor : design.factors()) {
            Optional<String> code = code(id, factor, codes, at);
            Optional<String> level = code.flatMap(factor.levels()::named);
            if (level.isPresent()) {
                cell = cell.with(factor.name(), level.get());
            } else if (code.isEmpty()) {
                reasons.add(
                        "the participant is not in the participant table, so their " + factor.name() + " is unknown");
            } else {
                reasons.add(
                        code.get().isEmpty()
                                ? "no " + factor.name() + " is given"
                                : factor.name() + " '" + code.get() + "' is not a declared level");
            }
        }
        if (!reasons.isEmpty()) {
            exclusions.add(new Exclusion(new Trial(id, cell), file, "design", String.join("; ", reasons)));
            return Optional.empty();
        }
        enrol(id, cell.only(design.groups().keySet()), at);
        return Optional.of(new Trial(id, cell));
    }

    private Optional<String> code(String id, Factor factor, Map<String, String> codes, Location at) {
        ParticipantTable.Person person = table.people().get(id);
        String own = codes.get(factor.name());
        String listed = person == null ? null : person.codes().get(factor.name());
        if (own != null
                && listed != null
                && !factor.levels().named(own).equals(factor.levels().named(listed))) {
            throw Refusal.data(
                    at,
                    "participant " + id + " has " + factor.name() + " '" + own + "' here but '" + listed
                            + "' in the participant table. Make them agree");
        }
        if (own != null || listed != null) {
            return Optional.ofNullable(own != null ? own : listed);
        }
        if (table.people().values().stream().anyMatch(other -> other.codes().containsKey(factor.name()))) {
            return Optional.empty();
        }
        if (factor.levels().names().size() == 1) {
            return Optional.of(factor.levels().code(factor.levels().names().get(0)));
        }
        throw Refusal.data(
                at,
                "nothing tells the " + factor.name() + " of participant " + id + ". Add a column '" + factor.name()
                        + "' to the participant table, or name its column under data.participants.columns");
    }

    private void enrol(String id, Cell groups, Location at) {
        ParticipantTable.Person person =
                table.people().getOrDefault(id, new ParticipantTable.Person(Map.of(), Map.of(), Map.of()));
        Participant earlier =
                enrolled.putIfAbsent(id, new Participant(id, groups, person.numbers(), person.categories()));
        if (earlier != null && !earlier.groups().equals(groups)) {
            throw Refusal.data(
                    at,
                    "participant " + id + " is in the group '" + groups.words() + "' here but in '"
                            + earlier.groups().words()
                            + "' elsewhere. Correct it, or give each person their own identifier");
        }
    }

    List<Participant> participants() {
        return List.copyOf(enrolled.values());
    }

    /** Those outside the design, then those whom the participant table lists but who have no data. */
    List<Exclusion> exclusions() {
        Stream<Exclusion> absent = table.people().keySet().stream()
                .filter(id -> !seen.contains(id))
                .map(id -> new Exclusion(
                        new Trial(id, Cell.ALL),
                        "",
                        "participants",
                        "listed in the participant table, but has no data"));
        return Stream.concat(exclusions.stream(), absent)
                .sorted(Comparator.comparing(exclusion -> exclusion.trial().participant(), Participant.ORDER))
                .toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> unlisted = enrolled.keySet().stream()
                .filter(id -> !table.people().containsKey(id))
                .toList();
        if (!table.people().isEmpty() && !unlisted.isEmpty()) {
            warnings.add("The participant table has no row for " + Words.and(unlisted) + ".");
        }
        enrolled.keySet().stream()
                .collect(Collectors.groupingBy(id -> id.toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> warnings.add(
                        Words.and(alike) + " differ only in letter case, and count as different participants."));
        return warnings;
    }
}
