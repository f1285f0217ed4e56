package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaitbook.study.Publisher;
import org.gaitbook.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gaitbook run}. */
@Command(name = "run", description = "Runs a protocol on its data, and writes the results and the report.")
final class RunCommand implements Callable<Integer> {

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: NAME-results, after the protocol.")
    private @Nullable Path out;

    @Option(names = "--no-cache", description = "Computes everything anew.")
    @SuppressWarnings("UnusedVariable") // every run computes everything anew
    private boolean noCache;

    @Override
    public Integer call() throws IOException {
        Study opened = study.open();
        Path folder = out != null ? out : study.folderNamed("results");
        terminal.finished(
                new Publisher(settings.load(opened.checked().folder()), terminal.progress(), reports.audiences())
                        .run(opened, folder),
                folder);
        reports.announce(terminal, folder);
        return 0;
    }
}
