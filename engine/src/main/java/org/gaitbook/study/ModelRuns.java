package org.gaitbook.study;

import java.util.List;
import java.util.Optional;
import org.gaitbook.cache.ContentKey;
import org.gaitbook.cache.Memo;
import org.gaitbook.data.ModelEntry;
import org.gaitbook.data.ModelTrial;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Origins;
import org.gaitbook.quality.RecordingPreview;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Trial;

/** A model, run once in each combination of the conditions. It has no files and no participants. */
record ModelRuns(Protocol protocol, ModelEntry entry) implements OutcomeProvider {

    private static final Cohort NOBODY = new Cohort(List.of(), List.of(), List.of(), List.of(), List.of());

    @Override
    public Method method() {
        return entry.model();
    }

    @Override
    public Optional<RecordingSchema> schema() {
        return Optional.of(RecordingSchema.EMPTY);
    }

    @Override
    public void check(Origins origins, List<Fault> faults) {
        entry.model().check(protocol.design(), origins.faults(entry, faults));
        Faults whole = origins.faults(protocol, faults);
        whole.addIf(
                !protocol.design().groups().isEmpty(),
                "design",
                "a model has no participants to put in groups. Declare these factors under 'conditions'");
        whole.addIf(
                !protocol.steps().isEmpty(),
                "steps",
                "'steps' work on recordings, and data.model gives none. Remove them");
        whole.addIf(
                protocol.metrics().isEmpty() && !whole.stated("metrics"),
                "metrics",
                "nothing is computed from the model. Add 'metrics', such as 'floquet: {type: model_floquet}'");
        whole.addIf(
                !protocol.analyses().isEmpty(),
                "analyses",
                "a model gives one exact value per condition, so there is no sample to analyse. Remove 'analyses'");
        whole.addIf(
                !protocol.simulation().isStandard(),
                "simulation",
                "'simulation' makes up participants, and a model has none. Remove it");
        Faults data = origins.faults(protocol.data(), faults);
        data.addIf(
                protocol.data().participants() != null,
                "participants",
                "a model has no participants. Remove 'participants'");
        data.addIf(
                protocol.data().simulated(),
                "simulated",
                "'simulated' labels made-up recordings; a model's results are labelled as a model's. Remove it");
    }

    @Override
    public Optional<List<Outcome>> declared(RecordingSchema afterSteps) {
        return Optional.of(protocol.measured(afterSteps));
    }

    @Override
    public List<Outcome> outcomes(Study study) {
        return protocol.measured(RecordingSchema.EMPTY);
    }

    @Override
    public Cohort inspect(Study study, Workers workers) {
        return NOBODY;
    }

    @Override
    public Yield measure(Study study, Workers workers) {
        List<ModelTrial> trials =
                entry.model().trials(protocol.design().cells(protocol.design().names()));
        List<RecordingResult> runs = workers.map("Running the model", trials, trial -> run(trial, study.memo()));
        return new Yield(
                NOBODY,
                outcomes(study),
                runs.stream()
                        .map(run -> new TrialValues(run.trial(), run.measurements()))
                        .toList(),
                runs,
                new Pipeline(List.of(), protocol.metrics()));
    }

    private RecordingResult run(ModelTrial trial, Memo memo) {
        ContentKey key = ContentKey.EMPTY
                .andDeclared(entry)
                .andDeclared(protocol.design())
                .and(trial.cell().stratum());
        List<MetricEntry.Measured> all = protocol.metrics().entrySet().stream()
                .filter(e -> e.getValue().appliesTo(trial.cell()))
                .map(e -> memo.recall(
                        key.andMetric(e.getKey(), e.getValue(), RecordingSchema.EMPTY)
                                .hash(),
                        MetricEntry.Measured.class,
                        () -> e.getValue().read(e.getKey(), trial)))
                .toList();
        return new RecordingResult(
                Trial.run(trial.cell()),
                "",
                List.of(),
                Optional.empty(),
                List.of(),
                all.stream()
                        .flatMap(measured -> measured.measurements().stream())
                        .toList(),
                all.stream()
                        .flatMap(measured -> measured.metricPlots().stream())
                        .toList(),
                List.of(),
                List.of(),
                RecordingPreview.NONE);
    }

    @Override
    public int simulate(Study study, Workers workers) {
        throw Refusal.protocol(
                study.checked().origins().location(entry),
                "a model needs no data, so there is nothing to make up. Use 'gaitbook run'");
    }
}
