package org.gaitbook.analyses.comparisons;

import java.util.List;
import org.gaitbook.analyses.Citations;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.TTests;

/** Compares conditions within participants; with more than two levels, every pair. */
@Type(name = "paired_t", meaning = "The paired t test between the levels of a condition.")
public record PairedT(
        @Key(value = "The conditions to compare.", refers = Refers.CONDITION)
        String factor,

        @Key(value = Pairwise.ALTERNATIVE, otherwise = "two_sided")
        Alternative alternative,

        @Key(value = TTestReport.EQUIVALENCE, otherwise = "[]")
        List<Double> equivalence,

        @Key(value = Pairwise.CORRECTION, otherwise = "none")
        Correction correction)
        implements TTestAnalysis {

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
    public String methods() {
        return "The levels of " + Words.spaced(factor)
                + " were compared with the paired t test, with Cohen's dz over the SD of the differences as the effect size "
                + Citations.COHEN + ". "
                + report().methods(pairs().hypothesis()) + " " + pairs().methods();
    }
}
