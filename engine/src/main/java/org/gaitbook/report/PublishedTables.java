package org.gaitbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.document.Block;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Subjects;
import org.gaitbook.preregistration.Exploratory;
import org.gaitbook.published.Reproduction;

/** The report's comparison with a paper. */
final class PublishedTables {
    private PublishedTables() {}

    static List<Block> of(Reproduction reproduction, Subjects subjects, Exploratory exploratory) {
        List<Block> blocks = new ArrayList<>(
                List.of(new Paragraph("Source: " + reproduction.source()), new Paragraph(reproduction.summary())));
        if (reproduction.judged()) {
            blocks.add(new Paragraph(Reproduction.rule(subjects)));
        }
        reproduction
                .groups()
                .forEach(group -> blocks.add(table(group, reproduction.judged(), exploratory.touches(group))));
        return blocks;
    }

    private static Table table(Reproduction.Group group, boolean judged, boolean touched) {
        List<Table.Column> columns = new ArrayList<>(List.of(
                Table.Column.stub("Variable"),
                Table.Column.text("Result"),
                Table.Column.number("Published"),
                Table.Column.number(judged ? "Computed" : "Simulated")));
        if (judged) {
            columns.add(Table.Column.text("Verdict"));
        }
        boolean oneKind = group.lines().stream()
                                .map(PublishedTables::statistics)
                                .distinct()
                                .count()
                        == 1
                && group.lines().stream().noneMatch(line -> line.place().isEmpty());
        List<String> notes = new ArrayList<>();
        if (oneKind) {
            notes.add("Values: " + statistics(group.lines().get(0)) + ".");
        }
        group.lines().stream()
                .flatMap(line -> line.parts().stream()
                        .filter(part -> !part.note().isEmpty())
                        .map(part -> line.variable() + (line.place().isEmpty() ? "" : ", " + line.place()) + ". "
                                + part.note()))
                .distinct()
                .forEach(notes::add);
        return new Table(
                group.name().isEmpty() ? "published" : "published-" + group.name(),
                (touched ? "Includes exploratory results. " : "")
                        + (judged ? "Published and computed: " : "Published, for reference: ")
                        + group.caption(),
                columns,
                group.lines().stream()
                        .map(line -> row(line, oneKind).subList(0, columns.size()))
                        .toList(),
                notes);
    }

    private static List<Table.Entry> row(Reproduction.Line line, boolean oneKind) {
        String marks = line.parts().stream()
                .flatMap(part -> part.mark().stream())
                .filter(mark -> !mark.equals("none"))
                .collect(Collectors.joining());
        String place = Words.capital(line.place());
        return List.of(
                Table.Entry.of(Words.withUnit(line.variable(), line.unit())),
                Table.Entry.of(oneKind ? place : (place.isEmpty() ? "" : place + ": ") + statistics(line)),
                new Table.Entry(
                        line.published().unmarked().replaceAll("(?<![eE])-", "−"),
                        line.published().marks()),
                new Table.Entry(line.computed(), marks),
                Table.Entry.of(verdict(line)));
    }

    /** "Mean (SD)". */
    private static String statistics(Reproduction.Line line) {
        List<String> headings = line.parts().stream()
                .filter(part -> part.mark().isEmpty())
                .map(Reproduction.Part::heading)
                .toList();
        String rest = String.join(" to ", headings.subList(1, headings.size()));
        return headings.get(0) + (rest.isEmpty() ? "" : " (" + rest + ")");
    }

    /** The verdict on the value, then on each other part that does not share it. A mark that matches goes unsaid. */
    private static String verdict(Reproduction.Line line) {
        Optional<Reproduction.Agreement> first = line.parts().get(0).verdict();
        List<Reproduction.Part> told = line.parts().stream()
                .filter(part ->
                        part.mark().isEmpty() || !part.verdict().equals(Optional.of(Reproduction.Agreement.MATCHES)))
                .toList();
        if (told.stream().allMatch(part -> part.verdict().equals(first))) {
            return Words.capital(first.map(Reproduction.Agreement::words).orElse(""));
        }
        return told.stream()
                .map(part -> part.heading() + " "
                        + part.verdict().map(Reproduction.Agreement::words).orElse(""))
                .collect(Collectors.joining("; "));
    }
}
