package org.gaitbook.analyses.comparisons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Factor;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.WordOrNamed;
import org.gaitbook.stats.anova.PlannedContrast;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova;

/**
 * The planned contrasts of one factor of an ANOVA. Each is a test of its own: it is not corrected for the others, does not
 * wait for the factor's F test, and joins a family only by name.
 */
record Contrasts(String factor, WordOrNamed<Anova.ContrastSet, List<Weight>> stated) {

    private static final Statistic ESTIMATE = new Statistic("estimate", "Estimate", Statistic.Format.MEASURE);
    static final Layout TABLE = new Layout(
            "contrasts",
            "Planned contrasts",
            "Contrast",
            List.of(Statistic.N, ESTIMATE, Statistic.CI_LOW, Statistic.CI_HIGH, Statistic.T, Statistic.DF, Statistic.P),
            "An estimate is the weighted sum of the levels' means, so its size depends on the scale of the weights."
                    + " Intervals and the column p have no correction for the number of contrasts.");

    private static final String KEY = "contrasts";
    private static final List<String> DEGREES = List.of("linear", "quadratic", "cubic", "quartic");
    private static final double ROUNDING = 1e-9;

    private record Contrast(String name, Term term, double[] weights) {}

    private boolean polynomial() {
        return stated.word().isPresent();
    }

    List<Term> terms(int levels) {
        return contrasts(levels).stream().map(Contrast::term).toList();
    }

    private List<Contrast> contrasts(int levels) {
        if (!polynomial()) {
            return stated.named().entrySet().stream()
                    .map(each -> contrast(each.getKey(), "contrast “%s”", values(each.getValue())))
                    .toList();
        }
        List<double[]> weights = PlannedContrast.polynomials(levels);
        return IntStream.range(0, weights.size())
                .mapToObj(i ->
                        contrast(i < DEGREES.size() ? DEGREES.get(i) : "degree " + (i + 1), "%s trend", weights.get(i)))
                .toList();
    }

    private Contrast contrast(String name, String wording, double[] weights) {
        Term term = new Term(factor + " " + name, Words.spaced(wording.formatted(name) + " of " + factor));
        return new Contrast(name, term, weights);
    }

    private static double[] values(List<Weight> weights) {
        return weights.stream().mapToDouble(Weight::value).toArray();
    }

    /** Reports weights that make no contrast of these levels. */
    void check(List<String> levels, Faults faults) {
        faults.addIf(
                !polynomial() && stated.named().isEmpty(),
                KEY,
                "'" + factor
                        + "' has no contrast. Write polynomial, or a name with its weights, such as {rise: [-1, 0, 1]}");
        stated.named().forEach((name, written) -> {
            double[] weights = values(written);
            double sum = Arrays.stream(weights).sum();
            double size = Arrays.stream(weights).map(Math::abs).sum();
            String subject = "the contrast '" + name + "' of '" + factor + "' ";
            if (weights.length != levels.size()) {
                faults.add(
                        KEY,
                        subject + "has " + Words.count(weights.length, "weight") + " for "
                                + Words.count(levels.size(), "level") + ". Give one for each, in this order: "
                                + String.join(", ", levels));
            } else if (size == 0) {
                faults.add(
                        KEY, subject + "has only weights of 0. Give some levels positive weights, and others negative");
            } else if (Math.abs(sum) > ROUNDING * size) {
                faults.add(
                        KEY,
                        subject + "has weights that sum to " + Digits.significant(sum, 3)
                                + ". Make them sum to 0; a third is written 1/3");
            }
        });
    }

    void run(RepeatedMeasuresAnova model, int position, AnalysisData sample, FindingBuilder builder) {
        List<String> levels = sample.cells(List.of(factor)).stream()
                .map(cell -> cell.level(factor))
                .toList();
        if (polynomial() && !equallySpaced(sample.design().factor(factor), levels)) {
            builder.caution("The trends take the levels of " + Words.spaced(factor) + " as equally spaced, which "
                    + Words.and(levels) + " are not, so a straight line can show as a curve. In 'contrasts', give"
                    + " weights of your own: for a linear trend, each level's value minus the mean of these values.");
        }
        List<String> tested = new ArrayList<>();
        List<Plot.Point> points = new ArrayList<>();
        for (Contrast contrast : contrasts(levels.size())) {
            Term term = contrast.term();
            PlannedContrast result = PlannedContrast.of(model, position, contrast.weights(), sample.confidence());
            // The contrast of two levels is the factor's own test, so it cannot escape that test's family.
            FindingBuilder.Entry row = builder.row(TABLE, term)
                    .follows(levels.size() == 2 ? List.of(Term.effect(List.of(factor))) : List.of())
                    .put(Statistic.N, model.participants())
                    .put(ESTIMATE, result.estimate());
            row.attempt("Test", same -> {
                PlannedContrast.Inference test = result.test().get();
                same.put(Statistic.SE, test.se())
                        .put(Statistic.DF, test.df())
                        .put(Statistic.T, test.t())
                        .put(Statistic.P, test.p())
                        .put(test.interval());
                tell(term, result.estimate(), test, sample, builder);
                points.add(new Plot.Point(
                        points.size(),
                        result.estimate(),
                        test.interval().low(),
                        test.interval().high()));
                tested.add(Words.heading(contrast.name()));
            });
            result.test()
                    .whyNot()
                    .ifPresent(why -> builder.say("The " + term.words() + " was not tested: " + why + "."));
        }
        if (!points.isEmpty()) {
            draw(tested, points, sample, builder);
        }
    }

    /** By their numbers, or else by their places among the declared levels, of which {@code where} may skip some. */
    private static boolean equallySpaced(Factor factor, List<String> levels) {
        double[] places = levels.stream()
                .mapToDouble(level -> factor.hasNumericLevels()
                        ? Double.parseDouble(level)
                        : factor.levels().names().indexOf(level))
                .toArray();
        double step = places[1] - places[0];
        return IntStream.range(2, places.length)
                .allMatch(i -> Math.abs(places[i] - places[i - 1] - step) <= ROUNDING * Math.abs(step));
    }

    private static void tell(
            Term term, double estimate, PlannedContrast.Inference test, AnalysisData sample, FindingBuilder builder) {
        boolean significant = test.p() < sample.alpha();
        String size = sample.text(estimate) + sample.unit();
        builder.say("The " + term.words() + " was " + (significant ? "" : "not ") + "significant, estimate = " + size
                + ", " + sample.text(test.interval()) + ", t(" + Digits.brief(test.df()) + ") = "
                + Digits.fixed(test.t(), 2) + ", " + Digits.pEquals(test.p()) + ".");
        if (significant) {
            builder.headline(
                    term,
                    (estimate > 0 ? "positive " : "negative ") + term.words(),
                    "estimate " + size,
                    Digits.pEquals(test.p()));
        }
    }

    private void draw(List<String> names, List<Plot.Point> points, AnalysisData sample, FindingBuilder builder) {
        builder.plot(
                "Planned contrasts of " + Words.spaced(factor) + ", with their " + Digits.confidence(sample.alpha())
                        + " confidence intervals and a line at zero",
                new Plot(
                        "",
                        new Plot.Axis("Contrast", names),
                        Plot.Axis.of(Words.withUnit("Estimate", sample.outcome().unit())),
                        List.of(
                                new Plot.Series(
                                        Plot.Mark.HORIZONTAL_RULES,
                                        Plot.Series.NEUTRAL,
                                        "",
                                        List.of(Plot.Point.at(0, 0))),
                                new Plot.Series(Plot.Mark.MARKERS, 0, "", points))));
    }

    String methods(Tense tense) {
        if (polynomial()) {
            return "Trends of " + Words.spaced(factor) + " " + tense.were()
                    + " tested by orthonormal polynomial contrasts, which take its levels as equally spaced in their declared order.";
        }
        List<String> each = new ArrayList<>();
        for (Map.Entry<String, List<Weight>> contrast : stated.named().entrySet()) {
            each.add("“" + Words.spaced(contrast.getKey()) + "” "
                    + contrast.getValue().stream()
                            .map(weight -> weight.toString().replace('-', '−'))
                            .collect(Collectors.joining(", ", "(", ")")));
        }
        return "The levels of " + Words.spaced(factor) + ", in their declared order, " + tense.were()
                + " weighted for the " + (each.size() == 1 ? "contrast " : "contrasts ") + Words.and(each) + ".";
    }
}
