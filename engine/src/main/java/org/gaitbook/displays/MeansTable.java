package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.stats.Summary;

/** Makes a table like a paper's: variable and direction down, the cells of the design across. */
record MeansTable(TableSpec spec, OutcomeTable data, List<AnalysisResult> analyses, Map<String, String> abbreviations) {

    private record Line(Outcome outcome, String variable, int decimals) {}

    Table make(String id) {
        Design design = data.design();
        List<Line> lines = spec.rows().stream().flatMap(this::lines).toList();
        List<Cell> cells = spec.columns(design);
        boolean channels =
                lines.stream().anyMatch(line -> !line.outcome().channel().isEmpty());
        TableMarks marks = new TableMarks(spec, design);
        Map<Cell, Integer> usual = new HashMap<>();
        lines.forEach(line -> cells.forEach(cell -> usual.merge(cell, values(line, cell).length, Math::max)));
        List<Column> columns = new ArrayList<>(List.of(Column.stub("Variable")));
        if (channels) {
            columns.add(Column.stub(spec.channelHeading()));
        }
        cells.forEach(cell -> columns.add(new Column(Table.Kind.NUMBER, headings(cell, usual))));
        List<List<Entry>> rows = new ArrayList<>();
        for (Line line : lines) {
            List<Entry> row = new ArrayList<>(
                    Entry.row(Words.withUnit(line.variable(), line.outcome().unit())));
            if (channels) {
                row.add(Entry.of(line.outcome().channel()));
            }
            for (Cell cell : cells) {
                double[] values = values(line, cell);
                String fewer = values.length > 0 && values.length < usual.getOrDefault(cell, 0)
                        ? ", n = " + values.length
                        : "";
                row.add(new Entry(text(values, line.decimals()) + fewer, marks.of(line.outcome(), cell, analyses)));
            }
            rows.add(row);
        }
        List<String> notes = new ArrayList<>(List.of(explanation(lines, rows)));
        List<String> partly = lines.stream()
                .flatMap(line -> data.partlyAveraged(line.outcome(), spec.where(), spec.factors(design)).stream())
                .distinct()
                .toList();
        if (!partly.isEmpty()) {
            notes.add("Averaged over fewer conditions, for a missing value: " + Words.and(partly) + ".");
        }
        for (Line line : lines) {
            List<String> lacked = spec.factors(design).stream()
                    .filter(line.outcome().lacks()::contains)
                    .toList();
            if (!lacked.isEmpty()) {
                notes.add(line.variable() + " has one value for all levels of " + Words.spaced(Words.and(lacked))
                        + ", which is repeated.");
            }
        }
        notes.addAll(marks.notes(lines.stream().map(Line::outcome).toList(), analyses));
        notes.addAll(spec.notes());
        return new Table(id, spec.caption(), columns, rows, notes);
    }

    /** One label for several variables keeps what tells them apart: "MSE, scale 1". */
    private Stream<Line> lines(TableSpec.RowSpec row) {
        List<Outcome> outcomes = Outcome.select(data.outcomes(), List.of(row.outcome()));
        boolean several = outcomes.stream().map(Outcome::variable).distinct().count() > 1;
        String label = row.label();
        return outcomes.stream().map(outcome -> {
            String own = outcome.variable();
            String variable = label == null
                    ? own
                    : several
                            ? label + ", "
                                    + own.substring(own.lastIndexOf(',') + 1).strip()
                            : label;
            int decimals = row.digits() != null
                    ? row.digits()
                    : outcomes.stream()
                            .filter(o -> o.variable().equals(own))
                            .mapToInt(o -> Decimals.of(data, o))
                            .max()
                            .orElseThrow();
            return new Line(outcome, variable, decimals);
        });
    }

    private double[] values(Line line, Cell cell) {
        return data.values(line.outcome(), spec.where(), cell);
    }

    /** The n stands at the outermost heading under which every column has the same participants to count. */
    private List<String> headings(Cell cell, Map<Cell, Integer> counts) {
        List<String> factors = List.copyOf(cell.levels().keySet());
        if (!data.subjects().areSample()) {
            return factors.isEmpty()
                    ? List.of("Value")
                    : factors.stream()
                            .map(factor -> Words.capital(Cell.words(factor, cell.level(factor))))
                            .toList();
        }
        String n = "n = " + counts.getOrDefault(cell, 0);
        if (factors.isEmpty()) {
            return List.of("All (" + n + ")");
        }
        List<String> headings = factors.stream()
                .map(factor -> Words.capital(Cell.words(factor, cell.level(factor))))
                .collect(Collectors.toCollection(ArrayList::new));
        int level = factors.size() - 1;
        while (level > 0
                && !data.design().factor(factors.get(level)).between()
                && sameCounts(factors.subList(0, level), counts)) {
            level--;
        }
        headings.set(level, headings.get(level) + " (" + n + ")");
        return headings;
    }

    private static boolean sameCounts(List<String> outer, Map<Cell, Integer> counts) {
        return counts.entrySet().stream()
                .collect(Collectors.groupingBy(
                        e -> e.getKey().only(outer), Collectors.mapping(Map.Entry::getValue, Collectors.toSet())))
                .values()
                .stream()
                .allMatch(different -> different.size() == 1);
    }

    private String text(double[] values, int decimals) {
        if (values.length == 0) {
            return "–";
        }
        Summary summary = Summary.of(values);
        DoubleFunction<String> number = value -> Digits.fixed(value, decimals);
        if (summary.n() == 1) {
            return number.apply(summary.mean());
        }
        return switch (spec.show()) {
            case MEAN_SD -> number.apply(summary.mean()) + " (" + number.apply(summary.sd()) + ")";
            case MEAN_SE -> number.apply(summary.mean()) + " (" + number.apply(summary.se()) + ")";
            case MEAN_CI95 ->
                number.apply(summary.mean()) + " ["
                        + number.apply(summary.interval(0.95).low()) + ", "
                        + number.apply(summary.interval(0.95).high()) + "]";
            case MEDIAN_QUARTILES ->
                number.apply(summary.median()) + " [" + number.apply(summary.lowerQuartile()) + ", "
                        + number.apply(summary.upperQuartile()) + "]";
        };
    }

    private String explanation(List<Line> lines, List<List<Entry>> rows) {
        String shows = !data.subjects().areSample()
                ? "Values are the model’s"
                : switch (spec.show()) {
                    case MEAN_SD -> "Values are mean (SD) over participants";
                    case MEAN_SE -> "Values are mean (standard error) over participants";
                    case MEAN_CI95 -> "Values are mean [95% confidence interval] over participants";
                    case MEDIAN_QUARTILES -> "Values are median [quartiles] over participants";
                };
        Design design = data.design();
        List<String> averaged = design.conditions().keySet().stream()
                .filter(name -> !spec.factors(design).contains(name))
                .filter(name -> lines.stream().anyMatch(line -> data.dependsOn(line.outcome(), name)))
                .filter(name -> spec.where()
                                .getOrDefault(name, design.factor(name).levels().names())
                                .size()
                        > 1)
                .toList();
        String used = shows + " "
                + lines.stream()
                        .map(l -> l.variable() + " " + l.outcome().channel())
                        .collect(Collectors.joining(" "));
        List<String> explained =
                new ArrayList<>(data.subjects().areSample() ? List.of("n – number of participants") : List.of());
        abbreviations.forEach((word, meaning) -> {
            if (Pattern.compile("(?<!\\p{L})" + Pattern.quote(word) + "(?!\\p{L})")
                    .matcher(used)
                    .find()) {
                explained.add(word + " – " + meaning);
            }
        });
        boolean dashes = rows.stream()
                .flatMap(List::stream)
                .anyMatch(entry -> entry.text().equals("–"));
        return shows
                + (averaged.isEmpty() ? "" : ", each averaged over " + Words.spaced(Words.and(averaged)))
                + (spec.where().isEmpty() ? "" : ", where " + Cell.words(spec.where()))
                + (dashes ? "; a dash marks a cell with no value." : ".")
                + (explained.isEmpty() ? "" : " " + String.join(", ", explained) + ".");
    }
}
