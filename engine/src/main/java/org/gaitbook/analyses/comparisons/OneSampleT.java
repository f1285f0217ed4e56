package org.gaitbook.analyses.comparisons;

import java.util.List;
import java.util.Optional;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPlot;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.TTests;

/** Compares the participants' mean with a stated value. */
@Type(name = "one_sample_t", meaning = "The t test of a mean against a stated value.")
public record OneSampleT(
        @Key(value = "The value to test against, in the outcome's unit.", otherwise = "0")
        double against,

        @Key(
                value = "greater or less tests only whether the mean is higher, or lower, than that value.",
                otherwise = "two_sided")
        Alternative alternative,

        @Key(value = TTestReport.EQUIVALENCE, otherwise = "[]")
        List<Double> equivalence)
        implements Analysis, Checked {

    private static final Statistic MEAN = new Statistic(Statistic.ESTIMATE.name(), "Mean", Statistic.Format.MEASURE);

    private TTestReport report() {
        return new TTestReport("d", alternative, equivalence);
    }

    private String reference() {
        return Digits.plain(against).replace('-', '−');
    }

    private String hypothesis(Tense tense) {
        return DifferenceTest.hypothesis(alternative, "the mean", reference(), tense);
    }

    @Override
    public void check(Faults faults) {
        report().check(faults);
    }

    @Override
    public String label() {
        return report().caption("One-sample t test") + " against " + reference();
    }

    @Override
    public List<String> factors() {
        return List.of();
    }

    @Override
    public Optional<String> oneSided() {
        return DifferenceTest.oneSided(alternative, "the mean", reference());
    }

    /** The estimate is the mean itself, whose sign says nothing of its side of the value tested against. */
    @Override
    public Optional<Statistic> direction() {
        return against != 0 && equivalence.isEmpty() ? Optional.of(Statistic.T) : Optional.empty();
    }

    @Override
    public List<Layout> layouts() {
        return List.of(new Layout(
                "",
                report().caption("One-sample t tests") + " against " + reference(),
                "",
                report().shown(MEAN),
                report().note() + (alternative == Alternative.TWO_SIDED ? "" : " " + hypothesis(Tense.PAST))));
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        AnalysisData.Complete data = sample.complete(List.of());
        builder.leftOut(data.leftOut());
        double[] values = data.column(0);
        TTests.Result result = new TTests(alternative, sample.confidence()).oneSample(values, against);
        String value = reference() + sample.unit();
        DifferenceTest verdict =
                report().verdict(sample, result, MEAN, "Tested against " + value + ", the mean", against);
        FindingBuilder.Entry row = builder.row(layouts().get(0), Term.NONE).put(Statistic.N, values.length);
        verdict.numbers().accept(row);
        row.put(Statistic.P, verdict.p());
        verdict.tell(
                builder,
                verdict.p() < sample.alpha(),
                DifferenceTest.sided(alternative) + Digits.pEquals(verdict.p()),
                "" + values.length,
                "",
                value);
        builder.plot(
                "Each participant's value (points), with the mean ± SD and the value tested against (dashed)",
                new Plot(
                        "",
                        new Plot.Axis("", List.of("Participants")),
                        LevelPlot.axis(sample.outcome()),
                        List.of(
                                new Plot.Series(
                                        Plot.Mark.HORIZONTAL_RULES,
                                        Plot.Series.NEUTRAL,
                                        "",
                                        List.of(Plot.Point.at(0, against))),
                                LevelPlot.dots(0, values),
                                LevelPlot.summary(0, values, LevelPlot.Centre.MEAN))));
    }

    @Override
    public Question question() {
        return equivalence.isEmpty() ? Question.REFERENCE_DIFFERENCE : Question.EQUIVALENCE;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(PlannedTerms.UNNAMED);
    }

    @Override
    public String methods(Tense tense) {
        return "The mean " + tense.was() + " compared with " + reference()
                + " by a one-sample t test, with Cohen's d over the sample's SD as the effect size. "
                + report().methods(hypothesis(tense), tense);
    }
}
