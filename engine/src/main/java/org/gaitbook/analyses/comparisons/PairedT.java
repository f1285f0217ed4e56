package org.gaitbook.analyses.comparisons;

import org.gaitbook.analyses.Citations;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.TTests;

/** Compares conditions within participants; with more than two levels, every pair. */
@Type(name = "paired_t", meaning = "The paired t test between the levels of a condition.")
public record PairedT(
        @Key(value = "The conditions to compare.", refers = Refers.CONDITION)
        String factor,

        @Embedded TTestKeys keys) implements TTestAnalysis {

    @Override
    public String testName() {
        return "Paired t test";
    }

    @Override
    public boolean paired() {
        return true;
    }

    @Override
    public TTests.Result test(TTests tests, double[] earlier, double[] later) {
        return tests.paired(earlier, later);
    }

    @Override
    public String methods(Tense tense) {
        return "The levels of " + Words.spaced(factor)
                + " " + tense.were()
                + " compared with the paired t test, with Cohen's dz over the SD of the differences as the effect size "
                + Citations.COHEN + ". "
                + report().methods(pairs().hypothesis(tense), tense) + " " + pairs().methods(tense);
    }
}
