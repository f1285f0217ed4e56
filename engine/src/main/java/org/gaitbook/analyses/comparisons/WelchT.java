package org.gaitbook.analyses.comparisons;

import org.gaitbook.analyses.Citations;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.TTests;

/** Compares independent groups without assuming equal variances; with more than two levels, every pair. */
@Type(name = "welch_t", meaning = "Welch's t test between the levels of a group factor.")
public record WelchT(
        @Key(value = "The groups to compare.", refers = Refers.GROUP)
        String factor,

        @Embedded TTestKeys keys) implements TTestAnalysis {

    @Override
    public String testName() {
        return "Welch's t test";
    }

    @Override
    public boolean paired() {
        return false;
    }

    @Override
    public TTests.Result test(TTests tests, double[] earlier, double[] later) {
        return tests.welch(earlier, later);
    }

    @Override
    public String methods(Tense tense) {
        return "The levels of " + Words.spaced(factor)
                + " " + tense.were() + " compared with Welch's t test " + Citations.WELCH
                + ", with Cohen's d over the root mean of the two variances as the effect size. "
                + report().methods(pairs().hypothesis(tense), tense) + " " + pairs().methods(tense);
    }
}
