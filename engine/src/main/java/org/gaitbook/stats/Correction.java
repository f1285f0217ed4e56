package org.gaitbook.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How p values allow for the number of comparisons. */
public enum Correction {
    NONE,
    /** Each p times the number of comparisons. */
    BONFERRONI,
    /** Holm's (1979) step-down procedure. It has no intervals of its own; Bonferroni's are used, as in emmeans. */
    HOLM,
    /** The studentized range, for all pairs of a set of means (Tukey–Kramer). */
    TUKEY;

    /** Adjusts a family of p values, as R's {@code p.adjust}. Tukey's correction cannot work from p values alone. */
    public double[] adjust(double[] p) {
        return switch (this) {
            case NONE -> p.clone();
            case BONFERRONI ->
                Arrays.stream(p).map(each -> Math.min(1, each * p.length)).toArray();
            case HOLM -> holm(p);
            case TUKEY -> throw new IllegalArgumentException("Tukey's correction needs t statistics, not p values");
        };
    }

    private static double[] holm(double[] p) {
        List<Integer> ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int rank = 0; rank < p.length; rank++) {
            int i = ascending.get(rank);
            highest = Math.max(highest, Math.min(1, (p.length - rank) * p[i]));
            adjusted[i] = highest;
        }
        return adjusted;
    }
}
