package org.gaitbook.data.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.data.cohort.Enrolment;
import org.gaitbook.data.cohort.IdentifierRule;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.data.cohort.ParticipantTable;
import org.gaitbook.data.tables.OutcomeValues.Slot;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/** Reads a study's tables of outcomes, and joins them by participant and factors. */
public final class OutcomeReader {

    /**
     * What the protocol asks of every table.
     *
     * @param repeats whether rows that share a participant and a cell are repeats
     * @param asked the protocol's spellings of outcomes, which a table's give way to
     * @param analysed the trials whose values are warned of
     */
    public record Request(
            Design design,
            IdentifierRule identifiers,
            boolean repeats,
            Collection<String> asked,
            Predicate<Trial> analysed) {}

    private final Design design;
    private final ParticipantTable people;
    private final Enrolment enrolment;
    private final OutcomeValues values = new OutcomeValues();
    private final List<OutcomeRows> tables = new ArrayList<>();

    private OutcomeReader(Request request, ParticipantTable people) {
        this.people = people;
        design = request.design();
        enrolment = new Enrolment(design, people, request.identifiers());
    }

    /**
     * Reads the tables, with the participant table if there is one.
     *
     * @throws Refusal with the faults of the files
     */
    public static OutcomeFile read(
            DataFolder folder, List<OutcomeSource> sources, @Nullable ParticipantSource people, Request request) {
        Map<String, DataFolder.Content> files = new HashMap<>();
        Function<String, DataFolder.Content> content =
                name -> files.computeIfAbsent(name, key -> folder.read(folder.resolve(key)));
        List<DataFolder.Content> contents =
                sources.stream().map(source -> content.apply(source.file())).toList();
        ParticipantTable known = people == null
                ? ParticipantTable.NONE
                : ParticipantTable.read(content.apply(people.file()), people, request.design(), request.identifiers());
        OutcomeReader reader = new OutcomeReader(request, known);
        for (int i = 0; i < sources.size(); i++) {
            reader.tables.add(
                    new OutcomeRows(contents.get(i), sources.get(i), request, reader.enrolment, reader.values));
        }
        reader.requireEqualCounts(people);
        GroupCodes groups = new GroupCodes(request.design(), request.identifiers(), known);
        reader.tables.forEach(table -> table.identify(groups));
        reader.tables.forEach(table -> table.read(groups));
        List<InputFile> inputs = new ArrayList<>(
                reader.tables.stream().map(OutcomeRows::input).distinct().toList());
        if (people != null) {
            inputs.add(content.apply(people.file()).input());
        }
        return new OutcomeFile(reader.cohort(inputs), reader.values.units(), reader.values.values());
    }

    /** Tables that are joined by row number would pair the wrong people if one lacked a row. */
    private void requireEqualCounts(@Nullable ParticipantSource source) {
        Optional<Map.Entry<String, Integer>> first = Optional.ofNullable(source)
                .filter(ParticipantSource::numbersRows)
                .map(own -> Map.entry(own.file(), people.people().size()));
        for (OutcomeRows table : tables) {
            if (table.numbered().isEmpty()) {
                continue;
            }
            int count = table.numbered().getAsInt();
            if (first.isEmpty()) {
                first = Optional.of(Map.entry(table.name(), count));
            } else if (first.get().getValue() != count) {
                throw Refusal.data(
                        table.location(),
                        table.name() + " has " + Words.count(count, "row") + " but "
                                + first.get().getKey() + " has " + first.get().getValue()
                                + ", so the rows cannot be matched by their order. Give each participant the same row in"
                                + " both, with NA where a value is missing, or add a column of identifiers");
            }
        }
    }

    private Cohort cohort(List<InputFile> inputs) {
        Set<Slot> filled = values.filled();
        Set<String> measured =
                filled.stream().map(slot -> slot.trial().participant()).collect(Collectors.toSet());
        List<Participant> participants = new ArrayList<>();
        List<Exclusion> exclusions = new ArrayList<>(enrolment.exclusions());
        // A trial that several tables hold is excluded once.
        Set<Map.Entry<Trial, String>> listed = new HashSet<>();
        exclusions.removeIf(each -> !listed.add(Map.entry(each.trial(), each.reason())));
        for (Participant person : enrolment.participants()) {
            if (measured.contains(person.id())) {
                participants.add(person);
            } else {
                exclusions.add(new Exclusion(
                        new Trial(person.id(), person.groups()), "", "outcomes", "every value is missing"));
            }
        }
        List<String> warnings = new ArrayList<>();
        tables.forEach(table -> warnings.addAll(table.warnings()));
        warnings.addAll(people.warnings());
        warnings.addAll(enrolment.warnings());
        warnings.addAll(OutcomeNames.warnings(tables.stream()
                .flatMap(table -> table.found().stream())
                .distinct()
                .toList()));
        int expected = participants.size()
                * design.cells(design.conditions().keySet()).size()
                * values.units().size();
        if (filled.size() < expected) {
            warnings.add((tables.size() == 1 ? "The table of outcomes lacks " : "The tables of outcomes lack ")
                    + (expected - filled.size()) + " of the " + expected + " values that the design calls for.");
        }
        return new Cohort(participants, List.of(), exclusions, inputs, warnings);
    }
}
