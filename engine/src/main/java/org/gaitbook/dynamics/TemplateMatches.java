package org.gaitbook.dynamics;

import java.util.Arrays;

/**
 * Counts the matching pairs of templates exactly, 64 pairs at a time.
 *
 * <p>The samples within tolerance of any one sample are an interval of ranks, so after one sort no values are
 * compared again. With templates listed in the order of their first samples, those that match in that sample stand
 * next to each other. For each later sample, a table holds the set of templates below each rank as bits: those in an
 * interval are the difference of two rows, and those that match throughout are the intersection over the samples.
 * Tables cover one block of templates at a time, which keeps them small enough for the processor's cache.
 */
final class TemplateMatches {

    private static final int WORDS = 4;
    private static final int BLOCK = WORDS * Long.SIZE;

    /** Row t is the set of a block's first t templates. */
    private static final long[] FIRST_TEMPLATES = firstTemplates();

    /** Unordered pairs that match for m samples, and for m + 1. */
    record Counts(long shorter, long longer) {}

    private final int m;
    /** For each sample: its rank, and the ranks [lowest, beyond) of the samples that it matches. */
    private final int[] rank;

    private final int[] lowest;
    private final int[] beyond;
    /** Where each template starts, in the order of first samples. */
    private final int[] starts;
    /** For each template in that order, the first later one whose first sample is too high to match. */
    private final int[] reach;

    /** One for each sample of a template after its first. */
    private final RankTable[] tables;

    private final long[] matching = new long[WORDS];
    private long shorter;
    private long longer;

    private TemplateMatches(double[] x, int m, double tolerance) {
        this.m = m;
        int[] order = ValueOrder.of(x);
        rank = new int[x.length];
        lowest = new int[x.length];
        beyond = new int[x.length];
        findIntervals(x, order, tolerance);
        starts = new int[x.length - m];
        reach = new int[starts.length];
        listTemplates(order);
        tables = new RankTable[m];
        Arrays.setAll(tables, k -> new RankTable(x.length, listed(lowest, k + 1), listed(beyond, k + 1)));
    }

    static Counts count(double[] x, int m, double tolerance) {
        return new TemplateMatches(x, m, tolerance).countAll();
    }

    /** Rounded subtraction is monotonic, so the sweep decides every pair as |a − b| ≤ tolerance itself would. */
    private void findIntervals(double[] x, int[] order, double tolerance) {
        int low = 0;
        int high = 0;
        for (int r = 0; r < order.length; r++) {
            int i = order[r];
            while (x[i] - x[order[low]] > tolerance) {
                low++;
            }
            while (high < order.length && x[order[high]] - x[i] <= tolerance) {
                high++;
            }
            rank[i] = r;
            lowest[i] = low;
            beyond[i] = high;
        }
    }

    private void listTemplates(int[] order) {
        int[] templatesBelow = new int[order.length + 1];
        int listed = 0;
        for (int r = 0; r < order.length; r++) {
            if (order[r] < starts.length) {
                starts[listed++] = order[r];
            }
            templatesBelow[r + 1] = listed;
        }
        for (int t = 0; t < starts.length; t++) {
            reach[t] = templatesBelow[beyond[starts[t]]];
        }
    }

    /** The values for sample k of each template, in the templates' order, so that they are read in sequence. */
    private int[] listed(int[] bySample, int k) {
        int[] listed = new int[starts.length];
        for (int t = 0; t < starts.length; t++) {
            listed[t] = bySample[starts[t] + k];
        }
        return listed;
    }

    private Counts countAll() {
        int firstInReach = 0;
        for (int from = 0; from < starts.length; from += BLOCK) {
            int to = Math.min(from + BLOCK, starts.length);
            int[] ranks = new int[to - from];
            for (int k = 1; k <= m; k++) {
                for (int t = from; t < to; t++) {
                    ranks[t - from] = rank[starts[t] + k];
                }
                tables[k - 1].fill(ranks);
            }
            while (reach[firstInReach] <= from) {
                firstInReach++;
            }
            for (int t = firstInReach; t < to; t++) {
                countPartners(t, t + 1 - from, reach[t] - from);
            }
        }
        return new Counts(shorter, longer);
    }

    /** Counts the matches of template t among the block's templates [first, end). */
    private void countPartners(int t, int first, int end) {
        int low = Math.max(first, 0) * WORDS;
        int high = Math.min(end, BLOCK) * WORDS;
        if (m == 2) {
            countWithTwoTables(t, low, high);
            return;
        }
        for (int w = 0; w < WORDS; w++) {
            matching[w] = FIRST_TEMPLATES[high + w] ^ FIRST_TEMPLATES[low + w];
        }
        for (int k = 1; k < m; k++) {
            tables[k - 1].retain(matching, t);
        }
        shorter += size(matching);
        tables[m - 1].retain(matching, t);
        longer += size(matching);
    }

    /** The same for the usual m = 2 in one pass, which stores no set. */
    private void countWithTwoTables(int t, int low, int high) {
        long[] second = tables[0].rows;
        int secondLow = tables[0].lowRow(t);
        int secondHigh = tables[0].highRow(t);
        long[] third = tables[1].rows;
        int thirdLow = tables[1].lowRow(t);
        int thirdHigh = tables[1].highRow(t);
        int inTwo = 0;
        int inThree = 0;
        for (int w = 0; w < WORDS; w++) {
            long set = (FIRST_TEMPLATES[high + w] ^ FIRST_TEMPLATES[low + w])
                    & (second[secondHigh + w] ^ second[secondLow + w]);
            inTwo += Long.bitCount(set);
            inThree += Long.bitCount(set & (third[thirdHigh + w] ^ third[thirdLow + w]));
        }
        shorter += inTwo;
        longer += inThree;
    }

    private static long[] firstTemplates() {
        long[] rows = new long[(BLOCK + 1) * WORDS];
        for (int t = 0; t < BLOCK; t++) {
            System.arraycopy(rows, t * WORDS, rows, (t + 1) * WORDS, WORDS);
            rows[(t + 1) * WORDS + (t >> 6)] |= 1L << t;
        }
        return rows;
    }

    private static int size(long[] set) {
        int size = 0;
        for (int w = 0; w < WORDS; w++) {
            size += Long.bitCount(set[w]);
        }
        return size;
    }

    /** Row r is the set of the block's r templates that rank lowest in one of their samples. */
    private static final class RankTable {

        private final long[] rows = new long[(BLOCK + 1) * WORDS];
        /** The ranks that occur in the block, as bits, and how many of them come before each word. */
        private final long[] present;

        private final int[] presentBefore;
        private final int[] lowest;
        private final int[] beyond;

        RankTable(int samples, int[] lowest, int[] beyond) {
            this.lowest = lowest;
            this.beyond = beyond;
            present = new long[samples / Long.SIZE + 1];
            presentBefore = new int[present.length];
        }

        void fill(int[] ranks) {
            Arrays.fill(present, 0);
            for (int r : ranks) {
                present[r >> 6] |= 1L << r;
            }
            for (int w = 1; w < present.length; w++) {
                presentBefore[w] = presentBefore[w - 1] + Long.bitCount(present[w - 1]);
            }
            Arrays.fill(rows, 0);
            for (int t = 0; t < ranks.length; t++) {
                rows[(countBelow(ranks[t]) + 1) * WORDS + (t >> 6)] = 1L << t;
            }
            for (int i = WORDS; i < rows.length; i++) {
                rows[i] |= rows[i - WORDS];
            }
        }

        /** Removes from the set the templates that do not match template t in this sample. */
        void retain(long[] set, int t) {
            int low = lowRow(t);
            int high = highRow(t);
            for (int w = 0; w < WORDS; w++) {
                set[w] &= rows[high + w] ^ rows[low + w];
            }
        }

        int lowRow(int t) {
            return countBelow(lowest[t]) * WORDS;
        }

        int highRow(int t) {
            return countBelow(beyond[t]) * WORDS;
        }

        private int countBelow(int rank) {
            return presentBefore[rank >> 6] + Long.bitCount(present[rank >> 6] & ((1L << rank) - 1));
        }
    }
}
