package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitbook.settings.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The option of every command that names a folder of plug-ins. */
final class PluginOptions {

    private static final String NAME = "--plugins";

    @Option(
            names = NAME,
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "A folder of jars with your own steps, metrics and analyses.")
    @SuppressWarnings("unused") // read from the parsed command line, wherever in it the option stands
    private Optional<Path> folder = Optional.empty();

    /** The folder that the command line or the user's own settings name. A study's settings have no say. */
    static Optional<Path> folder(ParseResult parsed) {
        return Settings.pluginFolder(overrides(parsed));
    }

    /** The settings of the command line, with this option as one of them. */
    static List<String> overrides(ParseResult parsed) {
        List<String> overrides = new ArrayList<>();
        for (ParseResult each = parsed; each != null; each = each.subcommand()) {
            overrides.addAll(each.matchedOptionValue("--set", List.<String>of()));
            each.matchedOptionValue(NAME, Optional.<Path>empty()).ifPresent(path -> overrides.add("plugins=" + path));
        }
        return overrides;
    }

    /** The same folder, as arguments for a job elsewhere. */
    static List<String> arguments(CommandSpec command) {
        return folder(command.root().commandLine().getParseResult()).stream()
                .map(path -> NAME + "=" + path)
                .toList();
    }
}
