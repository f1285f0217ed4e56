package org.gaitbook.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.gaitbook.data.formats.RecordingFormats;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * How the samples are timed: by what the files state, by their time stamps, or by the rate that the user gives.
 *
 * @param lines the keys of {@code data.signals} that say so
 */
record Sampling(double rateHz, List<String> lines) {

    private static final String TIME = "(?i)t([ _(\\[].*)?|.*(time|stamp|tick|clock).*|(milli|micro)?(s|seconds)";
    private static final String COUNTER = "(?i)(packet|frame|sample)?[ _]?(counter|number)|packet|frame|sample";
    private static final Map<String, Double> TICKS = new TreeMap<>(Map.of(
            "s",
            1.0,
            "10 ms",
            1e-2,
            "ms",
            1e-3,
            "0.1 ms",
            1e-4,
            "0.01 ms",
            1e-5,
            "0.001 ms",
            1e-6,
            "0.000001 ms",
            1e-9));
    private static final double SLOWEST_HZ = 19;
    private static final double FASTEST_HZ = 2100;
    private static final double AGREEMENT = 0.05;

    static Sampling of(List<ExaminedRecording> recordings, OptionalDouble givenHz) {
        ExaminedRecording first = recordings.get(0);
        OptionalDouble stated = first.axes().vertical().rateHz();
        if (stated.isPresent()) {
            if (givenHz.isPresent() && !agree(givenHz.getAsDouble(), stated.getAsDouble())) {
                throw Refusal.protocol(
                        Location.of(first.inspection().file()),
                        "the file gives " + hertz(stated.getAsDouble()) + ", not " + hertz(givenHz.getAsDouble())
                                + ". Leave out --rate");
            }
            if (first.inspection().time().isEmpty() && isPlainTable(first)) {
                return atRate(first, stated.getAsDouble(), "as the files state it");
            }
            return new Sampling(
                    stated.getAsDouble(),
                    first.inspection()
                            .time()
                            .map(time -> stamps(
                                    first,
                                    YamlText.word(time.column()),
                                    time.unit().seconds() == 1 ? "s" : "ms",
                                    stated.getAsDouble()))
                            .orElse(List.of(YamlText.comment(
                                    "The files give their own rate: " + hertz(stated.getAsDouble()) + "."))));
        }
        Stream<ChannelSummary> rising = first.columns().stream()
                .filter(one ->
                        one.rises() && one.step() != 1 && one.channel().unit().isEmpty())
                .map(Column::channel);
        return Stream.concat(column(first, TIME).stream(), rising)
                .distinct()
                .flatMap(column -> stamped(recordings, column, givenHz).stream())
                .findFirst()
                .orElseGet(() -> atRate(
                        first,
                        givenHz.orElseThrow(
                                () -> Refusal.protocol(
                                        Location.of(first.inspection().file()),
                                        "the sampling rate is not known: the file states none, and has no time stamps that show it."
                                                + " Look it up in the sensor's settings, and repeat the command with it, as --rate 100 for 100 Hz")),
                        "as you gave it"));
    }

    private static Optional<ChannelSummary> column(ExaminedRecording specimen, String name) {
        return specimen.inspection().filled().stream()
                .filter(column -> column.name().matches(name) && step(specimen.values(column)) > 0)
                .findFirst();
    }

    /** The stamps' unit is the power of ten that fits the given rate, or at which the recordings show steps. */
    private static Optional<Sampling> stamped(
            List<ExaminedRecording> recordings, ChannelSummary column, OptionalDouble givenHz) {
        ExaminedRecording first = recordings.get(0);
        double step = step(first.values(column));
        if (step == 1 && givenHz.isEmpty()) {
            return Optional.empty(); // a count of rows says nothing of time
        }
        ToDoubleFunction<Map.Entry<String, Double>> rate = tick -> 1 / (step * tick.getValue());
        ToDoubleFunction<Map.Entry<String, Double>> rhythm = tick -> recordings.stream()
                .flatMap(one -> one.rhythm(rate.applyAsDouble(tick)).stream())
                .mapToDouble(StepRhythm::share)
                .sum();
        return TICKS.entrySet().stream()
                .filter(tick -> givenHz.isPresent()
                        ? agree(rate.applyAsDouble(tick), givenHz.getAsDouble())
                        : rate.applyAsDouble(tick) >= SLOWEST_HZ
                                && rate.applyAsDouble(tick) <= FASTEST_HZ
                                && rhythm.applyAsDouble(tick) > 0)
                .max(Comparator.comparingDouble(rhythm))
                .map(tick -> new Sampling(
                        rate.applyAsDouble(tick),
                        stamps(first, first.column(column), tick.getKey(), rate.applyAsDouble(tick))));
    }

    private static List<String> stamps(ExaminedRecording first, String column, String unit, double rateHz) {
        return List.of(
                YamlText.comment("GUESS: the column of time and its unit. Confirm that the sensor sampled at about "
                        + hertz(rateHz) + ","),
                YamlText.comment("and that " + first.inspection().file().getFileName() + " lasts about "
                        + Math.round(first.axes().vertical().samples() / rateHz) + " s."),
                "time: {column: " + column + ", unit: " + unit + "}");
    }

    /** The readers of other formats count lost packets themselves. */
    private static boolean isPlainTable(ExaminedRecording specimen) {
        return RecordingFormats.read(
                        new DataFolder(Path.of("")).read(specimen.inspection().file()))
                .isEmpty();
    }

    private static Sampling atRate(ExaminedRecording first, double rateHz, String source) {
        List<String> lines = new ArrayList<>(List.of("rate: " + Digits.plain(rateHz) + " Hz   # " + source));
        column(first, COUNTER)
                .filter(counter -> step(first.values(counter)) == 1)
                .ifPresent(counter -> lines.addAll(List.of(
                        "# GUESS: this column numbers the samples, and so shows lost ones. Remove the line if it does not.",
                        "time: {column: " + first.column(counter) + ", unit: " + Digits.plain(1000 / rateHz)
                                + " ms}")));
        return new Sampling(rateHz, lines);
    }

    private static double step(double[] stamps) {
        return Median.withDefaults()
                .evaluate(IntStream.range(1, stamps.length)
                        .mapToDouble(i -> stamps[i] - stamps[i - 1])
                        .filter(Double::isFinite)
                        .toArray());
    }

    private static boolean agree(double oneHz, double otherHz) {
        return Math.abs(oneHz / otherHz - 1) <= AGREEMENT;
    }

    private static String hertz(double rateHz) {
        return Digits.significant(rateHz, 3) + " Hz";
    }
}
