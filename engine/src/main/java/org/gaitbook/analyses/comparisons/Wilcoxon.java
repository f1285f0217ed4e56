package org.gaitbook.analyses.comparisons;

import org.gaitbook.analyses.Citations;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;

/** Compares conditions by the signed ranks of the differences; with more than two levels, every pair. */
@Type(name = "wilcoxon", meaning = "Wilcoxon's signed-rank test between the levels of a condition.")
public record Wilcoxon(
        @Key(value = "The conditions to compare.", refers = Refers.CONDITION)
        String factor,

        @Embedded RankTestKeys keys)
        implements RankTestAnalysis {

    @Override
    public String testName() {
        return "Wilcoxon's signed-rank test";
    }

    @Override
    public boolean paired() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        return report().methods(
                        "Wilcoxon's signed-rank test " + Citations.WILCOXON + " on the differences that are not zero",
                        "below 50 pairs with no ties or zeros",
                        tense);
    }
}
