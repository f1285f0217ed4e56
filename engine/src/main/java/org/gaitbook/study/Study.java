package org.gaitbook.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Characteristics;
import org.gaitbook.analyses.OutcomeTable;
import org.gaitbook.data.Cohort;
import org.gaitbook.data.CohortFinder;
import org.gaitbook.data.DataFolder;
import org.gaitbook.data.Exclusion;
import org.gaitbook.data.InputFile;
import org.gaitbook.data.Participant;
import org.gaitbook.data.RecordingSource;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Unbinder;
import org.gaitbook.results.Displays;
import org.gaitbook.results.MethodsText;
import org.gaitbook.results.Provenance;
import org.gaitbook.results.RecordingResult;
import org.gaitbook.results.Results;
import org.gaitbook.simulation.Simulator;

/** A protocol with its data. */
public record Study(CheckedProtocol checked, DataFolder folder) {

    /** Reads a protocol, whose data are in the given folder or else where it says. */
    public static Study open(Path protocol, Optional<Path> data) {
        CheckedProtocol checked = CheckedProtocol.read(protocol);
        return new Study(checked, data.map(DataFolder::new).orElseGet(checked::dataFolder));
    }

    public Protocol protocol() {
        return checked.protocol();
    }

    /**
     * Reads every file, computing nothing.
     *
     * @return the cohort, with unreadable recordings among its exclusions if the protocol allows them
     * @throws Refusal with all faults of the files
     */
    public Cohort check(Workers workers) {
        Cohort cohort = cohort();
        List<Exclusion> exclusions = new ArrayList<>(cohort.exclusions());
        List<String> warnings = new ArrayList<>(cohort.warnings());
        for (RecordingWork.Reading reading :
                workers.map("Reading", cohort.recordings(), file -> work().check(file, declared()))) {
            reading.exclusion().ifPresent(exclusions::add);
            warnings.addAll(reading.warnings());
        }
        if (exclusions.size() - cohort.exclusions().size()
                == cohort.recordings().size()) {
            throw nothingLeft(exclusions);
        }
        return new Cohort(cohort.participants(), cohort.recordings(), exclusions, cohort.tables(), warnings);
    }

    /** Computes everything, and writes nothing. */
    public Results run(Workers workers) {
        Protocol protocol = protocol();
        Cohort cohort = cohort();
        Pipeline pipeline =
                new PooledChoices(work(), cohort.recordings(), workers, checked.origins()).decide(declared());
        List<RecordingResult> recordings =
                workers.map("Measuring", cohort.recordings(), file -> work().measure(file, pipeline));
        OutcomeTable table = table(cohort, recordings);
        List<AnalysisResult> analyses = protocol.analyses().entrySet().stream()
                .map(entry -> entry.getValue().run(entry.getKey(), table, protocol.alpha(), protocol.seed()))
                .toList();
        MethodsText methods = MethodsText.of(
                protocol.design(),
                List.of(Objects.requireNonNull(protocol.data().signals())),
                pipeline.steps(),
                pipeline.metrics(),
                protocol.analyses().values(),
                table.outcomes(),
                protocol.alpha());
        Displays displays =
                Displays.of(protocol.report(), table, protocol.data().participants(), analyses, protocol.alpha());
        return new Results(
                protocol.about(),
                cohort,
                recordings,
                table,
                analyses,
                methods,
                displays,
                provenance(cohort, recordings, pipeline));
    }

    private Cohort cohort() {
        Protocol protocol = protocol();
        RecordingSource source = protocol.source();
        Location declaredAt = checked.origins()
                .faults(source, new ArrayList<>())
                .location(source.files() != null ? "files" : "table");
        Cohort cohort = CohortFinder.find(folder, protocol.design(), protocol.data(), source, declaredAt);
        if (cohort.recordings().isEmpty()) {
            throw nothingLeft(cohort.exclusions());
        }
        return cohort;
    }

    private RecordingWork work() {
        return new RecordingWork(folder, protocol().data(), checked.scope());
    }

    private Pipeline declared() {
        return new Pipeline(protocol().steps(), protocol().metrics());
    }

    private OutcomeTable table(Cohort cohort, List<RecordingResult> recordings) {
        Set<String> analysed = recordings.stream()
                .filter(recording -> recording.exclusion().isEmpty())
                .map(recording -> recording.trial().participant())
                .collect(Collectors.toSet());
        if (analysed.isEmpty()) {
            throw nothingLeft(recordings.stream()
                    .flatMap(recording -> recording.exclusion().stream())
                    .toList());
        }
        Design design = protocol().design();
        List<Participant> participants = cohort.participants().stream()
                .filter(p -> analysed.contains(p.id()))
                .toList();
        Stream<OutcomeTable.Value> measured = recordings.stream()
                .flatMap(recording -> recording.measurements().stream()
                        .filter(m -> m.value().isPresent())
                        .map(m -> new OutcomeTable.Value(
                                recording.trial(),
                                m.episode(),
                                m.outcome(),
                                m.value().getAsDouble())));
        Stream<OutcomeTable.Value> known = participants.stream().flatMap(p -> Characteristics.values(p, design));
        return new OutcomeTable(
                design,
                checked.outcomes(),
                participants,
                Stream.concat(measured, known).toList());
    }

    private Refusal nothingLeft(List<Exclusion> exclusions) {
        List<Fault> faults = new ArrayList<>();
        exclusions.stream()
                .filter(e -> !e.file().isEmpty())
                .forEach(e -> faults.add(new Fault(
                        Location.of(folder.resolve(e.file())), "excluded by '" + e.rule() + "': " + e.reason())));
        faults.add(new Fault(
                Location.of(checked.file()),
                "all data were excluded, so there is nothing to analyse. Mend the reasons above"));
        return new Refusal(Refusal.Cause.DATA, faults);
    }

    private Provenance provenance(Cohort cohort, List<RecordingResult> recordings, Pipeline decided) {
        List<InputFile> inputs = Stream.concat(
                        cohort.tables().stream(), recordings.stream().flatMap(r -> r.inputs().stream()))
                .distinct()
                .sorted(Comparator.comparing(InputFile::name))
                .toList();
        boolean simulated = protocol().data().simulated() || inputs.stream().anyMatch(InputFile::simulated);
        return new Provenance(
                Unbinder.write(protocol()), Unbinder.write(decided), protocol().seed(), inputs, simulated);
    }

    /** Makes up a cohort in this study's data folder, and returns the number of recordings. */
    public int simulate(Workers workers) {
        Protocol protocol = protocol();
        List<Runnable> recordings = new Simulator(
                        protocol.simulation(), protocol.design(), protocol.data(), protocol.steps(), protocol.seed())
                .begin(folder, checked.origins().location(protocol.data()));
        workers.map("Simulating", recordings, recording -> {
            recording.run();
            return recording;
        });
        return recordings.size();
    }
}
