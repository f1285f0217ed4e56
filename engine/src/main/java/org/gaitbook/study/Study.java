package org.gaitbook.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.families.Families;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.cache.Memo;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.displays.Displays;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.hypotheses.HypothesisJudge;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.outcomes.RepeatCounts;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.preregistration.Preregistration;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.published.Reproducer;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.InputFile;
import org.gaitbook.results.MethodsText;
import org.gaitbook.results.Provenance;
import org.gaitbook.results.Results;
import org.gaitbook.sensitivity.Sensitivity;

/** A protocol with its data, and the work that has been done on them. */
public record Study(CheckedProtocol checked, DataFolder folder, Memo memo) {

    public Study(CheckedProtocol checked, DataFolder folder) {
        this(checked, folder, Memo.inMemory());
    }

    /** Reads a protocol, whose data are in the given folder or else where it says. */
    public static Study open(Path protocol, Optional<Path> data) {
        CheckedProtocol checked = CheckedProtocol.read(protocol);
        return new Study(checked, data.map(DataFolder::new).orElseGet(checked::dataFolder));
    }

    /** The same study, which remembers its work there. */
    public Study with(Memo other) {
        return new Study(checked, folder, other);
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
        return OutcomeProvider.of(protocol()).inspect(this, workers);
    }

    /** Every outcome, from the data if the protocol does not tell them. */
    public List<Outcome> outcomes() {
        return protocol().withCharacteristics(OutcomeProvider.of(protocol()).outcomes(this));
    }

    /** Computes everything, and writes nothing. */
    public Results run(Workers workers) {
        return run(workers, Preregistration.of(checked));
    }

    Results run(Workers workers, Deviations fromLock) {
        Protocol protocol = protocol();
        OutcomeProvider source = OutcomeProvider.of(protocol);
        OutcomeProvider.Yield found = source.measure(this, workers);
        Cohort cohort = found.cohort();
        Pipeline pipeline = found.decided();
        List<RecordingResult> recordings = found.recordings();
        Tabulated tabulated = Tabulated.of(protocol, found);
        OutcomeTable table = tabulated.table();
        Deviations deviations = fromLock.lock().isEmpty()
                ? fromLock
                : fromLock.with(fromLock.gaps().withOpenFamilies(OpenFamilies.of(protocol, found.outcomes())));
        List<AnalysisResult> uncorrected = protocol.analyses().entrySet().stream()
                .map(entry -> entry.getValue().run(entry.getKey(), table, protocol.alpha(), protocol.seed()))
                .toList();
        Families families = Families.correct(
                protocol.families(),
                uncorrected,
                checked.origins(),
                deviations.gaps().cautions());
        List<AnalysisResult> analyses = families.analyses().stream()
                .map(deviations.exploratory()::marked)
                .toList();
        MethodsText methods = MethodsText.of(
                protocol.design(),
                RepeatCounts.after(
                        protocol.data()
                                .methods(SignalSource.asRead(
                                        source.method(),
                                        recordings.stream()
                                                .flatMap(recording -> recording.remarks().stream())
                                                .toList())),
                        found.trials()),
                pipeline.steps(),
                pipeline.metrics(),
                protocol.analyses().values(),
                table.outcomes(),
                protocol.alpha(),
                Tense.PAST);
        Displays displays = Displays.of(
                protocol.report(), table, recordings, protocol.data().participants(), analyses, protocol.alpha());
        Optional<Sensitivity> sensitivity = SensitivityRuns.of(this, workers);
        Provenance provenance = provenance(cohort, recordings, pipeline, sensitivity);
        Reproducer reproducer =
                new Reproducer(new ResultLookup(table, analyses, protocol.alpha()), !provenance.simulated());
        return new Results(
                protocol.about(),
                cohort,
                recordings,
                tabulated.trials(),
                table,
                analyses,
                families.results(),
                deviations
                        .exploratory()
                        .marked(new HypothesisJudge(new ResultLookup(table, analyses, protocol.alpha()))
                                .judge(protocol.hypotheses())),
                methods.withDerived(protocol.derivations().methods(table.outcomes(), Tense.PAST))
                        .with(protocol.families(), protocol.analyses(), table.outcomes(), Tense.PAST),
                deviations.exploratory().marked(displays),
                sensitivity,
                Optional.ofNullable(protocol.published()).map(reproducer::compare),
                deviations,
                provenance);
    }

    Refusal nothingLeft(List<Exclusion> exclusions) {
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

    private Provenance provenance(
            Cohort cohort, List<RecordingResult> recordings, Pipeline decided, Optional<Sensitivity> sensitivity) {
        List<InputFile> inputs = Stream.of(
                        cohort.tables().stream(),
                        recordings.stream().flatMap(r -> r.inputs().stream()),
                        sensitivity.stream().flatMap(each -> each.inputs().stream()))
                .flatMap(files -> files)
                .distinct()
                .sorted(Comparator.comparing(InputFile::name))
                .toList();
        boolean simulated = protocol().data().simulated() || inputs.stream().anyMatch(InputFile::simulated);
        return new Provenance(
                Unbinder.write(protocol()),
                Unbinder.write(decided),
                protocol().seed(),
                inputs,
                simulated,
                checked.plugins());
    }

    /** Makes up a cohort in this study's data folder, and returns the number of recordings. */
    public int simulate(Workers workers) {
        return OutcomeProvider.of(protocol()).simulate(this, workers);
    }
}
