package org.gaitbook.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.faults.Location;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.results.Provenance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that end badly. A dead run's scratch folder is a copy of a live one's, which no process has locked. */
class ScratchFolderTest {
    private static final Node.Mapping EMPTY = new Node.Mapping(List.of(), new Location("", 0));

    @TempDir
    Path parent;

    private Path out;

    @BeforeEach
    void publishOnce() throws IOException {
        out = parent.resolve("out");
        try (ResultFolder folder = ResultFolder.open(out)) {
            Files.writeString(folder.path().resolve("a.csv"), "first");
            folder.publish(new Provenance(EMPTY, EMPTY, 1, List.of(), false, List.of()), Path.of(""), List.of());
        }
        Files.writeString(out.resolve("notes.txt"), "mine");
    }

    private Path dead() throws IOException {
        Path dead = parent.resolve(".out-1");
        try (ScratchFolder live = ScratchFolder.beside(out)) {
            Files.writeString(Files.createDirectories(dead.resolve("new")).resolve("a.csv"), "half");
            Files.copy(live.path().resolveSibling("owner"), dead.resolve("owner"));
        }
        return dead;
    }

    private void assertWholeAndAlone() {
        assertThat(out.resolve("a.csv")).hasContent("first");
        assertThat(out.resolve("notes.txt")).hasContent("mine");
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void aKillBetweenTheRenamesIsUndone() throws IOException {
        Files.move(out, dead().resolve("previous"));
        ResultFolder.recover(out);
        assertWholeAndAlone();
        Files.move(out, dead().resolve("previous"));
        ResultFolder.open(out).close();
        assertWholeAndAlone();
    }

    @Test
    void afterBothRenamesOnlyFilesThatExistNowhereElseStay() throws IOException {
        Path dead = dead();
        Files.writeString(out.resolve("late.txt"), "saved during the run");
        Files.copy(out.resolve("notes.txt"), dead.resolve("new/notes.txt"));
        Files.copy(out.resolve(Provenance.FILE), dead.resolve("new").resolve(Provenance.FILE));
        Files.move(out, dead.resolve("previous"));
        Files.move(dead.resolve("new"), out);
        ResultFolder.open(out).close();
        assertThat(dead.resolve("previous").toFile().list()).containsExactlyInAnyOrder("late.txt", Provenance.FILE);
        assertThat(out.resolve("a.csv")).hasContent("half");
    }

    @Test
    void aLookalikeAndAStrayFileAreLeftAlone() throws IOException {
        Path dead = dead();
        Path stray = Files.writeString(dead.resolve("stray.txt"), "mine");
        Path like = Files.writeString(
                Files.createDirectories(parent.resolve(".out-2/new")).resolve("a.csv"), "mine");
        Files.writeString(parent.resolve(".out-2/owner"), "me");
        ResultFolder.open(out).close();
        assertThat(dead.resolve("new")).doesNotExist();
        assertThat(List.of(stray, like)).allSatisfy(file -> assertThat(file).hasContent("mine"));
    }

    @Test
    void nothingIsPublishedAfterAnInterrupt() throws IOException {
        try (ScratchFolder scratch = ScratchFolder.beside(out)) {
            Files.writeString(scratch.path().resolve("a.csv"), "half");
            scratch.abandon();
            assertThatThrownBy(scratch::swapIn).isInstanceOf(IOException.class);
            assertWholeAndAlone();
        }
    }

    @Test
    void anotherProcessKeepsItsFolderUntilItIsKilled() throws IOException, InterruptedException {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        Stream.of(ScratchFolder.class, Holder.class)
                                .map(type -> Path.of(java.net.URI.create(type.getProtectionDomain()
                                                .getCodeSource()
                                                .getLocation()
                                                .toString()))
                                        .toString())
                                .collect(Collectors.joining(java.io.File.pathSeparator)),
                        Holder.class.getName(),
                        out.toString())
                .start();
        try (BufferedReader said = other.inputReader()) {
            assertThat(said.readLine()).isEqualTo("ready");
            ResultFolder.open(out).close();
            assertThat(parent.toFile().list()).hasSize(2);
        } finally {
            other.destroyForcibly().waitFor();
        }
        ResultFolder.open(out).close();
        assertWholeAndAlone();
    }

    /** A run that never ends by itself. */
    static final class Holder {
        private Holder() {}

        public static void main(String[] arguments) throws IOException, InterruptedException {
            Files.writeString(ScratchFolder.beside(Path.of(arguments[0])).path().resolve("a.csv"), "half");
            new java.io.FileOutputStream(java.io.FileDescriptor.out)
                    .write("ready\n".getBytes(java.nio.charset.StandardCharsets.UTF_8));
            Thread.sleep(Long.MAX_VALUE);
        }
    }
}
