package org.gaitbook.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaitbook.cache.Memo;
import org.gaitbook.document.Document;
import org.gaitbook.output.ResultFiles;
import org.gaitbook.output.ResultFolder;
import org.gaitbook.report.Audience;
import org.gaitbook.report.FullReport;
import org.gaitbook.report.export.Manuscript;
import org.gaitbook.report.render.Renderer;
import org.gaitbook.report.render.SideJob;
import org.gaitbook.results.Results;
import org.gaitbook.settings.Settings;

/** Runs a study and writes its result files and report. */
public record Publisher(Settings settings, Progress progress, Set<Audience> audiences) {

    /** Writes the full report alone. */
    public Publisher(Settings settings, Progress progress) {
        this(settings, progress, Set.of());
    }

    /** A finished run, with all that the user should be warned of. */
    public record Published(Results results, List<String> warnings) {}

    /** Runs a study into a folder, which is replaced only when all has gone well. */
    public Published run(Study study, Path out) throws IOException {
        try (ResultFolder folder = ResultFolder.open(out)) {
            return publish(study, folder);
        }
    }

    /** Runs a shipped protocol on simulated data. The folder also gets the protocol and the data, to run again. */
    public Published demo(String name, Path out, Memo memo) throws IOException {
        String text = ShippedProtocols.text(name);
        try (ResultFolder folder = ResultFolder.open(out)) {
            Path protocol = Files.writeString(folder.path().resolve(name + ".yaml"), text);
            Study study = Study.open(protocol, Optional.of(folder.path().resolve("data")))
                    .with(memo);
            if (study.protocol().data().model() == null) {
                study.simulate(new Workers(settings.threads(), progress));
            }
            return publish(study, folder);
        }
    }

    private Published publish(Study study, ResultFolder folder) throws IOException {
        Renderer renderer = new Renderer(settings);
        Results results;
        Document report;
        try (SideJob warmUp = SideJob.start(settings, settings.threads() > 1 ? Renderer::warmUp : () -> {})) {
            results = study.run(new Workers(settings.threads(), progress));
            ResultFiles.write(results, folder.path());
            report = FullReport.of(results);
            warmUp.finish();
        }
        List<String> warnings = new ArrayList<>(results.warnings());
        Manuscript manuscript = new Manuscript(settings, report.banner(), folder.path());
        List<String> notExported = new ArrayList<>();
        warnings.addAll(renderer.writeWithExhibits(report, folder.path(), "report", exhibits -> {
            manuscript.writeExhibits(exhibits);
            notExported.addAll(manuscript.writeOutcomes(results.table()));
        }));
        warnings.addAll(notExported);
        for (Audience audience : audiences) {
            AudienceReports.write(audience, results, renderer, folder.path()).stream()
                    .filter(warning -> !warnings.contains(warning))
                    .toList()
                    .forEach(warnings::add);
        }
        List<Path> inputs = new ArrayList<>(List.of(study.checked().file()));
        results.provenance().inputs().forEach(input -> inputs.add(study.folder().resolve(input.name())));
        warnings.addAll(folder.publish(results.provenance(), study.folder().root(), inputs));
        return new Published(results, warnings);
    }
}
