package org.gaitbook.analyses.comparisons;

import java.util.List;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.stats.RankAnova;

/** Reports the statistics and sentence of a rank test of all the levels of a factor. */
record RankAnovaReport(Statistic statistic, Statistic effect) {

    Layout table(String caption, String effectWords) {
        return new Layout(
                "",
                caption,
                "Effect",
                List.of(Statistic.N, statistic, Statistic.DF, Statistic.P, effect),
                "p is from the chi-square approximation, corrected for ties. " + effect.heading() + " is " + effectWords
                        + ".");
    }

    void write(RankAnova result, Term term, Layout table, double alpha, FindingBuilder builder) {
        builder.row(table, term)
                .put(Statistic.N, result.n())
                .put(statistic, result.statistic())
                .put(Statistic.DF, result.df())
                .put(Statistic.P, result.p())
                .put(effect, result.effect())
                .put(RankTestReport.EXACT, 0);
        boolean significant = result.p() < alpha;
        builder.say("The effect of " + term.words() + " was " + (significant ? "" : "not ")
                + "significant by the chi-square approximation, "
                + statistic.heading() + "(" + result.df() + ") = " + Digits.fixed(result.statistic(), 2) + ", "
                + Digits.pEquals(result.p())
                + ", " + effect.heading() + " " + Digits.share(result.effect()) + ", n = " + result.n() + ".");
        if (significant) {
            builder.headline(
                    "effect of " + term.words(),
                    effect.heading() + " " + Digits.share(result.effect()),
                    Digits.pEquals(result.p()));
        }
    }
}
