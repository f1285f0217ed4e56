package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.comparisons.MainEffect;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.regression.Cluster;
import org.gaitbook.stats.regression.MixedFit;

/** A factorial linear mixed model with random intercepts, as R's lmerTest. Its coefficients are the cell means. */
@Type(
        name = "mixed_model",
        meaning = "Linear mixed model with random intercepts, which keeps participants with missing cells.")
public record MixedModel(
        @Key(value = "The factors, taken as categories, with all their interactions.", refers = Refers.FACTOR)
        List<String> fixed,

        @Key(
                value =
                        "Independent random intercepts: participant, participant:CONDITION, or a factor that is not fixed.",
                otherwise = "[participant]")
        List<String> random)
        implements Analysis {

    private static final Statistic F = new Statistic("F", "F", Format.TEST);
    private static final Statistic DF1 = new Statistic("df1", "df₁", Format.COUNT);
    private static final Statistic DF2 = new Statistic("df2", "df₂", Format.COUNT);
    private static final Statistic PARTIAL = new Statistic("eta2_partial", "Partial η²", Format.BOUNDED);
    private static final Layout TESTS = new Layout(
            "",
            "Linear mixed model",
            "Effect",
            List.of(Statistic.N, F, DF1, DF2, Statistic.P, PARTIAL),
            "Type III tests with Satterthwaite's df; partial η² is approximated as F·df₁ / (F·df₁ + df₂).");
    private static final Citation KUZNETSOVA = new Citation(
            "Kuznetsova et al., 2017",
            "Kuznetsova, A., Brockhoff, P. B., & Christensen, R. H. B. (2017). lmerTest package: Tests in linear mixed"
                    + " effects models. Journal of Statistical Software, 82(13), 1–26.");

    private RandomIntercepts intercepts() {
        return new RandomIntercepts(random.stream().map(Grouping::of).toList(), fixed);
    }

    @Override
    public String label() {
        return "Linear mixed model: " + Term.effect(fixed).words();
    }

    @Override
    public List<String> factors() {
        return intercepts().factors();
    }

    @Override
    public Question question() {
        return Question.MODEL_TERM;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(levels.effects(fixed, compared()));
    }

    @Override
    public List<Layout> layouts() {
        return List.of(TESTS, intercepts().layout());
    }

    @Override
    public void check(Design design, Faults faults) {
        faults.addIf(
                fixed.isEmpty() || factors().stream().noneMatch(design.conditions()::containsKey),
                "fixed",
                "a mixed model needs repeated values. Add a condition to 'fixed', or use 'type: anova'");
        faults.addIf(Set.copyOf(fixed).size() < fixed.size(), "fixed", "a factor is named twice. Remove one");
        intercepts().check(design, faults);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        RegressionData data = RegressionData.of(sample, factors(), Map.of(), builder);
        List<Cell> cells = sample.cells(fixed);
        for (Cell cell : cells) {
            if (data.observations().stream().noneMatch(each -> each.cell().within(cell))) {
                throw new Undefined("the cell '" + cell.words() + "' is empty, and type III tests need every cell");
            }
        }
        List<Cluster> clusters =
                data.clusters(each -> indicator(cells, each.cell().only(fixed)));
        MixedFit model = intercepts().fit(clusters, data.observations());
        builder.say(data.size());
        Map<Cell, Double> means = new LinkedHashMap<>();
        cells.forEach(cell -> means.put(cell, model.estimate(indicator(cells, cell))));
        for (List<String> effect : Term.effects(fixed)) {
            Term term = Term.effect(effect);
            MixedFit.FTest test = model.test(contrasts(effect, cells, sample));
            builder.row(TESTS, term)
                    .put(Statistic.N, data.participants())
                    .put(F, test.f())
                    .put(DF1, test.df1())
                    .put(DF2, test.df2())
                    .put(Statistic.P, test.p())
                    .put(PARTIAL, test.eta2Partial());
            tell(
                    effect.size() > 1 ? term.words() + " interaction" : "effect of " + term.words(),
                    test,
                    sample.alpha(),
                    builder);
            if (test.p() < sample.alpha()) {
                MainEffect found = MainEffect.of(effect, means, test.eta2Partial(), sample);
                builder.headline(term, found.finding(), found.size(), Digits.pEquals(test.p()));
            }
        }
        intercepts().report(model, data.observations(), builder);
        warnOfLackingTerms(model, clusters, data, sample, builder);
        plot(model, data, sample, builder);
    }

    /**
     * Without participant:condition, values that share a level count as independent evidence of its effect (Barr et al.,
     * 2013, J Mem Lang 68, 255–278). A protocol that has chosen some such terms is cautioned only if the rest matter.
     */
    private void warnOfLackingTerms(
            MixedFit model, List<Cluster> clusters, RegressionData data, AnalysisData sample, FindingBuilder builder) {
        List<Grouping> lacking = intercepts().lacking(sample.design());
        if (lacking.isEmpty()) {
            return;
        }
        RandomIntercepts full = intercepts().with(lacking);
        String names =
                Words.and(lacking.stream().map(each -> each.term().name()).toList());
        if (intercepts().groupings().stream()
                .noneMatch(each -> each.perParticipant() && !each.factors().isEmpty())) {
            builder.caution("The model lacks " + names + ", so it assumes that all participants respond alike to a"
                    + " condition. If they do not, its p values can be far too small. Add this to the analysis: "
                    + full.yaml());
            return;
        }
        List<double[][]> significant = Term.effects(fixed).stream()
                .map(effect -> contrasts(effect, sample.cells(fixed), sample))
                .filter(contrasts -> model.test(contrasts).p() < sample.alpha())
                .toList();
        if (!significant.isEmpty()
                && Attempt.of(() -> full.fit(clusters, data.observations()))
                        .optional()
                        .filter(fuller -> significant.stream()
                                .anyMatch(each -> fuller.test(each).p() >= sample.alpha()))
                        .isPresent()) {
            builder.caution("An effect that is significant here is no longer so when the model also has " + names
                    + ". Add " + (lacking.size() == 1 ? "it" : "them") + " to 'random'.");
        } else {
            builder.note("The model assumes no variance for " + names + ".");
        }
    }

    private static double[] indicator(List<Cell> cells, Cell cell) {
        return cells.stream().mapToDouble(each -> each.equals(cell) ? 1 : 0).toArray();
    }

    /** Differences from the first levels of the effect's factors, with equal weight for all levels of the others. */
    private static double[][] contrasts(List<String> effect, List<Cell> cells, AnalysisData sample) {
        Cell first = cells.get(0);
        return sample.cells(effect).stream()
                .filter(later -> effect.stream().noneMatch(f -> later.level(f).equals(first.level(f))))
                .map(later -> cells.stream()
                        .mapToDouble(cell -> effect.stream()
                                .mapToInt(f -> (cell.level(f).equals(later.level(f)) ? 1 : 0)
                                        - (cell.level(f).equals(first.level(f)) ? 1 : 0))
                                .reduce(1, (a, b) -> a * b))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static void tell(String effect, MixedFit.FTest test, double alpha, FindingBuilder builder) {
        builder.say("The " + effect + " was " + (test.p() < alpha ? "" : "not ") + "significant, F(" + test.df1()
                + ", "
                + Digits.brief(test.df2()) + ") = " + Digits.fixed(test.f(), 2) + ", " + Digits.pEquals(test.p())
                + ", partial η² " + Digits.share(test.eta2Partial()) + ".");
    }

    /** The last factor runs along the axis, and the cells of the others stand side by side. */
    private void plot(MixedFit model, RegressionData data, AnalysisData sample, FindingBuilder builder) {
        String across = fixed.get(fixed.size() - 1);
        List<Cell> ticks = sample.cells(List.of(across));
        List<Cell> lines = sample.cells(fixed.subList(0, fixed.size() - 1));
        List<Plot.Series> series = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Plot.Point> dots = new ArrayList<>();
            List<Plot.Point> means = new ArrayList<>();
            for (int tick = 0; tick < ticks.size(); tick++) {
                Cell cell = lines.get(line).with(ticks.get(tick));
                double x = tick + 0.5 * ((line + 0.5) / lines.size() - 0.5);
                double[] row = indicator(sample.cells(fixed), cell);
                Interval interval = model.interval(row, sample.confidence());
                means.add(new Plot.Point(x, model.estimate(row), interval.low(), interval.high()));
                data.observations().stream()
                        .filter(each -> each.cell().within(cell))
                        .forEach(each -> dots.add(Plot.Point.at(x, each.value())));
            }
            series.add(new Plot.Series(Plot.Mark.DOTS, line, "", dots));
            series.add(new Plot.Series(Plot.Mark.MARKERS, line, lines.get(line).words(), means));
        }
        builder.plot(
                "Observed values and the model's means with their " + Digits.confidence(sample.alpha())
                        + " confidence intervals",
                new Plot(
                        "",
                        new Plot.Axis(
                                Words.heading(across),
                                ticks.stream()
                                        .map(tick -> Words.spaced(tick.term()))
                                        .toList()),
                        Plot.Axis.of(Words.withUnit(
                                sample.outcome().words(), sample.outcome().unit())),
                        series));
    }

    @Override
    public String methods(Tense tense) {
        return "A linear mixed model with " + intercepts().words() + " " + tense.was()
                + " fitted to all available values by"
                + " restricted maximum likelihood, with " + Words.spaced(Words.and(fixed))
                + (fixed.size() == 1
                        ? " as a categorical fixed effect."
                        : " as categorical fixed effects with all interactions.")
                + " Type III F tests " + tense.were() + " given Satterthwaite's degrees of freedom " + KUZNETSOVA + ".";
    }

    @Override
    public List<Citation> citations() {
        return List.of(KUZNETSOVA);
    }
}
