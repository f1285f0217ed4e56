package org.gaitbook.report.ethics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.recording.Participant;
import org.gaitbook.results.Results;
import org.gaitbook.stats.Summary;

/** Demographics that disclose no individual's value: no minimum or maximum, and no summary of only a few people. */
public final class MaskedDemographics {
    private static final int SOLVABLE_VALUES = 3;
    private static final String HIDDEN = Headcount.HIDDEN.words();

    private final List<List<Participant>> members;
    private final List<List<Table.Entry>> rows = new ArrayList<>();
    private final int smallest;

    private MaskedDemographics(List<List<Participant>> members, int smallest) {
        this.members = members;
        this.smallest = smallest;
    }

    /** By group if every group's size may be told, and otherwise for all together. Nothing if no characteristic is declared. */
    public static Optional<Table> of(Results results, ParticipantFlow flow) {
        List<Participant> people = results.cohort().participants();
        boolean apart = flow.groups().stream().allMatch(group -> group.count().exact());
        List<Cell> cells =
                apart ? flow.groups().stream().map(ParticipantFlow.Group::cell).toList() : List.of(Cell.ALL);
        MaskedDemographics table = new MaskedDemographics(
                cells.stream()
                        .map(cell -> people.stream()
                                .filter(p -> p.groups().within(cell))
                                .toList())
                        .toList(),
                results.about().ethics().smallestCell());
        results.table().outcomes().stream()
                .filter(Characteristics::includes)
                .forEach(outcome -> table.number(outcome, Decimals.of(results.table(), outcome)));
        people.stream()
                .flatMap(p -> p.categories().keySet().stream())
                .distinct()
                .sorted()
                .forEach(name ->
                        table.category(name, results.table().levels(name), !apart && mirrorsGroups(people, name)));
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.stub("Characteristic")));
        cells.forEach(cell ->
                columns.add(Table.Column.number(cell.levels().isEmpty() ? "All" : Words.capital(cell.words()))));
        return table.rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(
                        "demographics",
                        "Participants with data, analysed or not",
                        columns,
                        table.rows,
                        List.of("Values are counts, or the mean (SD) of those for whom the value is known.")));
    }

    /** Whether a category tells the group or the group tells it, so that its counts would give away a hidden group. */
    private static boolean mirrorsGroups(List<Participant> people, String name) {
        long pairs = people.stream()
                .map(p -> List.of(p.groups(), level(p, name)))
                .distinct()
                .count();
        return pairs == people.stream().map(Participant::groups).distinct().count()
                || pairs == people.stream().map(p -> level(p, name)).distinct().count();
    }

    private static String level(Participant person, String name) {
        return person.categories().getOrDefault(name, "");
    }

    private void number(Outcome outcome, int decimals) {
        String name = outcome.name().substring(Characteristics.PREFIX.length() + 1);
        add(Words.withUnit(outcome.variable(), outcome.unit()), members.stream().map(people -> {
            double[] values = people.stream()
                    .flatMap(p -> Stream.ofNullable(p.numbers().get(name)))
                    .mapToDouble(v -> v)
                    .toArray();
            if (revealsFew(values)) {
                return people.isEmpty() ? "–" : HIDDEN;
            }
            Summary summary = Summary.of(values);
            return Digits.fixed(summary.mean(), decimals) + " (" + Digits.fixed(summary.sd(), decimals) + ")";
        }));
    }

    /**
     * A mean tells how many differ from the commonest value, such as the ones in a column of 0 and 1. With the SD and
     * the number of people, it tells the count of each of three values.
     */
    private boolean revealsFew(double[] values) {
        Collection<Long> counts = Arrays.stream(values)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values();
        long commonest = counts.stream().mapToLong(n -> n).max().orElse(0);
        boolean tied = commonest > 1;
        return values.length < Math.max(2, smallest)
                || (tied && values.length - commonest < smallest)
                || (tied && counts.size() <= SOLVABLE_VALUES && counts.stream().anyMatch(n -> n < smallest));
    }

    private void category(String name, List<String> declared, boolean hide) {
        List<String> levels = Stream.concat(declared.stream(), Stream.of("")).toList();
        List<List<Headcount>> told = members.stream()
                .map(people -> hide
                        ? Collections.nCopies(levels.size(), Headcount.HIDDEN)
                        : Headcount.parts(
                                levels.stream()
                                        .map(level -> people.stream()
                                                .filter(p -> level(p, name).equals(level))
                                                .count())
                                        .toList(),
                                smallest))
                .toList();
        for (int i = 0; i < levels.size(); i++) {
            int index = i;
            boolean unknown = i == declared.size();
            if (!unknown || told.stream().anyMatch(counts -> counts.get(index).most() > 0)) {
                add(
                        Words.heading(name) + ": " + (unknown ? "not known" : Words.spaced(levels.get(i))),
                        told.stream().map(counts -> counts.get(index).words()));
            }
        }
    }

    private void add(String label, Stream<String> texts) {
        rows.add(Stream.concat(Stream.of(label), texts).map(Table.Entry::of).toList());
    }
}
