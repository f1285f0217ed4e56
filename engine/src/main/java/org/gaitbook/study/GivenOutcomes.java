package org.gaitbook.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.data.cohort.ExcludeList;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.data.tables.OutcomeFile;
import org.gaitbook.data.tables.OutcomeReader;
import org.gaitbook.data.tables.OutcomeSource;
import org.gaitbook.data.tables.OutcomeTables;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Origins;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Trial;

/** Outcomes that were computed elsewhere, and come in tables. */
record GivenOutcomes(Protocol protocol, OutcomeTables tables) implements OutcomeProvider {
    @Override
    public Method method() {
        return tables;
    }

    @Override
    public Optional<RecordingSchema> schema() {
        return Optional.empty();
    }

    @Override
    public void check(Origins origins, List<Fault> faults) {
        new RepeatCheck(protocol, origins, faults).run();
        Design design = protocol.design();
        for (OutcomeSource table : tables.sources()) {
            Faults own = origins.faults(table, faults);
            table.variables().keySet().stream()
                    .filter(GivenOutcomes::reserved)
                    .forEach(name -> own.add("variables", taken(name)));
            table.factorKeys().check(design, design.names(), own::add);
        }
        ParticipantSource people = protocol.data().participants();
        if (people != null) {
            people.factorKeys().check(design, design.groups().keySet(), origins.faults(people, faults)::add);
        }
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
        return !tables.listsOutcomes()
                ? Optional.empty()
                : Optional.of(tables.variables().entrySet().stream()
                        .map(e -> outcome(
                                e.getKey(),
                                Objects.requireNonNullElse(e.getValue().unit(), "")))
                        .toList());
    }

    private Outcome outcome(String name, String unit) {
        String label = Optional.ofNullable(tables.variables().get(name))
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
                tables.sources(),
                protocol.data().participants(),
                new OutcomeReader.Request(
                        protocol.design(),
                        protocol.data().identifiers(),
                        protocol.data().repeats() != null,
                        new NameCheck(study.checked().origins(), List.of())
                                .outcomesAsked(study.checked().protocol()),
                        trial -> protocol.data().excluded().whole(trial, "").isEmpty()));
        file.units().keySet().stream()
                .filter(GivenOutcomes::reserved)
                .findFirst()
                .ifPresent(name -> {
                    String holder = file.values().stream()
                            .filter(value -> value.outcome().equals(name))
                            .map(OutcomeFile.Value::file)
                            .findFirst()
                            .orElse(tables.sources().get(0).file());
                    throw Refusal.data(Location.of(study.folder().resolve(holder)), taken(name));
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
                .sorted(Comparator.comparing(
                        OutcomeFile.Value::trial,
                        Comparator.comparing(Trial::participant, Participant.ORDER)
                                .thenComparing(trial -> trial.cell().stratum())
                                .thenComparingInt(Trial::repeat)))
                .forEach(value -> files.putIfAbsent(value.trial(), value.file()));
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
        Map<Trial, List<Trial>> repeats = byTrial.keySet().stream()
                .sorted(Comparator.comparingInt(Trial::repeat))
                .collect(Collectors.groupingBy(Trial::withoutRepeat));
        List<TrialValues> trials = file.cohort().participants().stream()
                .filter(person -> remaining.contains(person.id()))
                .flatMap(person -> conditions.stream()
                        .map(cell -> new Trial(person.id(), person.groups().with(cell))))
                .flatMap(trial -> repeats.getOrDefault(trial, List.of(trial)).stream())
                .filter(trial -> protocol.data().excluded().whole(trial, "").isEmpty())
                .map(trial -> new TrialValues(trial, byTrial.getOrDefault(trial, List.of())))
                .toList();
        return new Yield(file.cohort(), outcomes(file), trials, List.of(), new Pipeline(List.of(), Map.of()));
    }

    @Override
    public int simulate(Study study, Workers workers) {
        throw Refusal.protocol(
                study.checked().origins().location(tables.sources().get(0)),
                "only recordings can be simulated, and this study reads a table of outcomes. Run it on a table of made-up values, with 'simulated: true' under 'data'");
    }
}
