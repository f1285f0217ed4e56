package org.gaitbook.data;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.recording.Remark;

/** Looks for lost samples in a plain table that has a sensor's packet counter, but is timed by its rate alone. */
final class LostPackets {

    private static final String COUNTER = "(?i)(packet|sample)[ _]?counter|counter";

    private LostPackets() {}

    /** A column that does not mostly rise by 1 counts something else. A fall is the counter starting again. */
    static Optional<Remark> in(TextTable table, double rateHz) {
        int[] column = IntStream.range(0, table.header().size())
                .filter(i -> table.header().get(i).matches(COUNTER))
                .limit(1)
                .toArray();
        if (column.length == 0) {
            return Optional.empty();
        }
        TextTable.Columns read = table.numbers(column, false, (row, i) -> row.plainNumber(column[i]));
        double[] counts = read.values()[0];
        long steady = IntStream.range(1, counts.length)
                .filter(i -> counts[i] - counts[i - 1] == 1)
                .count();
        int[] skips = IntStream.range(1, counts.length)
                .filter(i -> counts[i] - counts[i - 1] >= 2)
                .toArray();
        if (skips.length == 0 || 2 * steady < counts.length) {
            return Optional.empty();
        }
        long lost = IntStream.of(skips)
                .mapToLong(i -> Math.round(counts[i] - counts[i - 1]) - 1)
                .sum();
        String name = table.header().get(column[0]);
        String remedy = IntStream.range(1, counts.length).allMatch(i -> counts[i] > counts[i - 1])
                ? "add time: {column: " + name + ", unit: " + Digits.plain(1000 / rateHz) + " ms} under 'data.signals'"
                : "insert a row of NaN for each lost sample";
        return Optional.of(Remark.warning("the column '" + name + "' skips " + Words.count(lost, "sample")
                + ", first at line " + read.lines()[skips[0]]
                + ", but the rows were taken as evenly spaced, which shortens the strides there; " + remedy));
    }
}
