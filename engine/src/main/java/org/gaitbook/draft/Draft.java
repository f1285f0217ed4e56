package org.gaitbook.draft;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Participant;
import org.jspecify.annotations.Nullable;

/**
 * A first protocol for a folder of recordings from a sensor on the trunk, or for a table of outcomes.
 *
 * @param found what the folder holds, in a sentence
 */
public record Draft(String text, String found, List<String> warnings) {

    private static final int DEEPEST = 6;
    private static final int EXAMINED = 12;
    private static final int SETS_TRIED = 20;
    private static final String NO_RECORDING =
            "(?i).*\\.(md|json|ya?ml|lock|pdf|html?|docx?|png|jpe?g|svg|mp4|zip|py|r|m|sav)"
                    + "|(.*/)?(licen[cs]e|readme)[^/]*";

    /** Looks at a table of outcomes, in the named sheet if it is a workbook. */
    public static Draft ofTable(Path file, @Nullable String sheet, Path protocolFolder) throws IOException {
        return TableDraft.of(file, sheet, protocolFolder);
    }

    /**
     * Looks at a folder.
     *
     * @param protocolFolder where the protocol will lie
     * @param rateHz the sampling rate, if the user gives it
     */
    public static Draft of(Path data, Path protocolFolder, OptionalDouble rateHz) throws IOException {
        DataFolder folder = new DataFolder(data);
        List<String> names = names(folder);
        List<Roster> rosters = Roster.find(folder, names);
        List<String> others = names.stream()
                .filter(name -> rosters.stream().noneMatch(table -> table.name().equals(name)))
                .toList();
        Iterator<Arrangement> candidates = Stream.concat(
                        rosters.stream().flatMap(table -> table.recordings(folder).stream()),
                        NameParts.alike(others).stream().limit(SETS_TRIED).map(set -> NameParts.arrange(folder, set)))
                .iterator();
        List<Fault> faults = new ArrayList<>();
        while (candidates.hasNext()) {
            Arrangement arrangement = candidates.next();
            List<Fault> own = new ArrayList<>();
            List<ExaminedRecording> specimens = examine(arrangement.files(), own);
            if (specimens.size() > own.size()) {
                List<String> warnings =
                        new ArrayList<>(own.stream().map(Fault::toString).toList());
                unused(folder, others, arrangement).ifPresent(warnings::add);
                return of(new ProtocolText(folder, protocolFolder, arrangement, rosters), specimens, rateHz, warnings);
            }
            faults.addAll(own);
        }
        if (names.size() == 1 && names.get(0).matches("(?i).*\\.(csv|tsv|xlsx)")) {
            try {
                Optional<Draft> table = TableDraft.ifEvident(folder.resolve(names.get(0)), protocolFolder);
                if (table.isPresent()) {
                    return table.get();
                }
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        }
        throw new Refusal(
                Refusal.Cause.DATA,
                Stream.concat(
                                faults.stream().limit(1),
                                Stream.of(
                                        new Fault(
                                                Location.of(data),
                                                "found no recordings of an accelerometer with gravity, and only those can be drafted (raw counts only if 0 counts is 0 g). For other data, copy a protocol"
                                                        + " and adapt it: 'gaitbook init --from treadmill-speeds' for tables with a row per stride; see examples/ for"
                                                        + " markers. For a table of outcomes, give its file in place of the folder. 'gaitbook inspect FILE' shows what a file holds")))
                        .toList());
    }

    private static Draft of(
            ProtocolText protocol, List<ExaminedRecording> specimens, OptionalDouble rateHz, List<String> warnings)
            throws IOException {
        Arrangement arrangement = protocol.arrangement();
        if (!arrangement.roles().tellsRecordingsApart()) {
            throw Refusal.data(
                    Location.of(protocol.folder().root()),
                    "participants have several recordings, and no condition in " + arrangement.value()
                            + " tells them apart."
                            + " List them in a CSV table in this folder, with the columns file, participant and one for each factor");
        }
        List<List<String>> wear =
                specimens.stream().map(ExaminedRecording::wear).toList();
        List<String> usual = Collections.max(wear, Comparator.comparingInt(one -> Collections.frequency(wear, one)));
        List<ExaminedRecording> alike =
                specimens.stream().filter(one -> one.wear().equals(usual)).toList();
        List<String> odd = specimens.stream()
                .filter(one -> !one.wear().equals(usual))
                .map(one -> protocol.folder().name(one.inspection().file()))
                .toList();
        if (!odd.isEmpty()) {
            warnings.add("Gravity has another axis, sign or unit in " + Words.some(odd)
                    + ". Was the sensor worn the same way?");
        }
        Sampling sampling = Sampling.of(alike, rateHz);
        Directions directions =
                Directions.of(alike, Math.min(EXAMINED, arrangement.files().size()), sampling.rateHz());
        warnings.addAll(protocol.warnings());
        warnings.addAll(directions.warnings());
        if (directions.shortWalks()) {
            warnings.add(
                    "Some walks are too short for drop_transients, so the draft counts starts and stops. They raise stride-time variability.");
        }
        return new Draft(protocol.write(sampling, directions), protocol.summary(), List.copyOf(warnings));
    }

    /** How many places the user must confirm. */
    public long guesses() {
        return text.lines().filter(line -> line.strip().startsWith("# GUESS:")).count();
    }

    private static List<String> names(DataFolder folder) {
        if (!Files.isDirectory(folder.root())) {
            throw Refusal.data(
                    Location.of(folder.root()),
                    "this is not a folder. Give the folder that holds the recordings, or a table of outcomes");
        }
        try (Stream<Path> files = Files.walk(folder.root(), DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::name)
                    .filter(name -> !name.matches("(?s)(.*/)?(\\.|__MACOSX/).*") && !name.matches(NO_RECORDING))
                    .sorted(Participant.ORDER)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw Refusal.data(
                    Location.of(folder.root()),
                    "this folder cannot be listed. Check its permissions, and that no link leads in a circle");
        }
    }

    /** Recordings spread evenly through the list. */
    private static List<ExaminedRecording> examine(List<Path> files, List<Fault> faults) {
        List<ExaminedRecording> specimens = new ArrayList<>();
        int count = Math.min(EXAMINED, files.size());
        for (int i = 0; i < count; i++) {
            Path file = files.get(i * files.size() / count);
            try {
                ExaminedRecording.of(Inspection.of(file))
                        .ifPresentOrElse(
                                specimens::add,
                                () -> faults.add(new Fault(Location.of(file), "no three columns show gravity")));
            } catch (Refusal e) {
                faults.add(e.faults().get(0));
            }
        }
        return specimens;
    }

    private static Optional<String> unused(DataFolder folder, List<String> names, Arrangement arrangement) {
        Set<Path> used = Set.copyOf(arrangement.files());
        List<String> left = names.stream()
                .filter(name -> !used.contains(folder.resolve(name)))
                .toList();
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of("Not taken for recordings, because they are "
                        + (arrangement.key().equals("table")
                                ? "not in " + arrangement.value()
                                : "named unlike the others")
                        + ": " + Words.some(left) + ".");
    }
}
