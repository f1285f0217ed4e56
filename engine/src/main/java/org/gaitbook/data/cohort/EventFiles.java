package org.gaitbook.data.cohort;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Trial;

/** Pairs each recording with its table of events. */
final class EventFiles {

    private final FilePattern pattern;
    private final DataFolder folder;
    private final Design design;
    private final IdentifierRule identifiers;
    private final Map<Optional<String>, List<FilePattern.Found>> byOwner;

    EventFiles(
            FilePattern pattern,
            List<FilePattern.Found> found,
            DataFolder folder,
            Design design,
            IdentifierRule identifiers) {
        this.pattern = pattern;
        this.folder = folder;
        this.design = design;
        this.identifiers = identifiers;
        byOwner = found.stream()
                .filter(file -> file.fields().isPresent())
                .collect(Collectors.groupingBy(file -> owner(file, identifiers)));
    }

    /** The participant that a table of events is named after. One that names nobody serves all. */
    static Optional<String> owner(FilePattern.Found events, IdentifierRule identifiers) {
        return events.fields()
                .map(fields -> fields.get(FilePattern.PARTICIPANT))
                .map(identifiers::key);
    }

    /** Whether the pattern names one table for everybody, such as a schedule of perturbations. */
    boolean isCommon() {
        return pattern.stars() == 0 && !pattern.fields().contains(FilePattern.PARTICIPANT);
    }

    /**
     * The table that fits a trial, or else the name that it should have, which fails when it is read. A repeat is paired
     * by the text of each *, never by its number, so that a missing file cannot give it the events of another.
     */
    Path of(Trial trial, ListedRecording recording) {
        List<String> stars = trial.isRepeat() && pattern.stars() > 0 ? recording.stars() : List.of();
        List<Path> fitting = Stream.of(Optional.of(identifiers.key(trial.participant())), Optional.<String>empty())
                .flatMap(owner -> byOwner.getOrDefault(owner, List.of()).stream())
                .filter(events -> fitsCell(events, trial))
                .filter(events -> IntStream.range(0, stars.size())
                        .allMatch(i ->
                                stars.get(i).equalsIgnoreCase(events.stars().get(i))))
                .map(FilePattern.Found::file)
                .toList();
        if (fitting.size() > 1) {
            throw Refusal.data(
                    Location.of(fitting.get(0)),
                    "both this and " + fitting.get(1) + " fit the events of " + trial.words()
                            + ". Narrow the pattern, or remove one");
        }
        return fitting.isEmpty()
                ? folder.resolve(pattern.fill(trial, design, i -> stars.isEmpty() ? "" : stars.get(i)))
                : fitting.get(0);
    }

    private boolean fitsCell(FilePattern.Found events, Trial trial) {
        return design.factors().stream().allMatch(factor -> {
            String code = events.fields().orElseThrow().get(factor.name());
            return code == null
                    || factor.levels()
                            .named(code)
                            .equals(Optional.of(trial.cell().level(factor.name())));
        });
    }
}
