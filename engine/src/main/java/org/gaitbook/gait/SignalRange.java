package org.gaitbook.gait;

import org.apache.commons.statistics.descriptive.Quantile;

/** The levels between which a foot's signal moves: its 2nd and 98th percentiles, which a spike does not shift. */
public record SignalRange(double low, double high) {

    public static SignalRange of(double[] values) {
        double[] levels = Quantile.withDefaults().withCopy(true).evaluate(values, 0.02, 0.98);
        return new SignalRange(levels[0], levels[1]);
    }

    public double size() {
        return high - low;
    }

    /** The level at this share of the way up. */
    public double at(double share) {
        return low + share * size();
    }
}
