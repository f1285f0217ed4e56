package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.jspecify.annotations.Nullable;

/** A figure with outcomes along x, such as one measure at several lags. Each unit and channel has its own panel. */
@Type(
        name = "profile",
        meaning = "Several outcomes side by side: individual values, and means with their confidence intervals.")
public record ProfileSpec(
        @Key("The caption.") String caption,

        @Key(value = "The outcomes along the x axis, or leading parts of their names.", refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key(
                value = "The factors told apart by colour. Other conditions are averaged, and other groups pooled.",
                otherwise = "[]",
                refers = Refers.FACTOR)
        List<String> series,

        @Key("A value to mark with a dashed line.") @Nullable
        Double line,

        @Key(value = "Uses only the data at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where)
        implements FigureSpec, Checked {
    /** The share of a category's width over which its series are spread. */
    private static final double SPREAD = 0.5;

    @Override
    public void check(Faults faults) {
        faults.addIf(outcomes.isEmpty(), "outcomes", "the figure has no outcome. Name one");
        faults.addIf(where.containsValue(List.of()), "where", "'where' lists no level. Name one");
    }

    @Override
    public Figure make(String id, Material material) {
        Averaging averaging = new Averaging(material.table(), where, series);
        List<Plot> panels = Outcome.select(material.table().outcomes(), outcomes).stream()
                .collect(Collectors.groupingBy(
                        outcome -> List.of(outcome.unit(), outcome.channel()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(shown -> panel(shown, material))
                .toList();
        return new Figure(
                id,
                caption.replaceFirst("\\.$", "") + ". Large markers are means with "
                        + Digits.confidence(material.alpha())
                        + " confidence intervals; small ones are participants"
                        + averaging.clause(Outcome.select(material.table().outcomes(), outcomes))
                        + (where.isEmpty() ? "." : ", where " + Cell.words(where) + ".")
                        + averaging.gaps(Outcome.select(material.table().outcomes(), outcomes)),
                panels);
    }

    private Plot panel(List<Outcome> shown, Material material) {
        List<Cell> cells = material.table().design().cells(series).stream()
                .filter(cell -> cell.matches(where))
                .toList();
        List<Plot.Series> drawn = new ArrayList<>();
        if (line != null) {
            drawn.add(new Plot.Series(
                    Plot.Mark.HORIZONTAL_RULES, Plot.Series.NEUTRAL, "", List.of(Plot.Point.at(0, line))));
        }
        for (int style = 0; style < cells.size(); style++) {
            List<Plot.Point> people = new ArrayList<>();
            List<Plot.Point> means = new ArrayList<>();
            for (int i = 0; i < shown.size(); i++) {
                double x = i + SPREAD * ((style + 0.5) / cells.size() - 0.5);
                double[] values = material.table().values(shown.get(i), where, cells.get(style));
                Arrays.stream(values).forEach(value -> people.add(Plot.Point.at(x, value)));
                MeansFigure.mean(values, x, material.alpha()).ifPresent(means::add);
            }
            drawn.add(new Plot.Series(Plot.Mark.DOTS, style, "", people));
            drawn.add(new Plot.Series(
                    Plot.Mark.MARKERS, style, Words.capital(cells.get(style).words()), means));
        }
        return labelled(shown, drawn);
    }

    /** The words that all outcomes share name the y axis, and the rest tell them apart along x. */
    private static Plot labelled(List<Outcome> shown, List<Plot.Series> drawn) {
        List<List<String>> words = shown.stream()
                .map(outcome -> List.of(outcome.variable().split(", ", -1)))
                .toList();
        List<String> shared = words.get(0).stream()
                .filter(part -> words.stream().allMatch(own -> own.contains(part)))
                .toList();
        List<String> categories = words.stream()
                .map(own -> Words.capital(
                        own.stream().filter(part -> !shared.contains(part)).collect(Collectors.joining(", "))))
                .toList();
        String y = shared.isEmpty() ? "Value" : Words.capital(String.join(", ", shared));
        return new Plot(
                shown.get(0).channel(),
                new Plot.Axis("", categories),
                Plot.Axis.of(Words.withUnit(y, shown.get(0).unit())),
                drawn);
    }
}
