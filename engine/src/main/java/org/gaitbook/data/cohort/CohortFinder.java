package org.gaitbook.data.cohort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
    private final boolean repeats;
    private final List<InputFile> tables = new ArrayList<>();
    private final Set<Path> accountedFor = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    private CohortFinder(DataFolder folder, Design design, IdentifierRule identifiers, boolean repeats) {
        this.repeats = repeats;
        this.identifiers = identifiers;
        this.folder = folder;
        this.design = design;
    }

    /**
     * Finds the cohort.
     *
     * @param repeats whether recordings that share a participant and a cell are repeats, and not a fault
     * @param declaredAt where the protocol says which files to look for
     */
    public static Cohort find(
            DataFolder folder,
            Design design,
            @Nullable ParticipantSource people,
            IdentifierRule identifiers,
            RecordingSource source,
            boolean repeats,
            Location declaredAt) {
        if (!Files.isDirectory(folder.root().toAbsolutePath())) {
            throw Refusal.data(
                    declaredAt,
                    "the data folder " + folder.root()
                            + " does not exist. Give the right one with --data, or correct data.root");
        }
        return new CohortFinder(folder, design, identifiers, repeats).cohort(people, source, declaredAt);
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
                ? ListedRecording.read(table(Objects.requireNonNull(source.table())), design, repeats)
                : withoutOtherInputs(ListedRecording.of(found), eventFiles);
        if (listings.isEmpty()) {
            throw Refusal.data(
                    declaredAt,
                    files == null
                            ? "the table " + source.table() + " lists no recordings. Add a row for each"
                            : "no file in " + folder.root().toAbsolutePath().normalize() + " fits the pattern " + files
                                    + ". Correct the pattern, or give the right folder with --data");
        }
        List<RecordingFile> recordings = place(
                listings,
                enrolment,
                Optional.ofNullable(events)
                        .map(pattern ->
                                new EventFiles(new FilePattern(pattern), eventFiles, folder, design, identifiers)));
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
            List<ListedRecording> served = EventFiles.owner(events, identifiers)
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

    private List<RecordingFile> place(
            List<ListedRecording> listings, Enrolment enrolment, Optional<EventFiles> events) {
        Map<Trial, List<ListedRecording>> byTrial = new LinkedHashMap<>();
        for (ListedRecording listing : listings) {
            try {
                enrolment
                        .admit(listing.participant(), listing.codes(), name(listing), listing.listedAt())
                        .ifPresent(trial -> byTrial.computeIfAbsent(trial, key -> new ArrayList<>())
                                .add(listing));
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        }
        List<RecordingFile> recordings = new ArrayList<>();
        byTrial.forEach((trial, own) -> recordings.addAll(files(trial, own, events)));
        List<Cell> order = design.cells(design.names());
        return recordings.stream()
                .sorted(Comparator.comparing(
                                (RecordingFile file) -> file.trial().participant(), Participant.ORDER)
                        .thenComparingInt(file -> order.indexOf(file.trial().cell()))
                        .thenComparingInt(file -> file.trial().repeat()))
                .toList();
    }

    /** The recordings of one participant in one cell. Repeats are numbered here, before any is excluded. */
    private List<RecordingFile> files(Trial shared, List<ListedRecording> listings, Optional<EventFiles> events) {
        List<ListedRecording> ordered = repeats
                ? listings.stream()
                        .sorted(Comparator.comparing(this::name, Participant.ORDER))
                        .toList()
                : listings;
        List<RecordingFile> files = new ArrayList<>();
        for (int i = 0; i < ordered.size(); i++) {
            ListedRecording listing = ordered.get(i);
            Trial trial = repeats ? shared.withRepeat(listing.repeat().orElse(i + 1)) : shared;
            try {
                RecordingFile file = new RecordingFile(
                        trial, name(listing), listing.file(), events.map(all -> all.of(trial, listing)));
                boolean ownEvents = events.filter(all -> !all.isCommon()).isPresent();
                files.forEach(earlier -> refuseClash(earlier, file, ownEvents, listing.listedAt()));
                files.add(file);
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        }
        return files;
    }

    private void refuseClash(RecordingFile earlier, RecordingFile file, boolean ownEvents, Location at) {
        String both = earlier.name() + " and " + file.name();
        if (earlier.trial().equals(file.trial())) {
            throw Refusal.data(
                    at,
                    file.trial().words() + " has two recordings, " + both
                            + (repeats
                                    ? ". Give each its own number in the column 'repeat'"
                                    : ". Remove one, or tell them apart with a condition such as trial; "
                                            + Repeats.ADVICE));
        }
        if (earlier.file().equals(file.file())) {
            throw Refusal.data(
                    at,
                    file.name() + " is listed twice for "
                            + file.trial().withoutRepeat().words()
                            + ", and would count as two repeats. Correct or remove one row");
        }
        if (ownEvents && earlier.events().equals(file.events())) {
            throw Refusal.data(
                    at,
                    "the repeats " + both + " would share the events of "
                            + folder.name(file.events().orElseThrow())
                            + ". Give each its own table, with a * in 'events' for the part of the recordings' names that differs");
        }
    }

    private String name(ListedRecording listing) {
        return folder.name(listing.file());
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
