package org.gaitbook.outcomes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gaitbook.document.Digits;
import org.gaitbook.signal.Moments;

/** Chooses the number of decimals with which an outcome is printed. */
public final class Decimals {

    private Decimals() {}

    /**
     * Enough for two significant digits of its SD within the cells of the design, which is the SD that tables print. With no
     * such spread the SD over the whole study serves, and with none at all, three digits of the value.
     */
    public static int of(OutcomeTable table, Outcome outcome) {
        List<Observation> all = table.means(outcome, Map.of(), table.design().names());
        if (all.isEmpty()) {
            return 2;
        }
        OptionalDouble variance = all.stream()
                .collect(Collectors.groupingBy(Observation::cell, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Decimals::values)
                .filter(Decimals::varies)
                .mapToDouble(cell -> Moments.sd(cell) * Moments.sd(cell))
                .average();
        if (variance.isPresent()) {
            return Digits.decimalsFor(Math.sqrt(variance.getAsDouble()), 2);
        }
        double[] values = values(all);
        return varies(values) ? Digits.decimalsFor(Moments.sd(values), 2) : Digits.decimalsFor(values[0], 3);
    }

    private static double[] values(List<Observation> observations) {
        return observations.stream().mapToDouble(Observation::value).toArray();
    }

    private static boolean varies(double[] values) {
        return values.length > 1 && Moments.varies(values);
    }
}
