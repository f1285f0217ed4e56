package org.gaitbook.data.cohort;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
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
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;

/** Assigns participants to the levels of the design, from file names, data tables and the participant table. */
public final class Enrolment {

    private static final String LOOSE_ADVICE = "add 'identifiers: loose' under 'data' to match such spellings";

    private final Design design;
    private final ParticipantTable table;
    private final Map<String, Participant> enrolled = new TreeMap<>(Participant.ORDER);
    private final IdentifierRule rule;
    /** The participant table's spelling of each identifier, by its key. */
    private final Map<String, String> listed = new HashMap<>();
    /** The data's spellings of each identifier, by its key. The first is the one that the results use. */
    private final Map<String, Set<String>> seen = new LinkedHashMap<>();

    private final Set<Exclusion> exclusions = new LinkedHashSet<>();

    public Enrolment(Design design, ParticipantTable table, IdentifierRule rule) {
        this.design = design;
        this.table = table;
        this.rule = rule;
        table.people().keySet().forEach(id -> listed.put(rule.key(id), id));
    }

    /** The trial that these codes stand for, or nothing if it lies outside the design and is now listed as excluded. */
    public Optional<Trial> admit(String spelled, Map<String, String> codes, String file, Location at) {
        Set<String> spellings = seen.computeIfAbsent(rule.key(spelled), key -> new LinkedHashSet<>());
        spellings.add(spelled);
        String id = spellings.iterator().next();
        Cell cell = Cell.ALL;
        List<String> reasons = new ArrayList<>();
        for (Factor factor : design.factors()) {
            Optional<String> code = code(id, factor, codes, at);
            Optional<String> level = code.flatMap(factor.levels()::named);
            if (level.isPresent()) {
                cell = cell.with(factor.name(), level.get());
            } else if (code.isEmpty()) {
                reasons.add("the participant is not in the participant table, so their " + factor.name() + " is unknown"
                        + respelled(id)
                                .map(other -> ". The table has " + other + "; " + LOOSE_ADVICE)
                                .orElse(""));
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

    private Optional<ParticipantTable.Person> person(String id) {
        return Optional.ofNullable(listed.get(rule.key(id))).map(table.people()::get);
    }

    /** The table's identifier that the loose rule would match. */
    private Optional<String> respelled(String id) {
        return table.people().keySet().stream()
                .filter(other -> IdentifierRule.LOOSE.same(id, other))
                .findFirst();
    }

    private Optional<String> code(String id, Factor factor, Map<String, String> codes, Location at) {
        ParticipantTable.Person person = person(id).orElse(null);
        String own = codes.get(factor.name());
        String inTable = person == null ? null : person.codes().get(factor.name());
        if (own != null
                && inTable != null
                && !factor.levels().named(own).equals(factor.levels().named(inTable))) {
            throw Refusal.data(
                    at,
                    "participant " + id + " has " + factor.name() + " '" + own + "' here but '" + inTable
                            + "' in the participant table. Make them agree");
        }
        if (own != null || inTable != null) {
            return Optional.ofNullable(own != null ? own : inTable);
        }
        if (table.tells(factor.name())) {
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
        ParticipantTable.Person person = person(id).orElse(new ParticipantTable.Person(Map.of(), Map.of(), Map.of()));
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

    public List<Participant> participants() {
        return List.copyOf(enrolled.values());
    }

    /** Those outside the design, then those whom the participant table lists but who have no data. */
    public List<Exclusion> exclusions() {
        Stream<Exclusion> absent = table.people().keySet().stream()
                .filter(id -> !seen.containsKey(rule.key(id)))
                .map(id -> new Exclusion(
                        new Trial(id, Cell.ALL),
                        "",
                        "participants",
                        "listed in the participant table, but has no data"));
        return Stream.concat(exclusions.stream(), absent)
                .sorted(Comparator.comparing(exclusion -> exclusion.trial().participant(), Participant.ORDER))
                .toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> unlisted =
                enrolled.keySet().stream().filter(id -> person(id).isEmpty()).toList();
        if (!table.people().isEmpty() && !unlisted.isEmpty()) {
            warnings.add("The participant table has no row for " + Words.some(unlisted) + "."
                    + respelled(unlisted.get(0))
                            .map(other -> " It has " + other + "; " + LOOSE_ADVICE + ".")
                            .orElse(""));
        }
        List<String> alike = several(enrolled.keySet().stream()
                .collect(Collectors.groupingBy(IdentifierRule.LOOSE::key, LinkedHashMap::new, Collectors.toList()))
                .values());
        if (!alike.isEmpty()) {
            warnings.add(
                    "These differ only in letter case, signs or leading zeros, and count as different participants: "
                            + Words.some(alike) + ". If they are not, " + LOOSE_ADVICE + ".");
        }
        List<String> joined = several(seen.values());
        if (!joined.isEmpty()) {
            warnings.add("By 'identifiers: loose', these spellings in the data count as one participant: "
                    + Words.some(joined) + ".");
        }
        return warnings;
    }

    private static List<String> several(Collection<? extends Collection<String>> spellings) {
        return spellings.stream()
                .filter(each -> each.size() > 1)
                .map(each -> String.join(" / ", each))
                .toList();
    }
}
