package org.gaitbook.analyses.regression;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.comparisons.MainEffect;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.regression.LinearFit;
import org.gaitbook.stats.regression.LinearFit.Estimate;
import org.gaitbook.stats.regression.LinearFit.FTest;

/** Writes the rows, sentences and headlines of a fitted model's fixed effects. */
record ModelReport(ModelMatrix matrix, LinearFit fit, Layout tests, FindingBuilder builder) {

    private ModelKeys keys() {
        return matrix.keys();
    }

    private AnalysisData sample() {
        return matrix.sample();
    }

    /** Main effects come first, those of covariates last among them, and then the interactions. */
    void write() {
        List<List<String>> effects = Term.effects(keys().fixed());
        effects.stream().filter(effect -> effect.size() == 1).forEach(this::effect);
        matrix.covariates().forEach(this::covariate);
        effects.stream().filter(effect -> effect.size() > 1).forEach(this::effect);
        if (keys().fixed().size() > 1) {
            keys().numbers().forEach(this::sayWhereTested);
        }
        ModelPosthoc posthoc = keys().posthoc();
        if (posthoc != null) {
            posthoc.report(matrix, fit, builder);
        }
        if (!keys().onlyCategoricalFactors()) {
            furtherCoefficients();
        }
    }

    private void effect(List<String> effect) {
        Term term = keys().term(effect);
        String words = Term.effect(effect).words();
        double[][] hypothesis = matrix.hypothesis(effect);
        boolean number = keys().numeric().containsAll(effect);
        String where = keys().whereTested(effect);
        String subject = effect.size() > 1 ? words + " interaction" : "effect of " + words;
        FTest test = test(term, subject + where, hypothesis, number);
        if (test.p() >= sample().alpha()) {
            return;
        }
        if (number && effect.size() == 1) {
            headlineOfSlope(term, hypothesis[0], test);
        } else {
            Map<Cell, Double> means = new LinkedHashMap<>();
            matrix.cells().forEach(cell -> means.put(cell, fit.estimate(matrix.meanAtZero(cell))));
            MainEffect found = MainEffect.of(effect, means, test.eta2Partial(), sample());
            builder.headline(term, found.finding() + where + adjusted(term), found.size(), Digits.pEquals(test.p()));
        }
    }

    private void covariate(Covariate covariate) {
        Term term = covariate.term();
        double[][] hypothesis = matrix.hypothesis(covariate);
        FTest test = test(term, "association with " + term.words(), hypothesis, covariate.isNumber());
        if (test.p() >= sample().alpha() || !keys().mainTerms().contains(term.name())) {
            return;
        }
        boolean straight = covariate.isNumber()
                && matrix.covariates().stream()
                        .noneMatch(other -> other.variable().equals(covariate.variable()) && other.power() > 1);
        if (straight) {
            headlineOfSlope(term, hypothesis[0], test);
        } else {
            builder.headline(
                    term,
                    "associated with " + term.words() + adjusted(term),
                    "partial η² " + Digits.share(test.eta2Partial()),
                    Digits.pEquals(test.p()));
        }
    }

    private void headlineOfSlope(Term term, double[] weights, FTest test) {
        double slope = fit.estimate(weights);
        builder.headline(
                term,
                (slope > 0 ? "rose" : "fell") + " with " + term.words() + adjusted(term),
                "b = " + Digits.significant(slope, 3),
                Digits.pEquals(test.p()));
    }

    private String adjusted(Term tested) {
        List<String> others = matrix.covariates().stream()
                .map(Covariate::term)
                .filter(term -> !term.equals(tested))
                .map(Term::words)
                .toList();
        return others.isEmpty() ? "" : ", adjusted for " + Words.and(others);
    }

    private FTest test(Term term, String subject, double[][] hypothesis, boolean number) {
        FTest test = fit.test(hypothesis);
        FindingBuilder.Entry row = builder.row(tests, term)
                .put(Statistic.N, matrix.data().participants())
                .put(ModelTables.F, test.f())
                .put(ModelTables.DF1, test.df1())
                .put(ModelTables.DF2, test.df2())
                .put(Statistic.P, test.p())
                .put(ModelTables.PARTIAL, test.eta2Partial());
        String coefficient = number ? ", " + coefficient(row, hypothesis[0]) : "";
        builder.say("The " + subject + " was " + (test.p() < sample().alpha() ? "" : "not ") + "significant, F("
                + test.df1() + ", " + Digits.brief(test.df2()) + ") = " + Digits.fixed(test.f(), 2) + ", "
                + Digits.pEquals(test.p()) + ", partial η² " + Digits.share(test.eta2Partial()) + coefficient + ".");
        return test;
    }

    /** Puts a coefficient in its row, and gives it for a sentence. */
    private String coefficient(FindingBuilder.Entry row, double[] weights) {
        Estimate b = fit.withError(weights);
        Interval interval = b.interval(sample().confidence());
        row.put(ModelTables.B, b.value())
                .put(ModelTables.SE, b.se())
                .put(ModelTables.LOW, interval.low())
                .put(ModelTables.HIGH, interval.high());
        return "b = " + Digits.significant(b.value(), 3) + ", " + Digits.confidence(sample().alpha()) + " CI ["
                + Digits.significant(interval.low(), 3) + ", " + Digits.significant(interval.high(), 3) + "]";
    }

    /** The intercept, each cell's own slopes, and the levels of categorical covariates. None of these is a test. */
    private void furtherCoefficients() {
        coefficient(builder.row(ModelTables.COEFFICIENTS, new Term("intercept", "intercept")), matrix.intercept());
        if (!keys().categorical().isEmpty()) {
            for (List<String> product : Term.effects(keys().numbers())) {
                Term slope = Term.effect(product);
                for (Cell cell : matrix.cells()) {
                    Term term = new Term(slope.name() + " in " + cell.term(), slope.words() + ", in " + cell.words());
                    coefficient(builder.row(ModelTables.COEFFICIENTS, term), matrix.slope(product, cell));
                }
            }
        }
        for (Covariate covariate : matrix.covariates()) {
            double[][] columns = covariate.isNumber() ? new double[0][] : matrix.hypothesis(covariate);
            for (int i = 0; i < columns.length; i++) {
                coefficient(builder.row(ModelTables.COEFFICIENTS, covariate.term(i)), columns[i]);
            }
        }
    }

    private void sayWhereTested(String factor) {
        DoubleSummaryStatistics levels = matrix.data().observations().stream()
                .mapToDouble(each -> ModelMatrix.number(each.cell(), factor))
                .summaryStatistics();
        String name = Words.spaced(factor);
        String fact = "The effects of factors that interact with " + name + " are tested where " + name + " is 0";
        if (levels.getMin() <= 0 && levels.getMax() >= 0) {
            builder.note(fact + ".");
        } else {
            builder.caution(fact + ", which lies outside its levels. Number the levels in the design so that 0 is a"
                    + " level of interest, as in {1: 0, 2: 1}"
                    + (keys().categorical().isEmpty() ? "." : ", or read 'posthoc', which compares at the mean."));
        }
    }
}
