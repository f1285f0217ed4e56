package org.gaitbook.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gaitbook.data.OutcomeHeadings.Heading;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Factor;

/**
 * The role of each column in a table of outcomes.
 *
 * @param id absent if each row is a participant
 * @param factors the column of each factor that has one
 * @param tall the columns of a long table; absent in a wide one
 * @param listed what the table calls the outcomes that the protocol lists
 * @param wide the columns of values of a wide table
 */
record OutcomeColumns(
        OptionalInt id,
        Map<String, Integer> factors,
        OptionalInt episode,
        Optional<Tall> tall,
        List<Heading> listed,
        List<Wide> wide) {

    record Tall(int outcome, int value, OptionalInt unit, OptionalInt note) {}

    /** A column of one outcome, with the levels that its heading tells. */
    record Wide(String outcome, Cell cell, int column) {}

    static OutcomeColumns of(TextTable table, OutcomeSource source, Design design) {
        OptionalInt id = source.numbersRows()
                ? OptionalInt.empty()
                : OptionalInt.of(table.requireAlike(List.of(source.id()))[0]);
        Map<String, Integer> factors = new LinkedHashMap<>();
        for (String factor : design.names()) {
            String column = source.columns().getOrDefault(factor, factor);
            if (source.columns().containsKey(factor)) {
                table.requireAlike(List.of(column));
            }
            table.findAlike(column).ifPresent(index -> factors.put(factor, index));
        }
        OptionalInt episode = table.find("episode");
        Optional<Tall> tall = tall(table);
        OutcomeHeadings headings =
                new OutcomeHeadings(design, factors.keySet(), present(table, tall), table.headerLocation());
        List<Heading> listed = new ArrayList<>();
        source.variables().forEach((name, variable) -> listed.addAll(headings.of(name, variable)));
        for (Factor factor : design.factors()) {
            boolean inHeadings = !listed.isEmpty()
                    && listed.stream().allMatch(each -> each.cell().levels().containsKey(factor.name()));
            if (inHeadings) {
                factors.remove(factor.name());
            } else if (!factor.between() && factor.levels().names().size() > 1) {
                table.requireAlike(List.of(source.columns().getOrDefault(factor.name(), factor.name())));
            }
        }
        if (tall.isPresent()) {
            return new OutcomeColumns(id, factors, episode, tall, listed, List.of());
        }
        Set<Integer> keys = new HashSet<>(factors.values());
        id.ifPresent(keys::add);
        episode.ifPresent(keys::add);
        List<Wide> wide = listed.isEmpty() ? others(table, keys) : columns(table, listed);
        return new OutcomeColumns(id, factors, episode, tall, listed, wide);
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
            columns.add(new Wide(heading.outcome(), heading.cell(), column));
        }
        return columns;
    }

    private static List<Wide> others(TextTable table, Set<Integer> keys) {
        Map<String, Wide> columns = new LinkedHashMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            String name = table.header().get(column);
            if (!keys.contains(column)
                    && (name.isEmpty() || columns.put(name, new Wide(name, Cell.ALL, column)) != null)) {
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
