package org.gaitbook.signal;

import java.util.Arrays;
import java.util.Objects;
import org.gaitbook.faults.Undefined;

/**
 * Amplitudes 2|X(k)|/n of the discrete Fourier transform at multiples of the stride frequency, with no window or
 * padding. Index 0 holds the first harmonic. Only the wanted bins are computed, by Goertzel's recurrence.
 */
public final class Harmonics {

    private Harmonics() {}

    /** Harmonics 1 to count of the one stride x[from, to). */
    public static double[] amplitudes(double[] x, int from, int to, int count) {
        Objects.checkFromToIndex(from, to, x.length);
        if (to - from < 2L * count) {
            throw new Undefined("a stride has " + (to - from) + " samples, and " + count + " harmonics need at least "
                    + 2L * count);
        }
        return bins(x, from, to, 1, count);
    }

    /** Harmonics 1 to count of a walk of the given number of strides: bins cycles, 2 × cycles, and so on. */
    public static double[] amplitudes(double[] x, int cycles, int count) {
        long needed = 2L * count * cycles;
        if (x.length < needed) {
            throw new Undefined("the walk has " + x.length + " samples, and " + count + " harmonics of " + cycles
                    + " strides need at least " + needed);
        }
        return bins(x, 0, x.length, cycles, count);
    }

    private static double[] bins(double[] x, int from, int to, int cycles, int count) {
        if (cycles < 1 || count < 1) {
            throw new IllegalArgumentException("there must be at least one stride and one harmonic");
        }
        int n = to - from;
        double fundamental = 2 * Math.PI * cycles / n;
        double[] twiceCosine = new double[count];
        Arrays.setAll(twiceCosine, h -> 2 * StrictMath.cos(fundamental * (h + 1)));
        double[] last = new double[count];
        double[] beforeLast = new double[count];
        for (int i = from; i < to; i++) {
            // An offset changes no harmonic, and without it gravity adds no rounding error.
            double sample = x[i] - x[from];
            for (int h = 0; h < count; h++) {
                double next = sample + twiceCosine[h] * last[h] - beforeLast[h];
                beforeLast[h] = last[h];
                last[h] = next;
            }
        }
        double[] amplitudes = new double[count];
        for (int h = 0; h < count; h++) {
            double real = last[h] - beforeLast[h] * twiceCosine[h] / 2;
            double imaginary = beforeLast[h] * StrictMath.sin(fundamental * (h + 1));
            amplitudes[h] = 2 * Math.sqrt(real * real + imaginary * imaginary) / n;
        }
        return amplitudes;
    }
}
