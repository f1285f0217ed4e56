package org.gaitbook.draft;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gaitbook.data.tables.OwnWorkbook;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;
import org.jspecify.annotations.Nullable;

/** Drafts a protocol for one table of outcomes. */
final class TableDraft {
    private static final Pattern UNIT = Pattern.compile("(.+?)[ _]*[(\\[]([^()\\[\\]]+)[)\\]](.*)");
    private static final String CHARACTERISTIC = "(?i)(age|(body)?.?(height|mass|weight)|bmi|leg.?length)([ _].*)?";
    private static final int MOST_UNNAMED_ROWS = 1000;

    private final Path file;
    private final @Nullable String sheet;
    private final TextTable table;
    private final TableRoles roles;
    private final Optional<OwnWorkbook> own;
    private final Map<String, List<String>> groups = new LinkedHashMap<>();
    private final Map<String, List<String>> conditions = new LinkedHashMap<>();
    private final List<String> factorColumns = new ArrayList<>();
    private final List<String> variables = new ArrayList<>();
    private final List<String> characteristics = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();
    private final Set<String> taken = new HashSet<>(Set.of("participant", "repeat"));
    private boolean listsColumns;

    private TableDraft(Path file, @Nullable String sheet) {
        this.file = file;
        this.sheet = sheet;
        DataFolder.Content content = new DataFolder(folder()).read(file);
        // Looking for 'subject' first would split a header at the space in 'Subject ID'.
        TextTable byRows = new TextTable(content, List.of(), sheet);
        table = byRows.header().isEmpty() ? new TextTable(content, TableRoles.USUAL_HEADINGS, sheet) : byRows;
        own = sheet == null ? OwnWorkbook.of(content) : Optional.empty();
        if (table.header().isEmpty() || table.rows().isEmpty()) {
            throw refusal("it needs a row of column names, and rows of values below");
        }
        roles = new TableRoles(table);
        if (roles.isRecording()
                || (roles.id().isEmpty() && (roles.isLong() || table.rows().size() > MOST_UNNAMED_ROWS))) {
            throw refusal("no column names the participants. If there is one, call it 'participant'");
        }
    }

    static Draft of(Path file, @Nullable String sheet, Path protocolFolder) throws IOException {
        return new TableDraft(file, sheet).draft(protocolFolder);
    }

    /** The same for a file that was not named, which could as well be one person's strides unless it shows otherwise. */
    static Optional<Draft> ifEvident(Path file, Path protocolFolder) throws IOException {
        TableDraft table = new TableDraft(file, null);
        Draft draft = table.draft(protocolFolder);
        return Optional.of(draft).filter(any -> table.roles.id().isPresent() || !table.conditions.isEmpty());
    }

    private Path folder() {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    private Refusal refusal(String why) {
        return Refusal.data(
                Location.of(file),
                "this does not read as a table of outcomes: " + why + ". For recordings, give their folder");
    }

    private Draft draft(Path protocolFolder) throws IOException {
        roles.groups().forEach(column -> factor(column, groups));
        roles.conditions().forEach(column -> factor(column, conditions));
        List<Integer> rest = new ArrayList<>(roles.rest());
        if (own.isPresent()) {
            described(own.get(), rest);
        } else if (!roles.isLong()) {
            outcomes(rest);
        }
        rest.forEach(this::characteristic);
        Roles factors = new Roles(roles.participants(), attributes(groups), attributes(conditions));
        String text = ProtocolText.HEAD + "title: " + YamlText.quoted("Gait study of " + file.getFileName())
                + "   # the report's heading\n" + design() + data(protocolFolder) + ProtocolText.analyses(factors);
        String found = "Found a table of outcomes of " + Words.count(factors.people(), "participant")
                + factors.factors().stream()
                        .map(factor -> "; " + factor.name() + ": " + Words.some(factor.values()))
                        .collect(Collectors.joining())
                + ".";
        return new Draft(
                text,
                found,
                unused.isEmpty()
                        ? List.of()
                        : List.of("The draft does not use these columns: " + Words.some(unused) + "."));
    }

    private static List<Attribute> attributes(Map<String, List<String>> factors) {
        return factors.entrySet().stream()
                .map(e -> new Attribute(e.getKey(), e.getValue()))
                .toList();
    }

    private void factor(Attribute column, Map<String, List<String>> factors) {
        String name = name(column.name());
        factors.put(name, TableRoles.levels(column));
        if (!name.equalsIgnoreCase(column.name())) {
            factorColumns.add(
                    YamlText.word(name) + ": " + reference(table.header().indexOf(column.name())));
        }
    }

    /** A run's own workbook says which columns are outcomes, and of which conditions. */
    private void described(OwnWorkbook book, List<Integer> rest) {
        for (OwnWorkbook.Column column : book.outcomes()) {
            rest.remove(Integer.valueOf(table.header().indexOf(column.heading())));
            column.cell().levels().forEach((factor, level) -> {
                List<String> levels = conditions.computeIfAbsent(factor, key -> new ArrayList<>());
                if (!levels.contains(level)) {
                    levels.add(level);
                }
            });
        }
    }

    /** Takes the columns of outcomes out of the rest. */
    private void outcomes(List<Integer> rest) {
        Map<String, Integer> numeric = new LinkedHashMap<>();
        for (int column : rest) {
            Attribute values = roles.column(column);
            boolean describesPerson =
                    roles.hasRowPerPerson() ? values.name().matches(CHARACTERISTIC) : roles.isConstantWithin(values);
            if (TableRoles.isNumeric(values) && !describesPerson) {
                numeric.putIfAbsent(withoutUnit(values.name()), column);
            }
        }
        if (numeric.isEmpty()) {
            throw refusal("no column holds numbers that could be outcomes");
        }
        ColumnSets sets = ColumnSets.of(numeric);
        Map<String, List<String>> across = new LinkedHashMap<>();
        sets.factors().forEach(levels -> across.put(name("condition"), levels));
        conditions.putAll(across);
        sets.outcomes().forEach((stem, columns) -> {
            rest.removeAll(columns);
            Optional<String> column = columns.size() == 1
                    ? Optional.of(reference(columns.get(0)))
                    : ColumnSets.template(
                                    columns.stream().map(table.header()::get).toList(), across)
                            .map(YamlText::quoted);
            listsColumns |= column.isEmpty();
            String where = column.map(text -> "column: " + text)
                    .orElse(columns.stream().map(this::reference).collect(Collectors.joining(", ", "columns: [", "]")));
            variables.add(YamlText.word(name(stem)) + ": {" + where + unit(columns.get(0)) + "}");
        });
    }

    private void characteristic(int column) {
        Attribute values = roles.column(column);
        boolean numeric = TableRoles.isNumeric(values);
        if (!roles.hasRowPerPerson() || !(numeric || TableRoles.isCategory(values))) {
            unused.add(values.name());
            return;
        }
        List<String> levels = TableRoles.levels(values).stream()
                .filter(level -> !Numbers.isMissing(level))
                .toList();
        characteristics.add(YamlText.word(name(withoutUnit(values.name()))) + ": {column: " + reference(column)
                + (numeric ? unit(column) : ", levels: " + YamlText.list(levels)) + "}");
    }

    private static String withoutUnit(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return parts.matches() ? parts.group(1) + parts.group(3) : heading;
    }

    private String unit(int column) {
        String heading = table.header().get(column);
        Matcher parts = UNIT.matcher(heading);
        return own.stream()
                .flatMap(book -> book.columns().stream())
                .filter(each -> each.heading().equals(heading) && !each.unit().isEmpty())
                .map(OwnWorkbook.Column::unit)
                .findFirst()
                .or(() -> table.unit(column))
                .or(() -> parts.matches() ? Optional.of(parts.group(2)) : Optional.empty())
                .map(unit -> ", unit: " + YamlText.word(unit))
                .orElse("");
    }

    /** A column's heading, or its number where the heading would be misread. */
    private String reference(int column) {
        String heading = table.header().get(column);
        boolean clear = !TextTable.isColumnNumber(heading)
                && table.header().stream().filter(heading::equals).count() == 1;
        return clear ? YamlText.word(heading) : "" + (column + 1);
    }

    /** A name in lower case that the draft has not used yet. */
    private String name(String heading) {
        String plain = heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
        String stem = plain.isEmpty() ? "column" : plain;
        String name = stem;
        for (int copy = 2; !Design.allows(name) || !taken.add(name); copy++) {
            name = stem + "_" + copy;
        }
        return name;
    }

    private String design() {
        List<String> lines = new ArrayList<>();
        if (!groups.isEmpty()) {
            lines.add("# GUESS: each participant has one level of this. Confirm that these are the groups to compare,"
                    + " and their order.");
            lines.add("groups:   # between-subjects factors");
            groups.forEach((name, levels) -> lines.add("  " + YamlText.word(name) + ": " + YamlText.list(levels)));
        }
        if (!conditions.isEmpty()) {
            lines.add("# GUESS: these tell a participant's values apart. Confirm that the same people did each, and"
                    + " the order.");
            if (listsColumns) {
                lines.add("# If you reorder levels that come from the headings, reorder each list of 'columns' too.");
            }
            lines.add("conditions:   # within-subjects factors");
            conditions.forEach((name, levels) -> lines.add("  " + YamlText.word(name) + ": " + YamlText.list(levels)));
        }
        return lines.isEmpty()
                ? ""
                : "\ndesign:\n  # Differences are a later level minus an earlier one. To rename levels, write"
                        + " {code: name, code: name}.\n" + ProtocolText.indented(1, lines);
    }

    private String data(Path protocolFolder) throws IOException {
        List<String> source = new ArrayList<>(List.of("  file: " + YamlText.quoted("" + file.getFileName())));
        if (sheet != null) {
            source.add("  sheet: " + YamlText.quoted(sheet));
        }
        String who = roles.id()
                .map(id -> "  id: " + reference(table.header().indexOf(id.name())))
                .orElse("  row_is_participant: true");
        List<String> lines = new ArrayList<>(List.of(ProtocolText.root(folder(), protocolFolder)));
        if (roles.hasRepeats()) {
            lines.add("# GUESS: rows that share a participant and conditions are repeats. Confirm it, and choose mean"
                    + " or median.");
            lines.add("repeats: mean");
        }
        lines.add("outcomes:");
        lines.addAll(source);
        lines.add("  "
                + YamlText.comment(
                        roles.id().isPresent()
                                ? "GUESS: confirm that the participants are "
                                        + Words.some(roles.participants().levels()) + "."
                                : "GUESS: no column names the participants. Confirm that each row is one person."));
        lines.add(who);
        if (!factorColumns.isEmpty()) {
            lines.add("  columns: {" + String.join(", ", factorColumns) + "}");
        }
        if (!variables.isEmpty()) {
            lines.add("  # GUESS: these are the outcomes. Remove any that are not, and add units. For a code that means"
                    + " not measured, add missing: [999].");
            lines.add("  variables:");
            variables.forEach(line -> lines.add("    " + line));
        }
        if (!characteristics.isEmpty()) {
            lines.add("participants:");
            lines.addAll(source);
            lines.add(who);
            lines.add("  # GUESS: these describe the participants. Confirm that none is an outcome or a group.");
            lines.add("  characteristics:");
            characteristics.forEach(line -> lines.add("    " + line));
        }
        return "\ndata:\n" + ProtocolText.indented(1, lines);
    }
}
