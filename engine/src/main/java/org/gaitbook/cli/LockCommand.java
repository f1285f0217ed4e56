package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.Callable;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.preregistration.Lock;
import org.gaitbook.preregistration.Preregistration;
import org.gaitbook.study.CheckedProtocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gaitbook lock}. */
@Command(
        name = "lock",
        description = "Freezes a protocol in a lock file, to deposit with a registry. Needs no data.",
        footer = {"%nExample:", "  gaitbook lock study.yaml"})
final class LockCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "PROTOCOL", description = "The protocol file.")
    private Path protocol = Path.of("");

    @Override
    public Integer call() throws IOException {
        CheckedProtocol checked = CheckedProtocol.read(protocol);
        Lock lock = Lock.write(checked, LocalDate.now(ZoneOffset.UTC));
        Deviations deviations = Preregistration.of(checked);
        terminal.warn(deviations.warnings());
        terminal.warn(List.copyOf(deviations.gaps().cautions().values()));
        if (!deviations.gaps().openFamilies().isEmpty()) {
            terminal.warn(List.of("Before you deposit this lock, mend that, delete the lock, and lock again."));
        }
        terminal.say("Lock: " + lock.file());
        terminal.say("SHA-256 of the protocol: " + lock.sha256());
        terminal.say(
                "Its date, " + lock.date() + ", is only as good as where you deposit the lock. Give it to a registry"
                        + " before you collect data.");
        return 0;
    }
}
