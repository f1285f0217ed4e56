package org.gaitbook.analyses.descriptive;

import java.util.List;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statement;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Summary;

/** Descriptive statistics, with one value per participant. */
@Type(name = "describe", meaning = "Mean, SD, SE, confidence interval, median, quartiles and range.")
public record Describe() implements Analysis {

    private static final Statistic MEAN = measure("mean", "Mean");
    private static final Statistic SD = measure("sd", "SD");
    private static final Statistic MEDIAN = measure("median", "Median");
    private static final Statistic Q1 = measure("q1", "Q1");
    private static final Statistic Q3 = measure("q3", "Q3");
    private static final Layout TABLE = new Layout(
            "",
            "Descriptive statistics",
            "",
            List.of(Statistic.N, MEAN, SD, Statistic.CI_LOW, Statistic.CI_HIGH, MEDIAN, Q1, Q3),
            "Q1 and Q3 are the quartiles.");

    private static Statistic measure(String name, String heading) {
        return new Statistic(name, heading, Statistic.Format.MEASURE);
    }

    @Override
    public String label() {
        return "Descriptive statistics";
    }

    @Override
    public List<String> factors() {
        return List.of();
    }

    @Override
    public List<Layout> layouts() {
        return List.of(TABLE);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        AnalysisData.Complete data = sample.complete(List.of());
        builder.leftOut(data.leftOut());
        Summary summary = Summary.of(data.column(0));
        builder.row(TABLE, Term.NONE)
                .put(Statistic.N, summary.n())
                .put(MEAN, summary.mean())
                .attempt(
                        "SD and interval",
                        row -> row.put(SD, summary.sd())
                                .put(Statistic.SE, summary.se())
                                .put(summary.interval(sample.confidence())))
                .put(MEDIAN, summary.median())
                .put(Q1, summary.lowerQuartile())
                .put(Q3, summary.upperQuartile())
                .put(measure("min", "Minimum"), summary.min())
                .put(measure("max", "Maximum"), summary.max());
        builder.say("M = " + sample.text(summary.mean()) + sample.unit()
                + (summary.n() > 1 ? ", SD = " + sample.text(summary.sd()) : "") + ", n = " + summary.n() + ".");
    }

    @Override
    public List<Statement> statements(List<Finding> findings, double alpha) {
        int fewEnoughToTell = 6;
        return findings.size() <= fewEnoughToTell ? Analysis.super.statements(findings, alpha) : List.of();
    }

    @Override
    public String methods(Tense tense) {
        return "Outcomes " + tense.were()
                + " described by their mean with its t interval, standard deviation, median and quartiles"
                + " (by linear interpolation between the sorted values).";
    }
}
