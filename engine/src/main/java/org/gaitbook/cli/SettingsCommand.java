package org.gaitbook.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.settings.Setting;
import org.gaitbook.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gaitbook settings}. */
@Command(
        name = "settings",
        description = "Shows each setting's value, and where it came from.",
        footer = {"%nExample:", "  gaitbook settings my-study --set paper_size=letter"})
final class SettingsCommand implements Callable<Integer> {

    @Mixin
    private Terminal terminal = new Terminal();

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    @SuppressWarnings("unused") // read from the parsed command line, together with --plugins
    private SettingOptions settings = new SettingOptions();

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "The study's folder. Default: the current one.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        if (!Files.isDirectory(folder)) {
            throw new Refusal(
                    Refusal.Cause.PROTOCOL,
                    List.of(new Fault(
                            Location.of(folder), "this is not a folder. Give the folder that holds the protocol.")));
        }
        List<Setting> all = Settings.explain(
                folder, PluginOptions.overrides(command.root().commandLine().getParseResult()));
        int width = all.stream().mapToInt(each -> value(each).length()).max().orElseThrow();
        for (Setting each : all) {
            terminal.say(("%-16s %-" + width + "s  %s")
                    .formatted(
                            each.key(),
                            value(each),
                            each.origin().map(Location::toString).orElse("default")));
        }
        return 0;
    }

    private static String value(Setting setting) {
        return setting.value().isEmpty() ? "(none)" : setting.value();
    }
}
