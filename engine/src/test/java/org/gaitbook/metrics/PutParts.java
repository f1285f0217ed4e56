package org.gaitbook.metrics;

import java.util.Set;
import org.gaitbook.recording.Walk;

/** Shows tests in other packages which parts a metric puts. */
public final class PutParts {
    private PutParts() {}

    public static Set<String> of(Metric metric, Walk walk) {
        MetricValues readings = new MetricValues();
        metric.measure(walk, readings);
        return readings.paths();
    }
}
