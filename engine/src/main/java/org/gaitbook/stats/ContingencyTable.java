package org.gaitbook.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.apache.commons.statistics.inference.SignificanceResult;

/**
 * Tests of independence in a table of counts, as R's {@code chisq.test(correct = FALSE)} and {@code fisher.test}. It has
 * at least two rows and two columns, none of them empty.
 */
public final class ContingencyTable {

    private final long[][] counts;
    private final int[] rows;
    private final int[] columns;
    private final SignificanceResult pearson;

    public ContingencyTable(long[][] counts) {
        this.counts = Arrays.stream(counts).map(long[]::clone).toArray(long[][]::new);
        rows = Arrays.stream(counts)
                .mapToInt(row -> (int) Arrays.stream(row).sum())
                .toArray();
        columns = IntStream.range(0, counts[0].length)
                .map(j -> (int) Arrays.stream(counts).mapToLong(row -> row[j]).sum())
                .toArray();
        pearson = ChiSquareTest.withDefaults().test(counts);
    }

    public int n() {
        return Arrays.stream(rows).sum();
    }

    public double chiSquared() {
        return pearson.getStatistic();
    }

    public int df() {
        return (rows.length - 1) * (columns.length - 1);
    }

    public double p() {
        return pearson.getPValue();
    }

    /** √(χ² / (n (k − 1))), where k is the smaller of the numbers of rows and columns. */
    public double cramersV() {
        return Math.sqrt(chiSquared() / n() / (Math.min(rows.length, columns.length) - 1));
    }

    /** Cochran's (1954) rule: no expected count is below 1, and at most a fifth are below 5. */
    public boolean suitsChiSquared() {
        double[] expected = Arrays.stream(rows)
                .boxed()
                .flatMapToDouble(row -> Arrays.stream(columns).mapToDouble(column -> (double) row * column / n()))
                .toArray();
        return Arrays.stream(expected).allMatch(count -> count >= 1)
                && 5 * Arrays.stream(expected).filter(count -> count < 5).count() <= expected.length;
    }

    /** Fisher's exact p, unless the table is too large for it. */
    public Attempt<Double> fisherP() {
        return Attempt.of(() -> FisherExact.p(counts, rows, columns));
    }
}
