package org.gaitbook.metrics.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.ModelTrial;
import org.gaitbook.document.Plot;
import org.gaitbook.dynamics.GeometricDecay;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.metrics.ModelMetric;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.stats.Attempt;

/** How a model returns to its limit cycle after its perturbation. */
@Type(
        name = "model_recovery",
        meaning = "A model's distance from its limit cycle in each step after a perturbation, and its rate of decay.")
public record ModelRecovery(
        @Key(value = "How many steps to follow.", otherwise = "8", min = 4, max = 100)
        int steps) implements ModelMetric {

    private static final String RATE = "rate";
    private static final String DISTANCE = "distance";
    private static final String PROFILE = "profile";
    private static final int CURVE_POINTS_PER_STEP = 8;

    @Override
    public String label() {
        return "Recovery";
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return Stream.concat(
                        Stream.of(new Part(RATE, "rate B", "", "")),
                        IntStream.rangeClosed(1, steps)
                                .mapToObj(n -> new Part(DISTANCE + "/" + n, "distance in step " + n, "", "")))
                .toList();
    }

    @Override
    public List<String> plots(RecordingSchema schema) {
        return List.of(PROFILE);
    }

    @Override
    public void measure(ModelTrial trial, MetricValues readings) {
        if (trial.perturbation() == 0) {
            throw new Undefined("the model's perturbation is 0, so there is nothing to recover from");
        }
        double[] distances = trial.walking().distances(trial.perturbation(), steps);
        IntStream.range(0, distances.length)
                .forEach(i -> readings.put(DISTANCE + "/" + (i + 1), "", () -> distances[i]));
        if (distances.length < steps) {
            throw new Undefined("the model falls in step " + (distances.length + 1) + " after the perturbation");
        }
        double[] numbers = IntStream.rangeClosed(1, steps).asDoubleStream().toArray();
        List<Plot.Series> series = new ArrayList<>(List.of(Plot.Series.of(Plot.Mark.BARS, 0, "", numbers, distances)));
        Attempt.of(() -> GeometricDecay.fit(distances)).optional().ifPresent(decay -> series.add(curve(decay)));
        readings.plot(
                PROFILE,
                new Plot(
                        "",
                        Plot.Axis.of("Step after the perturbation"),
                        Plot.Axis.of("Mean distance from the cycle"),
                        series));
        readings.put(RATE, "", () -> GeometricDecay.fit(distances).rate());
    }

    private static Plot.Series curve(GeometricDecay decay) {
        double first = decay.fitted().get(0);
        double excess = (first - decay.fitted().get(1)) / (1 - decay.rate());
        List<Plot.Point> points = IntStream.rangeClosed(
                        0, CURVE_POINTS_PER_STEP * (decay.fitted().size() - 1))
                .mapToDouble(i -> (double) i / CURVE_POINTS_PER_STEP)
                .mapToObj(n ->
                        Plot.Point.at(decay.firstStep() + n, first + excess * (StrictMath.pow(decay.rate(), n) - 1)))
                .toList();
        return new Plot.Series(Plot.Mark.LINE, 0, "", points);
    }

    @Override
    public String methods(Tense tense) {
        return "The distance from the limit cycle " + tense.was() + " averaged over the time of each of " + steps
                + " steps after the perturbation."
                + " From its peak at step 2 or later, A·Bⁿ + C " + tense.was()
                + " fitted by least squares; the smaller the rate B, the faster the recovery.";
    }
}
