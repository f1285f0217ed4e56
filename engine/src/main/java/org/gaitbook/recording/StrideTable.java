package org.gaitbook.recording;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Strides that were read from a table. There are no samples, so their spans are counted in steps: a stride covers two,
 * the next of the same foot begins where it ends, and the other foot's begins halfway. Missing strides leave a gap.
 *
 * @param rows in the order of time
 * @param units of each series
 */
public record StrideTable(Map<Span, StrideTable.Row> rows, Map<String, String> units, List<Remark> remarks) {
    /**
     * One stride.
     *
     * @param end in seconds
     * @param duration in seconds
     * @param otherFoot whether it is of the foot that does not make the series
     * @param values by series; empty if a cell of the row is blank
     */
    public record Row(double end, double duration, boolean otherFoot, Map<String, Double> values) {
        public double start() {
            return end - duration;
        }
    }

    public Row row(Span stride) {
        return Objects.requireNonNull(rows.get(stride));
    }

    public List<Span> where(Predicate<Row> test) {
        return rows.keySet().stream().filter(stride -> test.test(row(stride))).toList();
    }

    public boolean hasBothFeet() {
        return rows.values().stream().anyMatch(Row::otherFoot);
    }
}
