package org.gaitbook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shards and a final run must equal a single run. The recordings are simulated. */
class ClusterTest {
    private static final String STUDY = """
            protocol: 1
            title: "It's $(touch title) `touch title`"
            design: {conditions: {walk: [slow, fast]}}
            data:
              root: data
              signals:
                files: "{participant}_{walk}.csv"
                rate: 50 Hz
                channels: {V: {column: V, unit: g}, AP: {column: AP, unit: g}}
            steps:
              - heel_strikes: {forward: AP, vertical: V}
              - keep_strides: {first: common}
            metrics:
              time: {type: variability}
              le: {type: lyapunov, channels: [V], dimension: 4, delay: auto, fits: {short: [0, 0.5]}}
            analyses:
              main: {type: anova, within: [walk]}
            sensitivity:
              vary:
                metrics.le.dimension: [3]
              results:
                le: {result: {outcome: le/short/V}, threshold: 0}
            simulation:
              participants: 3
              effects: [{duration: 30 s}]
            """;

    @TempDir
    Path folder;

    private TestStudy study() {
        return new TestStudy(folder.resolve("it's a \"$(touch x)\" `y` %j; (z"))
                .protocol(STUDY)
                .simulate();
    }

    private String cache() {
        return folder.resolve("the cache's").toString();
    }

    private int shard(TestStudy study, String... options) {
        String said = study.command(
                        "run",
                        Stream.concat(Stream.of("--cache", cache()), Stream.of(options))
                                .toArray(String[]::new))
                .out();
        return Integer.parseInt(said.strip().replaceAll(".* (\\d+) computed.", "$1"));
    }

    /** The provenance holds the hash of every other result file. */
    private static void assertEqualsASingleRun(TestStudy study) {
        assertThat(study.command(
                                "run", "--out", study.folder().resolve("single").toString())
                        .status())
                .isZero();
        assertThat(study.read("out/provenance.json"))
                .contains("report.pdf", "metrics.csv")
                .isEqualTo(study.read("single/provenance.json"));
    }

    @Test
    void stagesComputeEachAnswerOnceAndLeaveNoneToTheFinalRun() {
        TestStudy study = study();
        List<Integer> computed = new ArrayList<>();
        for (String stage : List.of("1", "2", "3")) {
            for (String share : List.of("2/2", "1/2")) {
                computed.add(shard(study, "--shard", share, "--stage", stage));
            }
        }
        // Of 3 recordings each: a count of strides; 2 surveys for the delay; what the steps found, time and 2
        // exponents.
        assertThat(computed).containsExactly(3, 3, 6, 6, 12, 12);
        assertThat(study.folder().resolve("out")).doesNotExist();
        assertThat(study.command("run", "--cache", cache()).out()).contains("42 answers reused, 0 computed");
        assertEqualsASingleRun(study);
    }

    @Test
    void withoutStagesAShardSurveysAllAndMeasuresItsOwn() {
        TestStudy study = study();
        assertThat(shard(study, "--shard", "2/3")).isEqualTo(6 + 12 + 2 * 4);
        assertThat(shard(study, "--shard", "1/7")).isZero();
        assertThat(shard(study, "--shard", "1/1")).isEqualTo(4 * 4);
    }

    @Test
    void refusesWhatCannotWork() {
        TestStudy study = study();
        for (String share : List.of("0/2", "3/2", "2", "1/99999999999")) {
            assertThat(study.command("run", "--cache", cache(), "--shard", share)
                            .err())
                    .contains("Write I/N");
        }
        assertThat(study.command("run", "--no-cache", "--shard", "1/2").status())
                .isEqualTo(2);
        assertThat(study.command("run", "--stage", "1").status()).isEqualTo(2);
        assertThat(study.command("run", "--cache", study.protocolFile().toString(), "--shard", "1/2")
                        .status())
                .isEqualTo(3);
        assertThat(study.command("slurm", "--cache", cache(), "--shards", "0").status())
                .isEqualTo(2);
        assertThat(study.command("slurm", "--cache", cache(), "--shards", "2", "--set", "lab_name=a\nJOB")
                        .err())
                .contains("line break");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFinalRunGetsTheFlagsForReportsAndFigures() {
        assertThat(study().command("slurm", "--cache", cache(), "--shards", "2", "--report", "grant", "--png")
                        .out())
                .containsOnlyOnce("'--report=grant' '--png'");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theScriptPassesEveryWordOnUnchanged() throws IOException, InterruptedException {
        String word = "it's \"$(touch x)\" `touch x` \\ %s * ) JOB";
        Path logs = folder.resolve(word.replace("\\", ""));
        String script = new SlurmScript(List.of("printf", "<%s>"), List.of(word), List.of("--out"), logs, 4, 2).text();
        Files.writeString(folder.resolve("submit.sh"), """
                sbatch() { echo "$*" >&2; SLURM_CPUS_PER_TASK=2 SLURM_ARRAY_TASK_ID=3 sh -s 4 "$stage" >&2; echo "7$stage;cluster"; }
                """ + script);
        assertThat(execute("sh", "submit.sh", "--mem=1G"))
                .contains(
                        "--mem=1G --parsable --array=1-4 /dev/stdin 4 1\n<run><" + word
                                + "><--threads><2><--shard><3/4><--stage><1>",
                        "--array=1-4 --dependency=afterany:71 ",
                        "--dependency=afterany:72\n<run><" + word + "><--threads><2><--out>");
        assertThat(logs).isEmptyDirectory();
        assertThat(folder.resolve("x")).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aJobGetsThreeQuartersOfItsMemoryAndThenTheUsersOptions() throws IOException, InterruptedException {
        List<String> gaitbook = List.of("sh", "-c", "echo \"<${JAVA_OPTS:-}>\"");
        Files.writeString(
                folder.resolve("submit.sh"),
                "sbatch() { sh -s 1 1 >&2; echo 7; }\n"
                        + new SlurmScript(gaitbook, List.of(), List.of(), folder.resolve("logs"), 1, 1).text());
        assertThat(execute("env", "SLURM_MEM_PER_NODE=4096", "JAVA_OPTS=-Dx=1", "sh", "submit.sh"))
                .contains("<-Xmx3072m -Dx=1>");
        assertThat(execute("env", "SLURM_MEM_PER_CPU=1000", "SLURM_CPUS_PER_TASK=4", "sh", "submit.sh"))
                .contains("<-Xmx3000m ");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "GAITBOOK_TEST_SLURM", matches = "1")
    void slurmGivesTheResultsOfASingleRunThoughATaskIsKilled() throws IOException, InterruptedException {
        TestStudy study = study();
        Files.writeString(
                folder.resolve("submit.sh"),
                study.command(
                                "slurm",
                                "--shards",
                                "2",
                                "--cache",
                                cache(),
                                "--out",
                                study.folder().resolve("out").toString())
                        .out());
        try (InputStream in = ClusterTest.class.getResourceAsStream("one-node-slurm.sh")) {
            Files.copy(in, folder.resolve("slurm.sh"));
        }
        String jobs = execute("unshare", "--net", "sh", "slurm.sh");
        assertThat(jobs.lines().filter(line -> line.contains("JobState=COMPLETED")))
                .as(jobs)
                .hasSize(3 * 2 + 1);
        assertThat(jobs).containsOnlyOnce("Restarts=1");
        StringBuilder logs = new StringBuilder();
        try (Stream<Path> files = Files.list(study.folder().resolve("out-logs"))) {
            files.forEach(file -> logs.append(study.read("out-logs/" + file.getFileName())));
        }
        assertThat(logs).contains("DUE TO JOB REQUEUE", "42 answers reused, 0 computed");
        assertEqualsASingleRun(study);
    }

    private String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }
}
