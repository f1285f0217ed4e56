package org.gaitbook.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.Summary;

/** Every participant's values at the levels of a factor, as lines or points, under each level's mean or median. */
public record LevelPlot(AnalysisData sample, String factor, Centre centre) {

    private static final double WIDTH = 0.3;
    private static final double GOLDEN_RATIO = 0.6180339887;

    public enum Centre {
        MEAN,
        MEDIAN
    }

    public void draw(FindingBuilder builder, LevelValues data, boolean joined) {
        List<Cell> levels = data.levels();
        List<Plot.Series> series = new ArrayList<>();
        if (joined) {
            data.participants().forEach(own -> series.add(line(levels, own)));
        }
        for (int i = 0; i < levels.size(); i++) {
            double[] values = data.at(levels.get(i));
            if (values.length > 0) {
                if (!joined) {
                    series.add(dots(i, values));
                }
                series.add(summary(i, values, centre));
            }
        }
        Plot.Axis x = new Plot.Axis(
                Words.heading(factor),
                levels.stream().map(level -> Words.heading(level.level(factor))).toList());
        builder.plot(
                "Each participant's " + (joined ? "values (lines)" : "value (points)") + " by " + Words.spaced(factor)
                        + ", with " + (centre == Centre.MEAN ? "means ± SD" : "medians and quartiles"),
                new Plot("", x, axis(sample.outcome()), series));
    }

    public static Plot.Axis axis(Outcome outcome) {
        return Plot.Axis.of(Words.withUnit(outcome.words(), outcome.unit()));
    }

    /** Points spread sideways about a position, so that equal values do not hide each other. */
    public static Plot.Series dots(int position, double[] values) {
        double[] x = new double[values.length];
        Arrays.setAll(x, i -> position + WIDTH * (i * GOLDEN_RATIO % 1 - 0.5));
        return Plot.Series.of(Plot.Mark.DOTS, Plot.Series.NEUTRAL, "", x, values);
    }

    private static Plot.Series line(List<Cell> levels, Map<Cell, Double> own) {
        List<Plot.Point> points = own.entrySet().stream()
                .map(value -> Plot.Point.at(levels.indexOf(value.getKey()), value.getValue()))
                .sorted(Comparator.comparingDouble(Plot.Point::x))
                .toList();
        return new Plot.Series(Plot.Mark.FAINT_LINE, Plot.Series.NEUTRAL, "", points);
    }

    public static Plot.Series summary(int position, double[] values, Centre centre) {
        Summary summary = Summary.of(values);
        double sd = values.length > 1 ? summary.sd() : 0;
        Plot.Point point = centre == Centre.MEAN
                ? new Plot.Point(position, summary.mean(), summary.mean() - sd, summary.mean() + sd)
                : new Plot.Point(position, summary.median(), summary.lowerQuartile(), summary.upperQuartile());
        return new Plot.Series(Plot.Mark.MARKERS, 0, "", List.of(point));
    }
}
