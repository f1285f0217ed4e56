package org.gaitbook.stats;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.gaitbook.faults.Undefined;

/**
 * Descriptive statistics of one sample. The SD divides by n − 1; quantiles are type 7 of Hyndman and Fan (1996), the
 * default of R. With one value, {@link #sd}, {@link #se} and {@link #interval} throw {@link Undefined}.
 */
public final class Summary {

    private static final Quantile TYPE_7 = Quantile.withDefaults().with(Quantile.EstimationMethod.HF7);

    private final double[] sorted;
    private final double mean;

    private Summary(double[] sorted) {
        this.sorted = sorted;
        this.mean = Mean.of(sorted).getAsDouble();
    }

    /** Summarises at least one value. Their order changes no digit of the result. */
    public static Summary of(double[] values) {
        if (values.length == 0) {
            throw new Undefined("there are no values");
        }
        Rounding.requireFinite(values);
        return new Summary(Arrays.stream(values).sorted().toArray());
    }

    public int n() {
        return sorted.length;
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        if (n() < 2) {
            throw new Undefined("one value has no spread; at least 2 are needed");
        }
        return StandardDeviation.of(sorted).getAsDouble();
    }

    /** The standard error of the mean, SD / √n. */
    public double se() {
        return sd() / Math.sqrt(n());
    }

    public double median() {
        return quantile(0.5);
    }

    public double lowerQuartile() {
        return quantile(0.25);
    }

    public double upperQuartile() {
        return quantile(0.75);
    }

    public double quantile(double probability) {
        return TYPE_7.evaluate(sorted.clone(), probability);
    }

    public double min() {
        return sorted[0];
    }

    public double max() {
        return sorted[n() - 1];
    }

    /** The two-sided t interval of the mean. */
    public Interval interval(double confidence) {
        return Alternative.TWO_SIDED.interval(mean, se(), n() - 1, confidence);
    }
}
