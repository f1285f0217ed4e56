package org.gaitbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.TestStudy.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of docs/preregistration.md, command by command. */
class PreregistrationTest {
    @TempDir
    Path folder;

    private static Exit done(Exit exit) {
        assertThat(exit.status()).as(exit.err()).isZero();
        return exit;
    }

    private Exit verify() {
        return TestStudy.main(
                "verify",
                folder.resolve("sent/results").toString(),
                "--data",
                folder.resolve("sent/recordings").toString());
    }

    /** What verify says while one file is changed. */
    private String faultsWith(String name, java.util.function.UnaryOperator<String> change) {
        TestStudy sent = new TestStudy(folder.resolve("sent"));
        String before = sent.read(name);
        sent.file(name, change.apply(before));
        Exit exit = verify();
        sent.file(name, before);
        assertThat(exit.status()).as(exit.err()).isEqualTo(1);
        return exit.err();
    }

    @Test
    void planLockSimulateRunDeviateAndVerify() throws IOException {
        String protocol = Files.readString(Path.of("../examples/preregistered/study.yaml"));
        Path lab = folder.resolve("lab");
        TestStudy study = new TestStudy(lab).protocol(protocol);
        done(study.command("plan", "--out", lab.resolve("plan").toString()));
        assertThat(study.read("plan/plan.html")).contains("Strides take longer while counting.");
        assertThat(done(study.command("lock")).out()).contains("only as good as where you deposit");
        done(study.command("simulate", "--out", lab.resolve("data").toString()));
        assertThat(done(study.command("run")).out()).contains("the same as its lock");
        assertThat(study.read("out/report.html")).doesNotContainIgnoringCase("exploratory");

        study.protocol(protocol.replace("variability: {type: paired_t", "variability: {type: wilcoxon")
                + "deviations:\n  analyses.variability: The differences in CV were skewed.\n");
        assertThat(done(study.command("run")).out()).contains("1 deviation", "H1 and H2 (exploratory) supported");
        assertThat(study.read("out/deviations.csv"))
                .hasLineCount(2)
                .contains("analyses.variability,changed", "paired_t", "wilcoxon", "were skewed");
        assertThat(study.read("out/statistics.csv").lines().skip(1))
                .anyMatch(line -> line.endsWith(",true"))
                .allMatch(line -> line.endsWith("," + line.startsWith("variability,")));
        assertThat(study.read("out/report.html")).contains("Exploratory: ", "were skewed");
        assertThat(study.read("out/provenance.json"))
                .doesNotContain(folder.getFileName().toString());
        assertThat(done(TestStudy.main("verify", lab.resolve("out").toString())).out())
                .startsWith("Verified: 24 inputs");

        Files.createDirectory(folder.resolve("sent"));
        Files.move(lab.resolve("out"), folder.resolve("sent/results"));
        Files.move(lab.resolve("data"), folder.resolve("sent/recordings"));
        Files.delete(study.protocolFile());
        Files.delete(lab.resolve("study.lock"));
        done(verify());
        changesAreNamed();
        aNewerFormatIsRefused(study.protocol(protocol));
    }

    private void changesAreNamed() throws IOException {
        assertThat(faultsWith("recordings/sim03_dual.csv", text -> text.replaceFirst("1\\.1", "1.2")))
                .contains("sim03_dual.csv: this input has changed");
        assertThat(faultsWith("results/report.html", text -> text.replace("Exploratory: ", "")))
                .contains("report.html: this result file was edited");
        assertThat(faultsWith("results/statistics.csv", text -> text.replaceFirst(",df,11,", ",df,12,")))
                .contains(
                        "statistics.csv:",
                        "value of (pace, stride_time/mean, dual - single, df) is '12', but the repeat gives '11'");
        assertThat(faultsWith("results/provenance.json", text -> text.replace("3 SD", "2 SD")))
                .contains("metrics.csv:", "but the repeat gives");

        Path recording = folder.resolve("sent/recordings/sim01_dual.csv");
        Path extra = Files.copy(recording, recording.resolveSibling("sim13_dual.csv"));
        assertThat(verify().err()).contains("sim13_dual.csv: this file matches the protocol now");
        Files.delete(recording);
        assertThat(verify().err()).contains("sim01_dual.csv: this input is missing");
        Files.move(extra, recording);
    }

    private void aNewerFormatIsRefused(TestStudy study) {
        TestStudy results = new TestStudy(folder.resolve("sent/results"));
        String newer = results.read("provenance.json").replace("\"format\": 1", "\"format\": 2");
        results.file("provenance.json", newer);
        for (Exit exit :
                List.of(verify(), study.command("run", "--out", results.folder().toString()))) {
            assertThat(exit.status()).isEqualTo(2);
            assertThat(exit.err()).contains("format 2", "newer gaitbook");
        }
        assertThat(results.read("provenance.json")).isEqualTo(newer);
    }
}
