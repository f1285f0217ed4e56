package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaitbook.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override settings. No setting changes a number. */
final class SettingOptions {

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Recordings to work on at once. Default: one per core.")
    private @Nullable Integer threads;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a setting, such as paper_size=letter.")
    private List<String> overrides = new ArrayList<>();

    Settings load(Path studyFolder) {
        return Settings.load(studyFolder, overrides());
    }

    List<String> overrides() {
        List<String> all = new ArrayList<>(overrides);
        if (threads != null) {
            all.add("threads=" + threads);
        }
        return all;
    }
}
