package org.gaitbook.analyses.comparisons;

import java.util.List;
import java.util.Optional;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Words;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;

/** A rank test of every pair of levels. */
interface RankTestAnalysis extends PairwiseAnalysis {

    RankTestKeys keys();

    @Override
    default Alternative alternative() {
        return keys().alternative();
    }

    @Override
    default Correction correction() {
        return keys().correction();
    }

    default RankTestReport report() {
        return new RankTestReport(paired() ? "V" : "U", pairs());
    }

    @Override
    default String label() {
        return testName() + " of " + Words.spaced(factor());
    }

    @Override
    default List<String> compared() {
        return factors();
    }

    /** Ties can make the Hodges–Lehmann estimate 0 although the ranks clearly differ. */
    @Override
    default Optional<Statistic> direction() {
        return Optional.of(RankTestReport.R);
    }

    @Override
    default List<Layout> layouts() {
        return List.of(report().table(testName() + "s"));
    }

    @Override
    default void analyse(AnalysisData sample, FindingBuilder builder) {
        report().analyse(sample, builder, layouts().get(0));
    }
}
