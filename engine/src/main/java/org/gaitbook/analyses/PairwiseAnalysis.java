package org.gaitbook.analyses;

import java.util.List;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;

/** A test of two levels, made for every pair of a factor's levels. */
sealed interface PairwiseAnalysis extends Analysis, Checked permits RankTestAnalysis, TTestAnalysis {

    String factor();

    Alternative alternative();

    Correction correction();

    /** Whether the levels are conditions within participants, rather than independent groups. */
    boolean paired();

    /** As it opens a heading, such as "Welch's t test". */
    String testName();

    default Pairwise pairs() {
        return new Pairwise(factor(), paired(), alternative(), correction());
    }

    @Override
    default void check(Faults faults) {
        pairs().check(faults);
    }

    @Override
    default List<String> factors() {
        return List.of(factor());
    }
}
