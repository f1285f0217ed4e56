package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelRunsTest {

    private static final String PROTOCOL = """
            design: {conditions: {push: [0.003, 0.2]}}
            data:
              model:
                type: two_link_walker
                hip_mass: 1000 kg
                foot_mass: 1 kg
                leg_length: 1 m
                slope: 0.009 rad
                perturbation: push rad/s
            metrics:
              floquet: {type: model_floquet}
              recovery: {type: model_recovery}
            published: {source: A paper, tables: {one: {rows: {floquet: [0.579, 0.6000]}}}}
            """;

    @TempDir
    Path folder;

    /** The values are those of SciPy 1.17.1, as in WalkerTest. */
    @Test
    void aModelNeedsNoFilesAndItsReportHasNoParticipants() {
        TestStudy study = new TestStudy(folder).protocol(PROTOCOL);
        assertThat(study.command("run").status()).isZero();
        assertThat(study.read("out/metrics.csv"))
                .contains(
                        ",0.003,,floquet,0.579142",
                        ",0.003,,recovery/distance/2,0.032724",
                        ",0.2,,recovery/rate,,,the model falls in step 1");
        assertThat(folder.resolve("out/outcomes.xlsx")).exists();
        assertThat(study.read("out/report.html"))
                .contains("Results of a model", "Garcia M", "1 matching", "1 differing")
                .doesNotContain("articipant", "n = 1", "(SD)", "Simulated data", "confidence");
    }

    @Test
    void whatDoesNotFitAModelIsRefusedAtItsLine() {
        assertRefused("0.009 rad", "0.5 deg", ":8: 'slope' must be given in rad");
        assertRefused("push rad/s", "pish rad/s", ":9: 'pish' is neither a number nor a condition");
        assertRefused("0.2]", "hard]", ":9: 'perturbation' cannot be 'hard', a level of 'push'");
        assertRefused("push rad/s", "0.1 rad/s", "the condition 'push' sets no parameter");
        assertRefused("foot_mass: 1", "foot_mass: -1", ":6: 'foot_mass' cannot be '-1'");
        assertRefused("{type: model_floquet}", "{type: rms, channels: V}", ":11: 'rms' works on recordings");
        assertRefused("metrics:", "analyses: {all: {type: describe}}\nmetrics:", ":10: a model gives one exact value");
    }

    private void assertRefused(String right, String wrong, String message) {
        TestStudy.Exit exit =
                new TestStudy(folder).protocol(PROTOCOL.replace(right, wrong)).command("check");
        assertThat(exit.err()).contains(message);
        assertThat(exit.status()).isEqualTo(2);
    }
}
