package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Version;
import org.gaitbook.study.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gaitbook verify}. */
@Command(
        name = "verify",
        description = "Checks the inputs of a run, repeats it, and compares every number.",
        footer = {"%nExamples:", "  gaitbook verify study-results", "  gaitbook verify study-results --data recordings"
        })
final class VerifyCommand implements Callable<Integer> {
    private static final int DIFFERENT = 1;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "RESULTS", description = "The folder that a run wrote.")
    private Path results = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder with the data. Default: where the run found it, seen from the results.")
    private @Nullable Path data;

    @Override
    public Integer call() throws IOException {
        Verifier.Verification found = Verifier.verify(
                results, Optional.ofNullable(data), settings.load(Path.of("")).threads(), terminal.progress());
        if (!found.gaitbook().equals(Version.number())) {
            terminal.warn(List.of("These results are from gaitbook " + found.gaitbook() + ", and this is "
                    + Version.number()
                    + ". Every value in the result CSV files is compared. What is added or reworded is no difference, and"
                    + " the report and its tables are checked only by their hashes."));
        }
        terminal.warn(found.ofSigns().stream()
                .map(each -> "Signs of significance in the stored tables can be wrong. Run the protocol again to apply"
                        + " the correction " + each.words() + ".")
                .toList());
        if (!found.differences().isEmpty()) {
            terminal.faults(found.differences());
            found.corrections()
                    .forEach(each -> terminal.say("This can come from the correction " + each.words() + "."));
            if (!found.corrections().isEmpty()) {
                terminal.say("Run the protocol again for the corrected results; docs/upgrading.md has the details.");
            }
            terminal.say("Not verified" + (found.repeated() ? "." : ": the run was not repeated."));
            return DIFFERENT;
        }
        terminal.say("Verified: " + Words.count(found.inputs(), "input") + " and "
                + Words.count(found.files(), "result file")
                + " are unchanged, and a repeat gave the same " + Words.count(found.numbers(), "number")
                + (found.rounded() == 0 ? "." : ", " + found.rounded() + " of them only to 9 significant digits."));
        return 0;
    }
}
