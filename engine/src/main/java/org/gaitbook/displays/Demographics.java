package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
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

    static Table table(
            OutcomeTable data,
            Map<String, ParticipantSource.Characteristic> characteristics,
            ParticipantTests tests,
            List<AnalysisResult> analyses) {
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
        List<String> notes =
                new ArrayList<>(characteristics.isEmpty() ? List.of() : List.of("Values are counts, or mean (SD)."));
        Map<String, Set<String>> doubts = new LinkedHashMap<>();
        characteristics.forEach((name, characteristic) -> {
            List<ParticipantTests.Line> lines = tests.lines(Outcome.path(Characteristics.PREFIX, name), analyses);
            lines.forEach(line -> line.doubts()
                    .forEach(doubt -> doubts.computeIfAbsent(doubt, key -> new LinkedHashSet<>())
                            .add(Words.spaced(name))));
            Levels levels = characteristic.levels();
            if (levels == null) {
                Outcome outcome = Outcome.select(data.outcomes(), List.of(Outcome.path(Characteristics.PREFIX, name)))
                        .get(0);
                int decimals = Decimals.of(data, outcome);
                List<Entry> summary = row(
                        Words.withUnit(outcome.variable(), outcome.unit()),
                        members,
                        people -> numbers(people, name, decimals));
                rows.addAll(lines.isEmpty() ? List.of(summary) : tested(summary, lines));
            } else {
                rows.addAll(tested(row(Words.heading(name), members, people -> ""), lines));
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
        if (!tests.tests().isEmpty()) {
            columns.addAll(List.of(Column.text("Test"), Column.number("p")));
            rows.replaceAll(row -> row.size() < columns.size() ? with(row, "", "") : row);
        }
        doubts.forEach((doubt, names) -> notes.add("For " + Words.and(names) + ": " + doubt));
        return new Table(Displays.PARTICIPANTS, "Participants analysed", columns, rows, notes);
    }

    /** A row for each test, of which the first holds the summary. */
    private static List<List<Entry>> tested(List<Entry> summary, List<ParticipantTests.Line> lines) {
        List<Entry> blank = new ArrayList<>(Collections.nCopies(summary.size(), Entry.of("")));
        blank.set(0, summary.get(0));
        return IntStream.range(0, lines.size())
                .mapToObj(i -> with(
                        i == 0 ? summary : blank,
                        lines.get(i).test(),
                        lines.get(i).p()))
                .toList();
    }

    private static List<Entry> with(List<Entry> row, String test, String p) {
        return Stream.concat(row.stream(), Entry.row(test, p).stream()).toList();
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
