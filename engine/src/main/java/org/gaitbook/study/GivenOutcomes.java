package org.gaitbook.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.data.OutcomeFile;
import org.gaitbook.data.OutcomeReader;
import org.gaitbook.data.OutcomeSource;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.data.cohort.ExcludeList;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Origins;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Trial;

/** Outcomes that were computed elsewhere, and come in one table. */
record GivenOutcomes(Protocol protocol, OutcomeSource table) implements OutcomeProvider {
    @Override
    public Method method() {
        return table;
    }

    @Override
    public Optional<RecordingSchema> schema() {
        return Optional.empty();
    }

    @Override
    public void check(Origins origins, List<Fault> faults) {
        table.variables().keySet().stream()
                .filter(GivenOutcomes::reserved)
                .forEach(name -> origins.faults(table, faults).add("variables", taken(name)));
    }

    private static boolean reserved(String name) {
        return Characteristics.includes(new Outcome(name, "", "", ""));
    }

    private static String taken(String name) {
        return "an outcome cannot be named '" + name
                + "', as characteristics are named so. Give it another name under data.outcomes.variables";
    }

    @Override
    public Optional<List<Outcome>> declared(RecordingSchema afterSteps) {
        return table.variables().isEmpty()
                ? Optional.empty()
                : Optional.of(table.variables().entrySet().stream()
                        .map(e -> outcome(
                                e.getKey(),
                                Objects.requireNonNullElse(e.getValue().unit(), "")))
                        .toList());
    }

    private Outcome outcome(String name, String unit) {
        String label = Optional.ofNullable(table.variables().get(name))
                .map(OutcomeSource.Variable::label)
                .orElse(Words.heading(name));
        return new Outcome(name, label, "", unit);
    }

    @Override
    public List<Outcome> outcomes(Study study) {
        return outcomes(read(study));
    }

    private List<Outcome> outcomes(OutcomeFile file) {
        return file.units().entrySet().stream()
                .map(e -> outcome(e.getKey(), e.getValue()))
                .toList();
    }

    @Override
    public Cohort inspect(Study study, Workers workers) {
        return read(study).cohort();
    }

    private OutcomeFile read(Study study) {
        OutcomeFile file = OutcomeReader.read(
                study.folder(),
                protocol.design(),
                table,
                protocol.data().participants(),
                protocol.data().identifiers(),
                new NameCheck(study.checked().origins(), List.of())
                        .outcomesAsked(study.checked().protocol()),
                trial -> protocol.data().excluded().whole(trial, "").isEmpty());
        file.units().keySet().stream()
                .filter(GivenOutcomes::reserved)
                .findFirst()
                .ifPresent(name -> {
                    throw Refusal.data(Location.of(study.folder().resolve(table.file())), taken(name));
                });
        study.checked().requireOutcomes(protocol.withCharacteristics(outcomes(file)));
        if (file.cohort().participants().isEmpty()) {
            throw study.nothingLeft(file.cohort().exclusions());
        }
        return withoutExcluded(file, study);
    }

    private OutcomeFile withoutExcluded(OutcomeFile file, Study study) {
        ExcludeList excluded = protocol.data().excluded();
        Map<Trial, String> files = new LinkedHashMap<>();
        file.values().stream()
                .map(OutcomeFile.Value::trial)
                .sorted(Comparator.comparing(Trial::participant, Participant.ORDER)
                        .thenComparing(trial -> trial.cell().stratum()))
                .forEach(trial -> files.put(trial, table.file()));
        Cohort cohort = excluded.from(file.cohort(), files);
        List<OutcomeFile.Value> rest = file.values().stream()
                .filter(value -> excluded.whole(value.trial(), "").isEmpty())
                .toList();
        if (rest.isEmpty()) {
            throw study.nothingLeft(cohort.exclusions());
        }
        return new OutcomeFile(cohort, file.units(), rest);
    }

    @Override
    public Yield measure(Study study, Workers workers) {
        OutcomeFile file = read(study);
        List<String> order = List.copyOf(file.units().keySet());
        Map<Trial, List<Measurement>> byTrial = file.values().stream()
                .sorted(Comparator.comparingInt((OutcomeFile.Value v) -> order.indexOf(v.outcome()))
                        .thenComparingInt(OutcomeFile.Value::episode))
                .collect(Collectors.groupingBy(
                        OutcomeFile.Value::trial,
                        Collectors.mapping(
                                v -> new Measurement(v.outcome(), v.episode(), v.value(), v.note()),
                                Collectors.toList())));
        List<Cell> conditions =
                protocol.design().cells(protocol.design().conditions().keySet());
        Set<String> remaining =
                byTrial.keySet().stream().map(Trial::participant).collect(Collectors.toSet());
        List<TrialValues> trials = file.cohort().participants().stream()
                .filter(person -> remaining.contains(person.id()))
                .flatMap(person -> conditions.stream()
                        .map(cell -> new Trial(person.id(), person.groups().with(cell))))
                .filter(trial -> protocol.data().excluded().whole(trial, "").isEmpty())
                .map(trial -> new TrialValues(trial, byTrial.getOrDefault(trial, List.of())))
                .toList();
        return new Yield(file.cohort(), outcomes(file), trials, List.of(), new Pipeline(List.of(), Map.of()));
    }

    @Override
    public int simulate(Study study, Workers workers) {
        throw Refusal.protocol(
                study.checked().origins().location(table),
                "only recordings can be simulated, and this study reads a table of outcomes. Run it on a table of made-up values, with 'simulated: true' under 'data'");
    }
}
