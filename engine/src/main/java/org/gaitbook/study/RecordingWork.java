package org.gaitbook.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.data.DataFolder;
import org.gaitbook.data.DataSection;
import org.gaitbook.data.Exclusion;
import org.gaitbook.data.InputFile;
import org.gaitbook.data.RecordingFile;
import org.gaitbook.data.Remark;
import org.gaitbook.data.SignalReader;
import org.gaitbook.data.StrideReader;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.Measurement;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.metrics.Sketch;
import org.gaitbook.results.Event;
import org.gaitbook.results.RecordingResult;
import org.gaitbook.steps.Pooling;
import org.gaitbook.steps.Scope;
import org.gaitbook.steps.Step;
import org.gaitbook.steps.StepEntry;
import org.gaitbook.steps.Walk;
import org.jspecify.annotations.Nullable;

/** All that is done to one recording: a pure function of its bytes, those of its baselines, and the protocol. */
record RecordingWork(DataFolder folder, DataSection data, Scope scope) {

    /** A recording after the steps, or as far as it came before it was excluded. */
    private record Prepared(List<InputFile> inputs, Optional<Walk> walk, Optional<Exclusion> exclusion) {}

    /** What reading alone shows of a recording. */
    record Reading(Optional<Exclusion> exclusion, List<String> warnings) {}

    /** Reads the recording and lets each step refuse it, computing nothing. */
    Reading check(RecordingFile file, Pipeline pipeline) {
        Prepared read = read(file, pipeline);
        return new Reading(
                read.exclusion(),
                read.walk().stream()
                        .flatMap(walk -> walk.remarks().stream())
                        .filter(remark -> remark.weight() == Remark.Weight.WARNING)
                        .map(remark -> file.name() + ": " + remark.text() + ".")
                        .toList());
    }

    RecordingResult measure(RecordingFile file, Map<String, RecordingFile> baselines, Pipeline pipeline) {
        Prepared prepared = prepare(file, pipeline);
        boolean analysed = prepared.exclusion().isEmpty();
        List<Measurement> measurements = new ArrayList<>();
        List<Sketch> sketches = new ArrayList<>();
        Set<InputFile> inputs = new LinkedHashSet<>(prepared.inputs());
        Set<Remark> remarks =
                new LinkedHashSet<>(prepared.walk().map(Walk::remarks).orElse(List.of()));
        if (analysed) {
            pipeline.metrics().forEach((name, entry) -> {
                if (!entry.appliesTo(file.trial().cell())) {
                    return;
                }
                Walk walk = prepared.walk().orElseThrow();
                MetricEntry.Measured measured = entry.metric().baseline().isEmpty()
                        ? entry.read(name, scope, walk)
                        : entry.read(name, scope, walk, () -> baseline(baselines.get(name), pipeline, inputs));
                remarks.addAll(measured.remarks());
                measurements.addAll(measured.measurements());
                sketches.addAll(measured.sketches());
            });
        }
        return new RecordingResult(
                file.trial(),
                file.name(),
                List.copyOf(inputs),
                prepared.exclusion(),
                prepared.walk().map(walk -> Event.of(walk, analysed)).orElse(List.of()),
                List.copyOf(measurements),
                List.copyOf(sketches),
                List.copyOf(remarks));
    }

    /** Prepares a baseline as any recording is, and adds its files to the inputs. */
    private Walk baseline(@Nullable RecordingFile file, Pipeline pipeline, Set<InputFile> inputs) {
        if (file == null) {
            throw new Undefined("the participant has no baseline recording to match this one");
        }
        Prepared prepared = prepare(file, pipeline);
        inputs.addAll(prepared.inputs());
        if (prepared.exclusion().isPresent()) {
            throw new Undefined("the baseline " + file.name() + " is excluded: "
                    + prepared.exclusion().get().reason());
        }
        return prepared.walk().orElseThrow();
    }

    /** What the recording contributes to an automatic choice, a survey per episode if it has any; nothing if the steps exclude it. */
    List<Pooling.Survey> survey(RecordingFile file, Pipeline pipeline, Pooling<?> undecided) {
        Prepared prepared = prepare(file, pipeline);
        return prepared.walk().filter(walk -> prepared.exclusion().isEmpty()).stream()
                .flatMap(walk -> walk.episodes().isEmpty() ? Stream.of(walk) : walk.episodes().stream())
                .map(undecided::survey)
                .toList();
    }

    private Prepared prepare(RecordingFile file, Pipeline pipeline) {
        Prepared read = read(file, pipeline);
        if (read.walk().isEmpty()) {
            return read;
        }
        Walk walk = read.walk().get();
        for (Step step : steps(file, pipeline)) {
            try {
                walk = step.apply(walk);
            } catch (Undefined e) {
                return new Prepared(read.inputs(), Optional.of(walk), excluded(file, step.typeName(), e.reason()));
            }
        }
        return new Prepared(read.inputs(), Optional.of(walk), Optional.empty());
    }

    private Prepared read(RecordingFile file, Pipeline pipeline) {
        List<InputFile> inputs = new ArrayList<>();
        try {
            DataFolder.Content content = folder.read(file.file());
            inputs.add(content.input());
            Optional<DataFolder.Content> events = file.events().map(folder::read);
            events.ifPresent(table -> inputs.add(table.input()));
            Walk walk = data.strides() != null
                    ? Walk.of(Location.of(file.file()), StrideReader.read(content, data.strides()))
                    : Walk.of(
                            Location.of(file.file()),
                            SignalReader.read(content, events, Objects.requireNonNull(data.signals())));
            steps(file, pipeline).forEach(step -> step.admit(walk));
            return new Prepared(inputs, Optional.of(walk), Optional.empty());
        } catch (Refusal e) {
            if (data.unreadable() == DataSection.Unreadable.STOP) {
                throw e;
            }
            Fault fault = e.faults().get(0);
            Location place = new Location(
                    folder.name(Path.of(fault.location().file())),
                    fault.location().line());
            return new Prepared(
                    inputs,
                    Optional.empty(),
                    excluded(file, "unreadable", new Fault(place, fault.message()).toString()));
        }
    }

    private static List<Step> steps(RecordingFile file, Pipeline pipeline) {
        return pipeline.steps().stream()
                .filter(entry -> entry.appliesTo(file.trial().cell()))
                .map(StepEntry::step)
                .toList();
    }

    private static Optional<Exclusion> excluded(RecordingFile file, String rule, String reason) {
        return Optional.of(new Exclusion(file.trial(), file.name(), rule, reason));
    }
}
