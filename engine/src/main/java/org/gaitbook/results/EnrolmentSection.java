package org.gaitbook.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Factor;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.PerChannel;
import org.gaitbook.recording.Participant;
import org.jspecify.annotations.Nullable;

/** Who is to take part, and how many. It is reported, and selects no data. */
public record EnrolmentSection(
        @Key(
                value = "The planned number of participants: in all, or for each level of one group factor.",
                min = 1,
                max = 1_000_000)
        @Nullable
        PerChannel<Integer> planned,

        @Key(value = "The criteria that a participant must meet, in words.", otherwise = "[]")
        List<String> inclusion,

        @Key(value = "The criteria that keep a person out of the study, in words.", otherwise = "[]")
        List<String> exclusion) {

    /** The planned number in all groups together. */
    public Optional<Integer> total() {
        return Optional.ofNullable(planned)
                .map(n -> n.all()
                        .orElseGet(() -> n.each().values().stream()
                                .mapToInt(Integer::intValue)
                                .sum()));
    }

    /** The planned number by level of {@link #factor}; empty if only a total is given, or none. */
    public Map<String, Integer> perGroup() {
        return planned == null ? Map.of() : planned.each();
    }

    /** The group factor whose levels {@link #perGroup} names. */
    public Optional<Factor> factor(Design design) {
        return design.factors().stream()
                .filter(Factor::between)
                .filter(factor ->
                        Set.copyOf(factor.levels().names()).equals(perGroup().keySet()))
                .findFirst();
    }

    /** Each planned number that these participants fall short of, as "7 of 8 planned in control". */
    public List<String> shortfalls(Design design, List<Participant> analysed) {
        Optional<Factor> factor = factor(design).filter(found -> !perGroup().isEmpty());
        if (factor.isEmpty()) {
            return total().filter(n -> analysed.size() < n).map(n -> analysed.size() + " of " + n + " planned").stream()
                    .toList();
        }
        List<String> shortfalls = new ArrayList<>();
        perGroup().forEach((level, n) -> {
            long found = analysed.stream()
                    .filter(person -> person.groups().level(factor.get().name()).equals(level))
                    .count();
            if (found < n) {
                shortfalls.add(found + " of " + n + " planned in “" + Words.spaced(level) + "”");
            }
        });
        return shortfalls;
    }

    public void check(Design design, Faults faults) {
        if (planned != null && planned.all().isEmpty() && factor(design).isEmpty()) {
            faults.add(
                    "planned",
                    "'planned' does not name the levels of a group factor. Give one number"
                            + design.groups().values().stream()
                                    .map(levels -> ", or one for each of " + Words.and(levels.names()))
                                    .collect(Collectors.joining()));
        }
    }
}
