package org.gaitbook.dynamics;

import org.gaitbook.faults.Undefined;

/**
 * Sample entropy (Richman and Moorman 2000): ln(B/A), where B pairs of templates match for m samples and A of them
 * for one sample more. Samples match when |a − b| ≤ tolerance. Both counts use the first N − m templates, and no
 * template is paired with itself. Multiscale entropy (Costa, Goldberger and Peng 2002) applies it to coarse-grained
 * copies of a signal.
 */
public final class SampleEntropy {

    /** A floor below which nothing is computed; a dependable estimate takes hundreds of samples. */
    private static final int FEWEST_SAMPLES = 10;

    private SampleEntropy() {}

    /** The entropy in nats. The tolerance is in the signal's own unit. */
    public static double of(double[] x, int m, double tolerance) {
        Preconditions.requireAtLeast(1, m, "the template length");
        Preconditions.requireLength(x, Math.max(FEWEST_SAMPLES, m + 2L), "sample entropy with m = " + m);
        Preconditions.requireVariation(x);
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("the tolerance must be zero or more, not " + tolerance);
        }
        TemplateMatches.Counts matches = TemplateMatches.count(x, m, tolerance);
        if (matches.longer() == 0) {
            throw new Undefined("no two runs of " + (m + 1) + " samples match within the tolerance among these "
                    + x.length + " samples; it needs a longer signal or a larger r");
        }
        return StrictMath.log((double) matches.shorter() / matches.longer());
    }

    /** The means of consecutive groups of {@code scale} samples. Samples left over at the end are dropped. */
    public static double[] coarseGrain(double[] x, int scale) {
        Preconditions.requireAtLeast(1, scale, "the scale");
        Preconditions.requireLength(x, (long) FEWEST_SAMPLES * scale, "entropy at scale " + scale);
        double[] means = new double[x.length / scale];
        for (int group = 0; group < means.length; group++) {
            double sum = 0;
            for (int i = group * scale; i < (group + 1) * scale; i++) {
                sum += x[i];
            }
            means[group] = sum / scale;
        }
        return means;
    }
}
