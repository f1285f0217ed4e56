package org.gaitbook.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.data.cohort.CohortFinder;
import org.gaitbook.data.cohort.RecordingFile;
import org.gaitbook.data.cohort.RecordingSource;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Origins;
import org.gaitbook.quality.CohortChecks;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.simulation.Simulator;

/** Provides outcomes from one file per trial, which the protocol's steps prepare and its metrics measure. */
record Recordings(Protocol protocol, RecordingSource source, RecordingSchema atStart) implements OutcomeProvider {
    @Override
    public Method method() {
        return source;
    }

    @Override
    public Optional<RecordingSchema> schema() {
        return Optional.of(atStart);
    }

    @Override
    public void check(Origins origins, List<Fault> faults) {
        source.check(protocol.design(), protocol.data().participants() != null, origins.faults(source, faults));
        if (protocol.data().repeats() != null) {
            source.checkRepeats(origins.faults(source, faults));
        }
        new RepeatCheck(protocol, origins, faults).run();
    }

    @Override
    public Optional<List<Outcome>> declared(RecordingSchema afterSteps) {
        return Optional.of(protocol.measured(afterSteps));
    }

    @Override
    public List<Outcome> outcomes(Study study) {
        return protocol.measured(study.checked().schema());
    }

    @Override
    public Cohort inspect(Study study, Workers workers) {
        Cohort cohort = cohort(study);
        List<Exclusion> exclusions = new ArrayList<>(cohort.exclusions());
        List<String> warnings = new ArrayList<>(cohort.warnings());
        for (RecordingWork.Reading reading :
                workers.map("Reading", cohort.recordings(), file -> work(study).check(file, pipeline()))) {
            reading.exclusion().ifPresent(exclusions::add);
            warnings.addAll(reading.warnings());
        }
        if (exclusions.size() - cohort.exclusions().size()
                == cohort.recordings().size()) {
            throw study.nothingLeft(exclusions);
        }
        return new Cohort(cohort.participants(), cohort.recordings(), exclusions, cohort.tables(), warnings);
    }

    @Override
    public Yield measure(Study study, Workers workers) {
        Cohort cohort = cohort(study);
        RecordingWork work = work(study);
        Pipeline decided = new AutoParameterChoice(
                        work, cohort.recordings(), workers::map, study.checked().origins())
                .decide(pipeline());
        List<RecordingResult> recordings = workers.map(
                "Measuring",
                cohort.recordings(),
                file -> work.measure(file, decided.baselines(file, cohort.recordings()), decided));
        List<TrialValues> trials = recordings.stream()
                .filter(recording -> recording.exclusion().isEmpty())
                .map(recording -> new TrialValues(recording.trial(), recording.measurements()))
                .toList();
        if (trials.isEmpty()) {
            throw study.nothingLeft(recordings.stream()
                    .flatMap(recording -> recording.exclusion().stream())
                    .toList());
        }
        return new Yield(cohort, outcomes(study), trials, CohortChecks.flagged(recordings), decided);
    }

    /** Does a shard's part of {@link #measure}, for the study's memo alone. */
    void share(Study study, Workers workers, Shard shard) {
        List<RecordingFile> all = cohort(study).recordings();
        RecordingWork work = work(study);
        Pipeline decided = new AutoParameterChoice(
                        work, all, shard.passes(all, workers), study.checked().origins())
                .decide(pipeline());
        workers.map(
                "Measuring",
                shard.of(all),
                file -> work.measure(file, decided.baselines(file, all), decided)
                        .trial());
    }

    @Override
    public int simulate(Study study, Workers workers) {

        List<Runnable> recordings = new Simulator(
                        protocol.simulation(), protocol.design(), protocol.data(), protocol.steps(), protocol.seed())
                .begin(study.folder(), study.checked().origins().location(protocol.data()));
        workers.map("Simulating", recordings, recording -> {
            recording.run();
            return recording;
        });
        return recordings.size();
    }

    private Cohort cohort(Study study) {

        Location declaredAt = study.checked()
                .origins()
                .faults(source, new ArrayList<>())
                .location(source.files() != null ? "files" : "table");
        Cohort cohort = protocol.data()
                .excluded()
                .from(CohortFinder.find(
                        study.folder(),
                        protocol.design(),
                        protocol.data().participants(),
                        protocol.data().identifiers(),
                        source,
                        protocol.data().repeats() != null,
                        declaredAt));
        if (cohort.recordings().isEmpty()) {
            throw study.nothingLeft(cohort.exclusions());
        }
        return cohort;
    }

    private RecordingWork work(Study study) {
        return new RecordingWork(
                study.folder(), protocol.data(), study.checked().schema(), study.memo());
    }

    private Pipeline pipeline() {
        return new Pipeline(protocol.steps(), protocol.metrics());
    }
}
