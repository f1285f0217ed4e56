package org.gaitbook.data;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gaitbook.data.OutcomeHeadings.Heading;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.data.cohort.Enrolment;
import org.gaitbook.data.cohort.IdentifierRule;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.data.cohort.ParticipantTable;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.SuspectValues;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/** Reads a wide or long table of outcomes, and places its rows in the design. */
public final class OutcomeReader {
    private static final int MOST_FAULTS = 20;

    private record Slot(Trial trial, int episode, String outcome) {}

    private final OutcomeSource source;
    private final Design design;
    private final Predicate<Trial> analysed;
    private final Enrolment enrolment;
    private final String file;
    private final SuspectValues suspects;
    private final List<String> peopleWarnings;
    private final TextTable table;
    private final OutcomeColumns columns;
    private final Map<String, String> respelled;
    private final Map<String, String> units = new LinkedHashMap<>();
    private final Set<String> found = new LinkedHashSet<>();
    private final Map<Slot, Integer> lines = new HashMap<>();
    private final List<OutcomeFile.Value> values = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    private OutcomeReader(
            DataFolder.Content content,
            OutcomeSource source,
            Design design,
            ParticipantTable people,
            IdentifierRule identifiers,
            Collection<String> asked,
            Predicate<Trial> analysed) {
        this.analysed = analysed;
        this.source = source;
        this.design = design;
        enrolment = new Enrolment(design, people, identifiers);
        file = content.input().name();
        suspects = new SuspectValues(file);
        peopleWarnings = people.warnings();
        List<String> wanted = new ArrayList<>(List.of(source.id(), "outcome", "value"));
        design.names().forEach(factor -> wanted.add(source.columns().getOrDefault(factor, factor)));
        if (source.numbersRows()) {
            source.variables()
                    .forEach((name, variable) -> wanted.addAll(Objects.requireNonNullElse(
                            variable.columns(), List.of(Objects.requireNonNullElse(variable.column(), name)))));
        }
        table = new TextTable(content, wanted, source.sheet());
        columns = OutcomeColumns.of(table, source, design);
        respelled = respelled(asked);
        source.variables()
                .forEach((name, variable) -> units.put(name, Objects.requireNonNullElse(variable.unit(), "")));
        columns.wide().forEach(wide -> units.putIfAbsent(respelled.getOrDefault(wide.outcome(), wide.outcome()), ""));
    }

    private List<String> headings() {
        return columns.listed().stream().map(Heading::text).toList();
    }

    private Map<String, String> respelled(Collection<String> asked) {
        boolean listed = !source.variables().isEmpty();
        List<String> headings = headings();
        if (columns.tall().isEmpty()) {
            return listed
                    ? Map.of()
                    : OutcomeNames.respelled(
                            columns.wide().stream()
                                    .map(OutcomeColumns.Wide::outcome)
                                    .toList(),
                            asked,
                            table.headerLocation());
        }
        int column = columns.tall().get().outcome();
        List<String> written = table.rows().stream()
                .map(row -> spelled(text(row, column), headings))
                .distinct()
                .toList();
        return OutcomeNames.respelled(written, listed ? headings : asked, table.headerLocation());
    }

    /**
     * Reads the table, with the participant table if there is one.
     *
     * @param asked the protocol's spellings of outcomes, which the table's give way to
     * @param analysed the trials whose values are warned of
     * @throws Refusal with the faults of the files
     */
    public static OutcomeFile read(
            DataFolder folder,
            Design design,
            OutcomeSource source,
            @Nullable ParticipantSource people,
            IdentifierRule identifiers,
            Collection<String> asked,
            Predicate<Trial> analysed) {
        DataFolder.Content content = folder.read(folder.resolve(source.file()));
        InputFile input = content.input();
        // The metrics.csv of a simulated run stays labelled when it is read back.
        boolean simulated =
                input.simulated() || Files.exists(content.file().resolveSibling(InputFile.SIMULATED_RESULTS));
        List<InputFile> inputs = new ArrayList<>(List.of(new InputFile(input.name(), input.sha256(), simulated)));
        ParticipantTable known = ParticipantTable.NONE;
        if (people != null) {
            DataFolder.Content listed = folder.read(folder.resolve(people.file()));
            inputs.add(listed.input());
            known = ParticipantTable.read(listed, people, design, identifiers);
        }
        return new OutcomeReader(content, source, design, known, identifiers, asked, analysed).read(inputs);
    }

    private OutcomeFile read(List<InputFile> inputs) {
        List<TextTable.Row> rows = table.rows();
        if (source.variables().isEmpty()) {
            columns.wide().forEach(wide -> refuseText(rows, wide.outcome(), wide.column()));
        }
        stopOnFaults();
        for (int i = 0; i < rows.size(); i++) {
            try {
                read(rows.get(i), i + 1);
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        }
        stopOnFaults();
        if (columns.tall().isPresent()) {
            headings().stream()
                    .filter(heading -> !found.contains(heading))
                    .forEach(heading -> faults.add(new Fault(
                            table.headerLocation(),
                            "no row has the outcome '" + heading + "'. " + Spelling.remedy(heading, found))));
        }
        if (rows.isEmpty() || units.isEmpty()) {
            faults.add(new Fault(
                    table.headerLocation(),
                    "the table holds no values. Add a column for each outcome, and a row for each trial"));
        }
        stopOnFaults();
        return new OutcomeFile(cohort(inputs), units, values);
    }

    private void stopOnFaults() {
        if (!faults.isEmpty()) {
            throw new Refusal(
                    Refusal.Cause.DATA,
                    faults.stream().distinct().limit(MOST_FAULTS).toList());
        }
    }

    /** A column with text and no number at all is not an outcome with a slip in it, so it has its own remedy. */
    private void refuseText(List<TextTable.Row> rows, String name, int column) {
        if (rows.stream().noneMatch(row -> Numbers.isNumber(row.text(column)))) {
            rows.stream()
                    .filter(row -> !Numbers.isMissing(row.text(column)))
                    .findFirst()
                    .ifPresent(
                            row -> faults.add(
                                    new Fault(
                                            row.location(),
                                            "the column '" + name + "' holds text ('"
                                                    + row.text(column)
                                                    + "'), so it cannot be an outcome. Write numbers with a decimal point,"
                                                    + " declare it as a factor under 'design', or list the outcomes to read under data.outcomes.variables")));
        }
    }

    private void read(TextTable.Row row, int number) {
        String id = source.numbersRows() ? "" + number : text(row, columns.id());
        if (id.isEmpty()) {
            throw row.refusal("the row names no participant. Fill it in, or remove the row");
        }
        Map<String, String> codes = new HashMap<>();
        columns.factors().forEach((factor, column) -> codes.put(factor, code(row, factor, text(row, column))));
        Map<Cell, Optional<Trial>> trials = new HashMap<>();
        Function<Cell, Optional<Trial>> place = told -> trials.computeIfAbsent(told, cell -> {
            Map<String, String> all = new HashMap<>(codes);
            cell.levels()
                    .forEach((factor, level) ->
                            all.put(factor, design.factor(factor).levels().code(level)));
            return enrolment.admit(id, all, file, row.location());
        });
        columns.tall().ifPresent(tall -> readLong(row, place, tall));
        for (OutcomeColumns.Wide wide : columns.wide()) {
            String name = respelled.getOrDefault(wide.outcome(), wide.outcome());
            place.apply(wide.cell()).ifPresent(trial -> add(row, trial, name, wide.column(), ""));
        }
    }

    private void readLong(TextTable.Row row, Function<Cell, Optional<Trial>> place, OutcomeColumns.Tall tall) {
        String written = spelled(text(row, tall.outcome()), headings());
        String heading = respelled.getOrDefault(written, written);
        if (heading.isEmpty()) {
            throw row.refusal("the row names no outcome. Fill it in, or remove the row");
        }
        found.add(heading);
        List<Heading> listed =
                columns.listed().isEmpty() ? List.of(new Heading(heading, Cell.ALL, heading)) : columns.listed();
        // A row of an outcome that is not read still shows that its participant has data.
        if (listed.stream().noneMatch(each -> each.text().equals(heading))) {
            place.apply(listed.get(0).cell()).ifPresent(unused -> {});
        }
        for (Heading each : listed) {
            if (each.text().equals(heading)) {
                unit(row, each.outcome(), text(row, tall.unit()));
                place.apply(each.cell())
                        .ifPresent(trial -> add(row, trial, each.outcome(), tall.value(), text(row, tall.note())));
            }
        }
    }

    private void unit(TextTable.Row row, String outcome, String unit) {
        String earlier = units.getOrDefault(outcome, "");
        if (!earlier.isEmpty() && !unit.isEmpty() && !earlier.equals(unit)) {
            throw row.refusal("'" + outcome + "' is in " + unit + " here but in " + earlier
                    + " in the protocol or an earlier row. Give all its values in one unit");
        }
        units.put(outcome, earlier.isEmpty() ? unit : earlier);
    }

    private void add(TextTable.Row row, Trial trial, String outcome, int column, String note) {
        int episode = episode(row);
        Integer earlier = lines.putIfAbsent(
                new Slot(trial, episode, outcome), row.location().line());
        if (earlier != null) {
            throw row.refusal(trial.words() + " has a row on line " + earlier + " too"
                    + (columns.tall().isPresent() ? " for '" + outcome + "'" : "")
                    + ". Remove one, or tell them apart with a condition or a column 'episode'");
        }
        OutcomeSource.Variable variable = source.variables().get(outcome);
        boolean coded = variable != null && MissingCodes.of(variable.missing()).matches(text(row, column));
        double value = coded ? Double.NaN : row.number(column);
        if (!Double.isNaN(value) && analysed.test(trial)) {
            suspects.add(outcome, value, row.location().line());
        }
        if (!Double.isNaN(value) || !note.isEmpty()) {
            values.add(new OutcomeFile.Value(
                    trial,
                    episode,
                    outcome,
                    Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value),
                    note));
        }
    }

    private int episode(TextTable.Row row) {
        String cell = text(row, columns.episode());
        if (Numbers.isMissing(cell)) {
            return 0;
        }
        double number = row.number(columns.episode().orElseThrow());
        if (number < 1 || number != (int) number) {
            throw row.refusal("'" + cell + "' is not an episode. Count them from 1, or leave the cell empty");
        }
        return (int) number;
    }

    /** Result files hold a level's name, where the raw data held its code. */
    private String code(TextTable.Row row, String factor, String cell) {
        Levels levels = design.factor(factor).levels();
        boolean isName = levels.names().contains(cell) || levels.named(cell).isEmpty();
        String name = spelled(cell, levels.names());
        if (!levels.byCode().containsKey(cell) && isName && levels.names().contains(name)) {
            return levels.code(name);
        }
        if (levels.named(ParticipantTable.clear(row, cell, levels)).isPresent()) {
            return cell;
        }
        Levels byName = new Levels(levels.names().stream().collect(Collectors.toMap(own -> own, own -> own)));
        return byName.named(ParticipantTable.clear(row, cell, byName))
                .map(levels::code)
                .orElse(cell);
    }

    /** The known word that differs from the cell at most in letter case, or else the cell. */
    private static String spelled(String cell, Collection<String> known) {
        return known.contains(cell)
                ? cell
                : known.stream().filter(cell::equalsIgnoreCase).findFirst().orElse(cell);
    }

    private static String text(TextTable.Row row, OptionalInt column) {
        return column.isPresent() ? text(row, column.getAsInt()) : "";
    }

    private static String text(TextTable.Row row, int column) {
        return SpreadsheetText.restore(row.text(column));
    }

    private Cohort cohort(List<InputFile> inputs) {
        Set<Slot> filled = values.stream()
                .filter(value -> value.value().isPresent())
                .map(value -> new Slot(value.trial(), 0, value.outcome()))
                .collect(Collectors.toSet());
        Set<String> measured =
                filled.stream().map(slot -> slot.trial().participant()).collect(Collectors.toSet());
        List<Participant> participants = new ArrayList<>();
        List<Exclusion> exclusions = new ArrayList<>(enrolment.exclusions());
        for (Participant person : enrolment.participants()) {
            if (measured.contains(person.id())) {
                participants.add(person);
            } else {
                exclusions.add(new Exclusion(
                        new Trial(person.id(), person.groups()), "", "outcomes", "every value is missing"));
            }
        }
        List<String> warnings =
                new ArrayList<>(suspects.warnings(name -> source.variables().isEmpty()
                        ? "to it under data.outcomes.variables, and list the other outcomes there too"
                        : "to it under data.outcomes.variables"));
        warnings.addAll(peopleWarnings);
        warnings.addAll(enrolment.warnings());
        warnings.addAll(OutcomeNames.warnings(found));
        int expected =
                participants.size() * design.cells(design.conditions().keySet()).size() * units.size();
        if (filled.size() < expected) {
            warnings.add("The table of outcomes lacks " + (expected - filled.size()) + " of the " + expected
                    + " values that the design calls for.");
        }
        return new Cohort(participants, List.of(), exclusions, inputs, warnings);
    }
}
