package org.gaitbook.analyses.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.analyses.Term;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.recording.Trial;
import org.gaitbook.stats.regression.RandomTerm;

/**
 * The grouping variable of a random intercept, as a protocol writes it: {@code participant},
 * {@code participant:surface} or {@code site}.
 */
record Grouping(boolean perParticipant, List<String> factors) {

    static final String PARTICIPANT = "participant";
    static final Grouping PARTICIPANTS = new Grouping(true, List.of());

    static Grouping of(String text) {
        List<String> names =
                Arrays.stream(text.split(":", -1)).map(String::strip).toList();
        return new Grouping(
                names.contains(PARTICIPANT),
                names.stream()
                        .filter(name -> !name.equals(PARTICIPANT))
                        .distinct()
                        .toList());
    }

    Term term() {
        return Term.effect(
                perParticipant
                        ? Stream.concat(Stream.of(PARTICIPANT), factors.stream())
                                .toList()
                        : factors);
    }

    /** Whether the two differ at most in the order of their factors. */
    boolean sameAs(Grouping other) {
        return perParticipant == other.perParticipant && Set.copyOf(factors).equals(Set.copyOf(other.factors));
    }

    RandomTerm intercepts(List<Observation> observations) {
        Map<Trial, Integer> levels = new HashMap<>();
        return RandomTerm.intercept(observations.stream()
                .map(each -> new Trial(
                        perParticipant ? each.participant() : "", each.cell().only(factors)))
                .mapToInt(level -> levels.computeIfAbsent(level, unused -> levels.size()))
                .toArray());
    }
}
