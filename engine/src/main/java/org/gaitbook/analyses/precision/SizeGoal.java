package org.gaitbook.analyses.precision;

import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Tense;

/** What a sample must be large enough for: the power of a test, or the precision of an estimate. */
interface SizeGoal {

    /** Such as "a paired t test". */
    String words();

    /** The number of equal groups; 1 if there are none. */
    int groups();

    /** What its table shows before the sizes. */
    List<Statistic> assumed();

    /** What its table shows after them: the power or precision that is reached. */
    Statistic reached();

    /** What the columns of {@link #assumed} mean. */
    String note();

    void solve(AnalysisData sample, SizeReport report);

    String methods(Tense tense);

    default List<Citation> citations() {
        return List.of();
    }
}
