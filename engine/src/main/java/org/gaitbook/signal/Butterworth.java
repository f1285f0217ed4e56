package org.gaitbook.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaitbook.faults.Undefined;

/**
 * A digital Butterworth low-pass, by the bilinear transform with the cut-off prewarped. It runs as a cascade of
 * second-order sections, which stays accurate at high orders and low cut-offs where one polynomial does not.
 */
public final class Butterworth {

    private final int order;
    private final List<Biquad> sections;

    private Butterworth(int order, List<Biquad> sections) {
        this.order = order;
        this.sections = List.copyOf(sections);
    }

    /** The filter of which one pass is 3 dB down at the cut-off. The cut-off must lie below half the rate. */
    public static Butterworth lowpass(int order, double cutoffHz, double rateHz) {
        if (order < 1) {
            throw new IllegalArgumentException("the filter order must be at least 1, not " + order);
        }
        if (!(cutoffHz > 0 && cutoffHz < rateHz / 2)) {
            throw new Undefined("the cut-off must lie between zero and half the sampling rate");
        }
        double k = StrictMath.tan(Math.PI * cutoffHz / rateHz);
        List<Biquad> sections = new ArrayList<>();
        if (order % 2 == 1) {
            sections.add(new Biquad(k / (1 + k), k / (1 + k), 0, (k - 1) / (k + 1), 0));
        }
        for (int pair = order / 2 - 1; pair >= 0; pair--) {
            double damping = 2 * StrictMath.sin(Math.PI * (2 * pair + 1) / (2 * order));
            double a0 = 1 + damping * k + k * k;
            double gain = k * k / a0;
            sections.add(new Biquad(gain, 2 * gain, gain, 2 * (k * k - 1) / a0, (1 - damping * k + k * k) / a0));
        }
        return new Butterworth(order, sections);
    }

    /** Filters forward and backward, with each end padded by odd reflection of 3 × order samples. */
    public double[] zeroPhase(double[] x) {
        int pad = 3 * order;
        int n = x.length;
        if (n <= pad) {
            throw new Undefined("the signal has " + n + " samples, and a zero-phase filter of order " + order
                    + " needs at least " + (pad + 1));
        }
        double[] padded = new double[n + 2 * pad];
        System.arraycopy(x, 0, padded, pad, n);
        for (int i = 1; i <= pad; i++) {
            padded[pad - i] = 2 * x[0] - x[i];
            padded[pad + n - 1 + i] = 2 * x[n - 1] - x[n - 1 - i];
        }
        filter(padded, 0, 1);
        filter(padded, padded.length - 1, -1);
        return Arrays.copyOfRange(padded, pad, pad + n);
    }

    /** Filters forward only, as if the signal had always stood at its first sample. The result lags the signal. */
    public double[] onePass(double[] x) {
        double[] y = x.clone();
        if (y.length > 0) {
            filter(y, 0, 1);
        }
        return y;
    }

    /** The gain at 0 Hz is 1, so filtering departures from the first sample is starting in steady state there. */
    private void filter(double[] y, int first, int direction) {
        double level = y[first];
        for (int i = 0; i < y.length; i++) {
            y[i] -= level;
        }
        for (Biquad section : sections) {
            section.filterFromRest(y, first, direction);
        }
        for (int i = 0; i < y.length; i++) {
            y[i] += level;
        }
    }

    /** (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²), in transposed direct form II. */
    private record Biquad(double b0, double b1, double b2, double a1, double a2) {

        void filterFromRest(double[] y, int first, int direction) {
            double state1 = 0;
            double state2 = 0;
            for (int i = first; i >= 0 && i < y.length; i += direction) {
                double in = y[i];
                double out = b0 * in + state1;
                state1 = b1 * in + state2 - a1 * out;
                state2 = b2 * in - a2 * out;
                y[i] = out;
            }
        }
    }
}
