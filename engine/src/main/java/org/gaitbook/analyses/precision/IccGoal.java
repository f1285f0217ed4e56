package org.gaitbook.analyses.precision;

import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.anova.IccPrecision;

/** The width of the confidence interval of an ICC; see {@link IccPrecision}. */
record IccGoal(double icc, int measurements, double width) implements SizeGoal {

    private static final Citation BONETT = new Citation(
            "Bonett, 2002",
            "Bonett, D. G. (2002). Sample size requirements for estimating intraclass correlations with desired precision. Statistics in Medicine, 21(9), 1331–1335.");
    private static final int FEW = 15;
    private static final String TOO_FEW =
            "With fewer than " + FEW + " participants the approximation understates the width, so enrol more.";
    private static final Statistic ICC = new Statistic("icc", "Expected ICC", Statistic.Format.BOUNDED);
    private static final Statistic WIDTH = new Statistic("width", "Width", Statistic.Format.BOUNDED);

    @Override
    public String words() {
        return "the precision of an ICC";
    }

    @Override
    public int groups() {
        return 1;
    }

    @Override
    public List<Statistic> assumed() {
        return List.of(ICC);
    }

    @Override
    public Statistic reached() {
        return WIDTH;
    }

    @Override
    public String note() {
        return "The width is that of the whole confidence interval. The required n is the number of participants with every value";
    }

    @Override
    public void solve(AnalysisData sample, SizeReport report) {
        IccPrecision precision = new IccPrecision(icc, measurements, sample.alpha());
        int n = precision.sampleSize(width);
        String purpose = "To estimate " + expected() + " with a " + Digits.confidence(sample.alpha())
                + " confidence interval of width " + Digits.plain(width);
        report.sized(report.builder().row(report.table(), Term.NONE).put(ICC, icc), purpose, n)
                .put(WIDTH, precision.width(n));
        report.builder()
                .say(
                        "The width is an average: about half of such studies get a wider interval, and"
                                + " more of them do if the measurements differ systematically and the ICC is of absolute agreement.");
        if (n < FEW) {
            report.builder().note(TOO_FEW);
            report.builder().say(TOO_FEW);
        }
        // The approximation runs away for very few participants, so the curve starts at three times the width sought.
        report.draw(Term.NONE, "interval width", n, precision.sampleSize(3 * width), width, precision::width);
    }

    private String expected() {
        return "an ICC of " + Digits.plain(icc) + " from " + measurements + " measurements of each participant";
    }

    @Override
    public String methods(Tense tense) {
        return "The smallest sample that estimates " + expected() + " with a confidence interval of expected width "
                + Digits.plain(width) + " " + tense.was() + " calculated by Bonett's approximation " + BONETT
                + (IccPrecision.addsParticipants(icc, measurements)
                        ? ", with his addition of 5 × ICC participants"
                        : "")
                + ". The ICC is that of a single measurement.";
    }

    @Override
    public List<Citation> citations() {
        return List.of(BONETT);
    }
}
