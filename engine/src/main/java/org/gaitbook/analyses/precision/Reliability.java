package org.gaitbook.analyses.precision;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Finding;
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
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Agreement;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.IntraclassCorrelation;
import org.gaitbook.stats.IntraclassCorrelation.Form;
import org.jspecify.annotations.Nullable;

/** Reliability over the levels of a condition: the six ICCs, and the agreement of each level with the one before it. */
@Type(name = "reliability", meaning = "Intraclass correlations, typical error, MDC95 and limits of agreement.")
public record Reliability(
        @Key(value = "The repeated measurements, such as sessions or raters.", refers = Refers.CONDITION)
        String factor,

        @Key(value = "The ICC that the sentence reports; the table has all six.", otherwise = "agreement")
        Form form,

        @Key(
                "Words for an ICC, each with the limit below which it applies, rising to 1. Left out, those of Koo and Li (2016).")
        @Nullable
        Map<String, Double> bands)
        implements Analysis, Checked {

    private static final Map<String, Double> KOO_LI_BANDS =
            Map.of("poor", 0.5, "moderate", 0.75, "good", 0.9, "excellent", 1.0);
    private static final Citation KOO_LI = new Citation(
            "Koo & Li, 2016",
            "Koo, T. K., & Li, M. Y. (2016). A guideline of selecting and reporting intraclass correlation coefficients for reliability research. Journal of Chiropractic Medicine, 15(2), 155–163.");
    private static final Citation SHROUT_FLEISS = new Citation(
            "Shrout & Fleiss, 1979",
            "Shrout, P. E., & Fleiss, J. L. (1979). Intraclass correlations: Uses in assessing rater reliability. Psychological Bulletin, 86(2), 420–428.");
    private static final Citation BLAND_ALTMAN = new Citation(
            "Bland & Altman, 1986",
            "Bland, J. M., & Altman, D. G. (1986). Statistical methods for assessing agreement between two methods of clinical measurement. The Lancet, 327(8476), 307–310.");

    private static final Statistic ICC = new Statistic("estimate", "ICC", Statistic.Format.BOUNDED);
    private static final Statistic ICC_LOW = new Statistic("ci_low", "CI low", Statistic.Format.BOUNDED);
    private static final Statistic ICC_HIGH = new Statistic("ci_high", "CI high", Statistic.Format.BOUNDED);
    private static final Statistic F = new Statistic("F", "F", Statistic.Format.TEST);
    private static final Statistic DF1 = new Statistic("df1", "df₁", Statistic.Format.COUNT);
    private static final Statistic DF2 = new Statistic("df2", "df₂", Statistic.Format.COUNT);
    private static final Statistic SEM = new Statistic("sem", "SEM", Statistic.Format.MEASURE);
    private static final Statistic TYPICAL_ERROR =
            new Statistic("typical_error", "Typical error", Statistic.Format.MEASURE);
    private static final Statistic MDC95 = new Statistic("mdc95", "MDC95", Statistic.Format.MEASURE);
    private static final Statistic LOA_LOW = new Statistic("loa_low", "Lower LoA", Statistic.Format.MEASURE);
    private static final Statistic LOA_HIGH = new Statistic("loa_high", "Upper LoA", Statistic.Format.MEASURE);
    private static final Layout CORRELATIONS = new Layout(
            "",
            "Intraclass correlations",
            "Form",
            List.of(Statistic.N, ICC, ICC_LOW, ICC_HIGH, SEM, F, DF1, DF2, Statistic.P),
            "Model 1 is one-way, 2 is two-way with absolute agreement, and 3 is two-way with consistency; each is for one measurement (1) or the average of all (k)."
                    + " SEM is the standard error of measurement; it uses the SD of single measurements, and so overstates the error of an average."
                    + " F tests only whether the ICC is above zero, and needs some random error.");
    private static final Layout AGREEMENT = new Layout(
            "agreement",
            "Measurement error and limits of agreement",
            "Contrast",
            List.of(Statistic.N, Statistic.ESTIMATE, TYPICAL_ERROR, MDC95, LOA_LOW, LOA_HIGH),
            "MDC95 is the minimal detectable change, and LoA the 95% limits of agreement.");

    @Override
    public void check(Faults faults) {
        if (bands != null) {
            List<Double> limits = List.copyOf(bands.values());
            boolean rising = IntStream.range(1, limits.size()).allMatch(i -> limits.get(i) > limits.get(i - 1));
            faults.addIf(
                    limits.size() < 2 || !rising || limits.get(limits.size() - 1) != 1,
                    "bands",
                    "'bands' needs at least two words with upper limits that rise to 1. Write it like {poor: 0.4, fair: 0.75, excellent: 1}");
        }
    }

    @Override
    public String label() {
        return "Reliability over " + Words.spaced(factor);
    }

    @Override
    public List<String> factors() {
        return List.of(factor);
    }

    @Override
    public List<Layout> layouts() {
        return List.of(CORRELATIONS, AGREEMENT);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        AnalysisData.Complete data = sample.complete(factors());
        builder.leftOut(data.leftOut());
        int n = data.cases().size();
        IntraclassCorrelation icc = new IntraclassCorrelation(
                data.cases().stream().map(AnalysisData.Case::values).toArray(double[][]::new));
        for (Form each : Form.values()) {
            FindingBuilder.Entry entry = builder.row(CORRELATIONS, new Term(each.symbol(), each.symbol()))
                    .put(Statistic.N, n)
                    .attempt("ICC", row -> {
                        row.put(ICC, icc.estimate(each));
                        row.attempt("Interval", same -> {
                            Interval interval = icc.interval(each, sample.confidence());
                            same.put(ICC_LOW, interval.low()).put(ICC_HIGH, interval.high());
                        });
                        row.put(SEM, icc.sem(each));
                    });
            // No note where F is undefined: a family would count the row as a test that failed.
            Attempt.of(() -> icc.test(each))
                    .optional()
                    .ifPresent(test -> entry.put(F, test.f())
                            .put(DF1, test.df1())
                            .put(DF2, test.df2())
                            .put(Statistic.P, test.p()));
        }
        builder.say(sentence(icc, sample, n));
        List<Cell> levels = sample.cells(factors());
        for (int i = 1; i < levels.size(); i++) {
            agree(
                    new LevelPair(
                            Term.contrast(levels.get(i - 1), levels.get(i)), true, data.column(i - 1), data.column(i)),
                    sample,
                    builder);
        }
    }

    /** Nearly every ICC is above zero, so its test decides nothing unless the protocol asks for it. */
    @Override
    public OptionalDouble reportedP(Finding.Row row) {
        return OptionalDouble.empty();
    }

    @Override
    public OptionalDouble requestedP(Finding.Row row) {
        return row.value(Statistic.P);
    }

    private String sentence(IntraclassCorrelation icc, AnalysisData sample, int n) {
        Attempt<Double> estimate = Attempt.of(() -> icc.estimate(form));
        if (estimate.whyNot().isPresent()) {
            return form.symbol() + " was not computed: " + estimate.whyNot().orElseThrow() + ".";
        }
        String start = "Reliability was " + word(estimate.get()) + ", " + form.symbol() + " = "
                + Digits.bounded(estimate.get(), 3);
        try {
            Interval interval = icc.interval(form, sample.confidence());
            String low = word(interval.low());
            String high = word(interval.high());
            return start + ", " + Digits.confidence(sample.alpha()) + " CI [" + Digits.bounded(interval.low(), 3) + ", "
                    + Digits.bounded(interval.high(), 3) + "]"
                    + (low.equals(high) ? "" : " (" + low + " to " + high + ")") + ", n = " + n + ".";
        } catch (Undefined e) {
            return start + ", n = " + n + "; its interval was not computed: " + e.reason() + ".";
        }
    }

    private List<Map.Entry<String, Double>> risingBands() {
        return (bands == null ? KOO_LI_BANDS : bands)
                .entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
    }

    private String word(double icc) {
        List<Map.Entry<String, Double>> rising = risingBands();
        return Words.spaced(rising.stream()
                .filter(band -> icc < band.getValue())
                .findFirst()
                .orElse(rising.get(rising.size() - 1))
                .getKey());
    }

    private static void agree(LevelPair pair, AnalysisData sample, FindingBuilder builder) {
        Agreement agreement = Agreement.of(pair.earlier(), pair.later());
        Interval limits = agreement.limits();
        builder.row(AGREEMENT, pair.term())
                .put(Statistic.N, pair.later().length)
                .put(Statistic.ESTIMATE, agreement.bias())
                .put(TYPICAL_ERROR, agreement.typicalError())
                .put(MDC95, agreement.mdc95())
                .put(LOA_LOW, limits.low())
                .put(LOA_HIGH, limits.high());
        builder.say("The difference " + pair.term().words() + " was " + sample.text(agreement.bias()) + sample.unit()
                + ", 95% limits of agreement [" + sample.text(limits.low()) + ", " + sample.text(limits.high())
                + "], typical error = "
                + sample.text(agreement.typicalError()) + sample.unit() + ", MDC95 = " + sample.text(agreement.mdc95())
                + sample.unit() + ".");
        List<Plot.Point> points = IntStream.range(0, pair.later().length)
                .mapToObj(i ->
                        Plot.Point.at((pair.earlier()[i] + pair.later()[i]) / 2, pair.later()[i] - pair.earlier()[i]))
                .toList();
        List<Plot.Point> rules = Stream.of(limits.low(), agreement.bias(), limits.high())
                .map(y -> Plot.Point.at(points.get(0).x(), y))
                .toList();
        String unit = sample.outcome().unit();
        builder.plot(
                "Bland–Altman plot: one point for each participant, with lines at the mean difference and the 95% limits of agreement",
                new Plot(
                        pair.term().words(),
                        Plot.Axis.of(Words.withUnit("Mean of the two", unit)),
                        Plot.Axis.of(Words.withUnit("Difference", unit)),
                        List.of(
                                new Plot.Series(Plot.Mark.HORIZONTAL_RULES, Plot.Series.NEUTRAL, "", rules),
                                new Plot.Series(Plot.Mark.DOTS, 0, "", points))));
    }

    @Override
    public String methods(Tense tense) {
        String model = List.of("one-way", "two-way, absolute agreement", "two-way, consistency")
                .get(form.model() - 1);
        List<String> wording = risingBands().stream()
                .map(band -> Words.spaced(band.getKey())
                        + (band.getValue() < 1 ? " below " + Digits.plain(band.getValue()) : " otherwise"))
                .toList();
        return "Reliability over " + Words.spaced(factor)
                + " " + tense.was() + " assessed, in the participants with every value, by the intraclass correlation "
                + form.symbol() + " (" + model
                + (form.average() ? ", average of the measurements)" : ", single measurement)")
                + " with its F interval " + SHROUT_FLEISS + ". It " + tense.was() + " called " + Words.and(wording)
                + (bands == null ? " " + KOO_LI : "")
                + ". Each ICC " + tense.was()
                + " tested against zero by a one-sided F test, and the standard error of measurement (SEM) "
                + tense.was() + " calculated as SD × √(1 − ICC), with the SD pooled over the levels"
                + ". From the SD of the differences between consecutive levels, the typical error " + tense.was()
                + " calculated as SD/√2, the minimal"
                + " detectable change (MDC95) as 1.96 SD, and the limits of agreement as the mean difference ± 1.96 SD "
                + BLAND_ALTMAN + ".";
    }

    @Override
    public List<Citation> citations() {
        return bands == null ? List.of(SHROUT_FLEISS, KOO_LI, BLAND_ALTMAN) : List.of(SHROUT_FLEISS, BLAND_ALTMAN);
    }
}
