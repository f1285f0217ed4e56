package org.gaitbook.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.faults.Refusal;
import org.gaitbook.preregistration.Lock;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.results.Results;
import org.gaitbook.sensitivity.Sensitivity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated walks with one planted fault each; the expected flags and times follow from what was planted. */
class QualityTest {
    private static final String PROTOCOL = """
            data:
              exclude: %s
              signals:
                files: "{participant}.csv"
                rate: 100 Hz
                channels: {V: {column: V, unit: g}, ML: {column: ML, unit: g}, AP: {column: AP, unit: g}}
            steps:
              - heel_strikes: {vertical: V, sideways: ML, forward: AP}
            metrics:
              stride_time: {type: variability, of: stride_time}
              rms: {type: rms, channels: [V]}
            """;

    private interface Change {
        double of(int channel, int sample, double value);
    }

    private static final Change NONE = (channel, sample, value) -> value;

    @TempDir
    Path folder;

    private TestStudy study;

    @BeforeEach
    void begin() {
        study = new TestStudy(folder).protocol(PROTOCOL.formatted("[]"));
    }

    /** 30 s with a stride of 1 s. */
    private void walk(String name, int seed, String format, Change change) {
        Random noise = new Random(seed);
        StringBuilder text = new StringBuilder("V,ML,AP\n");
        for (int i = 0; i < 3000; i++) {
            double phase = 2 * Math.PI * i / 100;
            double[] values = {
                1 + 0.3 * Math.sin(2 * phase) + 0.05 * Math.sin(phase),
                0.15 * Math.sin(phase + 0.3),
                0.2 * Math.cos(2 * phase) - 0.07 * Math.sin(4 * phase)
            };
            for (int c = 0; c < 3; c++) {
                double value = change.of(c, i, values[c] + 0.01 * noise.nextGaussian());
                text.append(Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value))
                        .append(c < 2 ? ',' : '\n');
            }
        }
        study.file(name + ".csv", text.toString());
    }

    private void walk(String name, int seed, Change change) {
        walk(name, seed, "%.6f", change);
    }

    private static RecordingResult of(Results results, String name) {
        return results.recordings().stream()
                .filter(r -> r.trial().participant().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Double> strikes(RecordingResult recording) {
        return recording.events().stream()
                .filter(e -> e.kind() == GaitEvent.Kind.HEEL_STRIKE)
                .map(GaitEvent::time)
                .toList();
    }

    @Test
    void eachFaultOfASignalRaisesItsFlagAndNoOther() {
        walk("clean", 1, NONE);
        walk("clipped", 2, (c, i, value) -> Math.min(value, 1.28));
        walk("dead", 3, (c, i, value) -> c == 1 ? 0 : value);
        walk("frozen", 4, (c, i, value) -> c == 1 && i >= 1000 && i < 1150 ? 0.01 : value);
        walk("gap", 5, (c, i, value) -> c == 1 && i >= 1000 && i < 1050 ? Double.NaN : value);
        walk("side", 6, (c, i, value) -> value + (c == 0 ? -1 : c == 1 ? 1 : 0));
        walk("weightless", 7, (c, i, value) -> c == 0 ? value - 1 : value);
        Results results = study.run();
        assertThat(of(results, "clean").flags()).isEmpty();
        assertThat(of(results, "weightless").flags()).isEmpty();
        assertThat(of(results, "clipped").flags()).containsExactly(Flag.CLIPPING);
        assertThat(of(results, "dead").flags()).containsExactly(Flag.FLAT);
        assertThat(of(results, "frozen").flags()).containsExactly(Flag.FLAT, Flag.DROPOUT);
        assertThat(of(results, "frozen").remarks())
                .contains(Remark.flag(Flag.FLAT, "ML keeps one value from 10.0 to 11.5 s"));
        assertThat(of(results, "gap").flags()).containsExactly(Flag.GAPS);
        assertThat(of(results, "side").flags()).contains(Flag.NOT_VERTICAL);
    }

    @Test
    void gravitysSignOrUnitLeavesTheHeelStrikesAndIsFlagged() {
        walk("up", 1, NONE);
        walk("down", 1, (c, i, value) -> c < 2 ? -value : value);
        walk("negative", 1, (c, i, value) -> c == 0 ? -value : value);
        walk("metres", 1, (c, i, value) -> 9.80665 * value);
        Results results = study.run();
        List<Double> strikes = strikes(of(results, "up"));
        assertThat(strikes).hasSizeBetween(56, 60);
        for (String name : List.of("down", "negative", "metres")) {
            assertThat(strikes(of(results, name))).as(name).isEqualTo(strikes);
            assertThat(of(results, name).flags()).containsExactly(name.equals("metres") ? Flag.UNIT : Flag.UPSIDE_DOWN);
        }
        study.protocol(PROTOCOL.formatted("[]").replace("unit: g", "unit: m/s^2"));
        results = study.run();
        assertThat(strikes(of(results, "metres"))).isEqualTo(strikes);
        assertThat(of(results, "metres").flags()).isEmpty();
        assertThat(of(results, "up").flags()).containsExactly(Flag.UNIT);
    }

    @Test
    void impossibleAndIrregularStridesAreFlagged() {
        Walk walk = Examples.straight();
        assertThat(SignalChecks.ofStrides(walk)).isEmpty();
        Signals fast = new Signals(1000, walk.signals().span(), walk.signals().channels(), List.of());
        assertThat(SignalChecks.ofStrides(walk.with(fast)))
                .extracting(Remark::flag)
                .containsExactly(Optional.of(Flag.RATE));
        assertThat(SignalChecks.ofStrides(
                        walk.keeping(List.of(new Span(0, 100), new Span(100, 200), new Span(200, 400)))))
                .extracting(Remark::flag)
                .containsExactly(Optional.of(Flag.IRREGULAR_STRIDES));
    }

    @Test
    void anOutlyingOutcomeIsFlagged() {
        IntStream.rangeClosed(1, 8)
                .forEach(p -> walk("P" + p, p, (c, i, value) -> value * (p == 8 ? 1.25 : 1 + p / 200.0)));
        study.protocol(PROTOCOL.formatted("[]").replace("  stride_time: {type: variability, of: stride_time}\n", ""));
        assertThat(study.run().recordings())
                .filteredOn(r -> !r.flags().isEmpty())
                .singleElement()
                .satisfies(r -> {
                    assertThat(r.file()).isEqualTo("P8.csv");
                    assertThat(r.flags()).containsExactly(Flag.OUTLIER);
                });
    }

    @Test
    void copiesStandingAndExclusionsReachEveryFileButTheEthicsReport() {
        walk("Ada1", 1, NONE);
        walk("Bob2", 2, NONE);
        walk("Cyd3", 2, "%.4f", NONE);
        Random noise = new Random(4);
        walk("Dee4", 4, (c, i, value) -> (c == 0 ? 1 : 0) + 0.005 * noise.nextGaussian());
        study.file("Eve5.csv", "not a recording")
                .protocol(PROTOCOL.formatted(
                        "[{participant: Eve5, reason: Zebra crossing}, {participant: Fay6, reason: x},"
                                + " {participant: Ada1, from: 25 s, reason: <b>Zebra</b>}]"));
        assertThat(study.command("run", "--report", "ethics").status()).isZero();
        assertThat(study.read("out/quality.csv").lines())
                .containsExactly(
                        "participant,file,flag,reason",
                        "Bob2,Bob2.csv,duplicate,Bob2.csv has the same values as Cyd3.csv",
                        "Cyd3,Cyd3.csv,duplicate,Cyd3.csv has the same values as Bob2.csv",
                        "Dee4,Dee4.csv,excluded,no walking was found with about four like strides in a row of 0.6 to 3 s each");
        assertThat(study.read("out/exclusions.csv"))
                .contains(
                        "Eve5,Eve5.csv,exclude,Zebra crossing",
                        "Ada1,Ada1.csv,exclude_span,from 25 s to the end: <b>Zebra</b>");
        assertThat(study.read("out/events.csv"))
                .contains("Ada1,excluded,25,30,false")
                .doesNotContain("Dee4", "gap");
        String html = study.read("out/report.html");
        assertThat(html)
                .contains("2 recordings and 1 time span", "Bob2.csv and Cyd3.csv", "leaves out nothing", "Fay6")
                .doesNotContain("<b>Zebra", "No recording was found");
        assertThat(html.split("<details>", -1)).hasSize(5);
        assertThat(html.substring(html.indexOf("<details>"))).containsSubsequence("Dee4", "Bob2", "Cyd3", "Ada1");
        assertThat(study.read("out/ethics.html"))
                .doesNotContain("Ada1", "Bob2", "Cyd3", "Dee4", "Eve5", "Fay6", "Zebra");
    }

    @Test
    void nothingInAnExcludedSpanReachesANumber() {
        walk("calm", 1, NONE);
        walk("knocked", 1, (c, i, value) -> i >= 1000 && i < 1400 ? 50 : value);
        study.protocol(PROTOCOL.formatted(
                        "[{participant: calm, from: 10 s, to: 14 s, reason: r}, {participant: calm, from: 1 min,"
                                + " reason: r}, {participant: knocked, from: 10 s, to: 14 s, reason: r}]")
                .replace("steps:", "steps:\n  - lowpass: {cutoff: 10 Hz}"));
        Results results = study.run();
        assertThat(of(results, "knocked").measurements())
                .isNotEmpty()
                .isEqualTo(of(results, "calm").measurements());
        assertThat(of(results, "knocked").flags()).isEmpty();
        assertThat(of(results, "knocked").events())
                .filteredOn(GaitEvent::kept)
                .isNotEmpty()
                .noneMatch(e -> e.time() < 14 && e.end() >= 10);
        assertThat(of(results, "calm").remarks())
                .singleElement()
                .extracting(Remark::text)
                .asString()
                .contains("outside the recording");
    }

    @Test
    void sensitivityVariesExclusionsAndRemembersNoneForAnother() {
        study.file("A.csv", "time,stride_time\n1,1\n2,1\n4,2\n5,1\n")
                .file("B.csv", "time,stride_time\n1,1\n2,1\n")
                .protocol("""
                data:
                  strides: {files: "{participant}.csv", time: {column: time, unit: s}, series: {stride_time: {column: stride_time, unit: s}}}
                metrics:
                  t: {type: variability, of: stride_time}
                sensitivity:
                  vary:
                    data.exclude: [[], [{participant: A, from: 2 s, to: 4 s, reason: r}], [{participant: B, reason: r}]]
                  results:
                    mean: {result: {outcome: t/mean}}
                """);
        Sensitivity sensitivity = study.run().sensitivity().orElseThrow();
        assertThat(sensitivity.specifications())
                .extracting(
                        each -> sensitivity.results().get(0).in(each).value().orElseThrow())
                .containsExactly(1.125, 1.0, 1.25);
    }

    @Test
    void aTableOfOutcomesLosesTheExcludedTrials() {
        study.file("o.csv", "participant,day,y\nA,a,1\nA,b,2\nB,a,3\nB,b,4\nC,a,5\n")
                .protocol("""
                design: {conditions: {day: [a, b]}}
                data:
                  outcomes: {file: o.csv}
                  exclude: [{participant: A, when: {day: b}, reason: r}, {participant: C, reason: r}]
                """);
        Results results = study.run();
        assertThat(results.trials().stream()
                        .flatMap(t -> t.measurements().stream())
                        .map(m -> m.value().orElseThrow()))
                .containsExactly(1.0, 3.0, 4.0);
        assertThat(results.table().participants()).extracting(Participant::id).containsExactly("A", "B");
        assertThat(results.exclusions()).hasSize(2);
    }

    @Test
    void aFaultyEntryIsRefused() {
        Map.of(
                        "[{participant: A}]", "reason",
                        "[{participant: A, reason: ' '}]", "reason",
                        "[{participant: A, reason: r, from: 5 s, to: 4 s}]", "not after",
                        "[{participant: A, reason: r, when: {day: a}}]", "day")
                .forEach((entry, words) -> assertThatThrownBy(study.protocol(PROTOCOL.formatted(entry))::open)
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(words));
    }

    @Test
    void anExclusionChangesTheHashOfTheLock() throws IOException {
        LocalDate date = LocalDate.of(2020, 1, 1);
        TestStudy other =
                new TestStudy(folder.resolve("other")).protocol(PROTOCOL.formatted("[{participant: A, reason: r}]"));
        assertThat(Lock.write(other.open().checked(), date).sha256())
                .isNotEqualTo(Lock.write(study.open().checked(), date).sha256());
    }
}
