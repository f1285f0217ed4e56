package org.gaitbook.data.tables;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.recording.Trial;

/**
 * What the tables of outcomes hold.
 *
 * @param cohort its participants are those with at least one value
 * @param units every outcome in order, with the unit that the table gives it or ""
 * @param values those within the design, in no particular order; blanks are left out unless a note explains them
 */
public record OutcomeFile(Cohort cohort, Map<String, String> units, List<Value> values) {
    /** One value. The episode counts from 1, and is 0 for a whole trial. */
    public record Value(Trial trial, int episode, String outcome, OptionalDouble value, String note, String file) {}
}
