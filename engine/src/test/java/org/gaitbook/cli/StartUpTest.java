package org.gaitbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a command loads, seen from a Java process of its own. */
class StartUpTest {

    private static final Path REHEARSAL = Path.of(System.getProperty("basedir", "."), "../config/rehearsal.yaml");

    @TempDir
    Path folder;

    private TestStudy rehearsal() throws IOException {
        return new TestStudy(folder).protocol(Files.readString(REHEARSAL)).simulate();
    }

    @Test
    void theLaunchersRehearsalRuns() throws IOException {
        TestStudy.Exit exit =
                rehearsal().command("run", "--out", folder.resolve("out").toString(), "--no-cache");

        assertThat(exit.status()).as(exit.err()).isZero();
        assertThat(folder.resolve("out/report.pdf")).isNotEmptyFile();
    }

    @Test
    void checkHelpAndVersionLoadNoReportLibrary() throws IOException, InterruptedException {
        String protocol = rehearsal().protocolFile().toString();
        for (List<String> arguments : List.of(List.of("--help"), List.of("--version"), List.of("check", protocol))) {
            assertThat(classesLoadedBy(arguments))
                    .as("%s", arguments)
                    .contains(Main.class.getName())
                    .noneMatch(
                            name -> name.matches("(freemarker|org\\.xhtmlrenderer|com\\.lowagie|org\\.openpdf)\\..*"));
        }
    }

    private List<String> classesLoadedBy(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:stdout:none",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s", arguments).isZero();
        return output.lines().map(line -> line.split(" ", 2)[0]).toList();
    }
}
