package org.gaitbook.analyses.comparisons;

import java.util.List;
import java.util.Optional;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;

/** A test of two levels, made for every pair of a factor's levels. */
public interface PairwiseAnalysis extends Analysis, Checked {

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
    default Optional<String> oneSided() {
        return DifferenceTest.oneSided(alternative(), "the later level", "the earlier");
    }

    @Override
    default boolean asksForCorrection() {
        return correction() != Correction.NONE;
    }

    @Override
    default Question question() {
        return Question.PAIR_DIFFERENCE;
    }

    @Override
    default Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(PlannedTerms.of(levels.contrasts(factors())));
    }

    @Override
    default List<String> factors() {
        return List.of(factor());
    }
}
