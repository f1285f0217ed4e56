package org.gaitbook.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;

/**
 * Turns a sensor's axes so that the mean acceleration, which in level walking is gravity, points along the vertical
 * (Moe-Nilssen, 1998). With θ the forward and φ the sideways tilt:
 *
 * <pre>
 * forward′  = forward cos θ − vertical sin θ     upright   = forward sin θ + vertical cos θ
 * sideways′ = sideways cos φ − upright sin φ     vertical′ = sideways sin φ + upright cos φ
 * </pre>
 *
 * <p>The paper takes the sine of each angle to be that channel's mean in g. Here tan θ = mean forward ÷ mean vertical
 * and tan φ = mean sideways ÷ mean upright, which needs no exact calibration and leaves both horizontal means at zero.
 * Gravity tells nothing of a rotation about the vertical.
 */
@Type(name = "align", meaning = "Corrects the tilt of a sensor from gravity.")
public record Align(
        @Key(value = "The acceleration that is nearest to vertical.", refers = Refers.CHANNEL)
        String vertical,

        @Key(value = "The sideways acceleration.", refers = Refers.CHANNEL)
        String sideways,

        @Key(value = "The forward acceleration.", refers = Refers.CHANNEL)
        String forward,

        @Key(
                value =
                        "The angular velocities about the vertical, sideways and forward axes, in that order, to turn as well.",
                otherwise = "[]",
                refers = Refers.CHANNEL)
        List<String> gyroscope,

        @Key(value = "Whether to subtract 1 g from the vertical afterwards.", otherwise = "false")
        boolean removeGravity)
        implements Step {
    private static final Citation MOE_NILSSEN = new Citation(
            "Moe-Nilssen, 1998",
            "Moe-Nilssen, R. (1998). A new method for evaluating motor control in gait under real-life environmental"
                    + " conditions. Part 1: The instrument. Clinical Biomechanics, 13(4–5), 320–327.");

    private static final double G = Units.ACCELERATION.factor("g").orElseThrow();

    /** A mean further than this from 1 g is not gravity. */
    private static final double TOLERANCE_G = 0.3;

    /** The angles in radians; {@code up} is −1 if the sensor first needs a half turn about its forward axis. */
    private record Tilt(double up, double forward, double sideways) {}

    private List<String> accelerations() {
        return List.of(vertical, sideways, forward);
    }

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        before.requireUnit(vertical, Units.ACCELERATION, "vertical", faults);
        before.requireUnit(sideways, Units.ACCELERATION, "sideways", faults);
        before.requireUnit(forward, Units.ACCELERATION, "forward", faults);
        gyroscope.forEach(name -> before.requireUnit(name, Units.ANGULAR_VELOCITY, "gyroscope", faults));
        faults.addIf(
                !gyroscope.isEmpty() && gyroscope.size() != 3,
                "gyroscope",
                "a rotation needs all three angular velocities. Name those about the vertical, sideways and forward axes");
        if (Stream.concat(accelerations().stream(), gyroscope.stream())
                        .distinct()
                        .count()
                < 3 + gyroscope.size()) {
            faults.add("one channel is named for two directions. Give each direction its own");
        }
        return before;
    }

    @Override
    public Walk apply(Walk walk) {
        Tilt tilt = tilt(walk);
        Signals signals = turned(walk.signals(), accelerations(), Units.ACCELERATION, tilt, removeGravity ? G : 0);
        return walk.with(gyroscope.isEmpty() ? signals : turned(signals, gyroscope, Units.ANGULAR_VELOCITY, tilt, 0));
    }

    private Tilt tilt(Walk walk) {
        double v = mean(walk, vertical);
        double s = mean(walk, sideways);
        double f = mean(walk, forward);
        double size = Math.sqrt(v * v + s * s + f * f) / G;
        if (!(Math.abs(size - 1) <= TOLERANCE_G)) {
            throw new Undefined("its mean acceleration is " + Digits.significant(size, 2)
                    + " g, so gravity cannot show the tilt; check the unit, and that gravity has not been removed");
        }
        double up = v < 0 ? -1 : 1;
        return new Tilt(up, StrictMath.atan2(f, up * v), StrictMath.atan2(up * s, StrictMath.hypot(f, v)));
    }

    private static double mean(Walk walk, String channel) {
        return Arrays.stream(walk.joined(channel)).average().orElse(0)
                * factor(walk.signals(), channel, Units.ACCELERATION);
    }

    private static double factor(Signals signals, String channel, Units kind) {
        return kind.factor(signals.channel(channel).unit()).orElseThrow();
    }

    private static Signals turned(Signals signals, List<String> names, Units kind, Tilt tilt, double gravity) {
        double[][] axes =
                names.stream().map(name -> kind.convert(signals.channel(name))).toArray(double[][]::new);
        double sinTheta = StrictMath.sin(tilt.forward());
        double cosTheta = StrictMath.cos(tilt.forward());
        double sinPhi = StrictMath.sin(tilt.sideways());
        double cosPhi = StrictMath.cos(tilt.sideways());
        for (int i = 0; i < axes[0].length; i++) {
            double v = tilt.up() * axes[0][i];
            double s = tilt.up() * axes[1][i];
            double f = axes[2][i];
            double upright = f * sinTheta + v * cosTheta;
            axes[0][i] = s * sinPhi + upright * cosPhi - gravity;
            axes[1][i] = s * cosPhi - upright * sinPhi;
            axes[2][i] = f * cosTheta - v * sinTheta;
        }
        Signals turned = signals;
        for (int axis = 0; axis < 3; axis++) {
            String name = names.get(axis);
            double factor = factor(signals, name, kind);
            double[] values =
                    Arrays.stream(axes[axis]).map(value -> value / factor).toArray();
            turned = turned.with(name, new Channel(signals.channel(name).unit(), values));
        }
        return turned;
    }

    @Override
    public boolean changesStrides() {
        return false;
    }

    @Override
    public Optional<Axes> alignedAxes() {
        return Optional.of(new Axes(vertical, sideways, forward));
    }

    @Override
    public String methods(Tense tense) {
        return "The accelerations " + Words.and(accelerations())
                + (gyroscope.isEmpty() ? "" : ", and the angular velocities " + Words.and(gyroscope) + ",")
                + " " + tense.were()
                + " corrected for the sensor's tilt by rotating them, first in the sagittal and then in the frontal"
                + " plane, until the mean acceleration pointed upward " + MOE_NILSSEN
                + ". A sensor worn upside down " + tense.was("first") + " given a half turn about its forward axis."
                + (removeGravity ? " Gravity (1 g) " + tense.was("then") + " subtracted from " + vertical + "." : "");
    }

    @Override
    public List<Citation> citations() {
        return List.of(MOE_NILSSEN);
    }
}
