package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
record GeeFit(RegressionData data, List<GeeTerm> model, EstimatingEquations equations) {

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

    static GeeFit of(RegressionData data, List<GeeTerm> model, WorkingCorrelation correlation) {
        List<Cluster> clusters = data.clusters(each -> row(data, model, predictor -> data.value(predictor, each)));
        return new GeeFit(data, model, EstimatingEquations.fit(clusters, correlation));
    }

    private static double[] row(RegressionData data, List<GeeTerm> model, ToDoubleFunction<Predictor> values) {
        return DoubleStream.concat(
                        DoubleStream.of(1),
                        model.stream().flatMapToDouble(term -> Arrays.stream(term.columns(data, values))))
                .toArray();
    }

    private int column(GeeTerm predictor) {
        return 1
                + model.subList(0, model.indexOf(predictor)).stream()
                        .mapToInt(each -> each.width(data))
                        .sum();
    }

    Wald test(GeeTerm predictor) {
        return equations.test(column(predictor), predictor.width(data));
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
        for (GeeTerm predictor : model) {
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

    private void report(GeeTerm predictor, Wald wald, AnalysisData sample, FindingBuilder builder) {
        String where = where(predictor, sample);
        Term term = predictor.term(sample.table()).qualified(where);
        String size = predictor.width(data) == 1 ? size(predictor, sample) : "";
        List<FindingBuilder.Entry> rows = new ArrayList<>();
        if (predictor.categories(data).isEmpty()) {
            rows.add(coefficient(term, column(predictor), sample, builder));
        } else {
            rows.add(put(builder.row(TABLE, term).put(Statistic.N, data.participants()), wald));
            List<Term> contrasts = predictor.contrasts(data, sample.table());
            for (int i = 0; i < contrasts.size(); i++) {
                rows.add(coefficient(contrasts.get(i).qualified(where), column(predictor) + i, sample, builder)
                        .follows(List.of(term)));
            }
            size = size.isEmpty()
                    ? ""
                    : predictor.categories(data).stream()
                                    .map(each -> Words.spaced(each.levels().get(1) + " − "
                                            + each.levels().get(0)))
                                    .collect(Collectors.joining(" by "))
                            + ": " + size;
        }
        if (!where.isEmpty()) {
            rows.forEach(row -> row.note("Because of an interaction, this holds only" + where + "."));
        }
        boolean significant = wald.p() < sample.alpha();
        builder.say("The effect of " + term.words() + " was " + (significant ? "" : "not ") + "significant, " + size
                + text(wald) + ".");
        if (significant) {
            headline(predictor, term, Digits.pEquals(wald.p()), sample, builder);
        }
    }

    /** Where the coefficients of a term within an interaction hold: " where speed is 0". Otherwise empty. */
    private String where(GeeTerm term, AnalysisData sample) {
        List<String> others = model.stream()
                .filter(other -> other.includes(term))
                .flatMap(other -> other.parts().stream())
                .filter(part -> !term.parts().contains(part))
                .map(part -> new Predictor(part.name(), 1))
                .distinct()
                .map(part -> part.term(sample.table()).words() + " is "
                        + (data.variable(part) instanceof Variable.Categorical category
                                ? Words.spaced(category.levels().get(0))
                                : "0"))
                .toList();
        return others.isEmpty() ? "" : " where " + Words.and(others);
    }

    private void headline(GeeTerm predictor, Term term, String p, AnalysisData sample, FindingBuilder builder) {
        double b = equations.coefficient(column(predictor)).value();
        String size = "b = " + B.text(b, 0);
        String words = term.words();
        List<Variable.Categorical> categories = predictor.categories(data);
        if (categories.isEmpty()) {
            builder.headline(term, (b > 0 ? "positive" : "negative") + " coefficient of " + words, size, p);
        } else if (predictor.parts().size() == 1 && predictor.width(data) == 1) {
            String first = Words.spaced(categories.get(0).levels().get(0));
            String later = Words.spaced(categories.get(0).levels().get(1));
            String direction = b > 0 ? Headline.higher(later, first) : Headline.higher(first, later);
            builder.headline(
                    term, "effect of " + words + ", " + direction, "by " + B.text(Math.abs(b), 0) + sample.unit(), p);
        } else {
            builder.headline(term, "effect of " + words, "", p);
        }
    }

    private String size(GeeTerm predictor, AnalysisData sample) {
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
        Predictor first = model.get(0).parts().get(0);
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
        double[] mean =
                new double[1 + model.stream().mapToInt(each -> each.width(data)).sum()];
        for (Observation each : data.observations()) {
            double[] row = row(data, model, other -> other.name().equals(varied.name()) ? x : data.value(other, each));
            Arrays.setAll(mean, j -> mean[j] + row[j] / data.observations().size());
        }
        Estimate estimate = equations.at(mean);
        Interval interval = estimate.interval(sample.confidence());
        return new Plot.Point(x, estimate.value(), interval.low(), interval.high());
    }
}
