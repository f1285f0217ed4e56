package org.gaitbook.metrics;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.signal.Moments;
import org.gaitbook.steps.Scope;
import org.gaitbook.steps.Walk;

/** The linear variability of a value per stride. The SD divides by n − 1. */
@Type(
        name = "variability",
        meaning = "Mean, SD, coefficient of variation and SD of first differences of a stride series.")
public record Variability(
        @Key(value = "The stride series.", otherwise = "stride_time", refers = Refers.SERIES)
        String of) implements Metric {

    @Override
    public String label() {
        return Words.heading(of);
    }

    @Override
    public List<Part> parts(Scope scope) {
        String unit = scope.series().getOrDefault(of, "");
        return List.of(
                new Part("mean", "mean", "", unit),
                new Part("sd", "SD", "", unit),
                new Part("cv", "CV", "", "%"),
                new Part("sd_diff", "SD of differences", "", unit));
    }

    @Override
    public void check(Scope scope, Faults faults) {
        scope.requireStrides(this, faults);
    }

    @Override
    public void measure(Walk walk, Readings readings) {
        double[] values = walk.series(of);
        double mean = Moments.mean(values);
        readings.put("mean", "", () -> mean);
        requireStrides(values, 2);
        if (!Moments.varies(values)) {
            throw new Undefined("the " + Words.spaced(of) + " does not vary");
        }
        double sd = Moments.sd(values);
        readings.put("sd", "", () -> sd);
        readings.put("cv", "", () -> {
            if (mean <= 0) {
                throw new Undefined("a coefficient of variation needs a mean above zero");
            }
            return 100 * sd / mean;
        });
        requireStrides(values, 3);
        double[] differences = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
        readings.put("sd_diff", "", () -> Moments.sd(differences));
    }

    private static void requireStrides(double[] values, int needed) {
        if (values.length < needed) {
            throw new Undefined("it has " + Words.count(values.length, "stride") + " and needs " + needed);
        }
    }

    @Override
    public String methods() {
        return label()
                + " was described by its mean, standard deviation (SD), coefficient of variation (CV, the SD as a"
                + " percentage of the mean) and the SD of the differences between successive analysed strides.";
    }

    @Override
    public boolean needsSignals() {
        return false;
    }
}
