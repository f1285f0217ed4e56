package org.gaitbook.analyses;

import java.util.Map;
import org.gaitbook.document.Digits;
import org.gaitbook.metrics.Outcome;
import org.gaitbook.signal.Moments;

/** How many decimals an outcome deserves. */
public final class Decimals {

    private Decimals() {}

    /** Enough for two significant digits of its SD over the whole study, or three of its value if it does not vary. */
    public static int of(OutcomeTable table, Outcome outcome) {
        double[] values = table.means(outcome, Map.of(), table.design().names()).stream()
                .mapToDouble(Observation::value)
                .toArray();
        if (values.length == 0) {
            return 2;
        }
        return values.length > 1 && Moments.varies(values)
                ? Digits.decimalsFor(Moments.sd(values), 2)
                : Digits.decimalsFor(values[0], 3);
    }
}
