package org.gaitbook.gait;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps the strides of all bouts on one foot, without knowing which. Otherwise sideways sway would change its sign from
 * bout to bout, and inflate every measure that compares strides at the same phase.
 *
 * <p>The signature of a bout is the waveform of its even steps minus that of its odd steps. A bout whose signature
 * opposes that of the bouts before it begins on the other foot. Without a sideways channel this rests on the small
 * differences between the feet, and can fail.
 */
public final class SameFoot {

    private static final int PHASES = 12;

    private final List<double[]> channels;
    private final double[] reference;

    public SameFoot(List<double[]> channels) {
        this.channels = channels;
        reference = new double[PHASES * channels.size()];
    }

    /** Which strike, 0 or 1, begins the first stride of the next bout. */
    public int firstStrike(Bout bout) {
        double[] signature = signature(bout.strikes());
        double agreement = IntStream.range(0, reference.length)
                .mapToDouble(i -> reference[i] * signature[i])
                .sum();
        Arrays.setAll(reference, i -> reference[i] + (agreement < 0 ? -signature[i] : signature[i]));
        return agreement < 0 ? 1 : 0;
    }

    private double[] signature(int[] strikes) {
        double[] signature = new double[reference.length];
        int steps = (strikes.length - 1) / 2 * 2;
        for (int step = 0; step < steps; step++) {
            int length = strikes[step + 1] - strikes[step];
            double weight = (step % 2 == 0 ? 1.0 : -1.0) / length;
            for (int c = 0; c < channels.size(); c++) {
                double[] x = channels.get(c);
                double mean = Arrays.stream(x, strikes[step / 2 * 2], strikes[step / 2 * 2 + 2])
                        .average()
                        .orElse(0);
                for (int i = 0; i < length; i++) {
                    signature[c * PHASES + i * PHASES / length] += weight * (x[strikes[step] + i] - mean);
                }
            }
        }
        return signature;
    }
}
