package org.gaitbook.analyses.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Headline;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.regression.Cluster;
import org.gaitbook.stats.regression.EstimatingEquations;
import org.gaitbook.stats.regression.EstimatingEquations.Estimate;
import org.gaitbook.stats.regression.EstimatingEquations.Wald;
import org.gaitbook.stats.regression.EstimatingEquations.WorkingCorrelation;

/** One fitted GEE, and its rows, sentences and figure. */
record GeeFit(RegressionData data, List<Predictor> model, EstimatingEquations equations) {

    private static final Statistic B = new Statistic("estimate", "b", Format.COEFFICIENT);
    private static final Statistic SE = new Statistic("se", "SE", Format.COEFFICIENT);
    private static final Statistic LOW = new Statistic("ci_low", "CI low", Format.COEFFICIENT);
    private static final Statistic HIGH = new Statistic("ci_high", "CI high", Format.COEFFICIENT);
    private static final Statistic WALD = new Statistic("wald", "Wald χ²", Format.TEST);
    private static final Statistic VALUES = new Statistic("n_values", "Values", Format.COUNT);
    private static final Statistic RHO = new Statistic("working_correlation", "Working correlation", Format.BOUNDED);
    private static final int CURVE_STEPS = 40;

    static final Layout TABLE = new Layout(
            "",
            "Generalised estimating equations",
            "Term",
            List.of(Statistic.N, B, SE, LOW, HIGH, WALD, Statistic.DF, Statistic.P),
            "b is the change in the outcome per unit of the term, or between two levels; errors are sandwich estimates.");

    static GeeFit of(RegressionData data, List<Predictor> model, WorkingCorrelation correlation) {
        List<Cluster> clusters = data.clusters(each -> data.row(model, predictor -> data.value(predictor, each)));
        return new GeeFit(data, model, EstimatingEquations.fit(clusters, correlation));
    }

    private int column(Predictor predictor) {
        return 1
                + model.subList(0, model.indexOf(predictor)).stream()
                        .mapToInt(data::width)
                        .sum();
    }

    Wald test(Predictor predictor) {
        return equations.test(column(predictor), data.width(predictor));
    }

    static String text(Wald wald) {
        return "Wald χ²(" + wald.df() + ") = " + Digits.fixed(wald.chiSquared(), 2) + ", " + Digits.pEquals(wald.p());
    }

    void report(AnalysisData sample, FindingBuilder builder) {
        FindingBuilder.Entry intercept = coefficient(new Term("intercept", "intercept"), 0, sample, builder)
                .put(VALUES, data.observations().size());
        equations.correlation().ifPresent(rho -> {
            intercept.put(RHO, rho);
            builder.say("The working correlation was " + Digits.bounded(rho, 2) + ".");
        });
        for (Predictor predictor : model) {
            Attempt<Wald> test = Attempt.of(() -> test(predictor));
            test.whyNot().ifPresent(reason -> builder.notComputed(TABLE, predictor.term(sample.table()), reason));
            test.optional().ifPresent(wald -> report(predictor, wald, sample, builder));
        }
        if (!model.isEmpty()
                && model.stream()
                        .allMatch(
                                each -> Attempt.of(() -> test(each)).optional().isPresent())) {
            plot(sample, builder);
        }
    }

    private void report(Predictor predictor, Wald wald, AnalysisData sample, FindingBuilder builder) {
        Term term = predictor.term(sample.table());
        String size = "";
        if (data.variable(predictor) instanceof Variable.Categorical category) {
            put(builder.row(TABLE, term).put(Statistic.N, data.participants()), wald);
            for (int level = 1; level < category.levels().size(); level++) {
                String later = category.levels().get(level);
                String first = category.levels().get(0);
                Term contrast = new Term(
                        term.name() + "=" + later + " - " + first,
                        term.words() + ": " + Words.spaced(later + " − " + first));
                coefficient(contrast, column(predictor) + level - 1, sample, builder)
                        .follows(List.of(term));
                if (category.levels().size() == 2) {
                    size = Words.spaced(later + " − " + first) + ": " + size(predictor, sample);
                }
            }
        } else {
            coefficient(term, column(predictor), sample, builder);
            size = size(predictor, sample);
        }
        boolean significant = wald.p() < sample.alpha();
        builder.say("The effect of " + term.words() + " was " + (significant ? "" : "not ") + "significant, " + size
                + text(wald) + ".");
        if (significant) {
            headline(predictor, term, Digits.pEquals(wald.p()), sample.unit(), builder);
        }
    }

    private void headline(Predictor predictor, Term term, String p, String unit, FindingBuilder builder) {
        double b = equations.coefficient(column(predictor)).value();
        String size = "b = " + B.text(b, 0);
        if (!(data.variable(predictor) instanceof Variable.Categorical category)) {
            builder.headline(term, (b > 0 ? "positive" : "negative") + " coefficient of " + term.words(), size, p);
        } else if (category.levels().size() == 2) {
            String first = Words.spaced(category.levels().get(0));
            String later = Words.spaced(category.levels().get(1));
            String direction = b > 0 ? Headline.higher(later, first) : Headline.higher(first, later);
            builder.headline(
                    term, "effect of " + term.words() + ", " + direction, "by " + B.text(Math.abs(b), 0) + unit, p);
        } else {
            builder.headline(term, "effect of " + term.words(), "", p);
        }
    }

    private String size(Predictor predictor, AnalysisData sample) {
        Estimate b = equations.coefficient(column(predictor));
        Interval interval = b.interval(sample.confidence());
        return "b = " + B.text(b.value(), 0) + ", SE = " + SE.text(b.se(), 0) + ", "
                + Digits.confidence(sample.alpha()) + " CI [" + LOW.text(interval.low(), 0) + ", "
                + HIGH.text(interval.high(), 0) + "], ";
    }

    private FindingBuilder.Entry coefficient(Term term, int column, AnalysisData sample, FindingBuilder builder) {
        Estimate b = equations.coefficient(column);
        Interval interval = b.interval(sample.confidence());
        return builder.row(TABLE, term)
                .put(Statistic.N, data.participants())
                .put(B, b.value())
                .attempt(
                        "Wald test",
                        row -> put(row, equations.test(column, 1))
                                .put(SE, b.se())
                                .put(LOW, interval.low())
                                .put(HIGH, interval.high()));
    }

    private static FindingBuilder.Entry put(FindingBuilder.Entry row, Wald wald) {
        return row.put(WALD, wald.chiSquared()).put(Statistic.DF, wald.df()).put(Statistic.P, wald.p());
    }

    private void plot(AnalysisData sample, FindingBuilder builder) {
        Predictor first = model.get(0);
        Variable variable = data.variable(first);
        double[] x = data.observations().stream()
                .mapToDouble(each -> data.value(first, each))
                .toArray();
        double[] y =
                data.observations().stream().mapToDouble(Observation::value).toArray();
        List<String> levels = variable instanceof Variable.Categorical category ? category.levels() : List.of();
        double low = Arrays.stream(x).min().orElseThrow();
        double range = Arrays.stream(x).max().orElseThrow() - low;
        List<Plot.Point> fitted = IntStream.range(0, levels.isEmpty() ? CURVE_STEPS + 1 : levels.size())
                .mapToObj(i -> fitted(first, levels.isEmpty() ? low + range * i / CURVE_STEPS : i, sample))
                .toList();
        Plot.Series dots = Plot.Series.of(Plot.Mark.DOTS, Plot.Series.NEUTRAL, "", x, y);
        builder.plot(
                "Observed values and the fitted model with its " + Digits.confidence(sample.alpha())
                        + " confidence interval, averaged over any other predictors",
                new Plot(
                        "",
                        new Plot.Axis(
                                variable.label(),
                                levels.stream().map(Words::spaced).toList()),
                        Plot.Axis.of(Words.withUnit(
                                sample.outcome().words(), sample.outcome().unit())),
                        levels.isEmpty()
                                ? List.of(
                                        new Plot.Series(Plot.Mark.BAND, 0, "", fitted),
                                        dots,
                                        new Plot.Series(Plot.Mark.LINE, 0, "", fitted))
                                : List.of(dots, new Plot.Series(Plot.Mark.MARKERS, 0, "", fitted))));
    }

    /** The mean prediction if every observation had this value of one predictor. */
    private Plot.Point fitted(Predictor varied, double x, AnalysisData sample) {
        double[] mean = new double[1 + model.stream().mapToInt(data::width).sum()];
        for (Observation each : data.observations()) {
            double[] row = data.row(model, other -> other.name().equals(varied.name()) ? x : data.value(other, each));
            Arrays.setAll(mean, j -> mean[j] + row[j] / data.observations().size());
        }
        Estimate estimate = equations.at(mean);
        Interval interval = estimate.interval(sample.confidence());
        return new Plot.Point(x, estimate.value(), interval.low(), interval.high());
    }
}
