package org.gaitbook.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.cache.ContentKey;
import org.gaitbook.data.DataSection;
import org.gaitbook.data.Dropout;
import org.gaitbook.data.SignalReader;
import org.gaitbook.data.StrideReader;
import org.gaitbook.data.cohort.ExcludeEntry;
import org.gaitbook.data.cohort.RecordingFile;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.faults.Undefined;
import org.gaitbook.quality.GaitEvent;
import org.gaitbook.quality.RecordingPreview;
import org.gaitbook.quality.SignalChecks;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Walk;
import org.gaitbook.stats.Attempt;
import org.gaitbook.steps.ExcludedSpans;
import org.gaitbook.steps.Step;
import org.gaitbook.steps.StepEntry;
import org.jspecify.annotations.Nullable;

/**
 * A recording whose bytes have been read, with the steps that apply to it. It is parsed and prepared only when asked,
 * and then once. One thread uses it.
 */
final class OpenRecording {
    /** The rule that excludes a recording, and why. */
    record Rejection(String rule, String reason) {}

    /** A recording after the steps, or as far as it came before it was excluded. */
    record Prepared(Optional<Walk> walk, Optional<Rejection> rejection) {}

    private final DataFolder folder;
    private final DataSection data;
    private final RecordingFile file;
    private final List<Step> steps;
    private final ExcludedSpans spans;
    private final List<DataFolder.Content> contents = new ArrayList<>();
    private final List<Dropout> dropouts = new ArrayList<>();
    private Optional<Rejection> unopened = Optional.empty();
    private @Nullable Prepared asRead;
    private @Nullable Prepared prepared;

    OpenRecording(DataFolder folder, DataSection data, RecordingFile file, Pipeline pipeline) {
        this.folder = folder;
        this.data = data;
        this.file = file;
        spans = new ExcludedSpans(data.excluded().spans(file.trial()));
        steps = pipeline.steps().stream()
                .filter(entry -> entry.appliesTo(file.trial().cell()))
                .map(StepEntry::step)
                .toList();
        try {
            contents.add(folder.read(file.file()));
            file.events().map(folder::read).ifPresent(contents::add);
        } catch (Refusal e) {
            unopened = Optional.of(unreadable(e));
        }
    }

    String name() {
        return file.name();
    }

    List<InputFile> inputs() {
        return contents.stream().map(DataFolder.Content::input).toList();
    }

    /** Of all that decides {@link #prepared}. Names count, as reasons quote them; why a span is excluded does not. */
    ContentKey key() {
        ContentKey key = ContentKey.EMPTY
                .and(file.name())
                .and(unopened.map(Rejection::reason).orElse(""))
                .and(data.unreadable().name())
                .andDeclared(data.strides() != null ? data.strides() : Objects.requireNonNull(data.signals()));
        for (InputFile input : inputs()) {
            key = key.and(input.name()).and(input.sha256());
        }
        for (ExcludeEntry span : spans.entries()) {
            key = key.and(span.spanWords()).and(span.start() + " to " + span.end());
        }
        for (Step step : steps) {
            key = key.andDeclared(step);
        }
        return key;
    }

    Prepared prepared() {
        if (prepared == null) {
            Prepared read = read();
            prepared = read.walk().map(this::afterSteps).orElse(read);
        }
        return prepared;
    }

    /** Parses the recording and lets each step refuse it, computing nothing. */
    Prepared read() {
        if (asRead == null) {
            asRead = parse();
        }
        return asRead;
    }

    /** What reading shows, with the flags of the signals that remain outside the excluded spans. */
    List<Remark> remarksOnReading() {
        List<Remark> remarks = new ArrayList<>();
        read().walk().ifPresent(walk -> {
            remarks.addAll(walk.remarks());
            remarks.addAll(spans.idle(walk));
            Attempt.of(() -> spans.apply(walk)).optional().ifPresent(rest -> {
                remarks.addAll(SignalChecks.ofSignals(rest.signals(), SignalChecks.axes(steps)));
                remarks.addAll(Dropout.flags(dropouts, rest.signals()));
            });
        });
        return remarks;
    }

    /** All that the steps found, with the excluded spans. */
    List<GaitEvent> events() {
        return prepared()
                .walk()
                .map(walk -> GaitEvent.of(walk, prepared().rejection().isEmpty()))
                .flatMap(events -> read().walk().map(read -> GaitEvent.withExcluded(events, read, spans.within(read))))
                .orElse(List.of());
    }

    RecordingPreview preview() {
        return read().walk()
                .flatMap(read -> prepared().walk().map(walk -> RecordingPreview.of(read, walk, steps)))
                .orElse(RecordingPreview.NONE);
    }

    private Prepared parse() {
        if (unopened.isPresent()) {
            return new Prepared(Optional.empty(), unopened);
        }
        try {
            DataFolder.Content content = contents.get(0);
            Optional<DataFolder.Content> events = contents.stream().skip(1).findFirst();
            Walk walk = data.strides() != null
                    ? Walk.of(Location.of(file.file()), StrideReader.read(content, data.strides()))
                    : Walk.of(
                            Location.of(file.file()),
                            SignalReader.read(content, events, Objects.requireNonNull(data.signals()), dropouts));
            if (events.isEmpty()) {
                requireOwnEvents(walk);
            }
            steps.forEach(step -> step.admit(walk));
            return new Prepared(Optional.of(walk), Optional.empty());
        } catch (Refusal e) {
            return new Prepared(Optional.empty(), Optional.of(unreadable(e)));
        }
    }

    private void requireOwnEvents(Walk walk) {
        if (steps.stream().anyMatch(Step::needsGivenHeelStrikes)
                && walk.events().stream().noneMatch(event -> event.kind() == GivenEvent.Kind.HEEL_STRIKE)) {
            throw Refusal.protocol(
                    Location.of(file.file()),
                    "there are no events to take, as the file marks no heel strikes. Add 'events' under 'data.signals', or choose another method for heel_strikes");
        }
    }

    private Prepared afterSteps(Walk read) {
        Walk walk;
        try {
            walk = spans.apply(read);
        } catch (Undefined e) {
            return new Prepared(Optional.of(read), Optional.of(new Rejection(ExcludeEntry.RULE, e.reason())));
        }
        for (Step step : steps) {
            try {
                walk = step.apply(walk);
            } catch (Undefined e) {
                return new Prepared(Optional.of(walk), Optional.of(new Rejection(step.typeName(), e.reason())));
            }
        }
        return new Prepared(Optional.of(walk), Optional.empty());
    }

    private Rejection unreadable(Refusal refusal) {
        if (data.unreadable() == DataSection.Unreadable.STOP || refusal.blame() == Refusal.Cause.PROTOCOL) {
            throw refusal;
        }
        Fault fault = refusal.faults().get(0);
        Location place = new Location(
                folder.name(Path.of(fault.location().file())), fault.location().line());
        return new Rejection("unreadable", new Fault(place, fault.message()).toString());
    }
}
