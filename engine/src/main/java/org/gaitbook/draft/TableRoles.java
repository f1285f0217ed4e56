package org.gaitbook.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.data.tables.OwnWorkbook;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.SpreadsheetText;

/** Guesses what each column of a table of outcomes is for: participant, group, condition or value. */
final class TableRoles {
    static final List<String> USUAL_HEADINGS = List.of("participant", "subject", "id", "outcome", "value");

    private static final String ID =
            "(?i)(participant|subject|subj|sub|patient|person|pp|pid|id|code)[ _.]?(id|no|nr|number|code|name)?";
    private static final String GROUP = "(?i).*(group|arm|cohort|diagnosis|treatment|faller).*";
    private static final String CONDITION = "(?i)trial|session|visit|time|timepoint|day|week|block|condition|task|side";
    private static final String OWN = "(?i)outcome|value|unit|note|episode|" + Repeats.COLUMN;
    private static final int MOST_CATEGORIES = 6;

    private final List<Attribute> columns;
    private final Optional<Attribute> id;
    private final boolean tall;
    private final Roles roles;

    TableRoles(TextTable table) {
        List<TextTable.Row> rows = table.rows();
        columns = IntStream.range(0, table.header().size())
                .mapToObj(column -> new Attribute(
                        table.header().get(column),
                        rows.stream()
                                .map(row -> SpreadsheetText.restore(row.text(column)))
                                .toList()))
                .toList();
        tall = named("(?i)outcome").isPresent() && named("(?i)value").isPresent();
        id = named("(?i)participant")
                .or(() -> named(ID))
                .or(() -> columns.stream()
                        .limit(1)
                        .filter(first -> !isNumeric(first) && !first.values().contains(""))
                        .filter(first -> first.levels().size() > Math.min(MOST_CATEGORIES, rows.size() - 1))
                        .findFirst());
        Attribute people = id.orElse(new Attribute(
                "participant",
                IntStream.rangeClosed(1, rows.size())
                        .mapToObj(Integer::toString)
                        .toList()));
        List<Attribute> candidates = unreserved()
                .filter(one -> !isNumeric(one)
                        || tall
                        || (one.name().matches(GROUP + "|" + CONDITION) && one.allMatch("[0-9]{0,3}")))
                .sorted(Comparator.comparing(one -> !one.name().matches(GROUP)))
                .toList();
        Roles all = withoutGaps(people, candidates);
        roles = new Roles(all.participant(), all.groups().stream().limit(1).toList(), all.conditions());
    }

    /** The roles among the rows that are filled in, so that a few empty cells do not hide a factor. */
    private static Roles withoutGaps(Attribute people, List<Attribute> candidates) {
        int size = people.values().size();
        List<Attribute> mostlyFilled = candidates.stream()
                .filter(one -> 2 * one.values().stream().filter(String::isEmpty).count() < size)
                .toList();
        int[] whole = IntStream.range(0, size)
                .filter(row -> mostlyFilled.stream()
                        .noneMatch(one -> one.values().get(row).isEmpty()))
                .toArray();
        return whole.length == 0
                ? Roles.of(people, candidates)
                : Roles.of(
                        at(people, whole),
                        mostlyFilled.stream().map(one -> at(one, whole)).toList());
    }

    private static Attribute at(Attribute one, int[] rows) {
        return new Attribute(
                one.name(), IntStream.of(rows).mapToObj(one.values()::get).toList());
    }

    private Optional<Attribute> named(String regex) {
        return columns.stream().filter(one -> one.name().matches(regex)).findFirst();
    }

    private Stream<Attribute> unreserved() {
        return columns.stream()
                .filter(one -> !one.name().isEmpty() && !one.name().equals(OwnWorkbook.SOURCE))
                .filter(one -> !one.name().matches(tall ? OWN : "(?i)episode|" + Repeats.COLUMN))
                .filter(one -> !id.equals(Optional.of(one)));
    }

    /** Most cells are numbers. A stray word among them is for the reader of the table to point out. */
    static boolean isNumeric(Attribute column) {
        List<String> filled = column.values().stream()
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return 2 * filled.stream().filter(Numbers::isNumber).count() > filled.size();
    }

    Optional<Attribute> id() {
        return id;
    }

    boolean isLong() {
        return tall;
    }

    Attribute column(int index) {
        return columns.get(index);
    }

    /** The whole column, with the levels of rows that have gaps elsewhere. */
    private List<Attribute> whole(List<Attribute> factors) {
        return factors.stream()
                .flatMap(factor -> columns.stream()
                        .filter(one -> one.name().equals(factor.name()))
                        .limit(1))
                .toList();
    }

    List<Attribute> groups() {
        return whole(roles.groups());
    }

    List<Attribute> conditions() {
        return whole(roles.conditions());
    }

    Attribute participants() {
        return id.orElse(roles.participant());
    }

    /** The columns that are neither identifier nor factor. */
    List<Integer> rest() {
        Set<Attribute> free = Set.copyOf(unreserved()
                .filter(one -> !groups().contains(one) && !conditions().contains(one))
                .toList());
        return IntStream.range(0, columns.size())
                .filter(column -> free.contains(columns.get(column)))
                .boxed()
                .toList();
    }

    boolean hasRowPerPerson() {
        return id.map(own -> Set.copyOf(own.values()).size() == own.values().size())
                .orElse(true);
    }

    /** Whether several rows share a participant and a cell, or a column numbers them so. */
    boolean hasRepeats() {
        if (id.isEmpty()) {
            return false;
        }
        List<Attribute> keys = new ArrayList<>(List.of(id.get()));
        keys.addAll(conditions());
        named("(?i)episode").ifPresent(keys::add);
        named("(?i)outcome").filter(any -> tall).ifPresent(keys::add);
        return named("(?i)" + Repeats.COLUMN).isPresent()
                || Attribute.combinations(keys).values().stream().anyMatch(count -> count > 1);
    }

    /** Whether a column has the same value in all of each participant's rows, of which there are several. */
    boolean isConstantWithin(Attribute column) {
        return !hasRowPerPerson()
                && Attribute.combinations(List.of(participants(), column)).size()
                        == participants().levels().size();
    }

    static boolean isCategory(Attribute column) {
        return !isNumeric(column) && !levels(column).isEmpty() && levels(column).size() <= MOST_CATEGORIES;
    }

    static List<String> levels(Attribute column) {
        return column.levels().stream().filter(level -> !level.isEmpty()).toList();
    }

    /** Whether the rows seem to be samples or strides, since nothing names a person and a column counts up. */
    boolean isRecording() {
        return id.isEmpty()
                && named("(?i)#? ?(time|timestamp|t|frame|sample|stride|step)([ _]?[(\\[].*|_m?s)?").stream()
                        .anyMatch(clock -> clock.values().stream().noneMatch(Numbers::isMissing) && rises(clock));
    }

    private static boolean rises(Attribute clock) {
        List<String> cells = clock.values();
        return !isNumeric(clock)
                || IntStream.range(1, cells.size())
                        .noneMatch(row -> Numbers.parse(cells.get(row)) < Numbers.parse(cells.get(row - 1)));
    }
}
