package org.gaitbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private static final String PROTOCOL = """
        design: {groups: {pace: [brisk, slow]}}
        data:
          root: data
          participants: people.csv
          signals:
            files: "{participant}.csv"
            rate: 100 Hz
            channels: {V: {column: V, unit: g}, ML: {column: ML, unit: g}, AP: {column: AP, unit: m/s^2}}
        steps:
          - heel_strikes: {forward: AP, vertical: V, sideways: ML}
        metrics: {stride: {type: variability, of: stride_time}}
        analyses: {pace: {type: welch_t, factor: pace, outcomes: [stride/mean]}}
        simulation:
          participants: 5
          effects:
            - {duration: 30 s, stride_time: 0.9 s}
            - {when: {pace: slow}, stride_time: 1.3 s}
        """;

    @TempDir
    Path folder;

    @Test
    void simulatesAndRunsToTheSameBytesWhateverTheThreadsAndLocale() throws IOException {
        TestStudy plain = simulateAndRun("plain", "1");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            simulateAndRun("other", "4");
        } finally {
            Locale.setDefault(before);
        }
        for (String name : List.of(
                "metrics.csv",
                "statistics.csv",
                "events.csv",
                "exclusions.csv",
                "quality.csv",
                "report.html",
                "report.pdf",
                "provenance.json")) {
            assertThat(folder.resolve("other/out").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("plain/out").resolve(name));
        }
        assertThat(plain.read("out/metrics.csv"))
                .startsWith("participant,pace,episode,outcome,value,unit,note\nsim01,brisk,");
        assertThat(plain.read("out/report.html")).containsIgnoringCase("simulated");
        assertThat(plain.read("out/provenance.json")).containsPattern("\"simulated\" ?: true");
        assertThat(folder.resolve("plain/out/SIMULATED.txt")).exists();
    }

    /** People vary by 5 %, so the declared 0.4 s has a standard error of 0.037 s; the tolerance is three of those. */
    @Test
    void recoversADeclaredEffect() {
        Results results = new TestStudy(folder).protocol(PROTOCOL).simulate().run();
        assertThat(TestStudy.statistic(results, "pace", "stride/mean", "", "slow - brisk", "estimate"))
                .isCloseTo(0.4, within(0.11));
    }

    @Test
    void aFaultOfTheProtocolOrCommandLineIsStatusTwo() {
        TestStudy study = new TestStudy(folder);
        assertThat(study.command("check").err()).contains("study.yaml: there is no such file");
        assertThat(study.protocol(PROTOCOL.replace("100 Hz", "100"))
                        .command("run")
                        .status())
                .isEqualTo(2);
        assertThat(study.protocol(PROTOCOL)
                        .command("simulate", "--out", folder.toString())
                        .status())
                .isEqualTo(2);
        assertThat(TestStudy.main("demo", "no-such-study").status()).isEqualTo(2);
        assertThat(TestStudy.main().status()).isEqualTo(2);
        assertThat(TestStudy.main("--version").out()).matches("gaitbook \\d.*\\R");
    }

    private TestStudy simulateAndRun(String name, String threads) {
        TestStudy study = new TestStudy(folder.resolve(name)).protocol(PROTOCOL);
        assertThat(study.command(
                                "simulate",
                                "--threads",
                                threads,
                                "--out",
                                study.folder().resolve("data").toString())
                        .status())
                .isZero();
        TestStudy.Exit exit = study.command("run", "--threads", threads, "--no-cache");
        assertThat(exit.status()).as(exit.err()).isZero();
        return study;
    }
}
