package org.gaitbook.draft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.FilePattern;
import org.gaitbook.data.cohort.IdentifierRule;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;

/** A table beside the recordings that lists them, or lists the participants. */
record Roster(String name, List<Attribute> columns) {

    private static final String FILE = "file";
    private static final String ID = "(?i)participant|subject|id|(participant|subject)_?id";
    private static final int MOST_BYTES = 4_000_000;
    private static final int HEAD_BYTES = 1024;

    /** The tables at the top of the folder that have a column of participants. */
    static List<Roster> find(DataFolder folder, List<String> names) throws IOException {
        List<Roster> found = new ArrayList<>();
        for (String name : names) {
            if (name.matches("(?i)[^/]*\\.(csv|tsv)") && mayBeOne(folder.resolve(name))) {
                read(folder, name).filter(table -> table.id().isPresent()).ifPresent(found::add);
            }
        }
        return found;
    }

    private static boolean mayBeOne(Path file) throws IOException {
        if (!Files.isReadable(file) || Files.size(file) > MOST_BYTES) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.stream(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                            .replace("\0", "")
                            .split("\\W+"))
                    .anyMatch(word -> word.matches(ID));
        }
    }

    private static Optional<Roster> read(DataFolder folder, String name) {
        try {
            TextTable table = new TextTable(folder.read(folder.resolve(name)), List.of());
            List<TextTable.Row> rows = table.rows();
            List<Attribute> columns = IntStream.range(0, table.header().size())
                    .mapToObj(column -> new Attribute(
                            table.header().get(column),
                            rows.stream().map(row -> row.text(column)).toList()))
                    .toList();
            return rows.isEmpty() ? Optional.empty() : Optional.of(new Roster(name, columns));
        } catch (Refusal noTable) {
            return Optional.empty();
        }
    }

    private Optional<Attribute> column(String regex) {
        return columns.stream().filter(column -> column.name().matches(regex)).findFirst();
    }

    Optional<Attribute> id() {
        return column(FilePattern.PARTICIPANT).or(() -> column(ID));
    }

    private Stream<Attribute> possibleFactors() {
        return columns.stream()
                .filter(column -> Design.allows(column.name()) && !column.name().matches(ID));
    }

    /** The recordings, if this is a table of them. */
    Optional<Arrangement> recordings(DataFolder folder) {
        return column("(?i)" + FILE)
                .flatMap(files -> column("(?i)" + FilePattern.PARTICIPANT)
                        .map(people -> new Arrangement(
                                "table",
                                name,
                                files.values().stream().map(folder::resolve).toList(),
                                Roles.of(people, possibleFactors().toList()))));
    }

    boolean spellsOtherwise(Attribute people) {
        return !Set.copyOf(id().orElseThrow().values()).containsAll(people.values());
    }

    /** The roles with this table's groups, if it has a row for each participant and any column is a group. */
    Optional<Roles> withGroups(Roles roles) {
        UnaryOperator<String> spelling =
                spellsOtherwise(roles.participant()) ? IdentifierRule.LOOSE::key : UnaryOperator.identity();
        List<String> ids = id().orElseThrow().values().stream().map(spelling).toList();
        List<String> people =
                roles.participant().values().stream().map(spelling).toList();
        if (Set.copyOf(ids).size() < ids.size()
                || Set.copyOf(people).size() < roles.people()
                || !Set.copyOf(ids).containsAll(people)) {
            return Optional.empty();
        }
        List<Attribute> candidates = possibleFactors()
                .filter(column -> roles.factors().stream()
                        .noneMatch(factor -> factor.name().equals(column.name())))
                .filter(column -> !column.allMatch("[0-9.,]+") || column.allMatch("[0-9]"))
                .map(column -> new Attribute(
                        column.name(),
                        people.stream()
                                .map(id -> column.values().get(ids.indexOf(id)))
                                .toList()))
                .toList();
        return Roles.of(roles.participant(), candidates).groups().stream()
                .findFirst()
                .map(group -> new Roles(roles.participant(), List.of(group), roles.conditions()));
    }
}
