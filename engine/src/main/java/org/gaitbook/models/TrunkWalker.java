package org.gaitbook.models;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.util.FastMath;

/**
 * Makes up what a sensor on the lower back would read. Each direction is a sum of harmonics of the stride, even ones
 * vertically and forward and odd ones sideways, whose sizes wander. It looks like walking to a detector and to the eye,
 * but it is no model of the body, and its entropy and divergence have no physiological meaning.
 */
public final class TrunkWalker {

    /**
     * One walk's character.
     *
     * @param amplitude 1 is about 0.22 g vertical SD
     * @param asymmetry the size of the harmonics that a symmetric gait lacks, as a share of the others
     * @param irregularity how much the waveform wanders, as a share of its size
     * @param stridesBetweenTurns 0 for no turns
     */
    public record Style(
            double strideSeconds,
            double strideCvPercent,
            double amplitude,
            double asymmetry,
            double irregularity,
            double tiltDeg,
            int stridesBetweenTurns) {}

    /** Accelerations in g with gravity, rates of rotation in degrees per second, and the true events in seconds. */
    public record Trace(
            double[] vertical,
            double[] sideways,
            double[] forward,
            double[] yaw,
            double[] pitch,
            double[] roll,
            double[] strikes,
            List<double[]> turns) {}

    /** For vertical, sideways and forward: size in g and phase of each of the first harmonics that gait has. */
    private static final double[][] SIZES = {
        {0.28, 0.10, 0.06, 0.03}, {0.08, 0.12, 0.10, 0.06}, {0.22, 0.11, 0.06, 0.035}
    };

    private static final double[][] PHASES = {{-0.9, -1.2, -1.9, -2.6}, {0.6, -0.8, -1.6, -2.0}, {0.9, 1.2, 1.3, 1.4}};
    private static final double STANDING_SECONDS = 0.5;
    private static final double STRIDE_CORRELATION = 0.3;
    private static final int STRIDES_IN_TURN = 2;
    private static final double SENSOR_NOISE_G = 0.003;

    private final double[][] phases = new double[3][SIZES[0].length];
    private final double[] sizes = new double[3];

    /** A person, whose waveform is their own and the same in every walk. */
    public TrunkWalker(UniformRandomProvider person) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(person);
        for (int axis = 0; axis < 3; axis++) {
            sizes[axis] = StrictMath.exp(0.15 * normal.sample());
            for (int k = 0; k < phases[axis].length; k++) {
                phases[axis][k] = PHASES[axis][k] + (axis == 2 ? 0.1 : 0.3) * normal.sample();
            }
        }
    }

    public Trace walk(Style style, double seconds, double rateHz, UniformRandomProvider random) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] starts = strideStarts(style, seconds, normal);
        int samples = (int) (seconds * rateHz);
        double[] cycle = cycles(starts, samples, rateHz);
        double[] turning = Arrays.stream(cycle).map(at -> turning(at, style)).toArray();
        double[][] body = new double[3][];
        Waves waves = Waves.of(cycle, 2 * SIZES[0].length);
        Arrays.setAll(body, axis -> axis(axis, style, waves, turning, rateHz, normal));
        double sin = StrictMath.sin(Math.toRadians(style.tiltDeg()));
        double cos = StrictMath.cos(Math.toRadians(style.tiltDeg()));
        Trace trace = new Trace(
                new double[samples],
                new double[samples],
                new double[samples],
                new double[samples],
                new double[samples],
                new double[samples],
                strikes(starts, seconds),
                turns(starts, style, seconds));
        for (int i = 0; i < samples; i++) {
            double up = 1 + body[0][i];
            trace.vertical[i] = cos * up - sin * body[2][i] + SENSOR_NOISE_G * normal.sample();
            trace.forward[i] = sin * up + cos * body[2][i] + SENSOR_NOISE_G * normal.sample();
            trace.sideways[i] = body[1][i] + 0.15 * turning[i] + SENSOR_NOISE_G * normal.sample();
            // The squared sine averages one half, so a turn adds up to 180°.
            trace.yaw[i] = 360 * turning[i] / (STRIDES_IN_TURN * style.strideSeconds())
                    + 20 * waves.sin[1][i]
                    + normal.sample();
        }
        rotation(trace.pitch, 15, waves.sin[2], style, rateHz, normal);
        rotation(trace.roll, 12, waves.cos[1], style, rateHz, normal);
        return trace;
    }

    /** Fills in a rate of rotation: one harmonic of the stride, whose size wanders. */
    private static void rotation(
            double[] rate,
            double degPerSecond,
            double[] wave,
            Style style,
            double rateHz,
            NormalizedGaussianSampler normal) {
        double[] size = wander(rate.length, 0.15 * rateHz, normal);
        Arrays.setAll(
                rate,
                i -> degPerSecond * style.amplitude() * (1 + style.irregularity() * size[i]) * wave[i]
                        + normal.sample());
    }

    /** Stride times follow a first-order autoregression with the wanted mean and CV. */
    private static double[] strideStarts(Style style, double seconds, NormalizedGaussianSampler normal) {
        DoubleStream.Builder starts = DoubleStream.builder().add(STANDING_SECONDS);
        double deviation = normal.sample();
        for (double time = STANDING_SECONDS; time < seconds + style.strideSeconds(); ) {
            deviation = STRIDE_CORRELATION * deviation
                    + Math.sqrt(1 - STRIDE_CORRELATION * STRIDE_CORRELATION) * normal.sample();
            time += style.strideSeconds() * Math.max(0.5, 1 + deviation * style.strideCvPercent() / 100);
            starts.add(time);
        }
        return starts.build().toArray();
    }

    /** Strides walked by each sample; 0 while standing. */
    private static double[] cycles(double[] starts, int samples, double rateHz) {
        double[] cycle = new double[samples];
        int stride = 0;
        for (int i = 0; i < samples; i++) {
            while (i / rateHz >= starts[stride + 1]) {
                stride++;
            }
            cycle[i] = Math.max(0, stride + (i / rateHz - starts[stride]) / (starts[stride + 1] - starts[stride]));
        }
        return cycle;
    }

    /** Rises from 0 to 1 and falls again through each turn. */
    private static double turning(double cycle, Style style) {
        double into = cycle % (style.stridesBetweenTurns() + STRIDES_IN_TURN) - style.stridesBetweenTurns();
        if (style.stridesBetweenTurns() == 0 || into < 0) {
            return 0;
        }
        double rise = FastMath.sin(Math.PI * into / STRIDES_IN_TURN);
        return rise * rise;
    }

    /** The cosine and sine of each harmonic of the stride at each sample, by the angle-sum identities. */
    private record Waves(double[] cycle, double[][] cos, double[][] sin) {
        static Waves of(double[] cycle, int harmonics) {
            double[][] cos = new double[harmonics + 1][cycle.length];
            double[][] sin = new double[harmonics + 1][cycle.length];
            Arrays.setAll(cos[1], i -> FastMath.cos(2 * Math.PI * (cycle[i] - Math.floor(cycle[i]))));
            Arrays.setAll(sin[1], i -> FastMath.sin(2 * Math.PI * (cycle[i] - Math.floor(cycle[i]))));
            for (int h = 2; h <= harmonics; h++) {
                for (int i = 0; i < cycle.length; i++) {
                    cos[h][i] = cos[h - 1][i] * cos[1][i] - sin[h - 1][i] * sin[1][i];
                    sin[h][i] = sin[h - 1][i] * cos[1][i] + cos[h - 1][i] * sin[1][i];
                }
            }
            return new Waves(cycle, cos, sin);
        }
    }

    private double[] axis(
            int axis, Style style, Waves waves, double[] turning, double rateHz, NormalizedGaussianSampler normal) {
        double[] cycle = waves.cycle;
        double[] signal = wander(cycle.length, 0.02 * rateHz, normal);
        Arrays.setAll(signal, i -> 0.15 * style.irregularity() * signal[i]);
        for (int k = 0; k < SIZES[axis].length; k++) {
            int regular = axis == 1 ? 2 * k + 1 : 2 * k + 2;
            int other = axis == 1 ? regular + 1 : regular - 1;
            double[] size = wander(cycle.length, 0.15 * rateHz, normal);
            double cos = StrictMath.cos(phases[axis][k]);
            double sin = StrictMath.sin(phases[axis][k]);
            for (int i = 0; i < signal.length; i++) {
                double symmetric = waves.cos[regular][i] * cos - waves.sin[regular][i] * sin;
                double lopsided = waves.sin[other][i] * cos + waves.cos[other][i] * sin;
                signal[i] += SIZES[axis][k]
                        * ((1 + style.irregularity() * size[i]) * symmetric + style.asymmetry() * lopsided);
            }
        }
        Arrays.setAll(
                signal,
                i -> signal[i] * sizes[axis] * style.amplitude() * Math.min(1, 2 * cycle[i]) * (1 - 0.5 * turning[i]));
        return signal;
    }

    /** Smooth noise of unit SD that forgets itself in about so many samples. */
    private static double[] wander(int samples, double memory, NormalizedGaussianSampler normal) {
        double keep = StrictMath.exp(-1 / memory);
        double gain = Math.sqrt(StrictMath.pow(1 - keep * keep, 3) / (1 + keep * keep));
        double[] noise = new double[samples];
        double once = 0;
        double twice = 0;
        for (int i = 0; i < samples; i++) {
            once = keep * once + normal.sample();
            twice = keep * twice + once;
            noise[i] = gain * twice;
        }
        return noise;
    }

    private static double[] strikes(double[] starts, double seconds) {
        return IntStream.range(2, 2 * starts.length - 1)
                .mapToDouble(step -> (starts[step / 2] + starts[(step + 1) / 2]) / 2)
                .filter(time -> time < seconds - 0.1)
                .toArray();
    }

    private static List<double[]> turns(double[] starts, Style style, double seconds) {
        int period = style.stridesBetweenTurns() + STRIDES_IN_TURN;
        return IntStream.range(0, starts.length - 1)
                .filter(stride -> style.stridesBetweenTurns() > 0 && stride % period == style.stridesBetweenTurns())
                .filter(stride -> starts[stride] < seconds - 0.1)
                .mapToObj(stride ->
                        new double[] {starts[stride], starts[Math.min(starts.length - 1, stride + STRIDES_IN_TURN)]})
                .toList();
    }
}
