package org.gaitbook.data.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.Bands;
import org.gaitbook.data.cohort.FactorColumns;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.data.tables.OutcomeHeadings.Heading;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;

/**
 * The role of each column in a table of outcomes.
 *
 * @param id absent if each row is a participant
 * @param inRows the factors whose level is taken from each row
 * @param repeat absent unless the study has repeats
 * @param tall the columns of a long table; absent in a wide one
 * @param listed what the table calls the outcomes that the protocol lists
 * @param wide the columns of values of a wide table
 */
record OutcomeColumns(
        OptionalInt id,
        FactorColumns factors,
        Set<String> inRows,
        OptionalInt episode,
        OptionalInt repeat,
        Optional<Tall> tall,
        List<Heading> listed,
        List<Wide> wide) {

    record Tall(int outcome, int value, OptionalInt unit, OptionalInt note) {}

    /** A column of one outcome, with the levels that its heading tells. */
    record Wide(String outcome, Cell cell, int column, String unit) {}

    static OutcomeColumns of(
            TextTable table,
            String file,
            OutcomeSource source,
            OutcomeReader.Request request,
            Optional<OwnWorkbook> own) {
        Design design = request.design();
        OptionalInt id = source.numbersRows()
                ? OptionalInt.empty()
                : OptionalInt.of(table.requireAlike(List.of(source.id()))[0]);
        FactorColumns factors =
                new FactorColumns(table, file, source.factorKeys(), design, design.names(), column -> List.of());
        source.factorKeys().bands().values().forEach(bands -> requireCodes(table, source, bands));
        OptionalInt episode = table.find("episode");
        OptionalInt repeat = request.repeats() && !factors.factors().contains(Repeats.COLUMN)
                ? table.find(Repeats.COLUMN)
                : OptionalInt.empty();
        Optional<Tall> tall = own.isPresent() ? Optional.empty() : tall(table);
        List<Heading> listed = new OutcomeHeadings(
                        design, factors.factors(), present(table, tall), table.headerLocation())
                .of(source, own);
        Set<String> inRows = new HashSet<>(factors.factors());
        for (String condition : design.conditions().keySet()) {
            List<Heading> lacking = listed.stream()
                    .filter(each -> !each.cell().levels().containsKey(condition))
                    .toList();
            if (!listed.isEmpty() && lacking.isEmpty()) {
                inRows.remove(condition);
            } else if (!inRows.contains(condition)
                    && design.factor(condition).levels().names().size() > 1) {
                throw untold(table, condition, lacking.size() < listed.size() ? lacking : List.of());
            }
        }
        Set<Integer> keys = factors.columns();
        Stream.of(id, episode, repeat).forEach(column -> column.ifPresent(keys::add));
        List<Wide> wide =
                tall.isPresent() ? List.of() : listed.isEmpty() ? others(table, keys) : columns(table, listed);
        return new OutcomeColumns(id, factors, inRows, episode, repeat, tall, listed, wide);
    }

    /** A variable's codes are not applied to bands unasked, since a change to them would then move every result. */
    private static void requireCodes(TextTable table, OutcomeSource source, Bands bands) {
        source.variables().forEach((name, variable) -> {
            List<String> codes = Objects.requireNonNullElse(variable.missing(), List.of());
            if (!codes.stream().allMatch(MissingCodes.of(bands.missing())::matches)
                    && variable.headings(name).stream()
                            .anyMatch(heading -> table.findAlike(heading).equals(table.findAlike(bands.column())))) {
                throw Refusal.protocol(
                        table.headerLocation(),
                        "the variable '" + name + "' has codes for missing values that the bands of its column lack."
                                + " Give the same 'missing' under 'bands'");
            }
        });
    }

    private static Refusal untold(TextTable table, String condition, List<Heading> lacking) {
        if (!lacking.isEmpty()) {
            return Refusal.data(
                    table.headerLocation(),
                    "nothing tells the " + condition + " of '" + lacking.get(0).outcome() + "'. Put {" + condition
                            + "} in its 'column', or, if each participant has one value, move it to"
                            + " data.participants.characteristics");
        }
        return Refusal.data(
                table.headerLocation(),
                table.absent(condition) + ". If each level has a column of its own, put {" + condition
                        + "} in the 'column' of each outcome under 'variables'");
    }

    private static Optional<Tall> tall(TextTable table) {
        OptionalInt outcome = table.find("outcome");
        OptionalInt value = table.find("value");
        return outcome.isPresent() && value.isPresent()
                ? Optional.of(new Tall(outcome.getAsInt(), value.getAsInt(), table.find("unit"), table.find("note")))
                : Optional.empty();
    }

    private static Predicate<String> present(TextTable table, Optional<Tall> tall) {
        if (tall.isEmpty()) {
            return heading -> table.findAlike(heading).isPresent();
        }
        Set<String> names = table.rows().stream()
                .map(row -> TextTable.folded(
                        SpreadsheetText.restore(row.text(tall.get().outcome()))))
                .collect(Collectors.toSet());
        return heading -> names.contains(TextTable.folded(heading));
    }

    private static List<Wide> columns(TextTable table, List<Heading> listed) {
        int[] found = table.requireAlike(listed.stream().map(Heading::text).toList());
        List<Wide> columns = new ArrayList<>();
        for (Heading heading : listed) {
            int column = found[columns.size()];
            if (columns.stream()
                    .anyMatch(
                            other -> other.column() == column && other.outcome().equals(heading.outcome()))) {
                throw Refusal.data(
                        table.headerLocation(),
                        "column " + (column + 1) + " stands for two cells of '" + heading.outcome()
                                + "'. List one for each under 'columns'");
            }
            columns.add(new Wide(heading.outcome(), heading.cell(), column, heading.unit()));
        }
        return columns;
    }

    private static List<Wide> others(TextTable table, Set<Integer> keys) {
        Map<String, Wide> columns = new LinkedHashMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            String name = table.header().get(column);
            if (!keys.contains(column)
                    && (name.isEmpty() || columns.put(name, new Wide(name, Cell.ALL, column, "")) != null)) {
                throw Refusal.data(
                        table.headerLocation(),
                        "column " + (column + 1)
                                + (name.isEmpty() ? " has no name" : " repeats the name '" + name + "'")
                                + ". Give it a name of its own, or list the outcomes to read under data.outcomes.variables");
            }
        }
        return List.copyOf(columns.values());
    }
}
