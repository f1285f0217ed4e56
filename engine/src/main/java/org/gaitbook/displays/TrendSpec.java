package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.regression.Predictor;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Summary;
import org.jspecify.annotations.Nullable;

/** A figure with a panel per outcome: means and standard errors along a factor whose levels are numbers. */
@Type(name = "trend", meaning = "Means and standard errors along a numeric factor, with a fitted regression.")
public record TrendSpec(
        @Key("The caption.") String caption,

        @Key(value = "The outcomes, or leading parts of their names.", refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key(value = "The factor along the x axis. Its levels must be numbers.", refers = Refers.FACTOR)
        String x,

        @Key("The words and unit of the x axis. Left out, the factor's name.") @Nullable
        String label,

        @Key(
                value = "A gee analysis of this factor and its powers alone, whose fit is drawn.",
                refers = Refers.ANALYSIS)
        @Nullable
        String fit,

        @Key(value = "Uses only the data at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where)
        implements FigureSpec {

    private static final int CURVE_STEPS = 40;

    @Override
    public void check(Context context) {
        if (context.levelsExist().test(this)) {
            check(context.design(), context.analyses(), context.faultsOf().apply(this));
        }
    }

    /** Reports what would not make a true picture. Every factor and level that the figure names exists. */
    private void check(Design design, Map<String, AnalysisEntry> analyses, Faults faults) {
        faults.addIf(outcomes.isEmpty(), "outcomes", "the figure has no outcome. Name one");
        faults.addIf(where.containsValue(List.of()), "where", "'where' lists no level. Name one");
        faults.addIf(
                !design.factor(x).hasNumericLevels(),
                "x",
                "the levels of '" + x + "' are not all numbers. Use a figure of type means");
        AnalysisEntry entry = fit == null ? null : analyses.get(fit);
        if (entry != null) {
            boolean fits = entry.analysis().isPolynomialIn(x)
                    && entry.by().isEmpty()
                    && entry.where().equals(where);
            faults.addIf(
                    !fits,
                    "fit",
                    "this analysis is not a fit of the figure's data. Name a gee with only '" + x
                            + "' and its powers as predictors, the same 'where', and no 'by'");
        }
    }

    @Override
    public Figure make(String id, Material material) {
        List<Plot> panels = Outcome.select(material.table().outcomes(), outcomes).stream()
                .map(outcome -> panel(outcome, material))
                .toList();
        Averaging averaging = new Averaging(material.table(), where, List.of(x));
        boolean lines = panels.stream().anyMatch(panel -> panel.series().size() > 1);
        return new Figure(
                id,
                caption.replaceFirst("\\.$", "") + ". Markers are means over participants with standard errors"
                        + averaging.clause(Outcome.select(material.table().outcomes(), outcomes))
                        + (where.isEmpty() ? "" : ", where " + Cell.words(where))
                        + (lines ? "; lines are the fitted GEE model." : ".")
                        + averaging.gaps(Outcome.select(material.table().outcomes(), outcomes)),
                panels);
    }

    private Plot panel(Outcome outcome, Material material) {
        List<Plot.Point> means = new ArrayList<>();
        for (Cell cell : material.table().design().cells(List.of(x))) {
            double[] values = cell.matches(where) ? material.table().values(outcome, where, cell) : new double[0];
            if (values.length > 0) {
                Summary summary = Summary.of(values);
                double se = values.length > 1 ? summary.se() : 0;
                means.add(new Plot.Point(
                        Double.parseDouble(cell.level(x)), summary.mean(), summary.mean() - se, summary.mean() + se));
            }
        }
        List<Plot.Series> series = new ArrayList<>();
        List<Finding.Row> terms = terms(outcome, material);
        if (!terms.isEmpty() && !means.isEmpty()) {
            series.add(curve(terms, means));
        }
        series.add(new Plot.Series(Plot.Mark.MARKERS, 0, "", means));
        return new Plot(
                outcome.channel(),
                Plot.Axis.of(label != null ? label : Words.heading(x)),
                Plot.Axis.of(Words.withUnit(outcome.variable(), outcome.unit())),
                series);
    }

    /** The rows of the outcome's model, or none unless each has its coefficient. */
    private List<Finding.Row> terms(Outcome outcome, Material material) {
        List<Finding.Row> rows = fit == null
                ? List.of()
                : material.analysis(fit).findings().stream()
                        .filter(finding -> finding.outcome().equals(outcome))
                        .flatMap(finding -> finding.rows().stream())
                        .toList();
        return rows.stream().allMatch(row -> coefficient(row).isPresent()) ? rows : List.of();
    }

    private static OptionalDouble coefficient(Finding.Row row) {
        return row.values().entrySet().stream()
                .filter(value -> value.getKey().name().equals(Statistic.ESTIMATE.name()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    private Plot.Series curve(List<Finding.Row> terms, List<Plot.Point> means) {
        double low = means.stream().mapToDouble(Plot.Point::x).min().orElseThrow();
        double high = means.stream().mapToDouble(Plot.Point::x).max().orElseThrow();
        double[] along = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> low + (high - low) * i / CURVE_STEPS)
                .toArray();
        double[] fitted = new double[along.length];
        for (Finding.Row row : terms) {
            Predictor term = Predictor.of(row.term().name());
            int power = term.name().equals(x) ? term.power() : 0;
            Arrays.setAll(fitted, i -> fitted[i] + coefficient(row).orElseThrow() * StrictMath.pow(along[i], power));
        }
        return Plot.Series.of(Plot.Mark.LINE, 0, "", along, fitted);
    }
}
