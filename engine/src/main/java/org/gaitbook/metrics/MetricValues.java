package org.gaitbook.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.gaitbook.document.Plot;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;
import org.gaitbook.stats.Attempt;

/** Collects the values of one metric on one recording. One undefined value does not affect the others. */
public final class MetricValues {

    private final Map<String, Attempt<Double>> values = new HashMap<>();
    private final List<MetricPlot> metricPlots = new ArrayList<>();

    private final List<Remark> remarks = new ArrayList<>();

    private final List<Double> followed = new ArrayList<>();

    MetricValues() {}

    /** Puts the value of the part with this name and channel, or the reason if working it out throws {@link Undefined}. */
    public void put(String name, String channel, DoubleSupplier value) {
        values.put(Outcome.path(name, channel), Attempt.of(() -> finite(value.getAsDouble())));
    }

    /** Puts one of the plots that the metric declares. */
    public void plot(String name, Plot plot) {
        metricPlots.add(new MetricPlot(name, plot));
    }

    /** Tells the reader something about this recording. */
    public void remark(Remark remark) {
        remarks.add(remark);
    }

    /** Notes that the response to a perturbation was used. */
    public void follow(GivenEvent perturbation) {
        followed.add(perturbation.time());
    }

    List<Double> followed() {
        return List.copyOf(followed);
    }

    List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    List<MetricPlot> metricPlots() {
        return metricPlots;
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new Undefined("the result is not a finite number");
        }
        return value;
    }

    Set<String> paths() {
        return Set.copyOf(values.keySet());
    }

    Optional<Attempt<Double>> get(Metric.Part part) {
        return Optional.ofNullable(values.get(part.path()));
    }
}
