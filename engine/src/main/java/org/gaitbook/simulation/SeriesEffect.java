package org.gaitbook.simulation;

import java.util.Map;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.jspecify.annotations.Nullable;

/** How one series of a stride table behaves in the average walker. */
public record SeriesEffect(
        @Key(value = "The mean, in the series' unit.", above = 0) @Nullable
        Double mean,

        @Key(value = "The coefficient of variation. At first 2 %.", units = Quantity.Kind.PERCENT, min = 0, max = 20)
        @Nullable
        Quantity cv,

        @Key(
                "The correlation at each lag in whole or half strides, as {1: -0.4}. A shorter lag that is left out has none.")
        @Nullable
        Map<String, Double> correlations)
        implements Checked {
    @Override
    public void check(Faults faults) {
        if (correlations == null) {
            return;
        }
        if (!correlations.keySet().stream().allMatch(lag -> lag.matches("0\\.5|[1-9][0-9]?(\\.5)?"))) {
            faults.add(
                    "correlations",
                    "a lag is not a whole or half number of strides below 100. Write it as 0.5, 1 or 1.5");
        } else if (!new CorrelatedNoise(correlations).isPossible()) {
            faults.add(
                    "correlations",
                    "no series can have these correlations together. Make them weaker, or give the shorter lags too");
        }
    }
}
