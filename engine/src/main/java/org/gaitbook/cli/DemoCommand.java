package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaitbook.study.Publisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gaitbook demo}. */
@Command(
        name = "demo",
        description = "Simulates a cohort for a shipped protocol, writes it as ordinary files, and runs it.")
final class DemoCommand implements Callable<Integer> {

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The shipped protocol. Default: ${DEFAULT-VALUE}.")
    private String name = "treadmill-vs-overground";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the data and results. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("demo-results");

    @Override
    public Integer call() throws IOException {
        terminal.finished(
                new Publisher(settings.load(Path.of("")), terminal.progress(), reports.audiences()).demo(name, out),
                out);
        reports.announce(terminal, out);
        return 0;
    }
}
