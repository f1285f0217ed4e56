package org.gaitbook.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.gaitbook.document.Digits;

/**
 * Markers on the trunk and heels of someone on a treadmill. The trunk swings once a stride sideways and twice in the
 * other directions, and wanders about that path. A heel is lowest as it strikes, lies almost still, and then swings.
 */
final class TrunkAndHeelMarkers implements Generator {

    private static final double MARKER_NOISE_METRES = 0.00005;
    private static final double WANDER_SECONDS = 0.15;

    @Override
    public Set<Role> roles() {
        return Set.of(
                Role.VERTICAL_POSITION,
                Role.SIDEWAYS_POSITION,
                Role.FORWARD_POSITION,
                Role.LEFT_HEEL_HEIGHT,
                Role.RIGHT_HEEL_HEIGHT);
    }

    @Override
    public Made make(Walker walker, double seconds, double rateHz) {
        double[] strikes = strikes(walker, seconds);
        double[] phase = phase(strikes, (int) Math.rint(seconds * rateHz), rateHz);
        Map<Role, double[]> signals = new EnumMap<>(Role.class);
        signals.put(Role.VERTICAL_POSITION, trunk(walker, "vertical", phase, new Path(1.3, 0.02, 2), rateHz));
        signals.put(Role.SIDEWAYS_POSITION, trunk(walker, "sideways", phase, new Path(0, 0.025, 1), rateHz));
        signals.put(Role.FORWARD_POSITION, trunk(walker, "forward", phase, new Path(0, 0.012, 2), rateHz));
        signals.put(
                Role.LEFT_HEEL_HEIGHT,
                Arrays.stream(phase).map(TrunkAndHeelMarkers::heel).toArray());
        signals.put(
                Role.RIGHT_HEEL_HEIGHT,
                Arrays.stream(phase).map(p -> heel(p + 0.5)).toArray());
        DoubleSupplier noise = normal(walker.walk().of("marker noise"));
        signals.values()
                .forEach(values -> Arrays.setAll(values, i -> values[i] + MARKER_NOISE_METRES * noise.getAsDouble()));
        double[] inside = Arrays.stream(strikes)
                .filter(time -> time >= 0 && time <= (phase.length - 1) / rateHz)
                .toArray();
        return new Made(
                signals,
                new SimulatedTable(inside.length)
                        .with("time", row -> Digits.fixed(inside[row], 4))
                        .with("side", row -> row % 2 == 0 ? "right" : "left"));
    }

    private record Path(double centreMetres, double swingMetres, int swingsPerStride) {}

    static DoubleSupplier normal(RandomDraws chance) {
        return ZigguratSampler.NormalizedGaussian.of(chance.random())::sample;
    }

    /** Of alternating feet, from a left one just before the recording to one after it. */
    static double[] strikes(Walker walker, double seconds) {
        DoubleSupplier normal = normal(walker.walk().of("steps"));
        double step = walker.strideSeconds() / 2;
        double spread = Math.sqrt(2) * walker.strideTimeCvPercent() / 100;
        List<Double> times = new ArrayList<>(List.of(-0.01));
        while (times.get(times.size() - 1) < seconds) {
            times.add(times.get(times.size() - 1) + step * Math.max(0.3, 1 + spread * normal.getAsDouble()));
        }
        return times.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** In strides since the first strike. */
    static double[] phase(double[] strikes, int samples, double rateHz) {
        double[] phase = new double[samples];
        int step = 0;
        for (int i = 0; i < samples; i++) {
            while (strikes[step + 1] < i / rateHz) {
                step++;
            }
            phase[i] = (step + (i / rateHz - strikes[step]) / (strikes[step + 1] - strikes[step])) / 2;
        }
        return phase;
    }

    private static double heel(double phase) {
        double share = phase % 1;
        double lift = StrictMath.sin(Math.PI * Math.max(0, share - 0.4) / 0.6);
        double settled = Math.min(1, Math.min(share, 1 - share) / 0.06);
        return 0.05 + 0.006 * settled + 0.2 * lift * lift;
    }

    private static double[] trunk(Walker walker, String direction, double[] phase, Path path, double rateHz) {
        double shift = walker.person().of(direction).normal() / 2;
        double swing = path.swingMetres() * walker.amplitude();
        double asymmetry = walker.asymmetry();
        double irregularity = walker.irregularity() * walker.varied("irregularity " + direction, 0.15);
        double[] wander = wander(normal(walker.walk().of("wander " + direction)), phase.length, rateHz);
        double[] position = new double[phase.length];
        for (int i = 0; i < position.length; i++) {
            double angle = 2 * Math.PI * phase[i];
            double own = path.swingsPerStride() * angle + shift;
            double shape = StrictMath.sin(own)
                    + 0.08 * StrictMath.sin(3 * own)
                    + asymmetry * StrictMath.sin((3 - path.swingsPerStride()) * angle);
            position[i] = path.centreMetres() + swing * (shape + irregularity * wander[i]);
        }
        return position;
    }

    /** White noise smoothed twice, so that its velocity is continuous; its SD is about 2. */
    static double[] wander(DoubleSupplier normal, int samples, double rateHz) {
        double memory = StrictMath.exp(-1 / (WANDER_SECONDS * rateHz));
        double[] wander = new double[samples];
        double once = 0;
        for (int i = 1; i < samples; i++) {
            once = memory * once + Math.sqrt(8 * (1 - memory * memory)) * normal.getAsDouble();
            wander[i] = memory * wander[i - 1] + (1 - memory) * once;
        }
        return wander;
    }
}
