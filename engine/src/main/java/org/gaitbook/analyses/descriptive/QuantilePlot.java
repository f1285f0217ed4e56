package org.gaitbook.analyses.descriptive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.stats.Summary;

/** A normal Q–Q plot, at the plotting positions of R's {@code qqnorm}. */
final class QuantilePlot {
    static final String CAPTION =
            "Normal Q–Q plots. Each dot is a participant; the dashed line is the normal distribution with the sample's mean and SD.";

    private QuantilePlot() {}

    static Plot of(Outcome outcome, double[] values) {
        int n = values.length;
        double offset = n <= 10 ? 3.0 / 8 : 0.5;
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] expected = IntStream.rangeClosed(1, n)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i - offset) / (n + 1 - 2 * offset)))
                .toArray();
        Summary summary = Summary.of(values);
        double[] ends = {expected[0], expected[n - 1]};
        double[] line =
                Arrays.stream(ends).map(z -> summary.mean() + z * summary.sd()).toArray();
        return new Plot(
                "",
                Plot.Axis.of("Normal quantile"),
                Plot.Axis.of(Words.withUnit("Observed", outcome.unit())),
                List.of(
                        Plot.Series.of(Plot.Mark.DASHED_LINE, Plot.Series.NEUTRAL, "", ends, line),
                        Plot.Series.of(
                                Plot.Mark.DOTS,
                                0,
                                "",
                                expected,
                                Arrays.stream(values).sorted().toArray())));
    }
}
