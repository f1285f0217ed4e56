package org.gaitbook.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The settings in force.
 *
 * @param labName printed above a report's title, or empty
 * @param logo a PNG or JPEG file
 * @param templateFolder its files replace the bundled templates of the same name
 * @param png whether figures are also written as PNG
 */
public record Settings(
        String labName,
        Optional<Path> logo,
        PaperSize paperSize,
        Optional<Path> templateFolder,
        int threads,
        CacheSettings cache,
        boolean png) {

    /** With the default cache, and no PNG. */
    public Settings(
            String labName, Optional<Path> logo, PaperSize paperSize, Optional<Path> templateFolder, int threads) {
        this(labName, logo, paperSize, templateFolder, threads, CacheSettings.defaults(), false);
    }

    public static Settings defaults() {
        return new Settings(
                "",
                Optional.empty(),
                PaperSize.A4,
                Optional.empty(),
                Runtime.getRuntime().availableProcessors());
    }

    /**
     * The defaults, overlaid by the user's file, then by the study folder's file, then by the overrides.
     *
     * @param overrides each {@code key=value}; the last one for a key wins
     */
    public static Settings load(Path studyFolder, List<String> overrides) {
        return new Layers().read(userFile(System.getenv()), studyFolder.resolve("gaitbook-settings.yaml"), overrides);
    }

    public Settings withThreads(int count) {
        return new Settings(labName, logo, paperSize, templateFolder, count, cache, png);
    }

    public Settings withPng() {
        return new Settings(labName, logo, paperSize, templateFolder, threads, cache, true);
    }

    static Path userFile(Map<String, String> environment) {
        return userFolder(environment, "XDG_CONFIG_HOME", ".config").resolve("settings.yaml");
    }

    static Path userFolder(Map<String, String> environment, String variable, String inHome) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        return (named.isAbsolute() ? named : home.resolve(inHome)).resolve("gaitbook");
    }
}
