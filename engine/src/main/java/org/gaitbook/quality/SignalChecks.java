package org.gaitbook.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.PlainSums;
import org.gaitbook.steps.ChannelRole;
import org.gaitbook.steps.Step;
import org.jspecify.annotations.Nullable;

/** Raises the quality flags that can be judged from one recording alone. {@link Flag} states each rule in words. */
public final class SignalChecks {
    private static final double G = Units.ACCELERATION.factor("g").orElseThrow();
    private static final double GRAVITY_TOLERANCE_G = 0.3;
    private static final double FLAT_SECONDS = 1;
    private static final int CLIPPED_SAMPLES = 5;
    private static final int CLIPPED_PLACES = 3;
    private static final double NEXT_TO_LIMIT = 0.02;
    private static final double SHORTEST_STRIDE_S = 0.6;
    private static final double LONGEST_STRIDE_S = 4;
    private static final double IRREGULAR_CV = 0.1;
    private static final double IRREGULAR_STRIDE = 0.4;

    private SignalChecks() {}

    /** The trunk's accelerations as the steps name them, the detector's choice first. */
    public static Axes axes(List<Step> steps) {
        Axes axes = Axes.NONE;
        for (Step step : steps) {
            Map<ChannelRole, String> roles = step.channelRoles();
            if (roles.containsKey(ChannelRole.VERTICAL)) {
                return new Axes(
                        roles.get(ChannelRole.VERTICAL),
                        roles.get(ChannelRole.SIDEWAYS),
                        roles.get(ChannelRole.FORWARD));
            }
            axes = step.alignedAxes().orElse(axes);
        }
        return axes;
    }

    /** The flags of the signals as they were read, outside their gaps. */
    public static List<Remark> ofSignals(Signals signals, Axes axes) {
        List<Remark> flags = new ArrayList<>();
        Map<String, double[]> accelerations = new LinkedHashMap<>();
        signals.channels().forEach((name, channel) -> {
            double[] values = measured(signals, name);
            OptionalDouble toSi = Units.ACCELERATION.factor(channel.unit());
            if (Arrays.stream(values).allMatch(value -> value == values[0])) {
                flags.add(Remark.flag(Flag.FLAT, name + " never changes"));
            } else if (toSi.isPresent()
                    || Units.ANGULAR_VELOCITY.factor(channel.unit()).isPresent()) {
                flatStretch(signals, name).ifPresent(flags::add);
                flags.addAll(clipping(name, channel.unit(), values));
            }
            toSi.ifPresent(factor -> accelerations.put(
                    name, Arrays.stream(values).map(value -> value * factor / G).toArray()));
        });
        if (axes.vertical() != null && accelerations.containsKey(axes.vertical())) {
            if (accelerations.size() > 3) {
                accelerations.keySet().retainAll(axes.named());
            }
            flags.addAll(gravity(accelerations, axes.vertical()));
        } else if (accelerations.size() == 3) {
            flags.addAll(gravity(accelerations, null));
        }
        return flags;
    }

    private static double[] measured(Signals signals, String name) {
        return signals.gaps().isEmpty()
                ? signals.channel(name).values()
                : signals.measured().stream()
                        .flatMapToDouble(part -> Arrays.stream(signals.values(name, part)))
                        .toArray();
    }

    private static Optional<Remark> flatStretch(Signals signals, String name) {
        double[] values = signals.channel(name).values();
        int first = signals.span().start();
        Span longest = new Span(0, 0);
        for (Span part : signals.measured()) {
            int start = part.start();
            for (int i = start + 1; i <= part.end(); i++) {
                if (i == part.end() || values[i - first] != values[start - first]) {
                    longest = i - start > longest.length() ? new Span(start, i) : longest;
                    start = i;
                }
            }
        }
        return longest.length() < 2 || signals.seconds(longest.length()) < FLAT_SECONDS
                ? Optional.empty()
                : Optional.of(Remark.flag(
                        Flag.FLAT,
                        name + " keeps one value from " + Digits.fixed(signals.seconds(longest.start()), 1) + " to "
                                + Digits.fixed(signals.seconds(longest.end()), 1) + " s"));
    }

    private static List<Remark> clipping(String name, String unit, double[] values) {
        double low = values[0];
        double high = values[0];
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return Stream.concat(
                        clipping(name, unit, values, low, high - low).stream(),
                        clipping(name, unit, values, high, high - low).stream())
                .toList();
    }

    /** An unclipped signal has few samples near its extremes; a clipped one has many at its limit. */
    private static Optional<Remark> clipping(String name, String unit, double[] values, double limit, double range) {
        int at = 0;
        int places = 0;
        int near = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] == limit) {
                at++;
                places += i == 0 || values[i - 1] != limit ? 1 : 0;
            } else if (Math.abs(values[i] - limit) <= NEXT_TO_LIMIT * range) {
                near++;
            }
        }
        return at >= CLIPPED_SAMPLES && places >= CLIPPED_PLACES && at > near
                ? Optional.of(Remark.flag(
                        Flag.CLIPPING,
                        name + " stops at " + Digits.significant(limit, 3) + " " + Words.unit(unit) + " in "
                                + Words.count(at, "sample")))
                : Optional.empty();
    }

    /** Signals from which gravity has been removed have a mean smaller than their variation, and are not checked. */
    private static List<Remark> gravity(Map<String, double[]> inG, @Nullable String vertical) {
        double meanSquared = 0;
        double variance = 0;
        for (double[] values : inG.values()) {
            double mean = PlainSums.mean(values);
            meanSquared += mean * mean;
            variance += PlainSums.squares(values, mean) / values.length;
        }
        if (meanSquared <= variance) {
            return List.of();
        }
        List<Remark> flags = new ArrayList<>();
        double size = Math.sqrt(meanSquared);
        if (Math.abs(size - 1) > GRAVITY_TOLERANCE_G) {
            flags.add(Remark.flag(
                    Flag.UNIT,
                    "in the declared unit, gravity comes to " + Digits.significant(size, 2)
                            + " g; check the unit and scale of " + Words.and(inG.keySet())));
        }
        double cosine = vertical == null ? 1 : PlainSums.mean(Objects.requireNonNull(inG.get(vertical))) / size;
        if (cosine < -0.5) {
            flags.add(Remark.flag(
                    Flag.UPSIDE_DOWN,
                    "gravity is negative in " + vertical
                            + "; the sensor was upside down, or the channel needs 'flip'"));
        } else if (cosine < 0.5) {
            flags.add(Remark.flag(
                    Flag.NOT_VERTICAL,
                    "gravity lies " + Digits.fixed(Math.toDegrees(StrictMath.acos(cosine)), 0) + "° from " + vertical
                            + "; check the columns, and how the sensor was worn"));
        }
        return flags;
    }

    /** The flags of the kept strides. A table's median stride time is checked when it is read. */
    public static List<Remark> ofStrides(Walk walk) {
        double[] times =
                walk.kept().stream().mapToDouble(walk::duration).sorted().toArray();
        int n = times.length;
        if (n == 0) {
            return List.of();
        }
        List<Remark> flags = new ArrayList<>();
        double median = (times[(n - 1) / 2] + times[n / 2]) / 2;
        if (walk.table().isEmpty() && (median < SHORTEST_STRIDE_S || median > LONGEST_STRIDE_S)) {
            flags.add(Remark.flag(
                    Flag.RATE,
                    "at " + Digits.significant(walk.signals().rateHz(), 4) + " Hz the median stride lasts "
                            + Digits.fixed(median, 2) + " s; check the rate"));
        }
        double mean = PlainSums.mean(times);
        double cv = n < 2 ? 0 : Math.sqrt(PlainSums.squares(times, mean) / (n - 1)) / mean;
        if (cv > IRREGULAR_CV || Math.max(median - times[0], times[n - 1] - median) > IRREGULAR_STRIDE * median) {
            flags.add(Remark.flag(
                    Flag.IRREGULAR_STRIDES,
                    "the kept strides last from " + Digits.fixed(times[0], 2) + " to " + Digits.fixed(times[n - 1], 2)
                            + " s (median " + Digits.fixed(median, 2) + " s, CV " + Digits.fixed(100 * cv, 1) + "%)"));
        }
        return flags;
    }
}
