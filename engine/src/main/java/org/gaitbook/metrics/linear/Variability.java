package org.gaitbook.metrics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.jspecify.annotations.Nullable;

/** The linear variability of a value per stride. The SD divides by n − 1. */
@Type(
        name = "variability",
        meaning = "Mean, SD, coefficient of variation and SD of first differences of a stride series.")
public record Variability(
        @Key(value = "The stride series.", otherwise = "stride_time", refers = Refers.SERIES)
        String of,

        @Key(value = "Uses only this many strides, from the first that is kept.", min = 2) @Nullable
        Integer first,

        @Key("Also gives the lowest CV in a moving window.") @Nullable
        Window lowestCv)
        implements Metric {
    /** A window that moves along the strides. */
    public record Window(
            @Key(value = "Its length in strides.", min = 2, shorthand = true)
            int window,

            @Key(value = "How many strides it moves at a time.", otherwise = "1", min = 1)
            int advance) {}

    @Override
    public String label() {
        return Words.heading(of) + (first == null ? "" : " of the first " + first + " strides");
    }

    @Override
    public int stridesNeeded(Part part) {
        return part.equals(mean(part.unit())) ? FewStrides.FOR_MEAN : FewStrides.FOR_SPREAD;
    }

    @Override
    public int stridesUsed(Part part, Walk walk, Walk baseline) {
        return first == null ? walk.kept().size() : first;
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        String unit = schema.series().getOrDefault(of, "");
        List<Part> parts = new ArrayList<>(List.of(
                mean(unit),
                new Part("sd", "SD", "", unit),
                new Part("cv", "CV", "", "%"),
                new Part("sd_diff", "SD of differences", "", unit)));
        if (lowestCv != null) {
            parts.add(new Part("lowest_cv", "lowest CV in " + lowestCv.window() + " strides", "", "%"));
        }
        return parts;
    }

    private static Part mean(String unit) {
        return new Part("mean", "mean", "", unit);
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        schema.requireStrides(this, faults);
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        double[] values = walk.series(of);
        if (first != null) {
            requireStrides(values, first);
        }
        describe(first == null ? values : Arrays.copyOf(values, first), readings);
    }

    private void describe(double[] values, MetricValues readings) {
        double mean = Moments.mean(values);
        readings.put("mean", "", () -> mean);
        requireStrides(values, 2);
        if (!Moments.varies(values)) {
            throw new Undefined("the " + Words.spaced(of) + " does not vary");
        }
        double sd = Moments.sd(values);
        readings.put("sd", "", () -> sd);
        readings.put("cv", "", () -> cv(values));
        if (lowestCv != null) {
            readings.put("lowest_cv", "", () -> lowest(values, lowestCv));
        }
        requireStrides(values, 3);
        double[] differences = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
        readings.put("sd_diff", "", () -> Moments.sd(differences));
    }

    private static double cv(double[] values) {
        double mean = Moments.mean(values);
        if (mean <= 0) {
            throw new Undefined("a coefficient of variation needs a mean above zero");
        }
        return 100 * Moments.sd(values) / mean;
    }

    private static double lowest(double[] values, Window moving) {
        requireStrides(values, moving.window());
        return IntStream.rangeClosed(0, (values.length - moving.window()) / moving.advance())
                .map(i -> i * moving.advance())
                .mapToDouble(from -> cv(Arrays.copyOfRange(values, from, from + moving.window())))
                .min()
                .orElseThrow();
    }

    private static void requireStrides(double[] values, int needed) {
        if (values.length < needed) {
            throw new Undefined("it has " + Words.count(values.length, "stride") + " and needs " + needed);
        }
    }

    @Override
    public String methods(Tense tense) {
        return label()
                + " " + tense.was()
                + " described by its mean, standard deviation (SD), coefficient of variation (CV, the SD as a"
                + " percentage of the mean) and the SD of the differences between successive analysed strides."
                + (lowestCv == null
                        ? ""
                        : " The lowest CV " + tense.was() + " taken over windows of " + lowestCv.window()
                                + " strides, moved by " + Words.count(lowestCv.advance(), "stride") + ".");
    }

    @Override
    public boolean needsSignals() {
        return false;
    }
}
