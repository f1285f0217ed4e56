package org.gaitbook.data.cohort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.SuspectValues;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.recording.Participant;

/** The rows of a study's participant table, by identifier, with warnings of suspect values. */
public record ParticipantTable(Map<String, Person> people, List<String> warnings) {

    public static final ParticipantTable NONE = new ParticipantTable(Map.of(), List.of());

    /** One row: the code of each group factor that has a column, and the characteristics that are filled in. */
    record Person(Map<String, String> codes, Map<String, Double> numbers, Map<String, String> categories) {}

    public static ParticipantTable read(
            DataFolder.Content content, ParticipantSource source, Design design, IdentifierRule rule) {
        List<String> needed = new ArrayList<>(source.numbersRows() ? List.of() : List.of(source.id()));
        needed.addAll(source.factorKeys().required());
        source.characteristics().values().forEach(characteristic -> needed.add(characteristic.column()));
        TextTable table = new TextTable(content, needed, source.sheet());
        int[] found = table.requireAlike(needed);
        Set<String> groups = design.groups().keySet();
        FactorColumns factors = new FactorColumns(
                table,
                content.input().name(),
                source.factorKeys(),
                design,
                groups,
                column -> missing(table, source, column));
        List<TextTable.Row> rows = source.numbersRows() ? table.rowsWithGaps() : table.rows();
        Map<String, Person> people = new TreeMap<>(Participant.ORDER);
        SuspectValues suspects = new SuspectValues(content.input().name());
        Map<String, String> spellings = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            TextTable.Row row = rows.get(index);
            try {
                String id = source.numbersRows() ? "" + (index + 1) : row.text(found[0]);
                if (id.isEmpty()) {
                    throw row.refusal("the row names no participant. Fill it in, or remove the row");
                }
                Person person = person(
                        table,
                        row,
                        source,
                        factors.codes(
                                row,
                                groups,
                                (factor, cell) ->
                                        clear(row, cell, design.factor(factor).levels())));
                new TreeMap<>(person.numbers())
                        .forEach((name, value) ->
                                suspects.add(name, value, row.location().line()));
                String alike = spellings.put(rule.key(id), id);
                if (alike != null && !alike.equals(id)) {
                    throw row.refusal(alike + " and " + id + " each have a row, but are one identifier by"
                            + " 'identifiers: loose'. Rename one, or remove that key");
                }
                if (people.put(id, person) != null) {
                    throw row.refusal("participant " + id + " has an earlier row too. Keep one row for each");
                }
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Cause.DATA, faults);
        }
        List<String> warnings = new ArrayList<>(
                suspects.warnings(name -> "to it under data.participants.characteristics, beside its 'column'"));
        warnings.addAll(factors.warnings());
        return new ParticipantTable(people, warnings);
    }

    /** Whether the table has this group factor. */
    public boolean tells(String factor) {
        return people.values().stream().anyMatch(person -> person.codes().containsKey(factor));
    }

    /** The codes for missing values of the characteristics that are read from this column. */
    private static List<String> missing(TextTable table, ParticipantSource source, int column) {
        return source.characteristics().values().stream()
                .filter(each -> table.findAlike(each.column()).orElseThrow() == column)
                .flatMap(each -> Stream.ofNullable(each.missing()).flatMap(List::stream))
                .toList();
    }

    /** The cell, unless it is a number that could stand for several levels. */
    public static String clear(TextTable.Row row, String cell, Levels levels) {
        if (levels.named(cell).isEmpty() && levels.candidates(cell).size() > 1) {
            throw row.refusal("'" + cell + "' could be the level " + Words.or(levels.candidates(cell))
                    + ". Write it as the protocol does");
        }
        return cell;
    }

    private static Person person(
            TextTable table, TextTable.Row row, ParticipantSource source, Map<String, String> codes) {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> categories = new HashMap<>();
        source.characteristics().forEach((name, characteristic) -> {
            int column = table.findAlike(characteristic.column()).orElseThrow();
            String cell = row.text(column);
            if (MissingCodes.of(characteristic.missing()).matches(cell)) {
                return;
            }
            Levels levels = characteristic.levels();
            if (levels != null && levels.named(clear(row, cell, levels)).isPresent()) {
                categories.put(name, levels.named(cell).get());
            } else if (levels != null && !Numbers.isMissing(cell)) {
                throw row.refusal("'" + cell + "' is not a level of " + name + ". "
                        + Spelling.remedy(cell, levels.byCode().keySet()));
            } else if (!Numbers.isMissing(cell)) {
                numbers.put(name, row.number(column));
            }
        });
        return new Person(codes, numbers, categories);
    }
}
