package org.gaitbook.draft;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.gaitbook.recording.Units;
import org.gaitbook.signal.Moments;

/**
 * The rate of rotation about the vertical, found by its header or else by its values.
 *
 * <p>A walker's rates of rotation swing about zero with every stride, which a magnetometer's values and angles do
 * not. The trunk pitches and rolls only so far, so the column that adds up to the largest angle in a few seconds is yaw.
 *
 * @param unit nothing for raw counts, whose scale gravity cannot show
 */
record Gyroscope(ChannelSummary yaw, Optional<String> unit, Evidence evidence) {

    enum Evidence {
        HEADER,
        TURNS,
        /** No turn was seen, and the axes are taken to be in the accelerometer's order. */
        PLACE
    }

    private static final String GYROSCOPE = "(?i).*(gyr|ang.*vel).*|[gw]_?[xyz]";
    private static final String YAW = "(?i)yaw([ _]?rate)?([ _]*[(\\[].*)?";

    /** A walking trunk turns at some tenths of a rad/s, which is tens of deg/s. */
    private static final double MOST_RMS_RAD_S = 2;

    private static final double MOST_RMS_DEG_S = 150;
    private static final double WORKING_HZ = 10;
    private static final double TURN_S = 3;
    private static final double LEAST_TURN_DEG = 60;

    /** The part of a column's standard deviation that lies in changes within a second. */
    private static final double LEAST_QUICK_SHARE = 0.25;

    static Optional<Gyroscope> find(List<ExaminedRecording> recordings, double rateHz) {
        ExaminedRecording first = recordings.get(0);
        return named(first)
                .map(yaw -> new Gyroscope(yaw, yaw.unit().or(() -> unit(first, yaw)), Evidence.HEADER))
                .or(() -> {
                    List<Gyroscope> found = recordings.stream()
                            .flatMap(one -> unnamed(one, rateHz).stream())
                            .toList();
                    List<Integer> turning = found.stream()
                            .filter(one -> one.evidence == Evidence.TURNS)
                            .map(one -> one.yaw.number())
                            .toList();
                    return found.stream()
                            .max(Comparator.comparingInt(
                                            (Gyroscope one) -> Collections.frequency(turning, one.yaw.number()))
                                    .thenComparing(one -> one.evidence == Evidence.TURNS));
                });
    }

    private static Optional<Gyroscope> unnamed(ExaminedRecording specimen, double rateHz) {
        List<Column> axes = unnamedAxes(specimen, rateHz);
        if (axes.isEmpty()) {
            return Optional.empty();
        }
        Column widest = Collections.max(axes, Comparator.comparingDouble(one -> widestAngle(one, rateHz)));
        Optional<String> unit = unit(specimen, widest.channel());
        boolean turns = unit.filter(known -> widestAngle(widest, rateHz)
                                * Units.ANGULAR_VELOCITY.factor(known).orElseThrow()
                        >= LEAST_TURN_DEG)
                .isPresent();
        if (turns) {
            return Optional.of(new Gyroscope(widest.channel(), unit, Evidence.TURNS));
        }
        return axes.size() == 3
                ? Optional.of(new Gyroscope(axes.get(place(specimen)).channel(), unit, Evidence.PLACE))
                : Optional.empty();
    }

    /** One column or three that swing about zero; of more, the three neighbours nearest to the accelerometer. */
    private static List<Column> unnamedAxes(ExaminedRecording specimen, double rateHz) {
        List<Column> swinging = specimen.columns().stream()
                .filter(one -> one.isUnnamed()
                        && !one.rises()
                        && !specimen.accelerationColumns().contains(one.number())
                        && swings(one, rateHz))
                .toList();
        if (swinging.size() == 1 || swinging.size() == 3) {
            return swinging;
        }
        int middle = specimen.accelerationColumns().get(1);
        return IntStream.rangeClosed(3, swinging.size())
                .mapToObj(end -> swinging.subList(end - 3, end))
                .filter(three -> three.get(2).number() - three.get(0).number() == 2)
                .min(Comparator.comparingInt(three -> Math.abs(three.get(1).number() - middle)))
                .orElse(List.of());
    }

    private static boolean swings(Column column, double rateHz) {
        double[] quick = Column.lessMovingMean(Column.blockMeans(column.values(), block(rateHz)), (int) WORKING_HZ / 2);
        return Math.abs(column.mean()) < 1.5 * column.sd()
                && Arrays.stream(column.values()).anyMatch(value -> value < 0)
                && Moments.rms(quick) >= LEAST_QUICK_SHARE * column.sd();
    }

    /** The largest integral over the time of a turn, with the median taken for the sensor's bias. */
    private static double widestAngle(Column column, double rateHz) {
        double bias = Median.withDefaults().withCopy(true).evaluate(column.values());
        double[] rates = Column.blockMeans(column.values(), block(rateHz));
        double seconds = block(rateHz) / rateHz;
        int length = Math.max(1, (int) (TURN_S / seconds));
        return IntStream.rangeClosed(length, rates.length)
                .mapToDouble(end -> seconds
                        * Math.abs(Arrays.stream(rates, end - length, end).sum() - length * bias))
                .max()
                .orElse(0);
    }

    private static int block(double rateHz) {
        return Math.max(1, (int) Math.round(rateHz / WORKING_HZ));
    }

    private static Optional<String> unit(ExaminedRecording specimen, ChannelSummary yaw) {
        double[] values =
                Arrays.stream(specimen.values(yaw)).filter(Double::isFinite).toArray();
        double rms = Moments.rms(values);
        boolean counts = specimen.sensor().countsPerG().isPresent()
                && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        return counts || rms > MOST_RMS_DEG_S
                ? Optional.empty()
                : Optional.of(rms > MOST_RMS_RAD_S ? "deg/s" : "rad/s");
    }

    /** The vertical's place among the accelerometer's axes. */
    private static int place(ExaminedRecording specimen) {
        return specimen.accelerationColumns().indexOf(specimen.axes().vertical().number());
    }

    /** Of the gyroscope nearest to the accelerometer, the axis in the same place as the vertical. */
    private static Optional<ChannelSummary> named(ExaminedRecording specimen) {
        int vertical = specimen.axes().vertical().number();
        int place = place(specimen);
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
}
