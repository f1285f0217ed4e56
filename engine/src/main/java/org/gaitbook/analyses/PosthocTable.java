package org.gaitbook.analyses;

import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.stats.Correction;

/** The table of the pairwise comparisons that follow an ANOVA or a model, and the name of their correction. */
public final class PosthocTable {

    private PosthocTable() {}

    public static Layout of(String caption, Correction correction) {
        return new Layout(
                "posthoc",
                caption,
                "Contrast",
                List.of(
                        Statistic.ESTIMATE,
                        Statistic.CI_LOW,
                        Statistic.CI_HIGH,
                        Statistic.T,
                        Statistic.DF,
                        Statistic.P_ADJUSTED),
                correction == Correction.NONE ? "Intervals and p values have no correction." : "",
                correction == Correction.NONE
                        ? ""
                        : "Intervals and p values have " + words(correction)
                                + " for the pairs of one outcome in one stratum"
                                + (correction == Correction.HOLM ? "; Holm's intervals are Bonferroni's." : "."));
    }

    /** "Holm's correction", or "no correction". */
    public static String words(Correction correction) {
        return correction == Correction.NONE
                ? "no correction"
                : Words.capital(Scalars.word(correction)) + "'s correction";
    }
}
