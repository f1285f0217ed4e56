package org.gaitbook.dynamics;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulated signals with known properties. */
final class KnownSignals {
    static final double LORENZ_STEP = 0.01;

    private KnownSignals() {}

    /** Whole numbers from −5 to 4, times the unit: many equal values and equal distances. */
    static double[] digits(int n, double unit, long seed) {
        return new Random(seed)
                .ints(n, -5, 5)
                .mapToDouble(digit -> digit * unit)
                .toArray();
    }

    static double[] noisySine(int n, double noise, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, n)
                .mapToDouble(i -> Math.sin(2 * Math.PI * i / 40) + noise * random.nextGaussian())
                .toArray();
    }

    static double[] constant() {
        return DoubleStream.generate(() -> 9.81).limit(500).toArray();
    }

    /** x of the Lorenz system with σ = 10, ρ = 28 and β = 8/3, by fourth-order Runge–Kutta. */
    static double[] lorenz(int n) {
        return Stream.iterate(new double[] {1, 1, 20}, KnownSignals::step)
                .skip(2000)
                .limit(n)
                .mapToDouble(state -> state[0])
                .toArray();
    }

    private static double[] step(double[] s) {
        double[] k1 = flow(s);
        double[] k2 = flow(moved(s, k1, 0.5));
        double[] k3 = flow(moved(s, k2, 0.5));
        double[] k4 = flow(moved(s, k3, 1));
        return moved(moved(moved(moved(s, k1, 1.0 / 6), k2, 1.0 / 3), k3, 1.0 / 3), k4, 1.0 / 6);
    }

    private static double[] flow(double[] s) {
        return new double[] {10 * (s[1] - s[0]), s[0] * (28 - s[2]) - s[1], s[0] * s[1] - 8 * s[2] / 3};
    }

    private static double[] moved(double[] s, double[] flow, double steps) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> s[i] + steps * LORENZ_STEP * flow[i])
                .toArray();
    }
}
