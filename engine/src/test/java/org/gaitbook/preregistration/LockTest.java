package org.gaitbook.preregistration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Map;
import org.gaitbook.TestStudy;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.protocol.yaml.Canonical;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.Trees;
import org.gaitbook.protocol.yaml.YamlReader;
import org.gaitbook.protocol.yaml.YamlWriter;
import org.gaitbook.study.CheckedProtocol;
import org.gaitbook.study.ShippedProtocols;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
    private static final String PROTOCOL = """
            protocol: 1
            title: "Pace: 007"
            design: {conditions: {pace: {s: slow, f: fast}}}
            data: {root: data, strides: {files: "{participant}_{pace}.csv", series: {stride_time: {column: t, unit: s}}}}
            steps:
              - trim: {start: 2 min}
              - drop_outliers: {beyond: 3 SD}
            metrics:
              a: {type: variability, of: stride_time}
              b: {type: variability, of: stride_time}
            analyses:
              one: {type: anova, within: [pace], outcomes: [a]}
              two: {type: anova, within: [pace], outcomes: [b], alpha: 0.01}
              all: {type: describe}
              link: {type: correlation, outcomes: [a/mean], with: b/mean, by: [pace]}
            """;

    @TempDir
    Path folder;

    private CheckedProtocol read(String text) {
        return CheckedProtocol.read(new TestStudy(folder).protocol(text).protocolFile());
    }

    private Lock lock(String text) throws IOException {
        Files.deleteIfExists(folder.resolve("study.lock"));
        return Lock.write(read(text), LocalDate.of(2026, 3, 1));
    }

    private Deviations after(String from, String to) throws IOException {
        lock(PROTOCOL);
        assertThat(PROTOCOL).contains(from);
        return Preregistration.of(read(PROTOCOL.replace(from, to)));
    }

    private static Node yaml(String text) {
        return YamlReader.read(text, "", new ArrayList<>());
    }

    @Test
    void spellingAndPlacesDoNotCountButOrderOfStepsAndLevelsDoes() throws IOException {
        String hash = lock(PROTOCOL).sha256();
        String metric = "  a: {type: variability, of: stride_time}\n";
        String same = PROTOCOL.replace("2 min", "120.0 s")
                        .replace("root: data", "root: /elsewhere")
                        .replace(metric, "")
                        .replace("analyses:", metric + "analyses:")
                + "seed: 1 # as by default\ndeviations: {seed: Why}\nreport: {discussion: [Afterwards]}\n"
                + "ethics: {adverse_events: {Fall: 1}, summary: Afterwards}\n";
        assertThat(lock(same).sha256()).isEqualTo(hash);
        assertThat(lock(PROTOCOL.replace("s: slow, f: fast", "f: fast, s: slow"))
                        .sha256())
                .isNotEqualTo(hash);
        String trim = "  - trim: {start: 2 min}\n";
        assertThat(lock(PROTOCOL.replace(trim, "").replace("metrics:", trim + "metrics:"))
                        .sha256())
                .isNotEqualTo(hash);
    }

    /** The hash is from Python 3's hashlib and json.dumps(sort_keys=True, ensure_ascii=False, separators=(",", ":")). */
    @Test
    void theCanonicalFormNeverChanges() {
        assertThat(Lock.hash(yaml("{title: \"é \\\"x\\\"\\n\\x01y\", seed: 1, design: {groups: {g: {b: x, a: y}}}}")))
                .isEqualTo("16bcfb4be600783213614ac7cf9b0fd8dd774ad2f91121a676daa3e2a5792f1e");
    }

    @Test
    void aLockFromBeforeAKeyExistedShowsNoDeviation() throws IOException {
        Lock lock = lock(PROTOCOL);
        Node older = Trees.without(Trees.without(lock.protocol(), "families"), "data", "unreadable");
        String head = "format: 1\ndate: 2025-01-01\ngaitbook: 0.0.1\nsha256: " + Lock.hash(older) + "\n";
        String checksum = Sha256.of(Canonical.of(yaml(head)).getBytes(java.nio.charset.StandardCharsets.UTF_8));
        Files.writeString(
                lock.file(),
                head + "checksum: " + checksum.substring(0, 16) + "\nprotocol:\n"
                        + YamlWriter.write(older).indent(2));
        Deviations deviations = Preregistration.of(read(PROTOCOL));
        assertThat(deviations.lock().orElseThrow().date()).isEqualTo("2025-01-01");
        assertThat(deviations.all()).isEmpty();
    }

    @Test
    void refusesAnEditedNewerExistingOrAbsentLock() throws IOException {
        Lock lock = lock(PROTOCOL);
        assertThatThrownBy(() -> Lock.write(read(PROTOCOL), LocalDate.of(2026, 3, 2)))
                .hasMessageContaining("never overwritten");
        assertThat(lock.file()).hasContent(lock.text());
        Map.of("120 s", "121 s", "2026-03-01", "2025-03-01", "format: 1", "format: 2")
                .forEach((from, to) -> {
                    new TestStudy(folder).file("study.lock", lock.text().replace(from, to));
                    assertThatThrownBy(() -> Preregistration.of(read(PROTOCOL)))
                            .hasMessageContaining(to.startsWith("format") ? "newer gaitbook" : "edited");
                });
        assertThatThrownBy(() -> Preregistration.of(read(PROTOCOL + "lock: other.lock\n")))
                .hasMessageContaining("there is no lock");
    }

    @Test
    void everyShippedProtocolEqualsItsLockAndCanBeReadFilledIn() throws IOException {
        for (String name : ShippedProtocols.names()) {
            String text = ShippedProtocols.text(name);
            String hash = lock(text).sha256();
            assertThat(Preregistration.of(read(text)).all()).as(name).isEmpty();
            assertThat(lock(YamlWriter.write(Unbinder.write(read(text).protocol())))
                            .sha256())
                    .as(name)
                    .isEqualTo(hash);
        }
    }

    @Test
    void anInsertedOrMovedStepIsOneDifference() throws IOException {
        Deviations inserted = after("steps:\n", "steps:\n  - trim: {end: 5 s}\n");
        assertThat(inserted.all())
                .extracting(Deviation::key, Deviation::change, Deviation::reason)
                .containsExactly(org.assertj.core.api.Assertions.tuple("steps.trim", "added", "no reason given"));
        assertThat(inserted.exploratory().everything()).isTrue();
        String trim = "  - trim: {start: 2 min}\n";
        String drop = "  - drop_outliers: {beyond: 3 SD}\n";
        assertThat(after(trim + drop, drop + trim).all()).hasSize(1);
        assertThat(after("3 SD", "4 SD").all())
                .extracting(Deviation::words)
                .containsExactly("steps.drop_outliers.beyond was changed from 3 SD to 4 SD: no reason given.");
        assertThat(after("s: slow, f: fast", "f: fast, s: slow").all())
                .extracting(Deviation::key)
                .containsExactly("design.conditions.pace");
    }

    @Test
    void reasonsMatchWholeKeysAndTheLongestHolds() throws IOException {
        Deviations found = after(
                "analyses:\n",
                "alpha: 0.1\nseed: 2\ndeviations: {alpha: Why, see: Stray, analyses: Any, analyses.x: New}\nanalyses:\n  x: {type: describe}\n");
        assertThat(found.all())
                .extracting(d -> d.key() + "=" + d.reason())
                .containsExactly("seed=no reason given", "alpha=Why", "analyses.x=New");
        assertThat(found.strayReasons()).containsExactly("see");
    }

    @Test
    void followsDependencies() throws IOException {
        Exploratory metric = after("b: {type", "b: {when: {pace: slow}, type").exploratory();
        assertThat(metric.touches("all", "b/sd")).isTrue();
        assertThat(metric.touches("link", "a/mean")).isTrue();
        assertThat(metric.touches("all", "a/sd")).isFalse();
        assertThat(metric.touches("one", "a/sd")).isFalse();
        assertThat(after("steps:", "alpha: 0.1\nsteps:").exploratory().analyses())
                .containsOnly("one", "all", "link");
        assertThat(after("b: {type", "b: {label: Other, type").exploratory()).isEqualTo(Exploratory.NOTHING);
        String family = PROTOCOL + "families: {both: {analyses: [one, two]}}\n";
        lock(family);
        assertThat(Preregistration.of(read(family.replace("[b]", "[b/sd]")))
                        .exploratory()
                        .analyses())
                .containsOnly("one", "two");
    }
}
