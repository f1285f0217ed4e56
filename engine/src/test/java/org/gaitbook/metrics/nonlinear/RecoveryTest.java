package org.gaitbook.metrics.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.gaitbook.TestStudy;
import org.gaitbook.dynamics.LimitCycle;
import org.gaitbook.quality.GaitEvent;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Remark;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On made-up angles with four perturbations. The rate is from NumPy, with SciPy's PCHIP and least_squares. */
class RecoveryTest {

    private static final double RATE = 0.7219126;

    @TempDir
    Path folder;

    private static String resource(String name) throws IOException {
        try (InputStream in = RecoveryTest.class.getResourceAsStream("recovery/A_locked_" + name + ".csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private TestStudy study(String keys, String events) throws IOException {
        return new TestStudy(folder)
                .file("A_pushed.csv", resource("angles"))
                .file("events/A_pushed.csv", events)
                .protocol("""
                        design: {conditions: {walk: [steady, pushed]}}
                        data:
                          signals:
                            files: "{participant}_{walk}.csv"
                            events: "events/{participant}_{walk}.csv"
                            rate: 50 Hz
                            channels:
                              hip: {column: hip, unit: deg}
                              knee: {column: knee, unit: deg}
                              shank: {column: shank, unit: deg}
                              trunk: {column: trunk, unit: deg}
                        steps: [{heel_strikes: {method: given}}]
                        metrics:
                          r: {type: recovery, channels: [hip, knee, shank, trunk], %s}
                        """.formatted(keys));
    }

    private static String withKinds() throws IOException {
        return resource("events")
                .replace("type", "type,kind")
                .replace("heel_strike", "heel_strike,")
                .replace("perturbation", "perturbation,slip")
                .replace("132.16,perturbation,slip", "132.16,perturbation,trip");
    }

    private static String remarks(Results results) {
        return results.recordings().stream()
                .flatMap(r -> r.remarks().stream())
                .filter(remark -> remark.weight() == Remark.Weight.WARNING)
                .map(Remark::text)
                .collect(Collectors.joining("; "));
    }

    @Test
    void agreesWithSciPy() throws IOException {
        Results results = study("baseline_strides: 80", resource("events")).run();

        assertThat(TestStudy.metric(results, "A", "r/rate")).isCloseTo(RATE, within(1e-5));
    }

    @Test
    void takesItsBaselineFromTheSteadyRecordingAndListsItAmongTheInputs() throws IOException {
        TestStudy study = study("baseline: {walk: steady}, when: {walk: pushed}", resource("events"));
        assertThat(TestStudy.measurement(study.run(), "A", "r/rate").note()).contains("no baseline recording");

        String eightyStrides = resource("events").lines().limit(162).collect(Collectors.joining("\n"));
        Results results = study.file("A_steady.csv", resource("angles") + "0,0,0,0\n")
                .file("events/A_steady.csv", eightyStrides)
                .run();

        assertThat(TestStudy.metric(results, "A", "r/rate")).isCloseTo(RATE, within(1e-5));
        assertThat(results.recordings().get(1).inputs())
                .extracting(InputFile::name)
                .contains("A_pushed.csv", "A_steady.csv", "events/A_steady.csv");
    }

    @Test
    void neitherPoolsNorDropsAKindInSilence() throws IOException {
        assertThat(TestStudy.measurement(
                                study("baseline_strides: 80", withKinds()).run(), "A", "r/rate")
                        .note())
                .contains("'slip' and 'trip'");

        Results results =
                study("baseline_strides: 80, kinds: [slip, push]", withKinds()).run();

        assertThat(remarks(results)).contains("1 perturbation of the kind 'trip'");
        assertThat(TestStudy.measurement(results, "A", "r/rate/slip").value()).isPresent();
        assertThat(TestStudy.measurement(results, "A", "r/rate/push").note())
                .contains("no perturbation of the kind 'push'");
    }

    @Test
    void refusesAPerturbedBaselineAndNamesResponsesThatAreCutShort() throws IOException {
        assertThat(TestStudy.measurement(
                                study("baseline_strides: 90", resource("events"))
                                        .run(),
                                "A",
                                "r/rate")
                        .note())
                .contains("perturbation at 95.20 s");
        assertThat(remarks(
                        study("baseline_strides: 80", resource("events") + "96.32,perturbation\n144.48,perturbation\n")
                                .run()))
                .contains("95.20 s is left out, as another", "144.48 s is left out, as fewer than 8 steps");
    }

    @Test
    void listsEachPerturbationWithWhetherItWasUsed() throws IOException {
        Results results = study("baseline_strides: 80", resource("events") + "144.48,perturbation\n")
                .run();
        assertThat(results.recordings().get(0).events())
                .contains(
                        new GaitEvent(GaitEvent.Kind.PERTURBATION, 95.2, 95.2, true),
                        new GaitEvent(GaitEvent.Kind.PERTURBATION, 144.48, 144.48, false));
    }

    @Test
    void measuresDistanceInStandardDeviationsOfTheBaseline() {
        // Three flat strides at 1, 3 and 5 have mean 3 and SD 2. R 4.2.2: sqrt(qchisq(0.95, 4)) is 3.080216.
        LimitCycle cycle = new LimitCycle(new double[][][] {{{1, 1}, {3, 3}, {5, 5}}}, 8, 2);

        assertThat(cycle.meanDistance(new double[][] {{9, 1}})).isCloseTo(2, within(1e-12));
        assertThat(LimitCycle.bound(4, 0.95)).isCloseTo(3.080216, within(1e-6));
    }
}
