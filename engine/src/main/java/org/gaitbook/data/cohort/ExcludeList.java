package org.gaitbook.data.cohort;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.Trial;

/** The participants, recordings and time spans that a protocol explicitly excludes. */
public record ExcludeList(List<ExcludeEntry> entries, IdentifierRule identifiers) implements Method {
    /** The exclusion of a whole trial, with the reason of the first entry that names it. */
    public Optional<Exclusion> whole(Trial trial, String file) {
        return entries.stream()
                .filter(entry -> !entry.isSpan() && entry.appliesTo(trial, identifiers))
                .findFirst()
                .map(entry -> entry.of(trial, file));
    }

    public List<ExcludeEntry> spans(Trial trial) {
        return entries.stream()
                .filter(entry -> entry.isSpan() && entry.appliesTo(trial, identifiers))
                .toList();
    }

    /** The cohort without the excluded recordings, which are then never read. */
    public Cohort from(Cohort cohort) {
        Map<Trial, String> files = new LinkedHashMap<>();
        cohort.recordings().forEach(file -> files.put(file.trial(), file.name()));
        return from(cohort, files);
    }

    /** The same, given the file that holds each trial of the study. */
    public Cohort from(Cohort cohort, Map<Trial, String> files) {
        List<Exclusion> exclusions = new ArrayList<>(cohort.exclusions());
        files.forEach((trial, file) -> whole(trial, file).ifPresent(exclusions::add));
        List<String> warnings = new ArrayList<>(cohort.warnings());
        entries.stream()
                .filter(entry -> files.keySet().stream().noneMatch(trial -> entry.appliesTo(trial, identifiers)))
                .forEach(entry ->
                        warnings.add("An entry of data.exclude leaves out nothing: the design holds no data of"
                                + " participant '" + entry.participant() + "'"
                                + (entry.when().isEmpty() ? "" : " where " + Cell.words(entry.when()))
                                + (entry.repeat() == null ? "" : " in repeat " + entry.repeat())
                                + files.keySet().stream()
                                        .filter(trial -> entry.appliesTo(trial, IdentifierRule.LOOSE))
                                        .findFirst()
                                        .map(trial -> ". Spell it '" + trial.participant() + "', as the data do.")
                                        .orElse(". Correct it, or remove it.")));
        List<RecordingFile> rest = cohort.recordings().stream()
                .filter(file -> whole(file.trial(), file.name()).isEmpty())
                .toList();
        return new Cohort(cohort.participants(), rest, exclusions, cohort.tables(), warnings);
    }

    /** What the Methods say of the data: their description, then the exclusions if there are any. */
    public List<Method> after(Method source) {
        return entries.isEmpty() ? List.of(source) : List.of(source, this);
    }

    @Override
    public String methods(Tense tense) {
        return "Data that the protocol excludes by name, each with its reason, " + tense.were() + " left out."
                + (entries.stream().anyMatch(ExcludeEntry::isSpan)
                        ? " An excluded time span " + tense.was() + " treated as a gap, and no stride that overlaps it "
                                + tense.was() + " used."
                        : "");
    }
}
