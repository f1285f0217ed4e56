package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.regression.LinearFit;

/** The figures of a fitted model: its means, or without factors its lines, and then its residuals. */
record ModelPlots(ModelMatrix matrix, LinearFit fit, FindingBuilder builder) {

    private static final int CURVE_STEPS = 20;

    private AnalysisData sample() {
        return matrix.sample();
    }

    private List<Observation> observations() {
        return matrix.data().observations();
    }

    /** Draws them all. The residuals are named as the captions begin, such as "Conditional residuals". */
    void draw(String residualWords) {
        double[] residuals = fit.residuals();
        if (matrix.keys().fixed().isEmpty()) {
            List<Variable> drawn = new ArrayList<>();
            for (Covariate covariate : matrix.covariates()) {
                if (covariate.isNumber() && !drawn.contains(covariate.variable())) {
                    drawn.add(covariate.variable());
                    line(covariate, residuals);
                }
            }
        } else {
            means();
        }
        againstFitted(residualWords, residuals);
        againstNormal(residualWords, residuals);
    }

    private Plot.Axis axis(String words) {
        return Plot.Axis.of(Words.withUnit(words, sample().outcome().unit()));
    }

    private Plot.Point point(double x, double[] weights) {
        Interval interval = fit.interval(weights, sample().confidence());
        return new Plot.Point(x, fit.estimate(weights), interval.low(), interval.high());
    }

    /** The last factor runs along the axis, and the cells of the others stand side by side. */
    private void means() {
        List<String> fixed = matrix.keys().fixed();
        String across = fixed.get(fixed.size() - 1);
        List<Cell> ticks = sample().cells(List.of(across));
        List<Cell> lines = sample().cells(fixed.subList(0, fixed.size() - 1));
        List<Plot.Series> series = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Plot.Point> dots = new ArrayList<>();
            List<Plot.Point> means = new ArrayList<>();
            for (int tick = 0; tick < ticks.size(); tick++) {
                Cell cell = lines.get(line).with(ticks.get(tick));
                double x = tick + 0.5 * ((line + 0.5) / lines.size() - 0.5);
                means.add(point(x, matrix.mean(cell)));
                observations().stream()
                        .filter(each -> each.cell().within(cell))
                        .forEach(each -> dots.add(Plot.Point.at(x, each.value())));
            }
            series.add(new Plot.Series(Plot.Mark.DOTS, line, "", dots));
            series.add(new Plot.Series(Plot.Mark.MARKERS, line, lines.get(line).words(), means));
        }
        builder.plot(
                "Observed values and the model's " + (matrix.covariates().isEmpty() ? "" : "adjusted ")
                        + "means with their " + Digits.confidence(sample().alpha()) + " confidence intervals"
                        + matrix.keys()
                                .held(fixed, !matrix.covariates().stream().allMatch(Covariate::isNumber)),
                new Plot(
                        "",
                        new Plot.Axis(
                                Words.heading(across),
                                ticks.stream()
                                        .map(tick -> Words.spaced(tick.term()))
                                        .toList()),
                        axis(sample().outcome().words()),
                        series));
    }

    /** A component-plus-residual plot. With one covariate and no random effects, its dots are the observed values. */
    private void line(Covariate covariate, double[] residuals) {
        double[] x = observations().stream().mapToDouble(covariate::number).toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> fit.estimate(matrix.meanAt(covariate.variable(), x[i])) + residuals[i])
                .toArray();
        double low = Arrays.stream(x).min().orElseThrow();
        double range = Arrays.stream(x).max().orElseThrow() - low;
        List<Plot.Point> curve = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> low + range * step / CURVE_STEPS)
                .mapToObj(at -> point(at, matrix.meanAt(covariate.variable(), at)))
                .toList();
        builder.plot(
                "The model's line for " + Words.lowercase(covariate.variable().label()) + " with its "
                        + Digits.confidence(sample().alpha())
                        + " confidence band, and the values adjusted for any other terms",
                new Plot(
                        "",
                        Plot.Axis.of(covariate.variable().label()),
                        axis(sample().outcome().words()),
                        List.of(
                                new Plot.Series(Plot.Mark.BAND, 0, "", curve),
                                Plot.Series.of(Plot.Mark.DOTS, 0, "", x, y),
                                new Plot.Series(
                                        Plot.Mark.LINE,
                                        0,
                                        "",
                                        curve.stream()
                                                .map(each -> Plot.Point.at(each.x(), each.y()))
                                                .toList()))));
    }

    private void againstFitted(String words, double[] residuals) {
        double[] fitted = IntStream.range(0, residuals.length)
                .mapToDouble(i -> observations().get(i).value() - residuals[i])
                .toArray();
        builder.plot(
                words + " against fitted values. A curve or a funnel speaks against the model",
                new Plot(
                        "",
                        axis("Fitted value"),
                        axis("Residual"),
                        List.of(
                                new Plot.Series(
                                        Plot.Mark.HORIZONTAL_RULES,
                                        Plot.Series.NEUTRAL,
                                        "",
                                        List.of(Plot.Point.at(fitted[0], 0))),
                                Plot.Series.of(Plot.Mark.DOTS, 0, "", fitted, residuals))));
    }

    /** With Blom's plotting positions, and the line of a normal distribution with the residuals' own SD. */
    private void againstNormal(String words, double[] residuals) {
        int n = residuals.length;
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] quantiles = IntStream.rangeClosed(1, n)
                .mapToDouble(rank -> normal.inverseCumulativeProbability((rank - 0.375) / (n + 0.25)))
                .toArray();
        double sd = Math.sqrt(Arrays.stream(residuals).map(each -> each * each).sum() / (n - 1));
        double[] ends = {quantiles[0], quantiles[n - 1]};
        builder.plot(
                words + " against normal quantiles. If they are normal, they lie near the line",
                new Plot(
                        "",
                        Plot.Axis.of("Normal quantile"),
                        axis("Residual"),
                        List.of(
                                Plot.Series.of(Plot.Mark.DASHED_LINE, Plot.Series.NEUTRAL, "", ends, new double[] {
                                    sd * ends[0], sd * ends[1]
                                }),
                                Plot.Series.of(
                                        Plot.Mark.DOTS,
                                        0,
                                        "",
                                        quantiles,
                                        Arrays.stream(residuals).sorted().toArray()))));
    }
}
