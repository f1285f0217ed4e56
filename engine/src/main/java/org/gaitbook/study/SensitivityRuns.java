package org.gaitbook.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.recording.InputFile;
import org.gaitbook.results.Results;
import org.gaitbook.sensitivity.Sensitivity;
import org.gaitbook.sensitivity.SensitivitySection;

/** Runs each specification as a study of its own. They share the study's cache ({@code Memo}). */
record SensitivityRuns(Study study, SensitivitySection section, Workers workers) {
    /** A specification is not compared with the lock: only the protocol that lists it is. */
    private static final Deviations UNLOCKED = Deviations.NONE;

    static Optional<Sensitivity> of(Study study, Workers workers) {
        return Optional.ofNullable(study.protocol().sensitivity())
                .filter(section -> !section.vary().isEmpty())
                .map(section -> new SensitivityRuns(study, section, workers).run());
    }

    private Sensitivity run() {
        SpecificationGrid grid = SpecificationGrid.of(study.checked(), section);
        List<List<Integer>> combinations = grid.combinations();
        List<Sensitivity.Specification> specifications = new ArrayList<>();
        List<Sensitivity.Followed> followed = new ArrayList<>();
        Set<InputFile> inputs = new LinkedHashSet<>();
        try (Progress.Task bar = workers.progress().begin("Trying alternatives", combinations.size())) {
            for (List<Integer> choices : combinations) {
                int number = specifications.size() + 1;
                boolean own = grid.isOwn(choices);
                try {
                    Results results = new Study(grid.protocol(choices), study.folder(), study.memo())
                            .run(new Workers(workers.threads(), Progress.SILENT), UNLOCKED);
                    inputs.addAll(results.provenance().inputs());
                    ResultLookup lookup = new ResultLookup(
                            results.table(), results.analyses(), results.about().alpha());
                    specifications.add(Sensitivity.Specification.of(
                            number, choices, own, section, lookup, results.reproduction()));
                    if (own) {
                        section.results()
                                .forEach((name, chosen) -> followed.add(Sensitivity.Followed.of(name, chosen, lookup)));
                    }
                } catch (Refusal e) {
                    if (own) {
                        throw e;
                    }
                    specifications.add(Sensitivity.Specification.failed(number, choices, reason(e)));
                }
                bar.advance();
            }
        }
        return new Sensitivity(
                grid.parameters(), List.copyOf(followed), List.copyOf(specifications), List.copyOf(inputs));
    }

    /** The first fault, in words that do not depend on where the study lies. */
    private String reason(Refusal refusal) {
        Fault first = refusal.faults().get(0);
        boolean inProtocol = first.location()
                .file()
                .equals(Location.of(study.checked().file()).file());
        String file =
                inProtocol ? "" : study.folder().name(Path.of(first.location().file()));
        int more = refusal.faults().size() - 1;
        return (file.isEmpty()
                        ? Words.capital(first.message())
                        : new Location(file, first.location().line()) + ": " + first.message())
                + (more == 0 ? "." : " (and " + Words.count(more, "further fault") + ").");
    }
}
