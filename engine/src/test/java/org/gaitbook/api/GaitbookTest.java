package org.gaitbook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Expected values are worked out by hand: the differences 1, 2, 3 have mean 2 and SD 1, so t = 2√3. */
class GaitbookTest {

    @TempDir
    Path folder;

    private Gaitbook study(String factor) {
        TestStudy study = new TestStudy(folder)
                .file("data/y.csv", "participant,day,y\na,1,1\na,2,2\nb,1,2\nb,2,4\nc,1,3\nc,2,6\nd,3,0\n")
                .protocol("design: {conditions: {day: [1, 2]}}\ndata: {simulated: true, outcomes: {file: y.csv}}\n"
                        + "analyses: {change: {type: paired_t, factor: " + factor + "}}\n");
        return Gaitbook.protocol(study.protocolFile()).data(folder.resolve("data"));
    }

    @Test
    void returnsTheRowsOfTheResultFiles() throws IOException {
        StudyResults results = study("day").run();
        assertThat(results.metrics())
                .hasSize(6)
                .contains(new StudyResults.MetricValue(
                        "b", Map.of("day", "2"), OptionalInt.empty(), "y", OptionalDouble.of(4), "", ""));
        assertThat(results.statistics())
                .filteredOn(row -> row.statistic().equals("t"))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.term()).isEqualTo("2 - 1");
                    assertThat(row.value().orElseThrow()).isCloseTo(2 * Math.sqrt(3), within(1e-12));
                });
        assertThat(results.exclusions())
                .extracting(StudyResults.Excluded::participant)
                .containsExactly("d");
        assertThat(results.simulated()).isTrue();

        Path out = folder.resolve("out");
        assertThat(study("day").run(out).statistics()).isEqualTo(results.statistics());
        assertThat(Files.readAllLines(out.resolve("statistics.csv")))
                .hasSize(results.statistics().size() + 1);
        assertThat(out.resolve("report.pdf")).exists();
    }

    /** R 4.2: 2 * pt(-2 * sqrt(3), 2) is 0.074, so the rise is not significant. */
    @Test
    void givesVerdictsAndATableInWhichNamesStayText() {
        TestStudy study = new TestStudy(folder)
                .file("data/y.csv", "participant,day,y\n007,1,1\n007,2,2\nb,1,2\nb,2,4\nc,1,3\nc,2,6\n")
                .protocol("""
                        design: {conditions: {day: [1, 2]}}
                        data: {simulated: true, outcomes: {file: y.csv}}
                        analyses: {change: {type: paired_t, factor: day}}
                        hypotheses:
                          rises:
                            statement: It rises.
                            rules: [{analysis: change, term: 2 - 1, outcomes: [y], direction: positive}]
                        """);
        StudyResults results = Gaitbook.protocol(study.protocolFile())
                .data(folder.resolve("data"))
                .run();
        assertThat(results.hypotheses())
                .containsExactly(
                        new StudyResults.HypothesisVerdict("rises", "It rises.", "not_supported", false, List.of()));
        Table table = results.outcomes();
        assertThat(table.columnNames())
                .containsExactly("participant", "day", "episode", "outcome", "value", "unit", "note");
        assertThat(table.stringColumn("participant").asList()).containsExactly("007", "007", "b", "b", "c", "c");
        assertThat(table.doubleColumn("value").asDoubleArray()).containsExactly(1, 2, 2, 4, 3, 6);
        assertThat(table.intColumn("episode").countMissing()).isEqualTo(6);
        assertThat(OutcomeRows.table(List.of("Unit"), false, List.of()).columnNames())
                .contains("Unit_", "unit");
    }

    @Test
    void givesEventsAndQualityFlags() {
        TestStudy study = new TestStudy(folder)
                .signals("data/a.csv", "v", 100, 1000, t -> t < 4 || t >= 6 ? Math.sin(7 * t) : Double.NaN)
                .file("data/a.events", "time,side\n0,left\n1,left\n2,left\n3,left\n")
                .protocol("""
                        data:
                          signals:
                            files: "{participant}.csv"
                            events: "{participant}.events"
                            rate: 100 Hz
                            channels: {v: {column: v, unit: m}}
                        steps: [heel_strikes: {method: given}]
                        metrics: {sd: {type: mean_sd, channels: [v]}}
                        """);
        StudyResults results = Gaitbook.protocol(study.protocolFile())
                .data(folder.resolve("data"))
                .run();
        assertThat(results.events())
                .contains(
                        new StudyResults.Event("a", Map.of(), "heel_strike", 1, OptionalDouble.empty(), true),
                        new StudyResults.Event("a", Map.of(), "stride", 1, OptionalDouble.of(2), true));
        assertThat(results.events())
                .filteredOn(event -> !event.kept())
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.participant()).isEqualTo("a");
                    assertThat(event.type()).isEqualTo("gap");
                    assertThat(event.time()).isCloseTo(4, within(1e-9));
                    assertThat(event.end().orElseThrow()).isCloseTo(6, within(1e-9));
                    assertThat(event.kept()).isFalse();
                });
        assertThat(results.qualityFlags())
                .anySatisfy(
                        flag -> assertThat(List.of(flag.file(), flag.flag())).containsExactly("a.csv", "gaps"));
    }

    @Test
    void throwsLocatedFaults() {
        assertThatThrownBy(() -> study("dya").run()).isInstanceOfSatisfying(GaitbookException.class, e -> {
            assertThat(e.inProtocol()).isTrue();
            assertThat(e.faults()).singleElement().asString().contains(".yaml:3: 'dya'");
        });
    }
}
