package org.gaitbook.analyses.descriptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statement;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.KolmogorovSmirnov;
import org.gaitbook.stats.Lilliefors;
import org.gaitbook.stats.Normality;
import org.gaitbook.stats.ShapiroWilk;

/** Tests whether an outcome could come from a normal distribution. */
@Type(name = "normality", meaning = "Tests each outcome for a normal distribution.")
public record NormalityAnalysis(
        @Key(
                value = "The test. kolmogorov_smirnov takes the sample's mean and SD as known, which is lenient;"
                        + " lilliefors corrects for that.",
                otherwise = "shapiro_wilk")
        Test test)
        implements Analysis {

    private static final String LENIENT = "With the mean and SD taken from the sample, the Kolmogorov–Smirnov test is"
            + " lenient: it seldom finds a departure from normality.";

    public enum Test {
        SHAPIRO_WILK,
        LILLIEFORS,
        KOLMOGOROV_SMIRNOV
    }

    private String testName() {
        return switch (test) {
            case SHAPIRO_WILK -> "Shapiro–Wilk";
            case LILLIEFORS -> "Lilliefors";
            case KOLMOGOROV_SMIRNOV -> "Kolmogorov–Smirnov";
        };
    }

    private Statistic statistic() {
        String letter = test == Test.SHAPIRO_WILK ? "W" : "D";
        return new Statistic(letter, letter, Statistic.Format.BOUNDED);
    }

    @Override
    public String label() {
        return "Normality";
    }

    @Override
    public List<String> factors() {
        return List.of();
    }

    @Override
    public Question question() {
        return Question.ASSUMPTION;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(PlannedTerms.UNNAMED);
    }

    @Override
    public List<Layout> layouts() {
        return List.of(new Layout(
                "",
                testName() + " tests of normality",
                "",
                List.of(Statistic.N, statistic(), Statistic.P),
                test == Test.KOLMOGOROV_SMIRNOV ? LENIENT : ""));
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        AnalysisData.Complete data = sample.complete(List.of());
        builder.leftOut(data.leftOut());
        double[] values = data.column(0);
        Normality result = switch (test) {
            case SHAPIRO_WILK -> ShapiroWilk.test(values);
            case LILLIEFORS -> Lilliefors.test(values);
            case KOLMOGOROV_SMIRNOV -> KolmogorovSmirnov.test(values);
        };
        builder.row(layouts().get(0), Term.NONE)
                .put(Statistic.N, values.length)
                .put(statistic(), result.statistic())
                .put(Statistic.P, result.p());
        builder.plot(QuantilePlot.CAPTION, QuantilePlot.of(sample.outcome(), values));
        builder.say(statistic().name() + " = " + Digits.bounded(result.statistic(), 3) + ", "
                + Digits.pEquals(result.p()) + ", n = " + values.length + ".");
    }

    /** A count of the departures, and each of them. */
    @Override
    public List<Statement> statements(List<Finding> findings, double alpha) {
        List<Finding> tested = findings.stream()
                .filter(f -> f.rows().get(0).value(Statistic.P).isPresent())
                .toList();
        List<Finding> departing = tested.stream()
                .filter(f -> f.rows().get(0).value(Statistic.P).orElseThrow() < alpha)
                .toList();
        if (tested.isEmpty()) {
            return List.of(Statement.of("The " + testName() + " test could not be computed for any sample."));
        }
        String untested = tested.size() == findings.size()
                ? ""
                : " " + (findings.size() - tested.size()) + " more could not be tested.";
        List<Statement> statements = new ArrayList<>();
        statements.add(Statement.of(
                "The " + testName() + " test found a departure from normality (p < " + Digits.alpha(alpha) + ") in "
                        + departing.size() + " of " + Words.count(tested.size(), "sample") + "." + untested
                        + (test == Test.KOLMOGOROV_SMIRNOV ? " " + LENIENT : "")));
        statements.addAll(Analysis.super.statements(departing, alpha));
        return statements;
    }

    @Override
    public String methods(Tense tense) {
        return "Normality " + tense.was() + " assessed with the " + testName() + " test"
                + (test == Test.KOLMOGOROV_SMIRNOV
                        ? ", against the normal distribution of the sample's own mean and SD."
                        : test == Test.SHAPIRO_WILK
                                ? " " + Citations.SHAPIRO_WILK + "."
                                : test == Test.LILLIEFORS ? " " + Citations.LILLIEFORS + "." : ".");
    }
}
