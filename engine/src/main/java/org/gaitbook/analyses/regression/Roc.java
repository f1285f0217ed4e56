package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Headline;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelValues;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.RocCurve;

/** How well each outcome tells two groups apart, as R's pROC. */
@Type(name = "roc", meaning = "The area under the ROC curve: how well each outcome tells two groups apart.")
public record Roc(
        @Key(value = "The group, with two levels. Higher values count towards the later.", refers = Refers.GROUP)
        String factor)
        implements Analysis {

    /** Below this, DeLong's test rejects a true hypothesis clearly more often than alpha. */
    private static final int FEW = 15;

    private static final Statistic AUC = new Statistic("auc", "AUC", Format.SHARE);
    private static final Statistic SE = new Statistic("se", "SE", Format.SHARE);
    private static final Statistic LOW = new Statistic("ci_low", "CI low", Format.SHARE);
    private static final Statistic HIGH = new Statistic("ci_high", "CI high", Format.SHARE);
    private static final Statistic Z = new Statistic("z", "z", Format.TEST);
    private static final Statistic CUTOFF = new Statistic("cutoff", "Cut-off", Format.MEASURE);
    private static final Statistic SENSITIVITY = new Statistic("sensitivity", "Sensitivity", Format.SHARE);
    private static final Statistic SPECIFICITY = new Statistic("specificity", "Specificity", Format.SHARE);
    private static final Statistic YOUDEN = new Statistic("youden", "Youden's J", Format.SHARE);

    private static final Layout TABLE = new Layout(
            "",
            "Areas under the ROC curve",
            "Levels",
            List.of(Statistic.N, AUC, LOW, HIGH, Statistic.P, CUTOFF, SENSITIVITY, SPECIFICITY),
            "AUC is the chance that a participant of the level named first has the higher value; p tests it against .5."
                    + " Values above Youden's cut-off count as that level. The cut-off was chosen on these data, so its"
                    + " sensitivity and specificity are optimistic.");

    private static final Citation DELONG = new Citation(
            "DeLong et al., 1988",
            "DeLong, E. R., DeLong, D. M., & Clarke-Pearson, D. L. (1988). Comparing the areas under two or more"
                    + " correlated receiver operating characteristic curves: A nonparametric approach. Biometrics,"
                    + " 44(3), 837–845.");
    private static final Citation YOUDEN_1950 = new Citation(
            "Youden, 1950", "Youden, W. J. (1950). Index for rating diagnostic tests. Cancer, 3(1), 32–35.");

    @Override
    public String label() {
        return "ROC analysis of " + Words.spaced(factor);
    }

    @Override
    public List<String> factors() {
        return List.of(factor);
    }

    @Override
    public Question question() {
        return Question.MODEL_TERM;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(PlannedTerms.of(levels.contrasts(factors())));
    }

    @Override
    public List<Layout> layouts() {
        return List.of(TABLE);
    }

    @Override
    public void checkLevels(Function<String, List<String>> levels, Faults faults) {
        TwoLevels.check(factor, "factor", levels.apply(factor), faults);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        builder.leftOut(sample.complete(List.of()).leftOut());
        LevelValues values = LevelValues.of(sample, factor);
        Cell earlier = TwoLevels.of(factor, sample).get(0);
        Cell later = values.levels().get(1);
        for (Cell level : values.levels()) {
            if (values.at(level).length == 0) {
                throw new Undefined("no participant has a value for " + level.words());
            }
        }
        double[] controls = values.at(earlier);
        double[] cases = values.at(later);
        RocCurve curve = RocCurve.of(controls, cases);
        FindingBuilder.Entry row = builder.row(TABLE, Term.contrast(earlier, later))
                .put(Statistic.N, controls.length + cases.length)
                .put(AUC, curve.area())
                .attempt(
                        "Interval and test",
                        same -> same.put(SE, curve.se().get())
                                .put(LOW, curve.interval(sample.confidence()).low())
                                .put(HIGH, curve.interval(sample.confidence()).high())
                                .put(Z, curve.z())
                                .put(Statistic.P, curve.p()));
        String size = "AUC = " + Digits.bounded(curve.area(), 2);
        builder.say("For " + later.words() + " (n = " + cases.length + ") against " + earlier.words() + " (n = "
                + controls.length + "), " + size + test(curve, sample) + ".");
        if (curve.se().optional().isPresent() && curve.p() < sample.alpha()) {
            builder.headline(
                    "tells the groups apart, "
                            + (curve.area() > 0.5
                                    ? Headline.higher(later.words(), earlier.words())
                                    : Headline.higher(earlier.words(), later.words())),
                    size,
                    Digits.pEquals(curve.p()));
        }
        if (curve.se().optional().isPresent() && Math.min(controls.length, cases.length) < FEW) {
            builder.caution(
                    "With fewer than " + FEW + " participants at a level, DeLong's interval tends to be too"
                            + " narrow and its p value too small. 'type: mann_whitney' tests the same ordering in a small sample.");
        }
        if (curve.area() < 0.5) {
            row.note("No cut-off is given: the area is below .5, so lower values go with " + later.words()
                    + ". Declare the levels in the other order to get one.");
            builder.say("The area is below .5: lower values went with " + later.words() + ".");
        } else {
            cutoff(curve, later, row, sample, builder);
        }
        builder.plot("ROC curves; the dashed line is chance", plot(curve, size));
    }

    private static String test(RocCurve curve, AnalysisData sample) {
        if (curve.se().whyNot().isPresent()) {
            return "; it has no interval or test, as " + curve.se().whyNot().get();
        }
        Interval interval = curve.interval(sample.confidence());
        return ", " + Digits.confidence(sample.alpha()) + " CI [" + Digits.bounded(interval.low(), 2) + ", "
                + Digits.bounded(interval.high(), 2) + "], z = " + Digits.fixed(curve.z(), 2) + ", "
                + Digits.pEquals(curve.p());
    }

    private static void cutoff(
            RocCurve curve, Cell later, FindingBuilder.Entry row, AnalysisData sample, FindingBuilder builder) {
        List<RocCurve.Point> best = curve.best();
        if (best.isEmpty()) {
            row.note("No cut-off does better than chance.");
            return;
        }
        RocCurve.Point point = best.get(0);
        row.put(CUTOFF, point.cutoff())
                .put(SENSITIVITY, point.sensitivity())
                .put(SPECIFICITY, point.specificity())
                .put(YOUDEN, point.youden());
        if (best.size() > 1) {
            row.note(best.size() + " cut-offs share the largest Youden index; the lowest is given.");
        }
        builder.say("Taking values above " + sample.text(point.cutoff()) + sample.unit() + " as " + later.words()
                + " gave a sensitivity of " + Digits.bounded(point.sensitivity(), 2) + " and a specificity of "
                + Digits.bounded(point.specificity(), 2)
                + ", which are optimistic because the cut-off was chosen on these data.");
    }

    private static Plot plot(RocCurve curve, String size) {
        double[] ends = {0, 1};
        List<Plot.Point> points = curve.points().stream()
                .map(point -> Plot.Point.at(1 - point.specificity(), point.sensitivity()))
                .toList();
        return new Plot(
                size,
                Plot.Axis.of("1 − specificity"),
                Plot.Axis.of("Sensitivity"),
                List.of(
                        Plot.Series.of(Plot.Mark.DASHED_LINE, Plot.Series.NEUTRAL, "", ends, ends),
                        new Plot.Series(Plot.Mark.LINE, 0, "", points)));
    }

    @Override
    public String methods(Tense tense) {
        return "How well each outcome tells the two levels of " + Words.spaced(factor) + " apart " + tense.was()
                + " measured by the area under the empirical ROC curve, with higher values counting towards the later"
                + " level whatever the result. The area's standard error " + DELONG + " " + tense.was()
                + " used for its interval and for a two-sided z test against 0.5. Unless the area is below 0.5, the"
                + " cut-off with the largest sum of sensitivity and specificity " + YOUDEN_1950 + " " + tense.was()
                + " chosen on the same data, without validation.";
    }

    @Override
    public List<Citation> citations() {
        return List.of(DELONG, YOUDEN_1950);
    }
}
