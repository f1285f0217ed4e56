package org.gaitbook.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.gaitbook.document.Digits;
import org.gaitbook.protocol.Quantity;

/**
 * Markers from shoulder to ankle, seen from the side, and the load under each foot, of someone on a treadmill. Each
 * segment swings once a stride and wanders about that path. A perturbation pitches the trunk forward during one step;
 * from then on the lean shrinks by the declared factor with every step.
 */
final class LegMarkers implements Generator {

    private static final double BODY_WEIGHT_NEWTONS = 700;
    private static final double STANCE_SHARE = 0.62;
    private static final double MARKER_NOISE_METRES = 0.0001;
    private static final int FEWEST_STEPS_BETWEEN = 14;

    /** The roles of a marker's two channels. */
    private record Marker(Role forward, Role height) {}

    /** One side of the body, whose stride begins at this phase of the left one's. */
    private record Limb(Marker shoulder, Marker hip, Marker knee, Marker ankle, Role load, double phase) {}

    /** At a heel strike, counted from the one before the recording. */
    private record Push(int step, String kind, double degrees) {}

    private static final List<Limb> LIMBS = List.of(
            new Limb(
                    new Marker(Role.LEFT_SHOULDER_FORWARD, Role.LEFT_SHOULDER_HEIGHT),
                    new Marker(Role.LEFT_HIP_FORWARD, Role.LEFT_HIP_HEIGHT),
                    new Marker(Role.LEFT_KNEE_FORWARD, Role.LEFT_KNEE_HEIGHT),
                    new Marker(Role.LEFT_ANKLE_FORWARD, Role.LEFT_ANKLE_HEIGHT),
                    Role.LEFT_LOAD,
                    0),
            new Limb(
                    new Marker(Role.RIGHT_SHOULDER_FORWARD, Role.RIGHT_SHOULDER_HEIGHT),
                    new Marker(Role.RIGHT_HIP_FORWARD, Role.RIGHT_HIP_HEIGHT),
                    new Marker(Role.RIGHT_KNEE_FORWARD, Role.RIGHT_KNEE_HEIGHT),
                    new Marker(Role.RIGHT_ANKLE_FORWARD, Role.RIGHT_ANKLE_HEIGHT),
                    Role.RIGHT_LOAD,
                    0.5));

    @Override
    public Set<Role> roles() {
        return LIMBS.stream()
                .flatMap(limb -> Stream.concat(
                        Stream.of(limb.load()),
                        Stream.of(limb.shoulder(), limb.hip(), limb.knee(), limb.ankle())
                                .flatMap(marker -> Stream.of(marker.forward(), marker.height()))))
                .collect(Collectors.toSet());
    }

    @Override
    public Made make(Walker walker, double seconds, double rateHz) {
        double[] strikes = TrunkAndHeelMarkers.strikes(walker, seconds);
        double[] phase = TrunkAndHeelMarkers.phase(strikes, (int) Math.rint(seconds * rateHz), rateHz);
        List<Push> pushes = pushes(walker, strikes.length);
        double recovery = Math.min(
                0.99,
                walker.simulation().value(walker.cell(), Effect::recovery, 0.5) * walker.varied("recovery", 0.05));
        double[] sway = wander(walker, "trunk", phase.length, rateHz);
        double[] trunk = new double[phase.length];
        Arrays.setAll(
                trunk,
                i -> 3 + StrictMath.sin(4 * Math.PI * phase[i]) + sway[i] + lean(pushes, 2 * phase[i], recovery));
        Map<Role, double[]> signals = new EnumMap<>(Role.class);
        LIMBS.forEach(limb -> limb(walker, limb, phase, trunk, rateHz, signals));
        DoubleSupplier noise = TrunkAndHeelMarkers.normal(walker.walk().of("marker noise"));
        signals.values()
                .forEach(values -> Arrays.setAll(values, i -> values[i] + MARKER_NOISE_METRES * noise.getAsDouble()));
        LIMBS.forEach(limb -> signals.put(
                limb.load(),
                Arrays.stream(phase).map(p -> load(p + limb.phase())).toArray()));
        return new Made(signals, events(strikes, pushes));
    }

    /** Each kind once in random order, again and again, at either foot. */
    private static List<Push> pushes(Walker walker, int steps) {
        Map<String, Quantity> sizes = walker.simulation().value(walker.cell(), Effect::perturbations, Map.of());
        UniformRandomProvider random = walker.walk().of("perturbations").random();
        List<String> kinds = new ArrayList<>(sizes.keySet());
        List<Push> pushes = new ArrayList<>();
        int step = walker.simulation().value(walker.cell(), Effect::steadySteps, 20);
        while (!kinds.isEmpty() && step + FEWEST_STEPS_BETWEEN < steps) {
            if (pushes.size() % kinds.size() == 0) {
                ListSampler.shuffle(random, kinds);
            }
            String kind = kinds.get(pushes.size() % kinds.size());
            pushes.add(
                    new Push(step, kind, Objects.requireNonNull(sizes.get(kind)).value()));
            step += FEWEST_STEPS_BETWEEN + random.nextInt(4);
        }
        return pushes;
    }

    private static double lean(List<Push> pushes, double step, double recovery) {
        double degrees = 0;
        for (Push push : pushes) {
            double since = step - push.step();
            if (since > 0 && since < 4 * FEWEST_STEPS_BETWEEN) {
                degrees += push.degrees() * (since < 1 ? since * since : StrictMath.pow(recovery, since - 1));
            }
        }
        return degrees;
    }

    private static void limb(
            Walker walker, Limb limb, double[] phase, double[] trunk, double rateHz, Map<Role, double[]> signals) {
        int samples = phase.length;
        // The same in all of a person's recordings, so that one can be the baseline of another.
        double swing = walker.simulation().value(walker.cell(), Effect::amplitude, 1.0)
                * walker.person().of("amplitude").factor(0.1);
        double[] thighWander = wander(walker, "thigh " + limb.phase(), samples, rateHz);
        double[] kneeWander = wander(walker, "knee " + limb.phase(), samples, rateHz);
        double[] thigh = new double[samples];
        double[] shank = new double[samples];
        for (int i = 0; i < samples; i++) {
            double angle = 2 * Math.PI * (phase[i] + limb.phase());
            double hipFlexion = 5 + 18 * swing * StrictMath.cos(angle + 0.3);
            double kneeFlexion = 24 - swing * (20 * StrictMath.sin(angle) + 15 * StrictMath.cos(2 * angle + 0.4));
            thigh[i] = 180 - hipFlexion + thighWander[i];
            shank[i] = thigh[i] + kneeFlexion + kneeWander[i];
        }
        signals.put(
                limb.hip().forward(),
                Arrays.stream(phase)
                        .map(p -> 0.012 * StrictMath.sin(4 * Math.PI * p))
                        .toArray());
        signals.put(
                limb.hip().height(),
                Arrays.stream(phase)
                        .map(p -> 0.92 - 0.02 * StrictMath.cos(4 * Math.PI * p))
                        .toArray());
        segment(limb.hip(), limb.shoulder(), 0.5, trunk, signals);
        segment(limb.hip(), limb.knee(), 0.43, thigh, signals);
        segment(limb.knee(), limb.ankle(), 0.42, shank, signals);
    }

    /** Places a marker at a distance from another, in a direction clockwise from straight up. */
    private static void segment(Marker from, Marker to, double metres, double[] degrees, Map<Role, double[]> signals) {
        double[] forward = Objects.requireNonNull(signals.get(from.forward())).clone();
        double[] height = Objects.requireNonNull(signals.get(from.height())).clone();
        for (int i = 0; i < degrees.length; i++) {
            forward[i] += metres * StrictMath.sin(Math.toRadians(degrees[i]));
            height[i] += metres * StrictMath.cos(Math.toRadians(degrees[i]));
        }
        signals.put(to.forward(), forward);
        signals.put(to.height(), height);
    }

    /** In degrees, with an SD of about 4 times the irregularity. */
    private static double[] wander(Walker walker, String segment, int samples, double rateHz) {
        double size = 2 * walker.irregularity();
        return Arrays.stream(TrunkAndHeelMarkers.wander(
                        TrunkAndHeelMarkers.normal(walker.walk().of("wander " + segment)), samples, rateHz))
                .map(value -> size * value)
                .toArray();
    }

    /** Two humps during stance, and nothing during swing. */
    private static double load(double phase) {
        double stance = Math.PI * (phase % 1) / STANCE_SHARE;
        return stance >= Math.PI
                ? 0
                : BODY_WEIGHT_NEWTONS * (1.15 * StrictMath.sin(stance) + 0.35 * StrictMath.sin(3 * stance));
    }

    /** The first and last strikes lie outside the recording. */
    private static SimulatedTable events(double[] strikes, List<Push> pushes) {
        int inside = strikes.length - 2;
        IntUnaryOperator step =
                row -> row < inside ? row + 1 : pushes.get(row - inside).step();
        return new SimulatedTable(inside + pushes.size())
                .with("time", row -> Digits.fixed(strikes[step.applyAsInt(row)], 4))
                .with("type", row -> row < inside ? "heel_strike" : "perturbation")
                .with("side", row -> step.applyAsInt(row) % 2 == 0 ? "left" : "right")
                .with(
                        "kind",
                        row -> row < inside ? "" : pushes.get(row - inside).kind());
    }
}
