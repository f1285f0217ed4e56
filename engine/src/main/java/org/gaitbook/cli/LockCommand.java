package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.Callable;
import org.gaitbook.study.CheckedProtocol;
import org.gaitbook.study.Lock;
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
        Lock lock = Lock.write(CheckedProtocol.read(protocol), LocalDate.now(ZoneOffset.UTC));
        terminal.say("Lock: " + lock.file());
        terminal.say("SHA-256 of the protocol: " + lock.sha256());
        terminal.say(
                "Its date, " + lock.date() + ", is only as good as where you deposit the lock. Give it to a registry"
                        + " before you collect data.");
        return 0;
    }
}
