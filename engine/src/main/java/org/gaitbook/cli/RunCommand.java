package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaitbook.settings.Settings;
import org.gaitbook.study.Cache;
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
    private CacheOptions caching = new CacheOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: NAME-results, after the protocol.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Study opened = study.open();
        Path folder = out != null ? out : study.folderNamed("results");
        Settings chosen = settings.load(opened.checked().folder());
        Cache cache = caching.open(chosen);
        try (cache) {
            terminal.finished(
                    new Publisher(chosen, terminal.progress(), reports.audiences()).run(opened.with(cache), folder),
                    folder);
        }
        caching.announce(terminal, chosen, cache);
        reports.announce(terminal, folder);
        return 0;
    }
}
