package org.gaitbook.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import org.gaitbook.faults.Refusal;
import org.gaitbook.plugin.Plugins;
import org.gaitbook.protocol.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code gaitbook} command. */
@Command(
        name = "gaitbook",
        description = "Runs a gait study from one protocol file: recordings in, HTML and PDF report out.",
        footer = {
            "%nExamples:",
            "  gaitbook demo                a whole study on simulated data",
            "  gaitbook init recordings     drafts study.yaml from a folder",
            "  gaitbook check study.yaml    lists its faults",
            "  gaitbook run study.yaml      writes study-results/report.html",
            "  gaitbook run --help          explains one command",
            "%nNew here? Follow docs/tutorial.md."
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.VersionLine.class,
        subcommands = {
            InitCommand.class,
            RunCommand.class,
            DemoCommand.class,
            CheckCommand.class,
            InspectCommand.class,
            PlanCommand.class,
            SimulateCommand.class,
            LockCommand.class,
            VerifyCommand.class,
            SlurmCommand.class,
            SettingsCommand.class,
            SchemaCommand.class
        })
public final class Main {

    private static final int BUG = 70;
    private static final int INTERRUPTED = 130;

    /** Set on Ctrl-C. The run then loses its scratch folder, and what fails for that reason is no fault. */
    private static volatile boolean stopping;

    @Mixin
    @SuppressWarnings("unused") // it declares the option
    private PluginOptions plugins = new PluginOptions();

    private Main() {}

    public static void main(String[] arguments) {
        ClassPath.hideFromTablesaw();
        System.setProperty("java.awt.headless", "true");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stopping = true));
        System.exit(run(writer(System.out, "stdout"), writer(System.err, "stderr"), arguments));
    }

    private static PrintWriter writer(OutputStream stream, String name) {
        return new PrintWriter(new ConsoleWriter(stream, ConsoleWriter.charsetOf(name)), true);
    }

    /** Runs one command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionStrategy(parsed -> execute(parsed, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("gaitbook: Java ran out of memory. Use fewer --threads, or allow more with JAVA_OPTS=-Xmx8g");
            return Refusal.Cause.DATA.exitStatus();
        } catch (StackOverflowError | LinkageError e) {
            return explain(e, err);
        }
    }

    @SuppressWarnings("try") // the plug-ins serve by being open
    private static int execute(CommandLine.ParseResult parsed, PrintWriter err) {
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        // 'settings' must still tell where a folder of faulty plug-ins was named
        boolean showsSettings =
                parsed.hasSubcommand() && parsed.subcommand().commandSpec().userObject() instanceof SettingsCommand;
        try (Plugins open = Plugins.load(showsSettings ? Optional.empty() : PluginOptions.folder(parsed))) {
            return new CommandLine.RunLast().execute(parsed);
        } catch (Refusal e) {
            return explain(e, err);
        }
    }

    private static int explain(Throwable failure, PrintWriter err) {
        if (stopping) {
            return INTERRUPTED;
        }
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof Refusal refusal) {
            refusal.faults().forEach(fault -> err.println(Terminal.printable(fault.toString())));
            return refusal.blame().exitStatus();
        }
        if (cause instanceof IOException) {
            String place = cause instanceof FileSystemException system ? system.getFile() : "gaitbook";
            String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
            err.println(Terminal.printable(
                    place + ": the output cannot be written" + (reason == null ? "" : " (" + reason + ")")
                            + ". Check permissions and free space, or give another folder with --out"));
            return Refusal.Cause.DATA.exitStatus();
        }
        err.println(
                "gaitbook: this is a bug in gaitbook, not a fault in your files. Please report it with these lines:");
        failure.printStackTrace(err);
        return BUG;
    }

    /** Answers {@code --version}. */
    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gaitbook " + Version.number()};
        }
    }
}
