package org.gaitbook.data;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Factor;

/**
 * The role of each column in a table of outcomes.
 *
 * @param factors the column of each factor that has one
 * @param tall the columns of a long table; absent in a wide one
 * @param wide the column of each outcome of a wide table
 */
record OutcomeColumns(
        int id, Map<String, Integer> factors, OptionalInt episode, Optional<Tall> tall, Map<String, Integer> wide) {

    record Tall(int outcome, int value, OptionalInt unit, OptionalInt note) {}

    static OutcomeColumns of(TextTable table, OutcomeSource source, Design design) {
        int id = table.requireAlike(List.of(source.id()))[0];
        Map<String, Integer> factors = new LinkedHashMap<>();
        for (Factor factor : design.factors()) {
            String column = source.columns().getOrDefault(factor.name(), factor.name());
            if (source.columns().containsKey(factor.name())
                    || (!factor.between() && factor.levels().names().size() > 1)) {
                table.requireAlike(List.of(column));
            }
            table.findAlike(column).ifPresent(index -> factors.put(factor.name(), index));
        }
        OptionalInt episode = table.find("episode");
        OptionalInt outcome = table.find("outcome");
        OptionalInt value = table.find("value");
        if (outcome.isPresent() && value.isPresent()) {
            Tall tall = new Tall(outcome.getAsInt(), value.getAsInt(), table.find("unit"), table.find("note"));
            return new OutcomeColumns(id, factors, episode, Optional.of(tall), Map.of());
        }
        Set<Integer> keys = new HashSet<>(factors.values());
        keys.add(id);
        episode.ifPresent(keys::add);
        Map<String, Integer> wide = source.variables().isEmpty() ? others(table, keys) : listed(table, source);
        return new OutcomeColumns(id, factors, episode, Optional.empty(), wide);
    }

    private static Map<String, Integer> listed(TextTable table, OutcomeSource source) {
        table.requireAlike(List.copyOf(source.headings().values()));
        Map<String, Integer> columns = new LinkedHashMap<>();
        source.headings()
                .forEach((name, heading) ->
                        columns.put(name, table.findAlike(heading).orElseThrow()));
        return columns;
    }

    private static Map<String, Integer> others(TextTable table, Set<Integer> keys) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            String name = table.header().get(column);
            if (!keys.contains(column) && (name.isEmpty() || columns.put(name, column) != null)) {
                throw Refusal.data(
                        table.headerLocation(),
                        "column " + (column + 1)
                                + (name.isEmpty() ? " has no name" : " repeats the name '" + name + "'")
                                + ". Give it a name of its own, or list the outcomes to read under data.outcomes.variables");
            }
        }
        return columns;
    }
}
