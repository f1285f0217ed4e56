package org.gaitbook.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.ChannelSummary;
import org.gaitbook.data.GravityAxes;
import org.gaitbook.data.Units;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.signal.Moments;

/**
 * Names the sensor's axes: the vertical from gravity, forward from the {@link StepRhythm}, and yaw as the rotation
 * about the vertical. Left cannot be told from right, and no drafted metric depends on it.
 *
 * @param lines the entries of {@code channels}
 */
record Directions(List<String> lines, boolean hasYaw) {

    private static final String GYROSCOPE = "(?i).*(gyr|ang.*vel).*|[gw]_?[xyz]";
    private static final String YAW = "(?i)yaw([ _]?rate)?([ _]*[(\\[].*)?";

    /** A walking trunk turns at some tenths of a rad/s, which is tens of deg/s. */
    private static final double MOST_RMS_RAD_S = 2;

    /** Which of the two horizontal axes, and whether it points backward. */
    private record Forward(int axis, boolean flip) {
        static Forward of(StepRhythm rhythm) {
            int axis =
                    Math.abs(rhythm.leads().get(0)) >= Math.abs(rhythm.leads().get(1)) ? 0 : 1;
            return new Forward(axis, rhythm.leads().get(axis) < 0);
        }
    }

    /** @param alike the recordings that agree on the vertical, of those {@code examined} */
    static Directions of(List<Specimen> alike, int examined, double rateHz) {
        Specimen first = alike.get(0);
        GravityAxes axes = first.axes();
        List<StepRhythm> rhythms = alike.stream()
                .flatMap(one -> one.rhythm(one.axes().vertical().rateHz().orElse(rateHz)).stream())
                .toList();
        List<Forward> votes = rhythms.stream().map(Forward::of).toList();
        Forward forward = votes.stream()
                .max(Comparator.comparingInt(vote -> Collections.frequency(votes, vote)))
                .orElseThrow(
                        () -> Refusal.data(
                                Location.of(first.inspection().file()),
                                "at " + Digits.significant(rateHz, 3)
                                        + " Hz no recording that was examined shows 4 s of steps, so forward"
                                        + " cannot be told. Check the rate, or copy a protocol with 'gaitbook init --from NAME'"));
        double cadence =
                60 * rhythms.stream().mapToDouble(StepRhythm::hertz).average().orElseThrow();
        List<String> lines = new ArrayList<>(List.of(
                "# GUESS: gravity shows this axis, sign and unit in " + alike.size() + " of "
                        + Words.count(examined, "recording") + " examined.",
                "# Confirm that the sensor was on the lower back, and worn the same way by all. 'flip' changes a sign.",
                channel("V", first.column(axes.vertical()), axes.unit(), !axes.pointsUp())
                        + "   # vertical, positive up",
                "# GUESS: the rhythm of the steps (about " + 10 * Math.round(cadence / 10)
                        + " a minute) shows this axis and sign in " + Collections.frequency(votes, forward) + " of "
                        + examined + ".",
                "# Confirm that it points " + (forward.flip ? "backward" : "forward") + " on the sensor.",
                channel("AP", first.column(axes.horizontal().get(forward.axis)), axes.unit(), forward.flip)
                        + "   # positive forward",
                channel("ML", first.column(axes.horizontal().get(1 - forward.axis)), axes.unit(), false)
                        + "   # sideways; its sign does not matter below"));
        Optional<ChannelSummary> yaw = yaw(first);
        yaw.ifPresent(one -> lines.addAll(List.of(
                "# GUESS: the gyroscope's axis about the vertical"
                        + (one.unit().isEmpty()
                                ? ", with a unit judged from its size. Confirm both."
                                : ". Confirm it."),
                channel(
                        "yaw",
                        first.column(one),
                        one.unit().orElseGet(() -> angularUnit(first.values(one))),
                        !axes.pointsUp()))));
        return new Directions(lines, yaw.isPresent());
    }

    /** Of the gyroscope nearest to the accelerometer, the axis in the same place as the vertical. */
    private static Optional<ChannelSummary> yaw(Specimen specimen) {
        int vertical = specimen.axes().vertical().number();
        int place = (int) specimen.axes().horizontal().stream()
                .filter(one -> one.number() < vertical)
                .count();
        List<ChannelSummary> turning = specimen.inspection().filled().stream()
                .filter(one -> one.unit()
                        .map(unit -> Units.ANGULAR_VELOCITY.factor(unit).isPresent())
                        .orElse(one.name().matches(GYROSCOPE) || one.name().matches(YAW)))
                .toList();
        List<ChannelSummary> axes =
                turning.stream().filter(one -> !one.name().matches(YAW)).toList();
        if (axes.isEmpty() || axes.size() % 3 != 0) {
            // Beside a pitch or roll, a yaw with no unit is an angle.
            boolean angles = specimen.inspection().filled().stream()
                    .anyMatch(one -> one.name().matches("(?i).*(pitch|roll).*"));
            return turning.stream()
                    .filter(one -> one.name().matches(YAW)
                            ? one.unit().isPresent() || !angles
                            : sameLetter(one, specimen.axes().vertical()))
                    .findFirst();
        }
        boolean gyroscopeFirst = axes.get(0).number() < vertical
                && specimen.inspection().filled().stream()
                        .noneMatch(one -> one.number() < axes.get(0).number()
                                && one.name().matches("(?i).*acc.*"));
        return IntStream.range(0, axes.size() / 3)
                .mapToObj(sensor -> axes.get(3 * sensor + place))
                .min(Comparator.comparing((ChannelSummary one) -> (one.number() < vertical) != gyroscopeFirst)
                        .thenComparingInt(one -> Math.abs(one.number() - vertical)));
    }

    /** As gx and ax have. */
    private static boolean sameLetter(ChannelSummary one, ChannelSummary other) {
        return Stream.of("x", "y", "z")
                .map(letter -> "(?i).*" + letter + "( ?[(\\[].*)?")
                .anyMatch(axis -> one.name().matches(axis) && other.name().matches(axis));
    }

    private static String angularUnit(double[] values) {
        return Moments.rms(Arrays.stream(values).filter(Double::isFinite).toArray()) > MOST_RMS_RAD_S
                ? "deg/s"
                : "rad/s";
    }

    private static String channel(String name, String column, String unit, boolean flip) {
        return name + ": {column: " + column + ", unit: " + YamlText.word(unit) + (flip ? ", flip: true" : "") + "}";
    }
}
