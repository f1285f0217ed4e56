package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaitbook.cache.Cache;
import org.gaitbook.settings.Settings;
import org.gaitbook.study.Publisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gaitbook demo}. */
@Command(
        name = "demo",
        description = "Simulates a cohort for a shipped protocol, writes it as ordinary files, and runs it.",
        footer = {"%nExamples:", "  gaitbook demo", "  gaitbook demo two-minute-walk --out walk-demo"})
final class DemoCommand implements Callable<Integer> {

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Mixin
    private CacheOptions caching = new CacheOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            completionCandidates = ShippedNames.class,
            description = "The shipped protocol: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String name = "treadmill-vs-overground";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the data and results. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("demo-results");

    @Override
    public Integer call() throws IOException {
        Settings chosen = reports.applyTo(settings.load(Path.of("")));
        Cache cache = caching.open(chosen);
        try (cache) {
            terminal.finished(
                    new Publisher(chosen, terminal.progress(), reports.audiences()).demo(name, out, cache), out);
        }
        caching.announce(terminal, chosen, cache);
        reports.announce(terminal, out);
        return 0;
    }
}
