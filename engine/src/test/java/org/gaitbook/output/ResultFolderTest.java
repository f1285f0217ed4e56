package org.gaitbook.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.results.Provenance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    private static final Node.Mapping EMPTY = new Node.Mapping(List.of(), new Location("", 0));
    private static final Provenance PROVENANCE = new Provenance(EMPTY, EMPTY, 1, List.of(), false, List.of());

    @TempDir
    Path parent;

    private Path out;

    @BeforeEach
    void publishOnce() throws IOException {
        out = parent.resolve("out");
        publish("first", List.of(), "a.csv", "b.csv");
    }

    @Test
    void replacesItsOwnFilesAndKeepsTheUsers() throws IOException {
        Files.writeString(out.resolve("notes.txt"), "mine");
        assertThat(publish("second", List.of(), "a.csv")).isEmpty();
        assertThat(out.resolve("a.csv")).hasContent("second");
        assertThat(out.resolve("b.csv")).doesNotExist();
        assertThat(out.resolve("notes.txt")).hasContent("mine");
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void keepsEveryEditOfAResult() throws IOException {
        for (int edit = 1; edit <= 2; edit++) {
            Files.writeString(out.resolve("a.csv"), "edit " + edit);
            assertThat(publish("anew", List.of(), "a.csv"))
                    .singleElement()
                    .asString()
                    .contains("kept/" + edit + "/a.csv");
        }
        assertThat(out.resolve("a.csv")).hasContent("anew");
        assertThat(out.resolve("kept/1/a.csv")).hasContent("edit 1");
        assertThat(out.resolve("kept/2/a.csv")).hasContent("edit 2");
    }

    @Test
    void keepsAnEarlierOutputThatTheRunRead() throws IOException {
        publish("second", List.of(out.resolve("b.csv")), "a.csv");
        assertThat(out.resolve("b.csv")).hasContent("first");
    }

    @Test
    void aFailedRunChangesNothing() throws IOException {
        try (ResultFolder folder = ResultFolder.open(out)) {
            Files.writeString(folder.path().resolve("a.csv"), "half");
        }
        assertThat(out.resolve("a.csv")).hasContent("first");
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void refusesAnyOtherFolderOrFile() {
        assertThatThrownBy(() -> ResultFolder.open(parent))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("--out");
        assertThatThrownBy(() -> ResultFolder.open(out.resolve("a.csv"))).isInstanceOf(Refusal.class);
    }

    private List<String> publish(String text, List<Path> inputs, String... names) throws IOException {
        try (ResultFolder folder = ResultFolder.open(out)) {
            for (String name : names) {
                Files.writeString(folder.path().resolve(name), text);
            }
            return folder.publish(PROVENANCE, Path.of(""), inputs);
        }
    }
}
