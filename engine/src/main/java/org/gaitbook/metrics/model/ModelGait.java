package org.gaitbook.metrics.model;

import java.util.List;
import org.gaitbook.data.ModelTrial;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.metrics.ModelMetric;
import org.gaitbook.models.PassiveGait;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;

/** The periodic gait of a model. */
@Type(name = "model_gait", meaning = "A model's periodic gait: its state just after heel strike, and its step time.")
public record ModelGait() implements ModelMetric {

    @Override
    public String label() {
        return "Periodic gait";
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return List.of(
                new Part("stance_angle", "stance angle", "", "rad"),
                new Part("stance_velocity", "stance angular velocity", "", "rad/s"),
                new Part("step_time", "step time", "", "s"));
    }

    @Override
    public void measure(ModelTrial trial, MetricValues readings) {
        PassiveGait cycle = trial.walking().cycle();
        readings.put("stance_angle", "", cycle.start()::stance);
        readings.put("stance_velocity", "", cycle.start()::stanceRate);
        readings.put("step_time", "", cycle::duration);
    }

    @Override
    public String methods(Tense tense) {
        return "The periodic gait " + tense.was()
                + " described by its step time, and by θ and its velocity just after heel strike; θ falls as the walker moves forward.";
    }
}
