package org.gaitbook.study;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.derived.DerivedValues;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.recording.Participant;

/**
 * All of a study's values: what was measured, the participants' characteristics, and what is derived from both.
 *
 * @param trials for the result files, with the reasons for undefined values
 */
record Tabulated(OutcomeTable table, List<TrialValues> trials) {

    static Tabulated of(Protocol protocol, OutcomeProvider.Yield found) {
        List<OutcomeTable.Value> measured = found.trials().stream()
                .flatMap(values -> values.measurements().stream()
                        .filter(m -> m.value().isPresent())
                        .map(m -> new OutcomeTable.Value(
                                values.trial(),
                                m.episode(),
                                m.outcome(),
                                m.value().getAsDouble())))
                .toList();
        if (protocol.data().model() != null) {
            return new Tabulated(OutcomeTable.ofRuns(protocol.design(), found.outcomes(), measured), found.trials());
        }
        Set<String> analysed = found.trials().stream()
                .map(values -> values.trial().participant())
                .collect(Collectors.toSet());
        List<Participant> participants = found.cohort().participants().stream()
                .filter(person -> analysed.contains(person.id()))
                .toList();
        List<Outcome> outcomes = protocol.withCharacteristics(found.outcomes());
        List<OutcomeTable.Value> given = Stream.concat(
                        measured.stream(),
                        participants.stream().flatMap(person -> Characteristics.values(person, protocol.design())))
                .toList();
        OutcomeTable table = table(protocol, outcomes, participants, given);
        if (protocol.derived().isEmpty()) {
            return new Tabulated(table, found.trials());
        }
        DerivedValues derived = new DerivedValues(
                protocol.derivations(),
                table,
                found.trials().stream().map(TrialValues::trial).toList());
        return new Tabulated(
                table(
                        protocol,
                        outcomes,
                        participants,
                        Stream.concat(given.stream(), derived.values()).toList()),
                Stream.concat(found.trials().stream(), derived.trials().stream())
                        .toList());
    }

    private static OutcomeTable table(
            Protocol protocol,
            List<Outcome> outcomes,
            List<Participant> participants,
            List<OutcomeTable.Value> values) {
        return new OutcomeTable(
                protocol.design(),
                outcomes,
                participants,
                values,
                Characteristics.categories(protocol.data().participants()),
                protocol.data().repeats());
    }
}
