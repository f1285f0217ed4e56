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
 * @param plugins a folder of plug-in jars, which a study's folder can never name
 */
public record Settings(
        String labName,
        Optional<Path> logo,
        PaperSize paperSize,
        Optional<Path> templateFolder,
        int threads,
        CacheSettings cache,
        boolean png,
        Optional<Path> plugins) {

    /** With the default cache, no PNG and no plug-ins. */
    public Settings(
            String labName, Optional<Path> logo, PaperSize paperSize, Optional<Path> templateFolder, int threads) {
        this(labName, logo, paperSize, templateFolder, threads, CacheSettings.defaults(), false, Optional.empty());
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
     * The defaults, overlaid by the user's file, the study folder's file, the environment and the overrides.
     *
     * @param overrides each {@code key=value}; the last one for a key wins
     */
    public static Settings load(Path studyFolder, List<String> overrides) {
        return layers(Optional.of(studyFolder), overrides).settings();
    }

    /** What {@link #load} gives, with the origin of each value. */
    public static List<Setting> explain(Path studyFolder, List<String> overrides) {
        return layers(Optional.of(studyFolder), overrides).explain();
    }

    /** The folder of plug-ins, from the user's file, the environment and the overrides. No other setting is checked. */
    public static Optional<Path> pluginFolder(List<String> overrides) {
        return layers(Optional.empty(), overrides).plugins();
    }

    private static Layers layers(Optional<Path> studyFolder, List<String> overrides) {
        Map<String, String> environment = System.getenv();
        return new Layers(
                userFile(environment),
                studyFolder.map(folder -> folder.resolve("gaitbook-settings.yaml")),
                environment,
                overrides);
    }

    public Settings withThreads(int count) {
        return new Settings(labName, logo, paperSize, templateFolder, count, cache, png, plugins);
    }

    public Settings withPng() {
        return new Settings(labName, logo, paperSize, templateFolder, threads, cache, true, plugins);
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
