package org.gaitbook.metrics.model;

import java.util.List;
import org.gaitbook.data.ModelTrial;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.metrics.ModelMetric;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;

/** The largest Floquet multiplier of a model, per step. That of a stride is its square. */
@Type(name = "model_floquet", meaning = "The largest Floquet multiplier of a model's step-to-step map.")
public record ModelFloquet() implements ModelMetric {

    @Override
    public String label() {
        return "Maximum Floquet multiplier";
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return List.of(new Part("", "", "", ""));
    }

    @Override
    public void measure(ModelTrial trial, MetricValues readings) {
        readings.put("", "", trial.walking()::floquetMultiplier);
    }

    @Override
    public String methods(Tense tense) {
        return "The Jacobian of the map from one heel strike to the next " + tense.was()
                + " taken by central differences at its fixed point."
                + " The maximum Floquet multiplier is the largest modulus of its eigenvalues, per step; the gait is stable if it is below 1.";
    }
}
