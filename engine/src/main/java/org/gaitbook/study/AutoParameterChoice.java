package org.gaitbook.study;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gaitbook.data.cohort.RecordingFile;
import org.gaitbook.faults.Refusal;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Origins;
import org.gaitbook.steps.AutoParameters;
import org.gaitbook.steps.StepEntry;

/** Chooses the parameters that a protocol leaves to the data, with one pass over the recordings for each choice. */
record AutoParameterChoice(RecordingWork work, List<RecordingFile> recordings, Pass pass, Origins origins) {

    /** Surveys the recordings, and gives the answers in their order. */
    interface Pass {
        List<List<AutoParameters.Survey>> over(
                String task, List<RecordingFile> files, Function<RecordingFile, List<AutoParameters.Survey>> job);
    }

    Pipeline decide(Pipeline declared) {
        Pipeline pipeline = declared;
        for (int i = 0; i < declared.steps().size(); i++) {
            StepEntry entry = declared.steps().get(i);
            List<RecordingFile> own = recordings.stream()
                    .filter(file -> entry.appliesTo(file.trial().cell()))
                    .toList();
            pipeline = pipeline.with(i, decide(entry.step(), own, pipeline.before(i)));
        }
        for (Map.Entry<String, MetricEntry> entry : declared.metrics().entrySet()) {
            List<RecordingFile> own = recordings.stream()
                    .filter(file -> entry.getValue().appliesTo(file.trial().cell()))
                    .toList();
            pipeline = pipeline.with(entry.getKey(), decide(entry.getValue().metric(), own, pipeline));
        }
        return pipeline;
    }

    private <T extends Method & AutoParameters<T>> T decide(T declared, List<RecordingFile> files, Pipeline before) {
        T method = declared;
        while (method.undecided()) {
            T current = method;
            List<List<AutoParameters.Survey>> surveys =
                    pass.over("Choosing for " + method.typeName(), files, file -> work.survey(file, before, current));
            try {
                method = method.decide(surveys.stream().flatMap(List::stream).toList());
            } catch (Undefined e) {
                throw Refusal.data(
                        origins.location(declared),
                        "a parameter of '" + method.typeName() + "' cannot be chosen automatically: " + e.reason()
                                + ". Give it as a number");
            }
        }
        return method;
    }
}
