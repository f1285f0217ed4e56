package org.gaitbook.analyses.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPlot;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.comparisons.DifferenceTest;
import org.gaitbook.analyses.comparisons.RankTestReport;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Participant;
import org.gaitbook.signal.LineFit;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correlations;
import org.gaitbook.stats.Summary;

/** Relates each outcome to one other, across participants. */
@Type(name = "correlation", meaning = "The correlation of each outcome with another, across participants.")
public record Correlation(
        @Key(value = "The other outcome, or participant/NAME for a characteristic.", refers = Refers.OUTCOME)
        String with,

        @Key(value = "pearson correlates the values, and spearman their ranks.", otherwise = "pearson")
        Coefficient method,

        @Key(value = "greater or less tests only for a positive, or a negative, correlation.", otherwise = "two_sided")
        Alternative alternative,

        @Key(
                value =
                        "Other outcomes, groups or participant/NAME to control for, which makes the correlation partial.",
                otherwise = "[]",
                refers = Refers.PREDICTOR)
        List<String> controlling)
        implements Analysis {

    private static final Statistic LOW = new Statistic(Statistic.CI_LOW.name(), "CI low", Statistic.Format.BOUNDED);
    private static final Statistic HIGH = new Statistic(Statistic.CI_HIGH.name(), "CI high", Statistic.Format.BOUNDED);

    /** Whose coefficient. */
    public enum Coefficient {
        PEARSON,
        SPEARMAN
    }

    private boolean ranked() {
        return method == Coefficient.SPEARMAN;
    }

    private boolean partial() {
        return !controlling.isEmpty();
    }

    private PersonCovariates controls() {
        return PersonCovariates.of(controlling);
    }

    private Statistic coefficient() {
        return new Statistic(ranked() ? "rho" : "r", ranked() ? "ρ" : "r", Statistic.Format.BOUNDED);
    }

    private String hypothesis(Tense tense) {
        return DifferenceTest.hypothesis(alternative, "the correlation", "zero", tense);
    }

    @Override
    public String label() {
        return Words.capital(Scalars.word(method)) + (partial() ? "'s partial correlation" : "'s correlation");
    }

    @Override
    public List<String> factors() {
        return List.of();
    }

    @Override
    public Optional<String> oneSided() {
        return DifferenceTest.oneSided(alternative, "the correlation", "zero");
    }

    @Override
    public List<String> otherOutcomes() {
        return Stream.concat(Stream.of(with), controls().names().stream()).toList();
    }

    @Override
    public Question question() {
        return Question.ASSOCIATION;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(PlannedTerms.of(List.of(with)));
    }

    @Override
    public List<Layout> layouts() {
        return List.of(new Layout(
                "",
                label() + "s",
                "With",
                List.of(Statistic.N, coefficient(), LOW, HIGH, Statistic.P),
                (partial() ? "Controlled for " + controls().words(List.of()) + ". " : "")
                        + "Intervals are from Fisher's z."
                        + (alternative == Alternative.TWO_SIDED ? "" : " " + hypothesis(Tense.PAST))));
    }

    @Override
    public void check(Design design, Faults faults) {
        faults.addIf(
                controls().names().contains(with),
                "controlling",
                "'" + with + "' is one of the two that are correlated. Remove it here");
        controls().check("controlling", design, faults);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        Outcome other = sample.table().outcomes().stream()
                .filter(outcome -> outcome.name().equals(with))
                .findFirst()
                .orElseThrow(() -> new Undefined("the study has no outcome '" + with + "'"));
        if (other.equals(sample.outcome())) {
            throw new Undefined("an outcome is not correlated with itself");
        }
        if (partial()) {
            analysePartial(sample, other, builder);
            return;
        }
        AnalysisData second = sample.of(other);
        AnalysisData.Complete ys = sample.complete(List.of());
        AnalysisData.Complete xs = second.complete(List.of());
        List<String> leftOut = Stream.concat(ys.leftOut().stream(), xs.leftOut().stream())
                .distinct()
                .sorted(Participant.ORDER)
                .toList();
        builder.leftOut(leftOut);
        builder.partlyAveraged(second.partlyAveraged(List.of()));
        double[] x = without(xs, leftOut);
        double[] y = without(ys, leftOut);
        Correlations tests = new Correlations(alternative, sample.confidence());
        write(
                ranked() ? tests.spearman(x, y) : tests.pearson(x, y),
                new Term(with, other.words()),
                x.length,
                x.length - 2,
                sample,
                builder);
        builder.plot(
                "Each participant's values" + (ranked() ? "" : ", with the least-squares line"),
                new Plot("", LevelPlot.axis(other), LevelPlot.axis(sample.outcome()), series(x, y)));
    }

    private void analysePartial(AnalysisData sample, Outcome other, FindingBuilder builder) {
        List<String> groups = sample.design().names().stream()
                .filter(controls().names()::contains)
                .toList();
        Map<String, Variable> variables = controls().variables(groups, sample, builder);
        Variable.Numeric second = Variable.outcome(other, groups, sample);
        sample.of(other).reportAveraging(groups, builder);
        variables.put(with, second);
        RegressionData data = RegressionData.of(sample, groups, variables, builder);
        List<Observation> people = data.observations();
        List<double[]> columns = controls().columns(data);
        double[] x =
                Correlations.residuals(people.stream().mapToDouble(second::of).toArray(), columns, ranked());
        double[] y = Correlations.residuals(
                people.stream().mapToDouble(Observation::value).toArray(), columns, ranked());
        write(
                new Correlations(alternative, sample.confidence()).partial(x, y, columns.size(), ranked()),
                new Term(with, other.words()),
                x.length,
                x.length - 2 - columns.size(),
                sample,
                builder);
        builder.plot(
                "Each participant's residuals after controlling for "
                        + controls().words(sample.table().outcomes())
                        + (ranked() ? "" : ", with the least-squares line"),
                new Plot("", residualAxis(other), residualAxis(sample.outcome()), series(x, y)));
    }

    private Plot.Axis residualAxis(Outcome outcome) {
        return Plot.Axis.of(
                ranked()
                        ? outcome.words() + ", residual rank"
                        : Words.withUnit(outcome.words() + ", residual", outcome.unit()));
    }

    private static double[] without(AnalysisData.Complete data, List<String> leftOut) {
        return data.cases().stream()
                .filter(each -> !leftOut.contains(each.participant().id()))
                .mapToDouble(each -> each.values()[0])
                .toArray();
    }

    private void write(
            Correlations.Result result, Term term, int n, int df, AnalysisData sample, FindingBuilder builder) {
        double alpha = sample.alpha();
        FindingBuilder.Entry row = builder.row(layouts().get(0), term)
                .put(Statistic.N, n)
                .put(coefficient(), result.coefficient())
                .attempt(
                        "Interval",
                        same -> same.put(LOW, result.interval().get().low())
                                .put(HIGH, result.interval().get().high()))
                .put(Statistic.DF, df)
                .put(Statistic.P, result.p());
        if (ranked()) {
            row.put(RankTestReport.EXACT, result.source() == Correlations.Source.EXACT ? 1 : 0)
                    .note("p is " + source(result) + ".");
        }
        String size = coefficient().heading() + "(" + df + ") = " + Digits.bounded(result.coefficient(), 2);
        String interval = result.interval()
                .optional()
                .map(ci -> ", " + Digits.confidence(alpha) + " CI [" + Digits.bounded(ci.low(), 2) + ", "
                        + Digits.bounded(ci.high(), 2) + "]")
                .orElse("");
        String p = DifferenceTest.sided(alternative) + Digits.pEquals(result.p());
        String other = Words.lowercase(term.words());
        String controlled = partial()
                ? ", controlling for " + controls().words(sample.table().outcomes())
                : "";
        builder.say("The correlation with " + other + controlled + (partial() ? ", was " : " was ") + size + interval
                + ", " + p + (ranked() ? " (" + source(result) + ")" : "") + ", n = " + n + ".");
        if (result.p() < alpha) {
            builder.headline(
                    (result.coefficient() > 0 ? "positive" : "negative") + " correlation with " + other + controlled,
                    size,
                    p);
        }
    }

    private static String source(Correlations.Result result) {
        return switch (result.source()) {
            case EXACT -> "exact";
            case EDGEWORTH_SERIES -> "approximated by an Edgeworth series";
            case T_DISTRIBUTION -> "approximated by the t distribution";
        };
    }

    private List<Plot.Series> series(double[] x, double[] y) {
        Plot.Series points = Plot.Series.of(Plot.Mark.DOTS, 0, "", x, y);
        if (ranked()) {
            return List.of(points);
        }
        LineFit fit = LineFit.of(x, y);
        double[] ends = {Summary.of(x).min(), Summary.of(x).max()};
        return List.of(
                points,
                Plot.Series.of(
                        Plot.Mark.LINE,
                        0,
                        "",
                        ends,
                        Arrays.stream(ends)
                                .map(end -> fit.intercept() + fit.slope() * end)
                                .toArray()));
    }

    @Override
    public String methods(Tense tense) {
        return methods(List.of(), tense);
    }

    @Override
    public String methods(List<Outcome> outcomes, Tense tense) {
        if (partial()) {
            return label() + " with " + Predictor.of(with).term(outcomes).words() + " " + tense.was()
                    + " computed across participants, as the correlation of the residuals that least-squares"
                    + " regression on " + controls().words(outcomes) + " leaves"
                    + (ranked() ? ", with all values replaced by their ranks" : "")
                    + ". With k coefficients for the controls, the p value is from the t distribution with n − 2 − k df,"
                    + " and the interval from Fisher's z of variance " + (ranked() ? "(1 + ρ²/2)" : "1")
                    + "/(n − 3 − k). "
                    + hypothesis(tense);
        }
        return label() + " with " + Words.spaced(with.replace('/', ' '))
                + " " + tense.was() + " computed across participants, with an interval from Fisher's z"
                + (ranked()
                        ? " of variance (1 + ρ²/2)/(n − 3). Without ties the p value is exact up to 9 participants and from an Edgeworth series"
                                + " up to 1290; otherwise it is from the t distribution. "
                        : ". ")
                + hypothesis(tense);
    }
}
