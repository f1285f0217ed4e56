package org.example.gait;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gaitbook.faults.Undefined;
import org.gaitbook.plugin.Needs;
import org.gaitbook.plugin.PluginMetric;
import org.gaitbook.plugin.Recording;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;

/** Whether a long stride tends to follow a long one: r = Σ (xᵢ − m)(xᵢ₊ₖ − m) / Σ (xᵢ − m)², with m the mean. */
@Type(name = "example-persistence", meaning = "The autocorrelation of a value per stride.")
public record Persistence(
        @Key(value = "The series.", otherwise = "stride_time", refers = Refers.SERIES)
        String of,

        @Key(value = "How many strides apart the pairs are.", otherwise = "1", min = 1)
        int lag)
        implements PluginMetric {

    @Override
    public String label() {
        return "Persistence";
    }

    @Override
    public Needs needs() {
        return Needs.STRIDES;
    }

    @Override
    public List<Output> outputs(UnaryOperator<String> unitOf) {
        return List.of(new Output("", "", ""));
    }

    @Override
    public double value(Output output, Recording recording) {
        return autocorrelation(recording.series(of), lag);
    }

    static double autocorrelation(double[] series, int lag) {
        if (series.length < lag + 2) {
            throw new Undefined("there are " + series.length + " strides, and " + (lag + 2) + " are needed");
        }
        if (Arrays.stream(series).distinct().count() == 1) {
            throw new Undefined("the series does not vary");
        }
        double mean = Arrays.stream(series).average().orElseThrow();
        double products = 0;
        double squares = 0;
        for (int i = 0; i < series.length; i++) {
            squares += (series[i] - mean) * (series[i] - mean);
            products += i < lag ? 0 : (series[i] - mean) * (series[i - lag] - mean);
        }
        return products / squares;
    }

    @Override
    public String methods(Tense tense) {
        return "Persistence " + tense.was() + " computed as the autocorrelation of " + of.replace('_', ' ') + " at lag "
                + lag + ", over the kept strides joined end to end.";
    }
}
