package org.gaitbook.analyses.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPair;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.SeededRandom;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.BootstrapDistribution;
import org.gaitbook.stats.Interval;
import org.jspecify.annotations.Nullable;

/** A bootstrap interval of the mean, or of the difference between each pair of a factor's levels. */
@Type(name = "bootstrap", meaning = "A bootstrap interval of a mean or of a difference, resampling participants.")
public record Bootstrap(
        @Key(
                value = "The group or condition whose levels are compared. Left out, the interval is of the mean.",
                refers = Refers.FACTOR)
        @Nullable
        String factor,

        @Key(value = "The kind of interval; bca is bias-corrected and accelerated.", otherwise = "bca")
        Kind interval,

        @Key(
                value = "How many resamples to draw, from 100 to 1000000.",
                otherwise = "10000",
                min = 100,
                max = 1_000_000)
        int resamples)
        implements Analysis {

    public enum Kind {
        PERCENTILE,
        BCA
    }

    private static final int BINS = 30;
    private static final Statistic MEAN = new Statistic("estimate", "Mean", Statistic.Format.MEASURE);
    private static final Citation EFRON_TIBSHIRANI = new Citation(
            "Efron & Tibshirani, 1993",
            "Efron, B., & Tibshirani, R. J. (1993). An introduction to the bootstrap. Chapman & Hall.");

    @Override
    public String label() {
        return "Bootstrap of " + (factor == null ? "the mean" : "differences by " + Words.spaced(factor));
    }

    @Override
    public List<String> factors() {
        return factor == null ? List.of() : List.of(factor);
    }

    private Statistic estimate() {
        return factor == null ? MEAN : Statistic.ESTIMATE;
    }

    private String kind() {
        return interval == Kind.BCA ? "BCa" : "percentile";
    }

    private Layout table() {
        return new Layout(
                "",
                "Bootstrap intervals",
                factor == null ? "" : "Contrast",
                List.of(Statistic.N, estimate(), Statistic.SE, Statistic.CI_LOW, Statistic.CI_HIGH),
                "SE and " + kind() + " intervals are from " + resamples + " resamples of the participants.");
    }

    @Override
    public List<Layout> layouts() {
        return List.of(table());
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        if (factor == null) {
            AnalysisData.Complete data = sample.complete(List.of());
            builder.leftOut(data.leftOut());
            report(
                    BootstrapDistribution.ofMean(data.column(0), resamples, random(sample)),
                    Term.NONE,
                    "n = " + data.cases().size(),
                    sample,
                    builder);
            return;
        }
        for (LevelPair pair : LevelPair.all(sample, factor, builder)) {
            try {
                BootstrapDistribution drawn = pair.paired()
                        ? BootstrapDistribution.ofPairs(pair.earlier(), pair.later(), resamples, random(sample))
                        : BootstrapDistribution.ofGroups(pair.earlier(), pair.later(), resamples, random(sample));
                report(drawn, pair.term(), pair.count(), sample, builder);
            } catch (Undefined e) {
                builder.notComputed(table(), pair.term(), e.reason());
            }
        }
    }

    /** Depends on the study's seed, the outcome and the stratum alone, whatever else is computed and in whatever order. */
    private static UniformRandomProvider random(AnalysisData sample) {
        String stratum = new Cell(new TreeMap<>(sample.stratum().levels())).stratum();
        String purpose = sample.seed() + "\nbootstrap\n" + sample.outcome().name() + "\n" + stratum;
        return SeededRandom.of(purpose);
    }

    private void report(
            BootstrapDistribution drawn, Term term, String count, AnalysisData sample, FindingBuilder builder) {
        Attempt<Interval> limits = Attempt.of(
                () -> interval == Kind.BCA ? drawn.bca(sample.confidence()) : drawn.percentile(sample.confidence()));
        builder.row(table(), term)
                .put(Statistic.N, drawn.n())
                .put(estimate(), drawn.estimate())
                .attempt("Interval", row -> row.put(Statistic.SE, drawn.se()).put(limits.get()));
        builder.say("The " + (factor == null ? "mean" : "difference " + term.words()) + " was "
                + sample.text(drawn.estimate()) + sample.unit()
                + limits.optional()
                        .map(found -> ", " + kind() + " bootstrap " + sample.text(found))
                        .orElse("") + ", " + count
                + limits.whyNot()
                        .map(reason -> "; its interval was not computed: " + reason)
                        .orElse("") + ".");
        limits.optional()
                .ifPresent(found -> builder.plot(
                        "Distribution of the resampled estimates, with the " + Digits.confidence(sample.alpha()) + " "
                                + kind() + " interval shaded",
                        new Plot(
                                term.words(),
                                Plot.Axis.of(Words.withUnit(
                                        estimate().heading(), sample.outcome().unit())),
                                Plot.Axis.of("Resamples [%]"),
                                List.of(
                                        Plot.Series.of(
                                                Plot.Mark.SPANS,
                                                Plot.Series.NEUTRAL,
                                                "",
                                                new double[] {found.low(), found.high()},
                                                new double[2]),
                                        histogram(drawn.values())))));
    }

    private static Plot.Series histogram(double[] sorted) {
        double width = (sorted[sorted.length - 1] - sorted[0]) / BINS;
        double[] percent = new double[BINS];
        for (double value : sorted) {
            percent[Math.min(BINS - 1, (int) ((value - sorted[0]) / width))] += 100.0 / sorted.length;
        }
        List<Plot.Point> outline = new ArrayList<>();
        for (int edge = 0; edge <= BINS; edge++) {
            outline.add(Plot.Point.at(sorted[0] + edge * width, edge == 0 ? 0 : percent[edge - 1]));
            outline.add(Plot.Point.at(sorted[0] + edge * width, edge == BINS ? 0 : percent[edge]));
        }
        return new Plot.Series(Plot.Mark.LINE, 0, "", outline);
    }

    @Override
    public String methods(Tense tense) {
        return "A " + (interval == Kind.BCA ? "bias-corrected and accelerated (BCa)" : "percentile")
                + " bootstrap interval " + EFRON_TIBSHIRANI + " of the "
                + (factor == null ? "mean" : "mean difference between each pair of levels of " + Words.spaced(factor))
                + " " + tense.was() + " calculated from " + resamples
                + " resamples of the participants, drawn with replacement"
                + (factor == null
                        ? "."
                        : ". Each participant's values " + tense.were() + " kept together, and groups under comparison "
                                + tense.were() + " resampled separately.");
    }

    @Override
    public List<Citation> citations() {
        return List.of(EFRON_TIBSHIRANI);
    }
}
