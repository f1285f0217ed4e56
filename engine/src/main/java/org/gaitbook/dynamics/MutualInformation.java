package org.gaitbook.dynamics;

import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;

/**
 * The average mutual information between a signal and its delayed copy, whose first minimum is the usual embedding
 * delay (Fraser and Swinney 1986): I = Σ p(a, b) log₂(p(a, b) / (p(a) p(b))). In place of that paper's adaptive
 * partition, samples fall into 16 bins of equal count, which a few impact peaks cannot distort. Equal values share a
 * bin. The probabilities at each lag are those of the pairs of samples that exist at that lag.
 */
public final class MutualInformation {

    public static final int BINS = 16;

    private static final int FEWEST_PAIRS = 4 * BINS;

    private MutualInformation() {}

    /** The information in bits at lags 0 to maxLag. */
    public static double[] curve(double[] x, int maxLag) {
        Preconditions.requireAtLeast(0, maxLag, "the longest lag");
        Preconditions.requireLength(x, (long) maxLag + FEWEST_PAIRS, "mutual information up to lag " + maxLag);
        Preconditions.requireVariation(x);
        int[] bins = bins(x);
        return IntStream.rangeClosed(0, maxLag)
                .mapToDouble(lag -> information(bins, lag))
                .toArray();
    }

    /** The first lag that is lower than the one before it and no higher than the one after. */
    public static int firstMinimum(double[] curve) {
        for (int lag = 1; lag < curve.length - 1; lag++) {
            if (curve[lag] < curve[lag - 1] && curve[lag] <= curve[lag + 1]) {
                return lag;
            }
        }
        throw new Undefined("the mutual information has no minimum before lag " + (curve.length - 1)
                + "; give the delay as a number");
    }

    private static int[] bins(double[] x) {
        int[] order = ValueOrder.of(x);
        int[] bins = new int[x.length];
        for (int first = 0; first < order.length; ) {
            int end = first + 1;
            while (end < order.length && x[order[end]] == x[order[first]]) {
                end++;
            }
            long middleRank = (first + end - 1L) / 2;
            while (first < end) {
                bins[order[first++]] = (int) (middleRank * BINS / x.length);
            }
        }
        return bins;
    }

    private static double information(int[] bins, int lag) {
        int pairs = bins.length - lag;
        int[] joint = new int[BINS * BINS];
        for (int i = 0; i < pairs; i++) {
            joint[bins[i] * BINS + bins[i + lag]]++;
        }
        double[] earlier = new double[BINS];
        double[] later = new double[BINS];
        for (int cell = 0; cell < joint.length; cell++) {
            earlier[cell / BINS] += joint[cell];
            later[cell % BINS] += joint[cell];
        }
        double sum = 0;
        for (int cell = 0; cell < joint.length; cell++) {
            if (joint[cell] > 0) {
                double ifIndependent = earlier[cell / BINS] * later[cell % BINS] / pairs;
                sum += joint[cell] * StrictMath.log(joint[cell] / ifIndependent);
            }
        }
        return sum / pairs / StrictMath.log(2);
    }
}
