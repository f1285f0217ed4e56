package org.gaitbook.data.tables;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.gaitbook.data.cohort.Enrolment;
import org.gaitbook.data.cohort.ParticipantTable;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.data.tables.OutcomeHeadings.Heading;
import org.gaitbook.data.tables.OutcomeValues.Slot;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.SuspectValues;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Trial;

/** Reads the rows of one wide or long table of outcomes, and places them in the design. */
final class OutcomeRows {
    private static final int MOST_FAULTS = 20;

    private final OutcomeSource source;
    private final OutcomeReader.Request request;
    private final Design design;
    private final Enrolment enrolment;
    private final OutcomeValues values;
    private final InputFile input;
    private final SuspectValues suspects;
    private final TextTable table;
    private final List<TextTable.Row> rows;
    private final OutcomeColumns columns;
    private final Map<String, String> respelled;
    /** The derived outcomes in a run's own results that lack a condition, and are not read. */
    private final Set<String> partial;

    private final Set<String> found = new LinkedHashSet<>();
    private final Map<Slot, Integer> occurrences = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private final List<Map<String, String>> codes = new ArrayList<>();

    OutcomeRows(
            DataFolder.Content content,
            OutcomeSource source,
            OutcomeReader.Request request,
            Enrolment enrolment,
            OutcomeValues values) {
        this.source = source;
        this.request = request;
        this.enrolment = enrolment;
        this.values = values;
        design = request.design();
        String file = content.input().name();
        suspects = new SuspectValues(file);
        table = new TextTable(content, source.expected(design), source.sheet());
        Optional<OwnWorkbook> own = source.sheet() == null ? OwnWorkbook.of(content) : Optional.empty();
        columns = OutcomeColumns.of(table, file, source, request, own);
        List<TextTable.Row> all = source.numbersRows() ? table.rowsWithGaps() : table.rows();
        partial = own.map(OwnWorkbook::partial).orElseGet(() -> partial(all));
        rows = all.stream()
                .filter(row -> columns.tall().stream().noneMatch(tall -> partial.contains(text(row, tall.outcome()))))
                .toList();
        respelled = respelled(request.asked());
        // The results of a simulated run stay labelled when they are read back.
        boolean simulated = content.input().simulated()
                || Files.exists(content.file().resolveSibling(InputFile.SIMULATED_RESULTS))
                || OwnWorkbook.isSimulated(table);
        input = new InputFile(file, content.input().sha256(), simulated);
    }

    /** In a metrics.csv, the outcomes that leave a condition empty in every row, where others do not. */
    private Set<String> partial(List<TextTable.Row> all) {
        Set<String> lacking = new LinkedHashSet<>();
        if (columns.tall().isEmpty() || !table.header().containsAll(List.of("episode", "unit", "note"))) {
            return lacking;
        }
        int name = columns.tall().get().outcome();
        for (String condition : design.conditions().keySet()) {
            OptionalInt column = table.find(condition);
            Set<String> filled = all.stream()
                    .filter(row -> !text(row, column).isEmpty())
                    .map(row -> text(row, name))
                    .collect(Collectors.toSet());
            all.stream()
                    .map(row -> text(row, name))
                    .filter(outcome -> !filled.isEmpty() && !filled.contains(outcome))
                    .forEach(lacking::add);
        }
        lacking.removeAll(headings());
        return lacking;
    }

    InputFile input() {
        return input;
    }

    String name() {
        return source.file() + (source.sheet() == null ? "" : ", sheet " + source.sheet());
    }

    Location location() {
        return table.headerLocation();
    }

    /** How many participants the table has, if each row is one. */
    OptionalInt numbered() {
        return source.numbersRows() ? OptionalInt.of(rows.size()) : OptionalInt.empty();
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
                                    .distinct()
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

    /** Reads who each row is, and hands on their groups, which another table may lack. */
    void identify(GroupCodes groups) {
        if (source.variables().isEmpty()) {
            columns.wide().forEach(wide -> refuseText(rows, wide.outcome(), wide.column()));
        }
        stopOnFaults();
        eachRow(index -> {
            TextTable.Row row = rows.get(index);
            ids.add(source.numbersRows() ? "" + (index + 1) : text(row, columns.id()));
            if (ids.get(index).isEmpty()) {
                throw row.refusal("the row names no participant. Fill it in, or remove the row");
            }
            codes.add(columns.factors()
                    .codes(row, columns.inRows(), (factor, cell) -> code(row, factor, SpreadsheetText.restore(cell))));
            groups.add(ids.get(index), codes.get(codes.size() - 1));
        });
    }

    void read(GroupCodes groups) {
        source.variables()
                .forEach((name, variable) ->
                        values.unit(name, Objects.requireNonNullElse(variable.unit(), ""), location()));
        columns.wide()
                .forEach(wide ->
                        values.unit(respelled.getOrDefault(wide.outcome(), wide.outcome()), wide.unit(), location()));
        eachRow(index -> read(rows.get(index), ids.get(index), groups.completed(ids.get(index), codes.get(index))));
        if (columns.tall().isPresent()) {
            headings().stream()
                    .filter(heading -> !found.contains(heading))
                    .forEach(heading -> faults.add(new Fault(
                            location(),
                            "no row has the outcome '" + heading + "'. " + Spelling.remedy(heading, found))));
        }
        if (rows.isEmpty() || (columns.tall().isEmpty() && columns.wide().isEmpty())) {
            faults.add(new Fault(
                    location(), "the table holds no values. Add a column for each outcome, and a row for each trial"));
        }
        stopOnFaults();
    }

    private void eachRow(IntConsumer reader) {
        for (int index = 0; index < rows.size(); index++) {
            try {
                reader.accept(index);
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        }
        stopOnFaults();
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

    private void read(TextTable.Row row, String id, Map<String, String> own) {
        Map<Cell, Optional<Trial>> trials = new HashMap<>();
        Function<Cell, Optional<Trial>> place = told -> trials.computeIfAbsent(told, cell -> {
            Map<String, String> all = new HashMap<>(own);
            cell.levels().forEach((factor, level) -> {
                Levels levels = design.factor(factor).levels();
                all.put(factor, levels.names().contains(level) ? levels.code(level) : level);
            });
            return enrolment.admit(id, all, input.name(), row.location());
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
                values.unit(each.outcome(), text(row, tall.unit()), row.location());
                place.apply(each.cell())
                        .ifPresent(trial -> add(row, trial, each.outcome(), tall.value(), text(row, tall.note())));
            }
        }
    }

    private void add(TextTable.Row row, Trial cell, String outcome, int column, String note) {
        int episode = count(row, columns.episode(), "an episode");
        Trial trial = request.repeats() ? cell.withRepeat(repeat(row, new Slot(cell, episode, outcome))) : cell;
        values.take(
                        new Slot(trial, episode, outcome),
                        new OutcomeValues.Origin(this, row.location().line()))
                .ifPresent(earlier -> {
                    throw row.refusal(trial.words() + repeated(outcome, earlier));
                });
        OutcomeSource.Variable variable = source.variables().get(outcome);
        boolean coded = variable != null && MissingCodes.of(variable.missing()).matches(text(row, column));
        double value = coded ? Double.NaN : row.number(column);
        if (!Double.isNaN(value) && request.analysed().test(trial)) {
            suspects.add(outcome, value, row.location().line());
        }
        if (!Double.isNaN(value) || !note.isEmpty()) {
            values.add(new OutcomeFile.Value(
                    trial,
                    episode,
                    outcome,
                    Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value),
                    note,
                    source.file()));
        } else if (request.repeats()) {
            values.addBlank(new OutcomeFile.Value(
                    trial, episode, outcome, OptionalDouble.empty(), "missing in the table", source.file()));
        }
    }

    private String repeated(String outcome, OutcomeValues.Origin earlier) {
        if (!earlier.table().equals(this)) {
            return " has '" + outcome + "' on line " + earlier.line() + " of "
                    + earlier.table().name()
                    + " too. List under 'variables' what to read from each table, or, if each is of another condition,"
                    + " say which under 'levels'";
        }
        return " has a row on line " + earlier.line() + " too"
                + (columns.tall().isPresent() ? " for '" + outcome + "'" : "")
                + (request.repeats()
                        ? ". Give each its own number in the column '" + Repeats.COLUMN + "'"
                        : ". Remove one, or tell them apart with a condition or a column 'episode'; " + Repeats.ADVICE);
    }

    /** The number that the row gives, or else how often its slot has come up. */
    private int repeat(TextTable.Row row, Slot slot) {
        int occurrence = occurrences.merge(slot, 1, Integer::sum);
        int stated = count(row, columns.repeat(), "the number of a repeat");
        return stated > 0 ? stated : occurrence;
    }

    /** A cell that counts from 1, or 0 if it is empty or the table has no such column. */
    private static int count(TextTable.Row row, OptionalInt column, String what) {
        String cell = text(row, column);
        if (Numbers.isMissing(cell)) {
            return 0;
        }
        double number = row.number(column.orElseThrow());
        if (number < 1 || number != (int) number) {
            throw row.refusal("'" + cell + "' is not " + what + ". Count them from 1, or leave the cell empty");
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

    List<String> warnings() {
        String place = source.variables().isEmpty()
                ? "to it under data.outcomes.variables, and list the other outcomes there too"
                : "to it under data.outcomes.variables";
        List<String> warnings = new ArrayList<>(suspects.warnings(name -> place));
        warnings.addAll(columns.factors().warnings());
        if (source.variables().isEmpty() && !partial.isEmpty()) {
            warnings.add("These outcomes lack a condition, and were not read: " + Words.some(List.copyOf(partial))
                    + ". Compute them again under 'derived'.");
        }
        return warnings;
    }

    /** The names of outcomes in a long table. */
    Set<String> found() {
        return found;
    }
}
