package org.gaitbook.report.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.data.tables.OwnWorkbook;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.recording.Participant;

/** The outcomes with a row per participant, and a column per outcome and combination of conditions. */
final class WideOutcomes {

    /**
     * A column, which has either texts or numbers.
     *
     * @param outcome its name in metrics.csv, or empty
     */
    record Variable(
            String name,
            String label,
            String outcome,
            String conditions,
            String unit,
            List<String> texts,
            List<OptionalDouble> numbers) {}

    private final OutcomeTable table;
    private final List<String> groups;
    private final List<Participant> rows;
    private final VariableNames names = new VariableNames();
    private final List<Variable> variables = new ArrayList<>();

    private WideOutcomes(OutcomeTable table) {
        this.table = table;
        groups = List.copyOf(table.design().groups().keySet());
        rows = table.participants();
    }

    /** A banner gets a column, since a line above the names would keep other programs from reading them. */
    static List<Variable> of(OutcomeTable table, String banner) {
        WideOutcomes wide = new WideOutcomes(table);
        wide.text("participant", "Participant", Participant::id);
        if (!banner.isEmpty()) {
            wide.text(OwnWorkbook.SOURCE, "Where the data come from", Collections.nCopies(table.wideRows(), banner));
        }
        wide.groups.forEach(group -> wide.text(
                group, Words.heading(group), row -> row.groups().levels().getOrDefault(group, "")));
        wide.characteristics();
        wide.outcomes();
        return wide.variables;
    }

    private void text(String name, String label, Function<Participant, String> value) {
        // A model has no participants, so its one row is blank here.
        List<String> texts = rows.isEmpty()
                ? Collections.nCopies(table.wideRows(), "")
                : rows.stream().map(value).toList();
        text(name, label, texts);
    }

    private void text(String name, String label, List<String> texts) {
        variables.add(new Variable(names.next(name), label, "", "", "", texts, List.of()));
    }

    private void characteristics() {
        for (String name : known(row -> row.categories().keySet())) {
            if (!groups.contains(name)) {
                text(name, Words.heading(name), row -> row.categories().getOrDefault(name, ""));
            }
        }
        for (String name : known(row -> row.numbers().keySet())) {
            Outcome outcome = table.outcomes().stream()
                    .filter(each -> each.name().equals("participant/" + name))
                    .findFirst()
                    .orElse(new Outcome("", Words.heading(name), "", ""));
            List<OptionalDouble> values = rows.stream()
                    .map(row -> Stream.ofNullable(row.numbers().get(name))
                            .mapToDouble(each -> each)
                            .findFirst())
                    .toList();
            variables.add(new Variable(
                    names.next(name), outcome.words(), outcome.name(), "", outcome.unit(), List.of(), values));
        }
    }

    private List<String> known(Function<Participant, Set<String>> keys) {
        return rows.stream()
                .flatMap(row -> keys.apply(row).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private void outcomes() {
        List<Cell> cells = table.design().cells(table.design().conditions().keySet());
        List<String> characteristics = variables.stream().map(Variable::outcome).toList();
        for (Outcome outcome : table.outcomes()) {
            if (!characteristics.contains(outcome.name())) {
                List<List<OptionalDouble>> columns = table.wide(outcome);
                List<String> varying = table.design().conditions().keySet().stream()
                        .filter(outcome::variesWith)
                        .toList();
                Set<Cell> written = new HashSet<>();
                for (int i = 0; i < cells.size(); i++) {
                    Cell cell = cells.get(i).only(varying);
                    if (written.add(cell)) {
                        column(outcome, cell, columns.get(i));
                    }
                }
            }
        }
    }

    private void column(Outcome outcome, Cell cell, List<OptionalDouble> means) {
        variables.add(new Variable(
                names.next(outcome.name() + " " + cell.term()),
                outcome.words() + (cell.levels().isEmpty() ? "" : ", " + cell.words()),
                outcome.name(),
                cell.stratum(),
                outcome.unit(),
                List.of(),
                means));
    }
}
