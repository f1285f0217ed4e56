package org.gaitbook.gait;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Median;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.Butterworth;

/** The small operations on one series that the detectors share. */
final class Series {

    private Series() {}

    /** The median of at least one value. */
    static double median(double[] values) {
        return Median.withDefaults().withCopy(true).evaluate(values);
    }

    /** Refuses a rate that cannot show what is looked for, and samples that are not numbers. */
    static void require(double[] samples, double rateHz, int leastRateHz, String sought) {
        if (!(rateHz >= leastRateHz) || Double.isInfinite(rateHz)) {
            throw new Undefined("finding " + sought + " needs at least " + leastRateHz + " samples per second");
        }
        for (double sample : samples) {
            if (!Double.isFinite(sample)) {
                throw new Undefined("finding " + sought + " needs a signal with no missing samples");
            }
        }
    }

    /**
     * A zero-phase second-order low-pass. The ends are mirrored for one period of the cutoff, so that a slow filter
     * starts from the signal's level and not from wherever in its swing the first sample happens to lie.
     */
    static double[] smooth(double[] samples, double cutoffHz, double rateHz) {
        int n = samples.length;
        int pad = Math.min(n - 1, (int) (rateHz / cutoffHz));
        double[] padded = new double[n + 2 * pad];
        System.arraycopy(samples, 0, padded, pad, n);
        for (int i = 1; i <= pad; i++) {
            padded[pad - i] = samples[i];
            padded[pad + n - 1 + i] = samples[n - 1 - i];
        }
        return Arrays.copyOfRange(Butterworth.lowpass(2, cutoffHz, rateHz).zeroPhase(padded), pad, pad + n);
    }

    /** Means of successive blocks of samples; block k is centred on sample k × size + (size − 1) / 2. */
    static double[] blockMeans(double[] samples, int size) {
        double[] means = new double[samples.length / size];
        for (int k = 0; k < means.length; k++) {
            double sum = 0;
            for (int i = k * size; i < (k + 1) * size; i++) {
                sum += samples[i];
            }
            means[k] = sum / size;
        }
        return means;
    }
}
