package org.gaitbook.metrics.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.data.ModelTrial;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.metrics.ModelMetric;
import org.gaitbook.models.Basin;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;

/** A model's basin of attraction over changes of its two angular velocities. */
@Type(
        name = "model_basin",
        meaning = "The share of a grid of changes in the two angular velocities that a model survives.")
public record ModelBasin(
        @Key(
                value = "The least and greatest change of the stance leg's angular velocity; a positive one slows it.",
                units = Quantity.Kind.ANGULAR_VELOCITY,
                min = -10,
                max = 10)
        List<Quantity> stanceVelocity,

        @Key(
                value = "The least and greatest change of the angular velocity between the legs.",
                units = Quantity.Kind.ANGULAR_VELOCITY,
                min = -10,
                max = 10)
        List<Quantity> hipVelocity,

        @Key(value = "The number of points along each side of the grid.", otherwise = "41", min = 3, max = 201)
        int points,

        @Key(value = "How many steps the model must take without falling.", otherwise = "8", min = 1, max = 100)
        int steps)
        implements ModelMetric, Checked {

    private static final String MAP = "map";

    @Override
    public void check(Faults faults) {
        checkRange("stance_velocity", stanceVelocity, faults);
        checkRange("hip_velocity", hipVelocity, faults);
    }

    private static void checkRange(String key, List<Quantity> range, Faults faults) {
        faults.addIf(
                range.size() != 2 || range.get(0).value() >= range.get(1).value(),
                key,
                "'" + key + "' is not a range. Give the lower end and then the upper, as in [-0.1 rad/s, 0.1 rad/s]");
    }

    @Override
    public String label() {
        return "Basin of attraction";
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return List.of(new Part("", "share of the grid", "", "%"));
    }

    @Override
    public List<String> plots(RecordingSchema schema) {
        return List.of(MAP);
    }

    @Override
    public void measure(ModelTrial trial, MetricValues readings) {
        Basin basin = trial.walking().basin(new Basin.Grid(corner(0), corner(1), points, steps));
        readings.put("", "", basin::percent);
        Basin.Change low = corner(0);
        Basin.Change high = corner(1);
        Stream<Basin.Change> border = Stream.of(
                low,
                new Basin.Change(high.stanceRate(), low.hipRate()),
                high,
                new Basin.Change(low.stanceRate(), high.hipRate()),
                low);
        List<Plot.Series> series = new ArrayList<>(List.of(
                series(Plot.Mark.FAINT_LINE, Plot.Series.NEUTRAL, "", border),
                series(
                        Plot.Mark.DOTS,
                        Plot.Series.NEUTRAL,
                        "No fall in " + Words.count(steps, "step"),
                        basin.survived().stream())));
        if (trial.perturbation() != 0) {
            series.add(
                    series(Plot.Mark.MARKERS, 0, "Perturbation", Stream.of(new Basin.Change(trial.perturbation(), 0))));
        }
        readings.plot(
                MAP,
                new Plot(
                        "",
                        Plot.Axis.of("Change in velocity of θ (rad/s)"),
                        Plot.Axis.of("Change in velocity of φ (rad/s)"),
                        series));
    }

    private static Plot.Series series(Plot.Mark mark, int style, String legend, Stream<Basin.Change> changes) {
        return new Plot.Series(
                mark,
                style,
                legend,
                changes.map(change -> Plot.Point.at(change.stanceRate(), change.hipRate()))
                        .toList());
    }

    private Basin.Change corner(int end) {
        return new Basin.Change(
                stanceVelocity.get(end).value(), hipVelocity.get(end).value());
    }

    @Override
    public String methods(Tense tense) {
        return "For the basin of attraction, the velocities just after a heel strike " + tense.were()
                + " changed on a grid of "
                + points + " × " + points
                + " points: that of θ from " + stanceVelocity.get(0) + " to " + stanceVelocity.get(1)
                + ", and that of φ from " + hipVelocity.get(0) + " to " + hipVelocity.get(1)
                + ". A point belongs to the basin if the model then takes " + Words.count(steps, "step")
                + " without its stance leg turning back or its hip reaching the ground. The share of such points says nothing of what lies beyond the grid.";
    }
}
