package org.gaitbook.analyses.comparisons;

import org.gaitbook.analyses.Citations;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;

/** Compares the ranks of independent groups; with more than two levels, every pair. */
@Type(name = "mann_whitney", meaning = "The Mann–Whitney test between the levels of a group factor.")
public record MannWhitney(
        @Key(value = "The groups to compare.", refers = Refers.GROUP)
        String factor,

        @Embedded RankTestKeys keys) implements RankTestAnalysis {

    @Override
    public String testName() {
        return "Mann–Whitney test";
    }

    @Override
    public boolean paired() {
        return false;
    }

    @Override
    public String methods(Tense tense) {
        return report().methods(
                        "the Mann–Whitney test " + Citations.MANN_WHITNEY,
                        "below 50 values in each group with no ties",
                        tense);
    }
}
