package org.gaitbook.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.data.ChannelSource;
import org.gaitbook.data.StrideSource;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;

/** Flags the values among a table's kept strides that seem not to be measurements. {@link Flag} states the rule. */
public final class SeriesChecks {
    private static final Pattern POSITIVE = Pattern.compile("(stride|step|stance|swing)_(length|time|speed)");
    private static final double SD_PER_MAD = 1.4826;
    private static final double CODE_SD = 6;
    private static final double OUTLIER_SD = 10;
    private static final double OUTLIER_SHARE = 0.5;
    private static final int FEWEST_STRIDES = 5;
    private static final int VALUES_SHOWN = 5;

    private SeriesChecks() {}

    public static List<Remark> of(Walk walk, StrideSource source) {
        List<Span> strides = walk.strides().orElseThrow().keptOfBothFeet();
        List<Remark> flags = new ArrayList<>();
        source.series()
                .forEach((name, series) -> flags.addAll(of(
                        name,
                        series,
                        strides.stream()
                                .mapToDouble(stride -> walk.value(name, stride) / series.factor() + 0.0)
                                .toArray())));
        return flags;
    }

    /** Centre and spread come from the values that are not suspect, so that codes cannot mask each other. */
    static List<Remark> of(String name, ChannelSource series, double[] stored) {
        boolean positive = POSITIVE.matcher(name).matches();
        DoublePredicate impossible = value -> positive && value * series.factor() <= 0;
        double[] rest = Arrays.stream(stored)
                .filter(impossible.or(MissingCodes::isUsual).negate())
                .sorted()
                .toArray();
        double median = median(rest);
        double spread = spread(rest, median);
        DoublePredicate code = impossible.or(value -> MissingCodes.isUsual(value)
                && Math.abs(value - median) > CODE_SD * spread
                && (rest.length >= FEWEST_STRIDES || isFar(value, median)));
        DoublePredicate outlier = code.negate()
                .and(value -> rest.length >= FEWEST_STRIDES
                        && Math.abs(value - median) > OUTLIER_SD * spread
                        && isFar(value, median));
        List<Remark> flags = new ArrayList<>();
        flag(Flag.DROPOUT, name, stored, code, "impossible or like a code").ifPresent(flags::add);
        flag(Flag.OTHER, name, stored, outlier, "far from the median of " + Digits.brief(median))
                .ifPresent(flags::add);
        return flags;
    }

    private static boolean isFar(double value, double median) {
        return Math.abs(value - median) > OUTLIER_SHARE * Math.abs(median);
    }

    private static Optional<Remark> flag(Flag flag, String name, double[] stored, DoublePredicate test, String why) {
        List<String> values = Arrays.stream(stored)
                .filter(test)
                .mapToObj(MissingCodes::written)
                .toList();
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(Remark.flag(
                        flag,
                        "in " + Words.count(values.size(), "kept stride") + " the stored " + name + " is " + why + " ("
                                + Words.atMost(
                                        VALUES_SHOWN, values.stream().distinct().toList())
                                + "), and was taken as measured; list any value that means \"not measured\" under"
                                + " 'missing' of the series"));
    }

    /** A robust SD, and no less than the resolution of coarsely rounded values. */
    private static double spread(double[] sorted, double median) {
        double resolution = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 0)
                .min()
                .orElse(0);
        double[] deviations = Arrays.stream(sorted)
                .map(value -> Math.abs(value - median))
                .sorted()
                .toArray();
        return Math.max(SD_PER_MAD * median(deviations), resolution);
    }

    private static double median(double[] sorted) {
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
