package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.study.Study;
import org.gaitbook.study.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gaitbook simulate}. */
@Command(
        name = "simulate",
        description = "Writes made-up data for a protocol, for a dry run.",
        footer = {
            "%nExamples:",
            "  gaitbook simulate study.yaml --out practice",
            "  gaitbook run study.yaml --data practice"
        })
final class SimulateCommand implements Callable<Integer> {

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "PROTOCOL", description = "The protocol file.")
    private Path protocol = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty folder for the data. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("simulated-data");

    @Override
    public Integer call() throws IOException {
        Study study = Study.open(protocol, Optional.of(out));
        if (Files.exists(out) && !isEmptyFolder(out)) {
            throw Refusal.protocol(
                    Location.of(out),
                    "this exists, and simulated files must not mix with others. Give a new folder with --out");
        }
        Workers workers = new Workers(settings.load(study.checked().folder()).threads(), terminal.progress());
        terminal.say("Simulated " + Words.count(study.simulate(workers), "recording") + " in " + out + ".");
        terminal.say("To analyse them, run the protocol with --data " + out);
        return 0;
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }
}
