package org.gaitbook.analyses.comparisons;

import org.gaitbook.analyses.Citations;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.TTests;

/** Compares independent groups of equal variance; with more than two levels, every pair. */
@Type(name = "student_t", meaning = "Student's t test between the levels of a group factor.")
public record StudentT(
        @Key(value = "The groups to compare.", refers = Refers.GROUP)
        String factor,

        @Embedded TTestKeys keys) implements TTestAnalysis {

    @Override
    public String testName() {
        return "Student's t test";
    }

    @Override
    public boolean paired() {
        return false;
    }

    @Override
    public TTests.Result test(TTests tests, double[] earlier, double[] later) {
        return tests.student(earlier, later);
    }

    @Override
    public String methods(Tense tense) {
        return "The levels of " + Words.spaced(factor)
                + " " + tense.were()
                + " compared with Student's t test, with Cohen's d over the pooled SD as the effect size "
                + Citations.COHEN + ". "
                + report().methods(pairs().hypothesis(tense), tense) + " " + pairs().methods(tense);
    }
}
