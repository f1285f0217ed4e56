package org.gaitbook.derived;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;

/** Works out the derived outcomes of every participant, from values whose episodes and repeats are combined. */
public final class DerivedValues {

    private record Key(String outcome, String participant, Cell conditions) {}

    private final Derivations derivations;
    private final Design design;
    private final List<String> conditions;
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Map<Key, Measurement> known = new HashMap<>();
    private final Map<Trial, List<Measurement>> results = new LinkedHashMap<>();

    /** Derives from a table that holds every other outcome, for the cells in which a participant has a trial. */
    public DerivedValues(Derivations derivations, OutcomeTable measured, List<Trial> trials) {
        this.derivations = derivations;
        design = measured.design();
        conditions = List.copyOf(design.conditions().keySet());
        List<Outcome> derived = derivations.outcomes(measured.outcomes());
        Stream.concat(measured.outcomes().stream(), derived.stream()).forEach(each -> outcomes.put(each.name(), each));
        derivations.byName().values().stream()
                .flatMap(derivation -> derivation.let().values().stream())
                .map(Derivation.Input::outcome)
                .distinct()
                .filter(name -> !derivations.byName().containsKey(name))
                .forEach(name -> measured.means(outcome(name), Map.of(), design.names())
                        .forEach(each -> known.put(
                                new Key(name, each.participant(), each.cell().only(conditions)),
                                new Measurement(name, 0, OptionalDouble.of(each.value()), ""))));
        Map<String, List<Cell>> present = new HashMap<>();
        trials.forEach(trial -> present.computeIfAbsent(trial.participant(), id -> new ArrayList<>())
                .add(trial.cell()));
        for (Participant person : measured.participants()) {
            for (Outcome outcome : derived) {
                for (Cell cell : design.cells(
                        conditions.stream().filter(outcome::variesWith).toList())) {
                    if (present.getOrDefault(person.id(), List.of()).stream().anyMatch(own -> own.within(cell))) {
                        results.computeIfAbsent(
                                        new Trial(person.id(), person.groups().with(cell)), key -> new ArrayList<>())
                                .add(value(
                                        outcome.name(),
                                        person.id(),
                                        everywhere(cell).findFirst().orElseThrow()));
                    }
                }
            }
        }
    }

    private Outcome outcome(String name) {
        return Objects.requireNonNull(outcomes.get(name));
    }

    /** The cells of all conditions that lie within one that may lack some. */
    private Stream<Cell> everywhere(Cell partial) {
        Cell chosen = partial.only(conditions);
        return design.cells(conditions).stream().filter(cell -> cell.within(chosen));
    }

    private Measurement value(String name, String participant, Cell cell) {
        Key key = new Key(name, participant, cell);
        Measurement found = known.get(key);
        if (found == null) {
            found = derivations.byName().containsKey(name)
                    ? derive(name, participant, cell)
                    : new Measurement(name, 0, OptionalDouble.empty(), "");
            known.put(key, found);
        }
        return found;
    }

    private Measurement derive(String name, String participant, Cell cell) {
        Derivation derivation = derivations.get(name);
        try {
            double value = derivation.formula().value(symbol -> {
                Derivation.Input input = Objects.requireNonNull(derivation.let().get(symbol));
                return value(
                                input.outcome(),
                                participant,
                                cell.with(new Cell(input.where())).only(conditions))
                        .value()
                        .orElseThrow(() -> new Undefined(
                                "there is no value of " + Derivations.words(input, outcome(input.outcome()))));
            });
            return new Measurement(name, 0, OptionalDouble.of(value), "");
        } catch (Undefined e) {
            return new Measurement(name, 0, OptionalDouble.empty(), e.reason());
        }
    }

    /** Each value once, for the result files. A trial has no level of a condition that its outcomes lack. */
    public List<TrialValues> trials() {
        return results.entrySet().stream()
                .map(each -> new TrialValues(each.getKey(), List.copyOf(each.getValue())))
                .toList();
    }

    /** The defined values, for the analyses. One that lacks a condition holds at all its levels. */
    public Stream<OutcomeTable.Value> values() {
        return trials().stream()
                .flatMap(own -> everywhere(own.trial().cell())
                        .map(cell -> new Trial(
                                own.trial().participant(), own.trial().cell().with(cell)))
                        .flatMap(trial -> own.measurements().stream()
                                .filter(each -> each.value().isPresent())
                                .map(each -> new OutcomeTable.Value(
                                        trial, 0, each.outcome(), each.value().getAsDouble()))));
    }
}
