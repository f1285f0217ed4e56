package org.gaitbook.analyses.precision;

import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.anova.InteractionPower;

/** The power of the test of a mixed ANOVA's interaction; see {@link InteractionPower}. */
record InteractionGoal(int groups, int measurements, double effect, double correlation, double epsilon, double power)
        implements SizeGoal {

    private static final Citation FAUL = new Citation(
            "Faul et al., 2007",
            "Faul, F., Erdfelder, E., Lang, A.-G., & Buchner, A. (2007). G*Power 3: A flexible statistical power analysis program for the social, behavioral, and biomedical sciences. Behavior Research Methods, 39(2), 175–191.");

    @Override
    public String words() {
        return "the interaction of a mixed ANOVA";
    }

    @Override
    public List<Statistic> assumed() {
        return List.of(SizeReport.EFFECT);
    }

    @Override
    public Statistic reached() {
        return SizeReport.POWER;
    }

    @Override
    public String note() {
        return "The effect size is Cohen's f as in G*Power 3, in SDs within a cell. An f from a partial η², as SPSS or an"
                + " ANOVA table gives it, must be converted first, or the sample is usually too small. The required n is for each group";
    }

    @Override
    public void solve(AnalysisData sample, SizeReport report) {
        report.powered(
                Term.NONE,
                "To detect " + interaction() + " with " + SizeReport.percent(power) + " power at α = "
                        + Digits.alpha(sample.alpha()),
                effect,
                new InteractionPower(groups, measurements, effect, correlation, epsilon, sample.alpha()),
                power);
    }

    private String interaction() {
        return "an interaction of f = " + Digits.plain(effect) + " between " + groups + " groups and " + measurements
                + " repeated measurements";
    }

    @Override
    public String methods(Tense tense) {
        return "The smallest sample that gives a mixed analysis of variance " + SizeReport.percent(power)
                + " power for "
                + interaction() + " " + tense.was()
                + " calculated from the noncentral F distribution, assuming groups of equal size and variance, a correlation of "
                + Digits.plain(correlation).replace('-', '−') + " between measurements, and "
                + (epsilon == 1 ? "sphericity" : "a correction for sphericity of ε = " + Digits.plain(epsilon))
                + ". Cohen's f is the SD of the interaction effects over the SD within a cell, as in G*Power 3 " + FAUL
                + ", and so does not include the correlation.";
    }

    @Override
    public List<Citation> citations() {
        return List.of(FAUL);
    }
}
