package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPlot;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.Summary;
import org.gaitbook.stats.regression.LogisticRegression;
import org.gaitbook.stats.regression.LogisticRegression.Estimate;

/**
 * One fitted logistic model, and its rows, sentences and figure.
 *
 * @param rows of the model matrix: the intercept, the covariates, and last the outcome
 * @param events 1 for each participant at the later level, else 0
 */
record LogisticFit(
        RegressionData data,
        List<Predictor> covariates,
        List<Cell> levels,
        AnalysisData sample,
        double[][] rows,
        double[] events,
        LogisticRegression model) {

    private static final Statistic B = new Statistic("estimate", "b", Format.COEFFICIENT);
    private static final Statistic SE = new Statistic("se", "SE", Format.COEFFICIENT);
    private static final Statistic LOW = new Statistic("ci_low", "b CI low", Format.COEFFICIENT);
    private static final Statistic HIGH = new Statistic("ci_high", "b CI high", Format.COEFFICIENT);
    private static final Statistic Z = new Statistic("z", "z", Format.TEST);
    private static final Statistic WALD = new Statistic("wald", "Wald χ²", Format.TEST);
    private static final Statistic EVENTS = new Statistic("n_events", "Events", Format.COUNT);
    private static final Statistic RATIO = new Statistic("odds_ratio", "OR", Format.RATIO);
    private static final Statistic RATIO_LOW = new Statistic("odds_ratio_ci_low", "CI low", Format.RATIO);
    private static final Statistic RATIO_HIGH = new Statistic("odds_ratio_ci_high", "CI high", Format.RATIO);
    private static final Statistic PER_SD = new Statistic("odds_ratio_per_sd", "OR per SD", Format.RATIO);
    private static final int CURVE_STEPS = 60;

    static final Layout OUTCOMES = new Layout(
            "",
            "Logistic regression",
            "Term",
            List.of(Statistic.N, EVENTS, B, SE, RATIO, RATIO_LOW, RATIO_HIGH, PER_SD, Statistic.P),
            "Each row is a model of its own. Events are participants at the later level. b is the change in their log"
                    + " odds per unit of the outcome, and OR the odds ratio, with its Wald interval. SD is that of all"
                    + " participants in the model.");

    static final Layout COVARIATES = new Layout(
            "covariates",
            "Other terms of the logistic regression",
            "Term",
            List.of(B, SE, RATIO, RATIO_LOW, RATIO_HIGH, Statistic.P),
            "b is in log odds, per unit of a covariate or between two of its levels.");

    static LogisticFit of(
            RegressionData data, List<Predictor> covariates, String group, List<Cell> levels, AnalysisData sample) {
        List<Observation> people = data.observations();
        double[][] rows = people.stream()
                .map(each -> DoubleStream.concat(
                                Arrays.stream(data.row(covariates, covariate -> data.value(covariate, each))),
                                DoubleStream.of(each.value()))
                        .toArray())
                .toArray(double[][]::new);
        String later = levels.get(1).level(group);
        double[] events = people.stream()
                .mapToDouble(each -> each.cell().level(group).equals(later) ? 1 : 0)
                .toArray();
        return new LogisticFit(data, covariates, levels, sample, rows, events, LogisticRegression.fit(rows, events));
    }

    private int last() {
        return rows[0].length - 1;
    }

    private double[] column(int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    void report(FindingBuilder builder) {
        Estimate b = model.coefficient(last());
        Term term = new Predictor(sample.outcome().name(), 1).term(sample.table());
        int cases = (int) Arrays.stream(events).sum();
        put(builder.row(OUTCOMES, term).put(Statistic.N, rows.length).put(EVENTS, cases), b)
                .put(PER_SD, Math.exp(b.value() * Summary.of(column(last())).sd()));
        Interval interval = b.interval(sample.confidence());
        String later = levels.get(1).words();
        String unit = sample.unit().isEmpty() ? " per unit" : " for each 1" + sample.unit();
        String size = "OR = " + ratio(b.value()) + unit;
        List<String> others = covariates.stream()
                .map(each -> each.term(sample.table()).words())
                .toList();
        String adjusted = others.isEmpty() ? "" : ", adjusted for " + Words.and(others);
        builder.say("For the odds of " + later + " (n = " + cases + ") against "
                + levels.get(0).words() + " (n = " + (rows.length - cases) + ")" + adjusted + ", " + size + ", "
                + Digits.confidence(sample.alpha()) + " CI [" + ratio(interval.low()) + ", " + ratio(interval.high())
                + "], z = " + Digits.fixed(b.z(), 2) + ", " + Digits.pEquals(b.p()) + ".");
        if (b.p() < sample.alpha()) {
            builder.headline(
                    term,
                    (b.value() > 0 ? "higher" : "lower") + " odds of " + later + " with higher values" + adjusted,
                    size,
                    Digits.pEquals(b.p()));
        }
        reportCovariates(builder);
        builder.row(COVARIATES, new Term("intercept", "intercept"))
                .put(B, model.coefficient(0).value())
                .put(SE, model.coefficient(0).se());
        plot(builder);
    }

    private static String ratio(double logOdds) {
        return RATIO.text(Math.exp(logOdds), 0);
    }

    private void reportCovariates(FindingBuilder builder) {
        int column = 1;
        for (Predictor covariate : covariates) {
            Term term = covariate.term(sample.table());
            if (data.variable(covariate) instanceof Variable.Categorical category) {
                LogisticRegression.Wald joint = model.test(column, data.width(covariate));
                builder.row(COVARIATES, term)
                        .put(WALD, joint.chiSquared())
                        .put(Statistic.DF, joint.df())
                        .put(Statistic.P, joint.p());
                for (int level = 1; level < category.levels().size(); level++) {
                    put(builder.row(COVARIATES, category.contrast(term, level)), model.coefficient(column + level - 1))
                            .follows(List.of(term));
                }
            } else {
                put(builder.row(COVARIATES, term), model.coefficient(column));
            }
            column += data.width(covariate);
        }
    }

    private FindingBuilder.Entry put(FindingBuilder.Entry row, Estimate b) {
        Interval interval = b.interval(sample.confidence());
        return row.put(B, b.value())
                .put(SE, b.se())
                .put(LOW, interval.low())
                .put(HIGH, interval.high())
                .put(Z, b.z())
                .put(Statistic.P, b.p())
                .put(RATIO, Math.exp(b.value()))
                .put(RATIO_LOW, Math.exp(interval.low()))
                .put(RATIO_HIGH, Math.exp(interval.high()));
    }

    private void plot(FindingBuilder builder) {
        double[] row = IntStream.rangeClosed(0, last())
                .mapToDouble(j -> Summary.of(column(j)).mean())
                .toArray();
        Summary range = Summary.of(column(last()));
        List<Plot.Point> curve = new ArrayList<>();
        for (int i = 0; i <= CURVE_STEPS; i++) {
            row[last()] = range.min() + (range.max() - range.min()) * i / CURVE_STEPS;
            Estimate logOdds = model.at(row);
            Interval interval = logOdds.interval(sample.confidence());
            curve.add(new Plot.Point(
                    row[last()],
                    LogisticRegression.probability(logOdds.value()),
                    LogisticRegression.probability(interval.low()),
                    LogisticRegression.probability(interval.high())));
        }
        builder.plot(
                "The fitted probability with its " + Digits.confidence(sample.alpha()) + " confidence interval"
                        + (covariates.isEmpty() ? "" : ", with covariates at their means")
                        + "; points are participants, at 1 for " + levels.get(1).words() + " and 0 for "
                        + levels.get(0).words(),
                new Plot(
                        "",
                        LevelPlot.axis(sample.outcome()),
                        Plot.Axis.of("Probability of " + levels.get(1).words()),
                        List.of(
                                new Plot.Series(Plot.Mark.BAND, 0, "", curve),
                                Plot.Series.of(Plot.Mark.DOTS, Plot.Series.NEUTRAL, "", column(last()), events),
                                new Plot.Series(Plot.Mark.LINE, 0, "", curve))));
    }
}
