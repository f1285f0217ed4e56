package org.gaitbook.data.cohort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/** Finds a study's recordings and places each in the design. */
public final class CohortFinder {

    private static final int FILES_NAMED = 5;

    private final DataFolder folder;
    private final Design design;
    private final IdentifierRule identifiers;
    private final List<InputFile> tables = new ArrayList<>();
    private final Set<Path> accountedFor = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    private CohortFinder(DataFolder folder, Design design, IdentifierRule identifiers) {
        this.identifiers = identifiers;
        this.folder = folder;
        this.design = design;
    }

    /**
     * Finds the cohort.
     *
     * @param declaredAt where the protocol says which files to look for
     */
    public static Cohort find(
            DataFolder folder,
            Design design,
            @Nullable ParticipantSource people,
            IdentifierRule identifiers,
            RecordingSource source,
            Location declaredAt) {
        if (!Files.isDirectory(folder.root().toAbsolutePath())) {
            throw Refusal.data(
                    declaredAt,
                    "the data folder " + folder.root()
                            + " does not exist. Give the right one with --data, or correct data.root");
        }
        return new CohortFinder(folder, design, identifiers).cohort(people, source, declaredAt);
    }

    private Cohort cohort(@Nullable ParticipantSource people, RecordingSource source, Location declaredAt) {
        ParticipantTable known = people == null
                ? ParticipantTable.NONE
                : ParticipantTable.read(table(people.file()), people, design, identifiers);
        Enrolment enrolment = new Enrolment(design, known, identifiers);
        String files = source.files();
        String events = source.events();
        List<FilePattern.Found> eventFiles = events == null ? List.of() : new FilePattern(events).find(folder, design);
        List<FilePattern.Found> found = files == null ? List.of() : new FilePattern(files).find(folder, design);
        List<ListedRecording> listings = files == null
                ? ListedRecording.read(table(Objects.requireNonNull(source.table())), design)
                : withoutOtherInputs(ListedRecording.of(found), eventFiles);
        if (listings.isEmpty()) {
            throw Refusal.data(
                    declaredAt,
                    files == null
                            ? "the table " + source.table() + " lists no recordings. Add a row for each"
                            : "no file in " + folder.root().toAbsolutePath().normalize() + " fits the pattern " + files
                                    + ". Correct the pattern, or give the right folder with --data");
        }
        List<RecordingFile> recordings = place(listings, enrolment, events, eventFiles);
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Cause.DATA, faults);
        }
        List<String> warnings = new ArrayList<>(known.warnings());
        warnings.addAll(enrolment.warnings());
        strays(found, eventFiles).ifPresent(warnings::add);
        warnings.addAll(shared(recordings, recording -> Stream.of(recording.file()), "recording"));
        warnings.addAll(shared(recordings, recording -> recording.events().stream(), "table of events"));
        return new Cohort(enrolment.participants(), recordings, enrolment.exclusions(), tables, warnings);
    }

    private DataFolder.Content table(String name) {
        DataFolder.Content content = folder.read(folder.resolve(name));
        tables.add(content.input());
        accountedFor.add(content.file());
        return content;
    }

    /** A loose pattern such as {participant}.csv also fits the participant table and the tables of events. */
    private List<ListedRecording> withoutOtherInputs(
            List<ListedRecording> listings, List<FilePattern.Found> eventFiles) {
        Set<Path> others = new HashSet<>(accountedFor);
        Map<String, List<ListedRecording>> byParticipant =
                listings.stream().collect(Collectors.groupingBy(listing -> identifiers.key(listing.participant())));
        for (FilePattern.Found events : eventFiles) {
            List<ListedRecording> served = owner(events)
                    .map(id -> byParticipant.getOrDefault(id, List.of()))
                    .orElse(listings);
            if (events.fields().isPresent()
                    && served.stream().anyMatch(listing -> !listing.file().equals(events.file()))) {
                others.add(events.file());
            }
        }
        return listings.stream()
                .filter(listing -> !others.contains(listing.file()))
                .toList();
    }

    /** The participant that a table of events is named after. One that names nobody serves all. */
    private Optional<String> owner(FilePattern.Found events) {
        return events.fields()
                .map(fields -> fields.get(FilePattern.PARTICIPANT))
                .map(identifiers::key);
    }

    private List<RecordingFile> place(
            List<ListedRecording> listings,
            Enrolment enrolment,
            @Nullable String events,
            List<FilePattern.Found> eventFiles) {
        Map<Trial, RecordingFile> recordings = new HashMap<>();
        Map<Optional<String>, List<FilePattern.Found>> byOwner = eventFiles.stream()
                .filter(found -> found.fields().isPresent())
                .collect(Collectors.groupingBy(this::owner));
        for (ListedRecording listing : listings) {
            try {
                String name = folder.name(listing.file());
                enrolment
                        .admit(listing.participant(), listing.codes(), name, listing.listedAt())
                        .ifPresent(trial -> {
                            Optional<Path> own =
                                    Optional.ofNullable(events).map(pattern -> events(trial, pattern, byOwner));
                            RecordingFile earlier =
                                    recordings.put(trial, new RecordingFile(trial, name, listing.file(), own));
                            if (earlier != null) {
                                throw Refusal.data(
                                        listing.listedAt(),
                                        trial.words() + " has two recordings, " + earlier.name() + " and " + name
                                                + ". Remove one, or tell them apart with a condition such as trial");
                            }
                        });
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        }
        List<Cell> order = design.cells(design.names());
        return recordings.values().stream()
                .sorted(Comparator.comparing(
                                (RecordingFile file) -> file.trial().participant(), Participant.ORDER)
                        .thenComparingInt(file -> order.indexOf(file.trial().cell())))
                .toList();
    }

    /** The table of events that fits a trial, or else the name that it should have, which fails when it is read. */
    private Path events(Trial trial, String pattern, Map<Optional<String>, List<FilePattern.Found>> byOwner) {
        List<Path> fitting = Stream.of(Optional.of(identifiers.key(trial.participant())), Optional.<String>empty())
                .flatMap(owner -> byOwner.getOrDefault(owner, List.of()).stream())
                .filter(events -> design.factors().stream().allMatch(factor -> {
                    String code = events.fields().orElseThrow().get(factor.name());
                    return code == null
                            || factor.levels()
                                    .named(code)
                                    .equals(Optional.of(trial.cell().level(factor.name())));
                }))
                .map(FilePattern.Found::file)
                .toList();
        if (fitting.size() > 1) {
            throw Refusal.data(
                    Location.of(fitting.get(0)),
                    "both this and " + fitting.get(1) + " fit the events of " + trial.words()
                            + ". Narrow the pattern, or remove one");
        }
        return fitting.isEmpty() ? folder.resolve(new FilePattern(pattern).fill(trial, design, "")) : fitting.get(0);
    }

    /** A row copied in a table, or a pattern that lacks a factor, gives several trials one file. */
    private List<String> shared(
            List<RecordingFile> recordings, Function<RecordingFile, Stream<Path>> file, String role) {
        Map<String, List<String>> users = new TreeMap<>(Participant.ORDER);
        recordings.forEach(recording -> file.apply(recording)
                .forEach(path -> users.computeIfAbsent(folder.name(path), name -> new ArrayList<>())
                        .add(recording.trial().words())));
        return users.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(entry -> entry.getKey() + " is the " + role + " of " + Words.some(entry.getValue())
                        + " alike. Unless that is meant, give each its own.")
                .toList();
    }

    /** A misnamed recording must not go unnoticed. */
    private Optional<String> strays(List<FilePattern.Found> found, List<FilePattern.Found> eventFiles) {
        eventFiles.stream()
                .filter(events -> events.fields().isPresent())
                .forEach(events -> accountedFor.add(events.file()));
        List<String> names = found.stream()
                .filter(file -> file.fields().isEmpty() && !accountedFor.contains(file.file()))
                .map(file -> folder.name(file.file()))
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Not read, because the name does not fit the pattern: " + Words.atMost(FILES_NAMED, names)
                        + ".");
    }
}
