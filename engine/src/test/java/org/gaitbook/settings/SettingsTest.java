package org.gaitbook.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {

    @TempDir
    Path folder;

    private Map<String, String> environment = Map.of();

    private Settings read(String user, String study, String... overrides) throws IOException {
        Files.createDirectories(folder.resolve("user/own"));
        Path userFile = Files.writeString(folder.resolve("user/settings.yaml"), user);
        Path studyFile = Files.writeString(folder.resolve("study.yaml"), study);
        return new Layers(userFile, Optional.of(studyFile), environment, List.of(overrides)).settings();
    }

    @Test
    void theEnvironmentLiesBetweenTheStudyAndTheFlags() throws IOException {
        environment = Map.of("GAITBOOK_THREADS", "6", "GAITBOOK_LAB_NAME", "${env:HOME}", "GAITBOOK_HOME", "x");
        Settings settings = read("png: true", "threads: 3\nlab_name: B", "threads=7");
        assertThat(settings.threads()).isEqualTo(7);
        assertThat(settings.labName()).isEqualTo("${env:HOME}");
        Path user = folder.resolve("user/settings.yaml");
        assertThat(new Layers(user, Optional.empty(), environment, List.of()).explain())
                .contains(
                        new Setting("png", "true", Optional.of(Location.at(user, 1))),
                        new Setting(
                                "threads", "6", Optional.of(new Location("environment variable GAITBOOK_THREADS", 0))),
                        new Setting("paper_size", "A4", Optional.empty()));
        environment = Map.of("GAITBOOK_THREADS", "many");
        assertThatThrownBy(() -> read("", "")).hasMessageContaining("GAITBOOK_THREADS");
    }

    @Test
    void aStudyCannotNamePlugins() throws IOException {
        assertThat(read("plugins: own", "").plugins()).contains(folder.resolve("user/own"));
        assertThatThrownBy(() -> read("", "plugins: user/own"))
                .hasMessageContaining("study.yaml:1")
                .hasMessageContaining("cannot be set in a study's folder");
    }

    @Test
    void pluginsIgnoreOtherFaultsButNotARelativeHome() throws IOException {
        Path user = Files.writeString(folder.resolve("settings.yaml"), "colour: red\nplugins: .");
        assertThat(new Layers(user, Optional.empty(), Map.of(), List.of()).plugins())
                .contains(folder);
        assertThat(Settings.userFile(Map.of("HOME", ""))).isRelative();
        Path relative = Path.of("").toAbsolutePath().relativize(user);
        assertThatThrownBy(() -> new Layers(relative, Optional.empty(), Map.of(), List.of()).plugins())
                .hasMessageContaining("HOME is empty or relative");
    }

    @Test
    void laterLayersWinKeyByKeyAndPathsCountFromTheirFile() throws IOException {
        Settings settings = read(
                "lab_name: A\nthreads: 2\ntemplate_folder: own",
                "lab_name: B, C\nthreads: 3\npaper_size: letter",
                "threads=4",
                "threads=5");
        assertThat(settings)
                .isEqualTo(new Settings(
                        "B, C", Optional.empty(), PaperSize.LETTER, Optional.of(folder.resolve("user/own")), 5));
    }

    @Test
    void emptyFilesAndEmptyValuesGiveTheDefaults() throws IOException {
        assertThat(read("", "---\n# nothing\n")).isEqualTo(Settings.defaults());
        assertThat(read("logo: absent.png", "logo:")).isEqualTo(Settings.defaults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"${env:HOME}", "${sys:user.dir}", "${threads}", "007", "no"})
    void textIsTakenAsWritten(String name) throws IOException {
        assertThat(read("threads: 2", "lab_name: " + name).labName()).isEqualTo(name);
    }

    @Test
    void allFaultsComeAtOnceWithTheirLines() {
        assertThatThrownBy(() -> read(
                        "",
                        "paper: A4\nthreads: 0\npaper_size: A3\nlogo: study.yaml\nlab_name: [a]\nthreads: 1",
                        "oops"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "study.yaml:1: 'paper' is not a setting",
                        "study.yaml:2: threads cannot be '0'",
                        "study.yaml:3: paper_size cannot be 'A3'. Write A4 or letter.",
                        "not a PNG or JPEG",
                        "study.yaml:5: a setting takes one value",
                        "study.yaml:6: 'threads' is set twice",
                        "command line: the setting 'oops'");
        assertThatThrownBy(() -> read("threads: 1\nlab_name: a: b", ""))
                .hasMessageContaining("settings.yaml:2: this is not valid YAML");
    }

    @Test
    void theUsersFileFollowsXdg() {
        String home = folder.toString();
        assertThat(Settings.userFile(Map.of("HOME", home))).isEqualTo(folder.resolve(".config/gaitbook/settings.yaml"));
        assertThat(Settings.userFile(Map.of("XDG_CONFIG_HOME", home)))
                .isEqualTo(folder.resolve("gaitbook/settings.yaml"));
    }
}
