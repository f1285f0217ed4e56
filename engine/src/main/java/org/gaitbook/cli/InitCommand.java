package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.gaitbook.document.Words;
import org.gaitbook.draft.Draft;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.study.ShippedProtocols;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gaitbook init}. */
@Command(
        name = "init",
        description = "Drafts a protocol from a folder of recordings or a table of outcomes, or copies a shipped one.",
        footer = {
            "%nExamples:",
            "  gaitbook init recordings",
            "  gaitbook init recordings --rate 100 --out knee.yaml",
            "  gaitbook init results.xlsx --sheet Walking",
            "  gaitbook init --from two-minute-walk"
        })
final class InitCommand implements Callable<Integer> {

    private static final Location COMMAND = new Location("gaitbook init", 0);
    private static final double FASTEST_HZ = 1e6;

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "The folder with the recordings, or a table of outcomes. It is only read.")
    private @Nullable Path folder;

    @Option(
            names = "--from",
            paramLabel = "NAME",
            completionCandidates = ShippedNames.class,
            description = "Copies a shipped protocol: ${COMPLETION-CANDIDATES}.")
    private @Nullable String from;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate, if the files do not show it.")
    private @Nullable String rate;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The table's sheet, if its workbook has several.")
    private @Nullable String sheet;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The new protocol. Default: study.yaml, or NAME.yaml with --from.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        if (folder != null && from == null) {
            draft(folder, out != null ? out : Path.of("study.yaml"));
        } else if (from != null && folder == null && rate == null && sheet == null) {
            String text = ShippedProtocols.text(from);
            Path file = out != null ? out : Path.of(from + ".yaml");
            requireRoom(file);
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            terminal.say("Wrote " + file + ". Its first lines say what data it needs.");
        } else {
            throw Refusal.protocol(
                    COMMAND,
                    "give either a folder of recordings or a table, or --from NAME without --rate and --sheet. 'gaitbook init --help' has examples");
        }
        return 0;
    }

    private void draft(Path data, Path file) throws IOException {
        boolean table = Files.isRegularFile(data);
        if (table ? rate != null : sheet != null) {
            throw Refusal.protocol(
                    COMMAND,
                    "--rate goes with a folder of recordings, and --sheet with the file of a workbook. Remove it, or give the other");
        }
        Draft draft =
                table ? Draft.ofTable(data, sheet, requireRoom(file)) : Draft.of(data, requireRoom(file), rateHz());
        Files.writeString(file, draft.text(), StandardOpenOption.CREATE_NEW);
        terminal.say(draft.found());
        terminal.warn(draft.warnings());
        terminal.say("Wrote " + file + ". Open it in a text editor, and confirm the "
                + Words.count(draft.guesses(), "place") + " marked GUESS.");
        String argument = file.toString().matches("[\\w./\\\\:-]+") ? file.toString() : "\"" + file + "\"";
        terminal.say("Then: gaitbook check " + argument + ", and gaitbook run " + argument);
    }

    private OptionalDouble rateHz() {
        if (rate == null) {
            return OptionalDouble.empty();
        }
        String number = rate.replaceFirst("(?i) ?Hz$", "");
        double hertz = number.matches("[0-9]+(\\.[0-9]+)?") ? Double.parseDouble(number) : 0;
        if (hertz <= 0 || hertz > FASTEST_HZ) {
            throw Refusal.protocol(
                    COMMAND, "'" + rate + "' is no sampling rate. Give it in Hz, as --rate 100 or --rate 296.3");
        }
        return OptionalDouble.of(hertz);
    }

    /** The folder of a file that may be created. */
    private static Path requireRoom(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Refusal.protocol(
                    Location.of(file), "this exists, and init never overwrites. Name a new file with --out");
        }
        Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
            throw Refusal.protocol(
                    Location.of(file), "its folder does not exist. Create it, or name another file with --out");
        }
        // An administrator could write anywhere, but the folder's owner marked it for a reason.
        PosixFileAttributeView marks = Files.getFileAttributeView(parent, PosixFileAttributeView.class);
        if (!Files.isWritable(parent)
                || (marks != null && !marks.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE))) {
            throw Refusal.data(
                    Location.of(file), "its folder is read-only. Name a file in a folder of your own with --out");
        }
        return parent;
    }
}
