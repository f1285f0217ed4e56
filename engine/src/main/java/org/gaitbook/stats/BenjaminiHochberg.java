package org.gaitbook.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Controls the false discovery rate: the i-th smallest of m p values becomes the least m·p(j)/j over j ≥ i. */
public final class BenjaminiHochberg {
    private BenjaminiHochberg() {}

    /** As R's {@code p.adjust(p, "BH")}. */
    public static double[] adjust(double[] p) {
        List<Integer> ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double lowest = 1;
        for (int rank = p.length; rank >= 1; rank--) {
            int i = ascending.get(rank - 1);
            lowest = Math.min(lowest, (double) p.length / rank * p[i]);
            adjusted[i] = lowest;
        }
        return adjusted;
    }
}
