package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Summary;

/** Each participant's value in one condition against that in the first, so that the identity line means no change. */
@Type(name = "identity", meaning = "One condition against another, with the identity line and the SD over episodes.")
public record IdentitySpec(
        @Key("The caption.") String caption,

        @Key(value = "The outcomes, or leading parts of their names.", refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key(
                value = "The condition. Its first level is on the x axis, and each other has a panel.",
                refers = Refers.CONDITION)
        String factor,

        @Key(value = "Uses only the data at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where)
        implements FigureSpec, Checked {

    /** A participant's mean, with the SD over episodes or else 0. */
    private record Spread(Cell cell, double mean, double sd) {}

    @Override
    public void check(Faults faults) {
        faults.addIf(outcomes.isEmpty(), "outcomes", "the figure has no outcome. Name one");
        faults.addIf(where.containsValue(List.of()), "where", "'where' lists no level. Name one");
        faults.addIf(
                where.containsKey(factor)
                        && where.getOrDefault(factor, List.of()).size() < 2,
                "where",
                "the figure needs two levels of '" + factor + "'. Name another");
    }

    @Override
    public Figure make(String id, Material material) {
        OutcomeTable table = material.table();
        List<Cell> levels = cells(table, List.of(factor));
        List<String> others = table.design().conditions().keySet().stream()
                .filter(name -> !name.equals(factor))
                .toList();
        List<Outcome> chosen = Outcome.select(table.outcomes(), outcomes);
        List<Plot> panels = new ArrayList<>();
        for (Outcome outcome : chosen) {
            for (Cell rest : cells(table, others)) {
                levels.stream().skip(1).forEach(level -> panels.add(plot(table, outcome, rest, levels.get(0), level)));
            }
        }
        boolean bars =
                chosen.stream().anyMatch(outcome -> !table.episodes(outcome).isEmpty());
        boolean repeats = chosen.stream()
                .flatMap(outcome -> table.episodes(outcome).stream())
                .anyMatch(value -> value.trial().isRepeat());
        return new Figure(
                id,
                caption.replaceFirst("\\.$", "") + ". Each point is a participant with both values"
                        + (where.isEmpty() ? "" : ", where " + Cell.words(where))
                        + (bars
                                ? "; bars are ± 1 SD over " + (repeats ? "the episodes of all repeats" : "episodes")
                                : "")
                        + ". The dashed line is the identity line.",
                panels);
    }

    private List<Cell> cells(OutcomeTable table, List<String> factors) {
        return table.design().cells(factors).stream()
                .filter(cell -> cell.matches(where))
                .toList();
    }

    private Plot plot(OutcomeTable table, Outcome outcome, Cell rest, Cell across, Cell up) {
        Map<String, Spread> xs = spreads(table, outcome, rest.with(across));
        Map<String, Spread> ys = spreads(table, outcome, rest.with(up));
        List<Cell> groups = cells(table, List.copyOf(table.design().groups().keySet()));
        List<Plot.Series> series = new ArrayList<>();
        for (int style = 0; style < groups.size(); style++) {
            List<Plot.Point> points = new ArrayList<>();
            for (Map.Entry<String, Spread> each : xs.entrySet()) {
                Spread x = each.getValue();
                Spread y = ys.get(each.getKey());
                if (y != null && x.cell().within(groups.get(style))) {
                    points.add(Plot.Point.at(x.mean(), y.mean()));
                    bar(style, Plot.Point.at(x.mean() - x.sd(), y.mean()), Plot.Point.at(x.mean() + x.sd(), y.mean()))
                            .ifPresent(series::add);
                    bar(style, Plot.Point.at(x.mean(), y.mean() - y.sd()), Plot.Point.at(x.mean(), y.mean() + y.sd()))
                            .ifPresent(series::add);
                }
            }
            series.add(new Plot.Series(
                    Plot.Mark.MARKERS,
                    style,
                    groups.size() > 1 ? Words.capital(groups.get(style).words()) : "",
                    points));
        }
        double[] all = series.stream()
                .flatMap(each -> each.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .sorted()
                .toArray();
        if (all.length > 0) {
            double[] ends = {all[0], all[all.length - 1]};
            series.add(0, Plot.Series.of(Plot.Mark.DASHED_LINE, Plot.Series.NEUTRAL, "", ends, ends));
        }
        return new Plot(
                outcome.words() + (rest.levels().isEmpty() ? "" : ", " + rest.words()),
                Plot.Axis.of(Words.withUnit(Words.capital(across.words()), outcome.unit())),
                Plot.Axis.of(Words.withUnit(Words.capital(up.words()), outcome.unit())),
                series);
    }

    private static Optional<Plot.Series> bar(int style, Plot.Point from, Plot.Point to) {
        return from.equals(to)
                ? Optional.empty()
                : Optional.of(new Plot.Series(Plot.Mark.FAINT_LINE, style, "", List.of(from, to)));
    }

    private Map<String, Spread> spreads(OutcomeTable table, Outcome outcome, Cell cell) {
        Map<String, Spread> spreads = new LinkedHashMap<>();
        for (Observation mean : table.means(outcome, where, table.design().names())) {
            if (mean.cell().within(cell)) {
                double[] values = table.episodes(outcome).stream()
                        .filter(value -> value.trial().participant().equals(mean.participant())
                                && value.trial().cell().within(cell))
                        .mapToDouble(OutcomeTable.Value::value)
                        .toArray();
                spreads.put(
                        mean.participant(),
                        new Spread(
                                mean.cell(),
                                mean.value(),
                                values.length < 2 ? 0 : Summary.of(values).sd()));
            }
        }
        return spreads;
    }
}
