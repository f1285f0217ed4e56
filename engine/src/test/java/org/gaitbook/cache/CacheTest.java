package org.gaitbook.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.gaitbook.recording.Remark;
import org.gaitbook.results.Results;
import org.gaitbook.settings.CacheSettings;
import org.gaitbook.steps.AutoParameters;
import org.gaitbook.study.Progress;
import org.gaitbook.study.Shard;
import org.gaitbook.study.ShippedProtocols;
import org.gaitbook.study.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run with a cache must equal one without. The strides are made up. */
class CacheTest {
    static final String STUDY = """
            design: {groups: {group: [a, b]}}
            data:
              unreadable: exclude
              exclude: [{participant: p0, from: 5 s, to: 9 s, reason: a stumble}]
              strides:
                files: "{participant}_{group}.txt"
                time: {column: 1, unit: s}
                series: {stride_time: {column: 2, unit: s}}
            steps:
              - trim: {start: 2 s}
            metrics:
              all: {type: variability, label: Whole}
              early: {type: variability, first: 30}
            analyses:
              test: {type: welch_t, outcomes: [early/sd], factor: group}
            alpha: 0.05
            """;

    /** What the steps found in 6 recordings and an unreadable one, and 2 metrics of the 6. */
    private static final int ANSWERS = 7 + 2 * 6;

    @TempDir
    Path folder;

    private TestStudy study(String name, String protocol) {
        TestStudy study = new TestStudy(folder.resolve(name));
        Random random = new Random(1);
        for (int i = 0; i < 6; i++) {
            StringBuilder text = new StringBuilder();
            double time = 0;
            for (int k = 0; k < 80; k++) {
                double stride = 1 + 0.03 * random.nextGaussian();
                time += stride;
                text.append(time).append(' ').append(stride).append('\n');
            }
            study.file("p" + i + (i % 2 == 0 ? "_a.txt" : "_b.txt"), text.toString());
        }
        return study.file("p6_a.txt", "1 1\n2 oops\n").protocol(protocol);
    }

    /** Runs with the cache, requires the results of a run without, and counts what was computed. */
    private int computed(TestStudy study) {
        try (Cache cache = Cache.open(new CacheSettings(folder.resolve("cache"), 10))) {
            Results cached = study.open().with(cache).run(new Workers(2, Progress.SILENT));
            assertThat(cached.recordings()).isEqualTo(study.run().recordings());
            assertThat(cache.trouble()).isEmpty();
            return cache.computed();
        }
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("cache").resolve(CacheFolder.NAME))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alpha: 0.05  | alpha: 0.01            | 0
            welch_t      | mann_whitney           | 0
            Whole        | Entire                 | 0
            a stumble    | a cough                | 0
            first: 30    | first: 31              | 6
            to: 9 s      | to: 9.000000000001 s   | 3
            participant: p0 | participant: p1     | 6
            start: 2 s   | start: 2.000000000001 s | 19
            {stride_time: | {other: {column: 1, unit: s}, stride_time: | 19
            """)
    void onlyWhatAChangeAffectsIsComputedAgain(String old, String changed, int expected) {
        assertThat(computed(study("s", STUDY))).isEqualTo(ANSWERS);
        assertThat(computed(study("s", STUDY.replace(old, changed)))).isEqualTo(expected);
    }

    @Test
    void aModelsParametersAreInItsKeys() {
        String model = """
                data:
                  model: {type: two_link_walker, hip_mass: 1000 kg, foot_mass: 1 kg, leg_length: 1 m, slope: 0.009 rad}
                metrics:
                  gait: {type: model_gait}
                """;
        TestStudy study = new TestStudy(folder);
        assertThat(computed(study.protocol(model))).isEqualTo(1);
        assertThat(computed(study)).isZero();
        assertThat(computed(study.protocol(model.replace("0.009", "0.0090001"))))
                .isEqualTo(1);
    }

    @Test
    void onlyAutomaticChoicesAddStages() throws IOException {
        String shipped = ShippedProtocols.text("treadmill-speeds");
        TestStudy study = new TestStudy(folder);
        assertThat(Shard.stages(study.protocol(shipped.replace("{first: 200}", "{first: common}"))
                        .open()))
                .isEqualTo(2);
        assertThat(Shard.stages(study.protocol("""
                data:
                  signals: {files: "{participant}.csv", rate: 100 Hz, channels: {AP: {column: AP, unit: g}, V: {column: V, unit: g}}}
                steps:
                  - lowpass: {cutoff: 20 Hz, order: 2, passes: 2}
                  - heel_strikes: {vertical: V, forward: AP}
                metrics:
                  time: {type: variability}
                """).open())).isEqualTo(1);
    }

    @Test
    void movedDataAreReusedAndRenamedOrChangedFilesAreNot() throws IOException {
        computed(study("first place", STUDY));
        TestStudy moved = study("elsewhere", STUDY);
        assertThat(computed(moved)).isZero();
        Files.move(moved.folder().resolve("p6_a.txt"), moved.folder().resolve("p7_a.txt"));
        assertThat(computed(moved)).isEqualTo(1);
        assertThat(computed(moved.file("p1_b.txt", moved.read("p2_a.txt")))).isEqualTo(3);
    }

    @Test
    void damagedMisplacedAndMissingEntriesAreComputedAgain() throws IOException {
        TestStudy study = study("s", STUDY);
        computed(study);
        List<Path> entries = entries();
        byte[] flipped = Files.readAllBytes(entries.get(0));
        flipped[flipped.length - 9] ^= 1;
        Files.write(entries.get(0), flipped);
        Files.write(entries.get(1), Arrays.copyOf(Files.readAllBytes(entries.get(1)), 150));
        Files.write(entries.get(2), new byte[0]);
        Files.write(entries.get(3), Files.readAllBytes(entries.get(5)));
        Files.delete(entries.get(4));
        assertThat(computed(study)).isEqualTo(5);
        assertThat(computed(study)).isZero();
    }

    @Test
    void concurrentRunsLeaveWholeEntriesInAPrivateFolder() throws IOException {
        TestStudy study = study("s", STUDY);
        Stream.generate(() -> CompletableFuture.runAsync(() -> computed(study), job -> new Thread(job).start()))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(entries()).hasSize(ANSWERS);
        assertThat(computed(study)).isZero();
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(Files.getPosixFilePermissions(entries().get(0).getParent()))
                    .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        }
    }

    @Test
    void everyResultFileIsTheSameWithAWarmOrUnwritableCache() {
        TestStudy study = study("s", STUDY);
        computed(study);
        assertThat(study.command("run", "--cache", folder.resolve("cache").toString())
                        .out())
                .contains("19 answers reused, 0 computed");
        String hashes = study.read("out/provenance.json");
        TestStudy.Exit blocked =
                study.command("run", "--cache", study.protocolFile().toString());
        assertThat(blocked.status()).isZero();
        assertThat(blocked.err()).containsOnlyOnce("the cache cannot be written");
        assertThat(study.read("out/provenance.json")).isEqualTo(hashes).contains("metrics.csv");
    }

    @Test
    void theOldestEntriesGoFirstAndNoOtherFile() throws IOException {
        CacheFolder files = CacheFolder.open(folder.resolve("cache"), 2 * 4096);
        List<String> names =
                List.of("a".repeat(64), "b".repeat(64), "c".repeat(64), "d".repeat(64) + ".1f.part", "notes.txt");
        for (int i = 0; i < names.size(); i++) {
            Files.setLastModifiedTime(
                    Files.writeString(files.path().resolve(names.get(i)), "x"), FileTime.fromMillis(i * 10_000L));
        }
        files.markUsed(names.get(0));
        files.trim();
        assertThat(entries())
                .map(file -> file.getFileName().toString())
                .containsExactly(names.get(0), names.get(2), "notes.txt");
    }

    @Test
    void aBuildIsKnownByItsVersionAndBytesAndNotItsPlace() throws IOException {
        ContentKey first = EngineIdentity.of("1", Files.writeString(folder.resolve("a.jar"), "code"));
        assertThat(EngineIdentity.of("1", Files.writeString(folder.resolve("b.jar"), "code")))
                .isEqualTo(first);
        assertThat(EngineIdentity.of("2", folder.resolve("a.jar"))).isNotEqualTo(first);
        ContentKey rebuilt = EngineIdentity.of("1", Files.writeString(folder.resolve("a.jar"), "cope"));
        Optional<CacheFolder> files = Optional.of(CacheFolder.open(folder, 100_000));
        new Cache(files, first).recall("k", Remark.class, () -> Remark.note("old"));
        assertThat(new Cache(files, rebuilt)
                        .recall("k", Remark.class, () -> Remark.note("new"))
                        .text())
                .isEqualTo("new");
        assertThat(new Cache(files, first)
                        .recall("k", Remark.class, () -> Remark.note("new"))
                        .text())
                .isEqualTo("old");
    }

    @Test
    void numbersKeepEveryBit() throws IOException {
        double[] values = {-0.0, Double.MIN_VALUE, Math.nextUp(0.1), Double.NEGATIVE_INFINITY, Double.NaN};
        byte[] bytes = Cache.encode("k", new AutoParameters.Survey(Map.of("é歩", values)));
        assertThat(Arrays.equals(
                        Cache.decode("k", AutoParameters.Survey.class, bytes)
                                .orElseThrow()
                                .series()
                                .get("é歩"),
                        values))
                .isTrue();
    }
}
