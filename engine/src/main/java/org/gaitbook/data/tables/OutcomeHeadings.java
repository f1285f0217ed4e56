package org.gaitbook.data.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Levels;

/** Finds what a table calls each listed outcome: one heading, or one for each cell of some conditions. */
final class OutcomeHeadings {

    /**
     * A column of a wide table, or a name in a long one.
     *
     * @param cell the levels that the heading itself tells
     * @param unit empty unless the table states it
     */
    record Heading(String outcome, Cell cell, String text, String unit) {
        Heading(String outcome, Cell cell, String text) {
            this(outcome, cell, text, "");
        }
    }

    private final Design design;
    private final Set<String> inRows;
    private final Predicate<String> present;
    private final Location at;

    /**
     * Prepares the search in one table.
     *
     * @param inRows the factors whose level each row tells
     * @param present whether the table has a heading
     */
    OutcomeHeadings(Design design, Set<String> inRows, Predicate<String> present, Location at) {
        this.design = design;
        this.inRows = inRows;
        this.present = present;
        this.at = at;
    }

    /** The headings of the listed outcomes. If none is listed, those that a run's own workbook describes. */
    List<Heading> of(OutcomeSource source, Optional<OwnWorkbook> own) {
        List<OwnWorkbook.Column> described = own.map(OwnWorkbook::outcomes).orElse(List.of());
        List<Heading> headings = new ArrayList<>();
        if (source.variables().isEmpty()) {
            Set<String> partial = own.map(OwnWorkbook::partial).orElse(Set.of());
            described.stream()
                    .filter(column -> !partial.contains(column.outcome()))
                    .forEach(column -> headings.add(heading(column.outcome(), column)));
        }
        source.variables().forEach((name, variable) -> {
            List<Heading> same = described.stream()
                    .filter(column -> variable.headings(name).equals(List.of(column.outcome())))
                    .map(column -> heading(name, column))
                    .toList();
            headings.addAll(same.isEmpty() ? of(name, variable) : same);
        });
        return headings;
    }

    private Heading heading(String outcome, OwnWorkbook.Column column) {
        for (String factor : column.cell().levels().keySet()) {
            if (!design.conditions().containsKey(factor)) {
                throw Refusal.data(
                        at,
                        "the workbook has a column for each level of '" + factor
                                + "'. Declare it under design.conditions");
            }
        }
        return new Heading(outcome, column.cell(), column.heading(), column.unit());
    }

    private List<Heading> of(String outcome, OutcomeSource.Variable variable) {
        if (variable.columns() != null) {
            return listed(outcome, variable.columns());
        }
        String column = Objects.requireNonNullElse(variable.column(), outcome);
        List<String> factors = design.conditions().keySet().stream()
                .filter(factor -> column.contains("{" + factor + "}"))
                .toList();
        if (factors.isEmpty() || present.test(column)) {
            return List.of(new Heading(outcome, Cell.ALL, column));
        }
        return design.cells(factors).stream()
                .map(cell -> new Heading(outcome, cell, filled(column, cell)))
                .toList();
    }

    private List<Heading> listed(String outcome, List<String> columns) {
        List<String> all = List.copyOf(design.conditions().keySet());
        List<Cell> across = design.cells(
                all.stream().filter(factor -> !inRows.contains(factor)).toList());
        List<Cell> cells = design.cells(all).size() == columns.size() ? design.cells(all) : across;
        if (cells.size() != columns.size()) {
            throw Refusal.data(
                    at,
                    "'" + outcome + "' lists " + Words.count(columns.size(), "column") + ", but "
                            + (across.size() == 1
                                    ? "each row is of one cell of the design. Give it one 'column'"
                                    : "needs " + across.size() + ". List one for each of these, in order: "
                                            + Words.some(across.stream()
                                                    .map(Cell::term)
                                                    .toList())));
        }
        List<Heading> headings = new ArrayList<>();
        for (Cell cell : cells) {
            headings.add(new Heading(outcome, cell, columns.get(headings.size())));
        }
        return headings;
    }

    /** A level stands in a heading as one of its codes or, as in the result files, as its name. */
    private String filled(String template, Cell cell) {
        List<String> coded = spellings(template, cell, false);
        List<String> found = coded.stream().filter(present).toList();
        if (found.size() > 1) {
            throw Refusal.data(
                    at,
                    "'" + found.get(0) + "' and '" + found.get(1) + "' both stand for " + cell.words()
                            + ". Give each code a level of its own, or list the 'columns' to read");
        }
        return Stream.concat(
                        found.stream(), spellings(template, cell, true).stream().filter(present))
                .findFirst()
                .orElse(coded.get(0));
    }

    private List<String> spellings(String template, Cell cell, boolean byName) {
        List<String> spellings = List.of(template);
        for (String factor : cell.levels().keySet()) {
            Levels levels = design.factor(factor).levels();
            String level = cell.level(factor);
            // A name that is also another level's code is taken as that code.
            boolean named = byName && levels.named(level).orElse(level).equals(level);
            List<String> words = named ? List.of(level) : levels.codes(level);
            spellings = spellings.stream()
                    .flatMap(text -> words.stream().map(word -> text.replace("{" + factor + "}", word)))
                    .toList();
        }
        return spellings;
    }
}
