package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Levels;
import org.gaitbook.recording.Participant;
import org.gaitbook.stats.Summary;

/** The table of who was analysed, by group. */
final class Demographics {

    private Demographics() {}

    static Table table(OutcomeTable data, Map<String, ParticipantSource.Characteristic> characteristics) {
        List<Cell> groups = data.design().cells(data.design().groups().keySet());
        List<Column> columns = new ArrayList<>(List.of(Column.stub("Characteristic")));
        groups.forEach(
                group -> columns.add(Column.number(group.levels().isEmpty() ? "All" : Words.capital(group.words()))));
        List<List<Participant>> members = groups.stream()
                .map(group -> data.participants().stream()
                        .filter(p -> p.groups().equals(group))
                        .toList())
                .toList();
        List<List<Entry>> rows = new ArrayList<>(List.of(row("Participants", members, people -> "" + people.size())));
        characteristics.forEach((name, characteristic) -> {
            Levels levels = characteristic.levels();
            if (levels == null) {
                Outcome outcome = Outcome.select(data.outcomes(), List.of(Outcome.path(Characteristics.PREFIX, name)))
                        .get(0);
                int decimals = Decimals.of(data, outcome);
                rows.add(row(
                        Words.withUnit(outcome.variable(), outcome.unit()),
                        members,
                        people -> numbers(people, name, decimals)));
            } else {
                levels.names()
                        .forEach(level -> rows.add(row(
                                Words.heading(name) + ": " + Words.spaced(level),
                                members,
                                people -> ""
                                        + people.stream()
                                                .filter(p -> level.equals(
                                                        p.categories().get(name)))
                                                .count())));
            }
        });
        return new Table(
                "participants",
                "Participants analysed",
                columns,
                rows,
                characteristics.isEmpty() ? List.of() : List.of("Values are counts, or mean (SD)."));
    }

    private static List<Entry> row(
            String label, List<List<Participant>> members, Function<List<Participant>, String> text) {
        return Stream.concat(Stream.of(label), members.stream().map(text))
                .map(Entry::of)
                .toList();
    }

    private static String numbers(List<Participant> people, String name, int decimals) {
        double[] values = people.stream()
                .flatMap(p -> Stream.ofNullable(p.numbers().get(name)))
                .mapToDouble(v -> v)
                .toArray();
        if (values.length == 0) {
            return "–";
        }
        Summary summary = Summary.of(values);
        return Digits.fixed(summary.mean(), decimals)
                + (summary.n() > 1 ? " (" + Digits.fixed(summary.sd(), decimals) + ")" : "")
                + (summary.n() < people.size() ? ", n = " + summary.n() : "");
    }
}
