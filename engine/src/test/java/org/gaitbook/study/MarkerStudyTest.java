package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.data.SignalReader;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Table;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of marker positions. Expected values are closed forms, or the effects put into the simulation. */
class MarkerStudyTest {

    private static final String STUDY = """
            design: {conditions: {speed: [1, 2, 3]}}
            data:
              signals:
                files: "{participant}_{speed}.csv"
                rate: 50 Hz
                channels: {ML: {column: [a, b], unit: mm}, heel: {column: h, unit: mm}}
            steps:
              - heel_strikes: {method: heel_marker, right: heel}
              - differentiate: {channels: [ML]}
              - keep_strides: {first: 25}
            metrics:
              time: {type: variability, of: stride_time}
              sd: {type: mean_sd, channels: [ML]}
            analyses:
              main: {type: gee, outcomes: [sd, time/mean], predictors: [speed], correlation: exchangeable}
            report:
              tables: {b: {type: statistics, caption: Slopes, analyses: [main], terms: {speed: Speed}, digits: 4}}
              figures: {f: {type: trend, caption: Trend, outcomes: [sd], x: speed, fit: main}}
            simulation:
              participants: 12
              channels: {ML: sideways_position}
              effects:
                - {duration: 35 s, stride_time: 1.1 s}
            """;

    @TempDir
    Path folder;

    private static double slope(Results results, String outcome, String statistic) {
        return TestStudy.statistic(results, "main", outcome, "", "speed", statistic);
    }

    @Test
    void recoversSimulatedEffectsAndShowsThem() {
        Results results = new TestStudy(folder).protocol(STUDY + """
                    - {when: {speed: 1}, stride_time: 1.2 s, irregularity: 0.06}
                    - {when: {speed: 3}, stride_time: 1.0 s, irregularity: 0.18}
                """).simulate().run();
        assertThat(slope(results, "time/mean", "estimate")).isCloseTo(-0.1, within(0.015));
        assertThat(slope(results, "sd/ML", "estimate")).isPositive();
        assertThat(slope(results, "sd/ML", "p")).isLessThan(0.001);
        List<Table.Entry> row = results.displays().tables().get(0).rows().get(0);
        assertThat(row.get(2))
                .isEqualTo(new Table.Entry(
                        Digits.fixed(slope(results, "time/mean", "estimate"), 4) + " ("
                                + Digits.fixed(slope(results, "time/mean", "se"), 4) + ")",
                        "*"));
        List<Plot.Series> drawn =
                results.displays().figures().get(0).panels().get(0).series();
        double mean = drawn.get(1).points().stream()
                .mapToDouble(Plot.Point::y)
                .average()
                .orElseThrow();
        assertThat(drawn.get(0).points().get(20).y())
                .as("a balanced fit passes through the grand mean")
                .isCloseTo(mean, within(1e-6));
    }

    @Test
    void findsNoEffectWhereNoneWasPut() {
        Results results = new TestStudy(folder).protocol(STUDY).simulate().run();
        assertThat(slope(results, "time/mean", "p")).isGreaterThan(0.05);
        assertThat(slope(results, "sd/ML", "p")).isGreaterThan(0.05);
    }

    @Test
    void theShippedProtocolHasNoFault() throws IOException {
        TestStudy study = new TestStudy(folder).protocol(Files.readString(Path.of("../protocols/walking-speed.yaml")));
        assertThatCode(study::open).doesNotThrowAnyException();
    }

    @Test
    void refusesATableOfStatisticsThatNamesNoResult() {
        assertRefused("terms: {sped: Speed}", "no term 'sped'", "'speed'");
        assertRefused("terms: {speed: Speed}, statistics: [estimat]", "no statistic 'estimat'", "'estimate'");
        assertRefused("terms: {speed: Speed}, statistics: [p_family]", "no statistic 'p_family'");
        assertRefused("terms: {speed: Speed}, outcomes: [time/cv]", "none of the table's analyses");
    }

    private void assertRefused(String keys, String... words) {
        TestStudy study = new TestStudy(folder).protocol(STUDY.replace("terms: {speed: Speed}", keys));
        assertThatThrownBy(study::open).hasMessageContainingAll(words);
    }

    @Test
    void refusesAFitOfOtherData() {
        TestStudy study =
                new TestStudy(folder).protocol(STUDY.replace("fit: main", "fit: main, where: {speed: [1, 2]}"));
        assertThatThrownBy(study::open).hasMessageContaining("not a fit of the figure's data");
    }

    /** Two markers 100 m apart move at 3 m/s. Blank ends, a blank and a long gap in one must leave that velocity. */
    @Test
    void neitherALostMarkerNorAGapMakesAVelocity() {
        StringBuilder rows = new StringBuilder("a,b\n");
        for (int i = 0; i < 100; i++) {
            double position = 0.03 * i + (i >= 70 ? 50 : 0);
            boolean lost = i < 2 || i == 20 || (i >= 50 && i < 70) || i == 99;
            rows.append(position)
                    .append(',')
                    .append(lost ? "" : String.valueOf(position + 100))
                    .append('\n');
        }
        Signals signals = Examples.after(read(rows.toString()), "differentiate").signals();
        assertThat(signals.channel("x").unit()).isEqualTo("m/s");
        assertThat(signals.measured()).containsExactly(new Span(2, 50), new Span(70, 99));
        assertThat(Arrays.stream(signals.channel("x").values())).allMatch(velocity -> Math.abs(velocity - 3) < 1e-9);
    }

    private Walk read(String rows) {
        new TestStudy(folder).file("p.csv", rows);
        SignalSource source =
                Examples.read(SignalSource.class, "{files: x, rate: 100 Hz, channels: {x: {column: [a, b], unit: m}}}");
        return Walk.of(
                Examples.FILE,
                SignalReader.read(new DataFolder(folder).read(folder.resolve("p.csv")), Optional.empty(), source));
    }

    /** Stride k is (−0.6)ᵏ throughout, so the map is linear at every section; its mean is near, not at, zero. */
    @Test
    void takesFloquetSectionsAndMeanSdOfKnownStrides() {
        StringBuilder events = new StringBuilder("time,side\n");
        IntStream.rangeClosed(0, 200).forEach(k -> events.append(k).append(",left\n"));
        Results results = new TestStudy(folder)
                .file("p.events", events.toString())
                .signals("p.csv", "x,y", 10, 2001, t -> Math.pow(-0.6, Math.floor(t)), t -> t)
                .protocol("""
                        data:
                          signals:
                            files: "{participant}.csv"
                            events: "{participant}.events"
                            rate: 10 Hz
                            channels: {x: {column: x, unit: m}, y: {column: y, unit: m}}
                        steps: [heel_strikes: {method: given}]
                        metrics:
                          orbit: {type: floquet, channels: [x], sections: 5}
                          sd: {type: mean_sd, channels: [y]}
                        """)
                .run();
        assertThat(TestStudy.metric(results, "p", "orbit/mean")).isCloseTo(0.6, within(0.005));
        assertThat(TestStudy.metric(results, "p", "orbit/max")).isCloseTo(0.6, within(0.005));
        assertThat(TestStudy.metric(results, "p", "sd/y")).isCloseTo(Math.sqrt(200 * 201 / 12.0), within(1e-9));
    }
}
