package org.gaitbook.data.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Trial;

/** Gathers the values of all the tables, each outcome in one unit. */
final class OutcomeValues {
    /** The place of one value. */
    record Slot(Trial trial, int episode, String outcome) {}

    /** The row that filled a slot. */
    record Origin(OutcomeRows table, int line) {}

    private final Map<String, String> units = new LinkedHashMap<>();
    private final Map<Slot, Origin> origins = new HashMap<>();
    private final List<OutcomeFile.Value> values = new ArrayList<>();
    private final List<OutcomeFile.Value> blanks = new ArrayList<>();

    void unit(String outcome, String unit, Location at) {
        String earlier = units.getOrDefault(outcome, "");
        if (!earlier.isEmpty() && !unit.isEmpty() && !earlier.equals(unit)) {
            throw Refusal.data(
                    at,
                    "'" + outcome + "' is in " + unit + " here but in " + earlier
                            + " in the protocol or an earlier row. Give all its values in one unit");
        }
        units.put(outcome, earlier.isEmpty() ? unit : earlier);
    }

    /** Takes the slot, or gives the row that has it already. */
    Optional<Origin> take(Slot slot, Origin origin) {
        return Optional.ofNullable(origins.putIfAbsent(slot, origin));
    }

    void add(OutcomeFile.Value value) {
        values.add(value);
    }

    /** A repeat's missing value, which is kept if there are others to combine, so that it is counted as passed over. */
    void addBlank(OutcomeFile.Value blank) {
        blanks.add(blank);
    }

    Map<String, String> units() {
        return units;
    }

    List<OutcomeFile.Value> values() {
        Set<Slot> filled = filled();
        return Stream.concat(values.stream(), blanks.stream().filter(blank -> filled.contains(combined(blank))))
                .toList();
    }

    /** The slots that have a value once episodes and repeats are combined. */
    Set<Slot> filled() {
        return values.stream()
                .filter(value -> value.value().isPresent())
                .map(OutcomeValues::combined)
                .collect(Collectors.toSet());
    }

    private static Slot combined(OutcomeFile.Value value) {
        return new Slot(value.trial().withoutRepeat(), 0, value.outcome());
    }
}
