package org.gaitbook.dynamics;

/** The indices of a signal from its lowest value to its highest, by a radix sort, which takes linear time. */
final class ValueOrder {

    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private ValueOrder() {}

    static int[] of(double[] x) {
        long[] keys = new long[x.length];
        int[] order = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            // With the sign bit flipped, and all bits of a negative number, doubles sort as unsigned integers.
            long bits = Double.doubleToRawLongBits(x[i]);
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
            order[i] = i;
        }
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            order = sortedByDigit(order, keys, shift);
        }
        return order;
    }

    private static int[] sortedByDigit(int[] order, long[] keys, int shift) {
        int[] next = new int[DIGIT_MASK + 2];
        for (long key : keys) {
            next[digit(key, shift) + 1]++;
        }
        for (int digit = 1; digit < next.length; digit++) {
            next[digit] += next[digit - 1];
        }
        int[] sorted = new int[order.length];
        for (int i : order) {
            sorted[next[digit(keys[i], shift)]++] = i;
        }
        return sorted;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & DIGIT_MASK;
    }
}
