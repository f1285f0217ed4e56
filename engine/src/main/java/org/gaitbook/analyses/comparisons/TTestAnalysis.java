package org.gaitbook.analyses.comparisons;

import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Question;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Faults;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.TTests;

/** A t test of every pair of levels, for a difference or for equivalence. */
public interface TTestAnalysis extends PairwiseAnalysis {

    TTestKeys keys();

    @Override
    default Alternative alternative() {
        return keys().alternative();
    }

    @Override
    default Correction correction() {
        return keys().correction();
    }

    default List<Double> equivalence() {
        return keys().equivalence();
    }

    TTests.Result test(TTests tests, double[] earlier, double[] later);

    default TTestReport report() {
        return new TTestReport(paired() ? "dz" : "d", alternative(), equivalence());
    }

    @Override
    default void check(Faults faults) {
        PairwiseAnalysis.super.check(faults);
        report().check(faults);
    }

    @Override
    default Question question() {
        return equivalence().isEmpty() ? Question.PAIR_DIFFERENCE : Question.EQUIVALENCE;
    }

    @Override
    default String label() {
        return testName() + " of " + (equivalence().isEmpty() ? "" : "equivalence across ") + Words.spaced(factor());
    }

    @Override
    default List<String> compared() {
        return report().compared(factor());
    }

    @Override
    default List<Layout> layouts() {
        return List.of(report().table(pairs(), testName() + "s"));
    }

    @Override
    default void analyse(AnalysisData sample, FindingBuilder builder) {
        Layout table = layouts().get(0);
        report().analyse(pairs(), sample, builder, table, (tests, pair) -> test(tests, pair.first(), pair.second()));
    }
}
