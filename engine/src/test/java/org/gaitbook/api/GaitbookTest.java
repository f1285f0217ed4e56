package org.gaitbook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void throwsLocatedFaults() {
        assertThatThrownBy(() -> study("dya").run()).isInstanceOfSatisfying(GaitbookException.class, e -> {
            assertThat(e.inProtocol()).isTrue();
            assertThat(e.faults()).singleElement().asString().contains(".yaml:3: 'dya'");
        });
    }
}
