package org.gaitbook.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.dynamics.Divergence;
import org.gaitbook.dynamics.SampleEntropy;
import org.gaitbook.dynamics.StateSpace;
import org.gaitbook.signal.Moments;

/** The two kernels, with the parameters of {@code study.yaml}. */
enum Kernel {
    /** Sample entropy at scales 1 to 6, with m = 2 and r = 0.15 SD. */
    ENTROPY,
    /** Ten strides of the divergence curve, at 100 points a stride, in dimension 6 with delay 10. */
    DIVERGENCE;

    double[] of(double[] x) {
        return switch (this) {
            case ENTROPY -> entropy(x, 0.15 * Moments.sd(x));
            case DIVERGENCE ->
                Divergence.curve(
                        StateSpace.embed(List.of(x), 6, new int[] {10}),
                        new Divergence.Options(1000, 50, 1, false, new int[0]));
        };
    }

    private static double[] entropy(double[] x, double tolerance) {
        return IntStream.rangeClosed(1, 6)
                .mapToDouble(scale -> SampleEntropy.of(SampleEntropy.coarseGrain(x, scale), 2, tolerance))
                .toArray();
    }
}
