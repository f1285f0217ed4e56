package org.gaitbook.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.cache.ContentKey;
import org.gaitbook.cache.Memo;
import org.gaitbook.data.DataSection;
import org.gaitbook.data.cohort.RecordingFile;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.metrics.MetricPlot;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.quality.GaitEvent;
import org.gaitbook.quality.RecordingPreview;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.quality.SeriesChecks;
import org.gaitbook.quality.SignalChecks;
import org.gaitbook.quality.StrideChecks;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.AutoParameters;

/**
 * Processes one recording, as a pure function of its bytes, those of its baselines, and the protocol. The steps'
 * results, each survey for an automatic parameter and each metric are cached separately, so a recording is prepared
 * again only if one of them is not in the cache.
 */
record RecordingWork(DataFolder folder, DataSection data, RecordingSchema schema, Memo memo) {

    /** What reading alone shows of a recording. */
    record Reading(Optional<Exclusion> exclusion, List<String> warnings) {}

    /** What the steps found. */
    record Found(
            Optional<OpenRecording.Rejection> rejection,
            List<GaitEvent> events,
            List<Remark> remarks,
            RecordingPreview preview) {}

    /** One survey for each episode, or for the whole recording. */
    record Surveys(List<AutoParameters.Survey> each) {}

    /** Reads the recording and lets each step refuse it, computing nothing. */
    Reading check(RecordingFile file, Pipeline pipeline) {
        OpenRecording recording = open(file, pipeline);
        return new Reading(
                exclusion(file, recording.read().rejection()),
                recording.remarksOnReading().stream()
                        .filter(remark -> remark.weight() == Remark.Weight.WARNING)
                        .map(remark -> file.name() + ": " + remark.text() + ".")
                        .toList());
    }

    RecordingResult measure(RecordingFile file, Map<String, RecordingFile> baselines, Pipeline pipeline) {
        OpenRecording recording = open(file, pipeline);
        ContentKey key = recording.key();
        Found found = memo.recall(key.and("found").hash(), Found.class, () -> found(recording));
        List<Measurement> measurements = new ArrayList<>();
        List<MetricPlot> metricPlots = new ArrayList<>();
        Set<Double> followed = new HashSet<>();
        Set<InputFile> inputs = new LinkedHashSet<>(recording.inputs());
        Set<Remark> remarks = new LinkedHashSet<>(found.remarks());
        pipeline.metrics().forEach((name, entry) -> {
            if (found.rejection().isPresent() || !entry.appliesTo(file.trial().cell())) {
                return;
            }
            Optional<OpenRecording> baseline =
                    Optional.ofNullable(baselines.get(name)).map(other -> open(other, pipeline));
            baseline.ifPresent(other -> inputs.addAll(other.inputs()));
            baseline.filter(other -> file.trial().isRepeat())
                    .ifPresent(other -> remarks.add(Remark.note("the baseline of '" + name + "' is " + other.name())));
            ContentKey own = key.and("metric")
                    .andMetric(name, entry, schema)
                    .and(baseline.map(other -> other.key().hash()).orElse(""));
            MetricEntry.Measured measured =
                    memo.recall(own.hash(), MetricEntry.Measured.class, () -> read(name, entry, recording, baseline));
            remarks.addAll(measured.remarks());
            measurements.addAll(measured.measurements());
            metricPlots.addAll(measured.metricPlots());
            followed.addAll(measured.followed());
        });
        return new RecordingResult(
                file.trial(),
                file.name(),
                List.copyOf(inputs),
                exclusion(file, found.rejection()),
                found.events().stream()
                        .map(event -> event.keptIfAmong(followed))
                        .toList(),
                List.copyOf(measurements),
                List.copyOf(metricPlots),
                List.copyOf(remarks),
                data.excluded().spans(file.trial()).stream()
                        .map(span -> span.of(file.trial(), file.name()))
                        .toList(),
                found.preview());
    }

    /** What the recording contributes to an automatic choice; nothing if the steps exclude it. */
    List<AutoParameters.Survey> survey(RecordingFile file, Pipeline pipeline, AutoParameters<?> undecided) {
        OpenRecording recording = open(file, pipeline);
        String key = recording.key().and("survey").andDeclared(undecided).hash();
        return memo.recall(key, Surveys.class, () -> surveys(recording.prepared(), undecided))
                .each();
    }

    private static Surveys surveys(OpenRecording.Prepared prepared, AutoParameters<?> undecided) {
        return new Surveys(prepared.walk().filter(walk -> prepared.rejection().isEmpty()).stream()
                .flatMap(walk -> walk.episodes().isEmpty() ? Stream.of(walk) : walk.episodes().stream())
                .map(undecided::survey)
                .toList());
    }

    private Found found(OpenRecording recording) {
        OpenRecording.Prepared prepared = recording.prepared();
        Set<Remark> remarks = new LinkedHashSet<>(recording.remarksOnReading());
        prepared.walk().ifPresent(walk -> {
            remarks.addAll(walk.remarks());
            remarks.addAll(SignalChecks.ofStrides(walk));
            if (prepared.rejection().isEmpty()) {
                remarks.addAll(StrideChecks.of(walk));
                Optional.ofNullable(data.strides()).ifPresent(source -> remarks.addAll(SeriesChecks.of(walk, source)));
            }
        });
        return new Found(prepared.rejection(), recording.events(), List.copyOf(remarks), recording.preview());
    }

    private MetricEntry.Measured read(
            String name, MetricEntry entry, OpenRecording recording, Optional<OpenRecording> baseline) {
        Walk walk = recording.prepared().walk().orElseThrow();
        return entry.metric().baseline().isEmpty()
                ? entry.read(name, schema, walk)
                : entry.read(name, schema, walk, () -> baselineWalk(baseline));
    }

    /** A baseline is prepared as any recording is. */
    private static Walk baselineWalk(Optional<OpenRecording> baseline) {
        OpenRecording recording = baseline.orElseThrow(
                () -> new Undefined("the participant has no baseline recording to match this one"));
        OpenRecording.Prepared prepared = recording.prepared();
        if (prepared.rejection().isPresent()) {
            throw new Undefined("the baseline " + recording.name() + " is excluded: "
                    + prepared.rejection().get().reason());
        }
        return prepared.walk().orElseThrow();
    }

    private OpenRecording open(RecordingFile file, Pipeline pipeline) {
        return new OpenRecording(folder, data, file, pipeline);
    }

    private static Optional<Exclusion> exclusion(RecordingFile file, Optional<OpenRecording.Rejection> rejection) {
        return rejection.map(why -> new Exclusion(file.trial(), file.name(), why.rule(), why.reason()));
    }
}
