package org.gaitbook.draft;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The strongest rhythm of the vertical acceleration between 0.8 and 3 Hz, from Hann windows of 4 s.
 *
 * <p>A walker vaults over the stance leg like an inverted pendulum, and is slowest when highest. So at the step
 * frequency the forward acceleration leads the upward one by a quarter cycle, while the sideways one, which repeats
 * once a stride, has little power. A sensor's tilt adds only a part that is in phase.
 *
 * <p>In asymmetric gait the strongest rhythm may be the stride's, or its third harmonic, where the sideways axis can lead
 * too. So the step frequency is taken from the {@link StrideTime}.
 *
 * @param share the strongest rhythm's part of the vertical variance: 1 for a sine
 * @param strides how many would fit into the recording
 * @param steps the rhythm at twice the stride frequency, if strides repeat
 * @param bandLeads the leads of the whole band, weighted by the vertical power
 */
record StepRhythm(double hertz, double share, double strides, Optional<Line> steps, List<Double> bandLeads) {

    /** @param leads for each horizontal axis, Im(H V*) / |V|²: positive if it points forward */
    record Line(double hertz, double share, List<Double> leads) {}

    private static final double WINDOW_S = 4;
    private static final double SLOWEST_HZ = 0.8;
    private static final double SPACING_HZ = 0.1;
    private static final int FREQUENCIES = 23;
    private static final double LEAST_SHARE = 0.1;

    /** Asymmetric gait spreads its power over many harmonics. */
    private static final double LEAST_SHARE_IF_REPEATING = 0.04;

    /** Nothing if the recording is too short, or shows no such rhythm. */
    static Optional<StepRhythm> of(double[] up, List<double[]> horizontal, double rateHz) {
        int length = (int) (WINDOW_S * rateHz);
        if (length < 2 || length > up.length || horizontal.stream().anyMatch(axis -> axis.length != up.length)) {
            return Optional.empty();
        }
        List<double[]> vertical = windows(up, length);
        List<List<double[]>> others =
                horizontal.stream().map(axis -> windows(axis, length)).toList();
        List<Line> band = IntStream.range(0, FREQUENCIES)
                .mapToObj(i -> at(SLOWEST_HZ + i * SPACING_HZ, rateHz, vertical, others))
                .toList();
        Line strongest = Collections.max(band, Comparator.comparingDouble(Line::share));
        if (strongest.share < LEAST_SHARE_IF_REPEATING) {
            return Optional.empty();
        }
        double total = band.stream().mapToDouble(Line::share).sum();
        List<Double> bandLeads = IntStream.range(0, horizontal.size())
                .mapToObj(axis -> band.stream()
                        .mapToDouble(line -> line.leads.get(axis) * line.share / total)
                        .sum())
                .toList();
        Optional<Line> steps =
                StrideTime.seconds(
                                Stream.concat(Stream.of(up), horizontal.stream())
                                        .toList(),
                                rateHz)
                        .stream()
                        .mapToObj(stride -> at(2 / stride, rateHz, vertical, others))
                        .findFirst();
        if (steps.isEmpty() && strongest.share < LEAST_SHARE) {
            return Optional.empty();
        }
        double hertz = steps.orElse(strongest).hertz;
        return Optional.of(new StepRhythm(hertz, strongest.share, up.length / rateHz * hertz / 2, steps, bandLeads));
    }

    private static Line at(double hertz, double rateHz, List<double[]> vertical, List<List<double[]>> others) {
        int length = vertical.get(0).length;
        double[] real = new double[length];
        double[] imaginary = new double[length];
        for (int i = 0; i < length; i++) {
            double hann = 1 - StrictMath.cos(2 * Math.PI * i / length);
            real[i] = hann * StrictMath.cos(2 * Math.PI * hertz * i / rateHz);
            imaginary[i] = -hann * StrictMath.sin(2 * Math.PI * hertz * i / rateHz);
        }
        double power = 0;
        double squares = 0;
        double[] cross = new double[others.size()];
        for (int w = 0; w < vertical.size(); w++) {
            double[] v = vertical.get(w);
            double vReal = dot(v, real);
            double vImaginary = dot(v, imaginary);
            power += vReal * vReal + vImaginary * vImaginary;
            squares += dot(v, v);
            for (int axis = 0; axis < cross.length; axis++) {
                double[] h = others.get(axis).get(w);
                cross[axis] += dot(h, imaginary) * vReal - dot(h, real) * vImaginary;
            }
        }
        double total = power;
        return new Line(
                hertz,
                squares > 0 ? 2 * power / (length * squares) : 0,
                Arrays.stream(cross).mapToObj(sum -> sum / total).toList());
    }

    /** Each less its mean, which also stands in for a missing value. */
    private static List<double[]> windows(double[] x, int length) {
        return IntStream.range(0, x.length / length)
                .mapToObj(w -> {
                    double[] part = Arrays.copyOfRange(x, w * length, (w + 1) * length);
                    double mean = Arrays.stream(part)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0);
                    return Arrays.stream(part)
                            .map(value -> Double.isFinite(value) ? value - mean : 0)
                            .toArray();
                })
                .toList();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
