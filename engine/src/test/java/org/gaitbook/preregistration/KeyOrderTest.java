package org.gaitbook.preregistration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order of keys either changes no number, or shows as a deviation. All data are made up. */
class KeyOrderTest {
    private static final String PROTOCOL = """
            design: {conditions: {task: [single, dual], visit: [first, second]}}
            data:
              simulated: true
              outcomes: {file: values.csv}
              participants:
                file: people.csv
                characteristics: {sex: {column: sex, levels: {f: female, m: male}}}
            analyses:
              pace: {type: paired_t, factor: task, outcomes: [speed]}
              drawn: {type: bootstrap, factor: task, outcomes: [speed], resamples: 1000}
            sensitivity:
              vary: {alpha: [0.01, 0.05]}
              results:
                pace: {result: {analysis: pace, outcome: speed, term: dual - single, statistic: estimate}}
                level: {result: {outcome: speed, where: {task: dual, visit: first}}}
            published:
              source: Made up
              tables:
                speeds: {rows: {speed: ["1.1", "1.2", "1.3", "1.4"]}}
                tests: {analysis: pace, columns: [{term: dual - single, statistic: p}], rows: {speed: ["0.5"]}}
            """;

    @TempDir
    Path folder;

    private TestStudy study;

    @BeforeEach
    void lock() {
        StringBuilder values = new StringBuilder("participant,task,visit,speed\n");
        StringBuilder people = new StringBuilder("participant,sex\n");
        for (int i = 0; i < 24; i++) {
            values.append("p" + i / 4 + (i % 2 == 0 ? ",single" : ",dual") + (i % 4 < 2 ? ",first," : ",second,")
                    + (1 + i * i % 7 / 10.0) + "\n");
            people.append(i < 6 ? "p" + i + (i < 3 ? ",f\n" : ",m\n") : "");
        }
        study = new TestStudy(folder)
                .file("values.csv", values.toString())
                .file("people.csv", people.toString())
                .protocol(PROTOCOL);
        TestStudy.Exit exit = study.command("lock");
        assertThat(exit.status()).as(exit.err()).isZero();
    }

    private List<String> deviations(String protocol) {
        return Preregistration.of(study.protocol(protocol).open().checked()).all().stream()
                .map(Deviation::key)
                .toList();
    }

    private List<String> statistics(String protocol) {
        TestStudy.Exit exit = study.protocol(protocol).command("run");
        assertThat(exit.status()).as(exit.err()).isZero();
        return study.read("out/statistics.csv").lines().sorted().toList();
    }

    @Test
    void theOrderOfLevelsAndOfFactorsIsADeviation() {
        String levels = PROTOCOL.replace("f: female, m: male", "m: male, f: female");
        assertThat(deviations(levels)).containsExactly("data.participants.characteristics.sex.levels");
        assertThat(Lock.hash(study.open().checked().written()))
                .isNotEqualTo(
                        Lock.hash(study.protocol(PROTOCOL).open().checked().written()));
        assertThat(deviations(PROTOCOL.replace(
                        "task: [single, dual], visit: [first, second]",
                        "visit: [first, second], task: [single, dual]")))
                .containsExactly("design.conditions");
    }

    @Test
    void theOrderOfAnalysesChangesNothing() {
        String swapped = PROTOCOL.replaceFirst("(  pace: \\{type.*\n)(.*\n)", "$2$1");
        assertThat(swapped).isNotEqualTo(PROTOCOL);
        assertThat(deviations(swapped)).isEmpty();
        assertThat(statistics(swapped)).isEqualTo(statistics(PROTOCOL));
    }

    @Test
    void aChangedAnalysisMarksItsSensitivityAndPublishedTables() {
        statistics(PROTOCOL.replace("paired_t,", "paired_t, alternative: less,"));
        assertThat(study.read("out/sensitivity.csv").lines().skip(1))
                .hasSize(4)
                .allMatch(line -> line.endsWith("," + line.contains(",pace,")));
        assertThat(study.read("out/published.csv").lines().skip(1))
                .hasSize(5)
                .allMatch(line -> line.endsWith("," + line.startsWith("tests,")));
        assertThat(study.read("out/report.html"))
                .containsOnlyOnce("Includes exploratory results. Published")
                .containsOnlyOnce("Exploratory: The protocol");
    }
}
