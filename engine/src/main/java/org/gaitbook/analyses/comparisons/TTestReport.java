package org.gaitbook.analyses.comparisons;

import java.util.List;
import java.util.function.BiFunction;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPlot;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Equivalence;
import org.gaitbook.stats.TTests;

/**
 * Reports the statistics and sentence of a t test. With equivalence bounds, {@code p} is that of the two one-sided
 * tests.
 *
 * @param symbol of its effect size: d or dz
 * @param bounds none, one for ±, or the lower and the upper
 */
record TTestReport(String symbol, Alternative alternative, List<Double> bounds) {

    static final String EQUIVALENCE =
            "Tests for equivalence instead (TOST): the bounds of a negligible difference in the outcome's unit, as [lower, upper] or one number for ±.";

    private static final Statistic G = new Statistic("hedges_g", "g", Statistic.Format.TEST);
    private static final Statistic T_LOWER = new Statistic("t_lower", "t, lower bound", Statistic.Format.TEST);
    private static final Statistic T_UPPER = new Statistic("t_upper", "t, upper bound", Statistic.Format.TEST);
    private static final Statistic P_LOWER = new Statistic("p_lower", "p, lower bound", Statistic.Format.PROBABILITY);
    private static final Statistic P_UPPER = new Statistic("p_upper", "p, upper bound", Statistic.Format.PROBABILITY);
    private static final Statistic P_DIFFERENCE =
            new Statistic("p_difference", "p of a difference", Statistic.Format.PROBABILITY);
    private static final Statistic TOST_LOW = new Statistic("tost_ci_low", "TOST CI low", Statistic.Format.MEASURE);
    private static final Statistic TOST_HIGH = new Statistic("tost_ci_high", "TOST CI high", Statistic.Format.MEASURE);

    void check(Faults faults) {
        if (!bounds.isEmpty()) {
            faults.addIf(
                    bounds.size() > 2 || lower() >= upper(),
                    "equivalence",
                    "'equivalence' gives no range. Write one positive number, or [lower, upper] with the lower bound first");
            faults.addIf(
                    alternative != Alternative.TWO_SIDED,
                    "alternative",
                    "an equivalence test has its own two one-sided hypotheses. Remove 'alternative' or 'equivalence'");
        }
    }

    private double lower() {
        return bounds.size() == 1 ? -bounds.get(0) : bounds.get(0);
    }

    private double upper() {
        return bounds.get(bounds.size() - 1);
    }

    private String range() {
        return (Digits.plain(lower()) + " to " + Digits.plain(upper())).replace('-', '−');
    }

    private Statistic d(String suffix) {
        return new Statistic("cohens_" + symbol + suffix, symbol + Words.spaced(suffix), Statistic.Format.TEST);
    }

    /** The factors whose differences it can mark in a table; a sign for equivalence would be read as its opposite. */
    List<String> compared(String factor) {
        return bounds.isEmpty() ? List.of(factor) : List.of();
    }

    String caption(String tests) {
        return tests + (bounds.isEmpty() ? "" : " of equivalence");
    }

    List<Statistic> shown(Statistic estimate) {
        return bounds.isEmpty()
                ? List.of(
                        Statistic.N,
                        estimate,
                        Statistic.CI_LOW,
                        Statistic.CI_HIGH,
                        Statistic.T,
                        Statistic.DF,
                        Statistic.P,
                        d(""))
                : List.of(
                        Statistic.N, estimate, TOST_LOW, TOST_HIGH, T_LOWER, T_UPPER, Statistic.DF, Statistic.P, d(""));
    }

    String note() {
        return "The effect size is Cohen's " + symbol + "."
                + (bounds.isEmpty()
                        ? ""
                        : " p is the larger of two one-sided tests (TOST); a small p shows equivalence, a difference within "
                                + range() + ". The TOST interval has the confidence 1 − 2α.");
    }

    /** How it was tested, given what would be said of a test for a difference. */
    String methods(String hypothesis, Tense tense) {
        return bounds.isEmpty()
                ? hypothesis
                : "Equivalence " + tense.was() + " tested with two one-sided tests " + Citations.SCHUIRMANN
                        + ", or TOST, for a difference within " + range() + " in the outcome's unit.";
    }

    Layout table(Pairwise pairs, String tests) {
        return pairs.table(caption(tests), shown(Statistic.ESTIMATE), note());
    }

    /** Tests every pair of levels. */
    void analyse(
            Pairwise pairs,
            AnalysisData sample,
            FindingBuilder builder,
            Layout table,
            BiFunction<TTests, Pairwise.Pair, TTests.Result> test) {
        TTests tests = new TTests(alternative, sample.confidence());
        pairs.analyse(
                sample,
                builder,
                table,
                LevelPlot.Centre.MEAN,
                pair -> verdict(
                        sample,
                        test.apply(tests, pair),
                        Statistic.ESTIMATE,
                        "The difference " + pair.term().words(),
                        0));
    }

    /** The verdict on an estimate, which the sentence calls {@code subject}. The bounds lie about {@code against}. */
    DifferenceTest verdict(
            AnalysisData sample, TTests.Result result, Statistic heading, String subject, double against) {
        String estimate = subject + " was " + sample.text(result.estimate()) + sample.unit();
        String effect = symbol + " = " + Digits.fixed(result.cohensD().value(), 2);
        if (bounds.isEmpty()) {
            String opening = estimate + ", " + sample.text(result.interval()) + ", " + t(result.t(), result.df());
            return new DifferenceTest(
                    result.p(),
                    row -> put(row, heading, result).put(Statistic.T, result.t()),
                    significant -> opening,
                    effect,
                    DifferenceTest.relation(result.t()),
                    "by " + sample.text(Math.abs(result.estimate() - against)) + sample.unit());
        }
        Equivalence tost = Equivalence.of(result, against + lower(), against + upper(), sample.alpha());
        String interval = tost.interval()
                .optional()
                .map(ci -> ", " + Digits.confidence(2 * sample.alpha()) + " CI [" + sample.text(ci.low()) + ", "
                        + sample.text(ci.high()) + "]")
                .orElse("");
        return new DifferenceTest(
                tost.p(),
                row -> put(put(row, heading, result).put(P_DIFFERENCE, result.p()), tost),
                significant -> estimate + interval + "; equivalence, a difference within " + range() + sample.unit()
                        + ", was " + (significant ? "" : "not ") + "shown by two one-sided tests, "
                        + t(tost.t(), result.df()),
                effect,
                "equivalent, within " + range() + sample.unit() + ", to",
                "difference " + sample.text(result.estimate() - against) + sample.unit());
    }

    private static String t(double t, double df) {
        return "t(" + Digits.brief(df) + ") = " + Digits.fixed(t, 2);
    }

    private FindingBuilder.Entry put(FindingBuilder.Entry row, Statistic estimate, TTests.Result result) {
        row.put(estimate, result.estimate())
                .put(Statistic.SE, result.se())
                .put(result.interval())
                .put(Statistic.DF, result.df())
                .put(d(""), result.cohensD().value())
                .put(d("_ci_low"), result.cohensD().interval().low())
                .put(d("_ci_high"), result.cohensD().interval().high());
        return row.attempt(
                "Hedges' g", same -> same.put(G, result.hedgesG().get().value()));
    }

    private static void put(FindingBuilder.Entry row, Equivalence tost) {
        row.put(T_LOWER, tost.tLower())
                .put(P_LOWER, tost.pLower())
                .put(T_UPPER, tost.tUpper())
                .put(P_UPPER, tost.pUpper())
                .attempt(
                        "TOST interval",
                        same -> same.put(TOST_LOW, tost.interval().get().low())
                                .put(TOST_HIGH, tost.interval().get().high()));
    }
}
