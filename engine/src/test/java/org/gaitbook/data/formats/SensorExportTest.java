package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.data.SignalReader;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.draft.DataBlock;
import org.gaitbook.draft.GravityAxes;
import org.gaitbook.draft.Inspection;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those written into the made-up files, or closed forms. */
class SensorExportTest {

    private static final String GYROSCOPE = "channels: {G: {column: Gyr_X, unit: rad/s}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Xsens MT Manager, 100, Acc_X, 9.5, m/s^2",
        "Xsens DOT, 60, Acc_X, 9.5, m/s^2",
        "APDM, 125, Lumbar Accelerometer X, -9.5, m/s^2",
        "GENEActiv, 50, y, -0.9, g",
        "Axivity, 100, z, 0.95, g",
        "phyphox, 100, Acceleration y (m/s^2), -9.5, m/s^2"
    })
    void findsFormatRateAndVertical(String format, double rateHz, String name, double mean, String unit) {
        new TestStudy(folder).file("a.txt", file(format));
        Inspection inspection = Inspection.of(folder.resolve("a.txt"));
        GravityAxes axes = inspection.axes().orElseThrow();
        assertThat(inspection.format()).isEqualTo(format);
        assertThat(inspection.remarks()).isEmpty();
        assertThat(axes.vertical().name()).isEqualTo(name);
        assertThat(axes.unit()).isEqualTo(unit);
        assertThat(axes.vertical().rateHz().orElseThrow()).isCloseTo(rateHz, within(1e-6));
        assertThat(axes.vertical().mean().orElseThrow()).isCloseTo(mean, within(1e-12));
    }

    @Test
    void thePrintedBlockPassesCheck() {
        List<String> files = new ArrayList<>(SensorFiles.ALL.values());
        files.add("note,Time (ms),it's: #1\nx,0,1\nx,10,2\nx,20,3\n");
        for (String text : files) {
            TestStudy study = new TestStudy(folder).file("raw/P1_walk.csv", text);
            study.protocol(
                    String.join("\n", new DataBlock(Inspection.of(folder.resolve("raw/P1_walk.csv"))).lines(folder)));
            TestStudy.Exit exit = study.command("check");
            // The made-up signals are flat, which is rightly flagged; their rates and units must not be.
            assertThat(exit.err().lines()).allMatch(line -> line.endsWith("never changes."));
            assertThat(exit.out()).contains("No faults: 1 participant, 1 recording");
        }
    }

    @Test
    void inspectShowsLostPacketsAndLeavesUnknownsOpen() {
        new TestStudy(folder).file("a.txt", SensorFiles.XSENS_NO_RATE);
        String path = folder.resolve("a.txt").toString();
        assertThat(TestStudy.main("inspect", path).out())
                .contains(
                        "not stated in the file", "2 samples lost", "probably 'Acc_X', pointing up", "# rate: ... Hz");
        assertThat(TestStudy.main("inspect", "--json", path).out().replaceAll("\\s", ""))
                .contains(
                        "{\"name\":\"Acc_X\",\"unit\":\"m/s^2\",\"rate\":null,\"samples\":40,\"missing\":0,\"mean\":9.5}");
    }

    @Test
    void asksForARateThatTheFileDoesNotState() {
        for (String text : List.of(SensorFiles.XSENS_NO_RATE, "Gyr_X\n1\n2\n")) {
            assertThatThrownBy(() -> read(text, GYROSCOPE))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("a.txt")
                    .hasMessageContaining("Add 'rate'");
        }
    }

    @Test
    void timeFollowsThePacketCounterAcrossItsWrap() {
        Recording recording = read(SensorFiles.XSENS_NO_RATE, "rate: 100 Hz, " + GYROSCOPE);
        assertThat(recording.signals().channel("G").values())
                .containsExactly(IntStream.range(0, 42).asDoubleStream().toArray(), within(1e-9));
        assertThat(recording.remarks()).containsExactly(Remark.note("2 missing samples bridged"));
    }

    @Test
    void flagsARateThatContradictsTheFile() {
        Recording recording = read(file("Xsens MT Manager"), "rate: 200 Hz, " + GYROSCOPE);
        assertThat(recording.signals().channel("G").values()[20]).isCloseTo(10, within(1e-9));
        assertThat(recording.remarks())
                .anyMatch(remark -> remark.weight() == Remark.Weight.WARNING
                        && remark.text().contains("the protocol states 200 Hz"));
        assertThat(read(file("Xsens DOT").replace("60Hz", "120Hz"), "channels: {V: {column: 3, unit: m/s^2}}")
                        .remarks())
                .anyMatch(remark -> remark.weight() == Remark.Weight.WARNING
                        && remark.text().contains("the file states 120 Hz"));
    }

    @Test
    void refusesAUnitThatContradictsTheFileUnlessItIsConverted() {
        assertThatThrownBy(() -> read(file("Xsens DOT"), GYROSCOPE))
                .hasMessageContaining("in deg/s, but the protocol states rad/s");
        assertThat(read(file("Xsens DOT"), "channels: {V: {column: acc_x, unit: g, scale: 0.102}}")
                        .remarks())
                .isEmpty();
    }

    @Test
    void suggestsTheColumnThatWasMeant() {
        assertThatThrownBy(() -> read(file("Xsens DOT"), "channels: {V: {column: AccX, unit: g}}"))
                .hasMessageContaining("Did you mean 'Acc_X'");
    }

    @Test
    void refusesValuesThatWouldOverflow() {
        assertThatThrownBy(() -> read("V\n1e308\nNA\n-1e308\n", "rate: 100 Hz, channels: {V: {column: V, unit: g}}"))
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> read(
                        file("Xsens DOT").replace("9.5", "1e308"),
                        "rate: 20 Hz, channels: {V: {column: 3, unit: m/s^2}}"))
                .hasMessageContaining("too large");
    }

    @Test
    void refusesEpochCounts() {
        assertThatThrownBy(() -> read(SensorFiles.EPOCHS, "rate: 30 Hz, channels: {V: {column: 1, unit: g}}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("holds epoch counts");
    }

    @Test
    void namesTheLineOfText() {
        assertThatThrownBy(() -> read(SensorFiles.XSENS_NO_RATE.replace("65532\t\t9.5", "65532\t\tlost"), GYROSCOPE))
                .hasMessageContaining("a.txt:6: 'lost'");
    }

    @Test
    void channelsAtDifferentRatesMeetAtTheFastest() {
        Signals signals = read(
                        file("Delsys Trigno"),
                        "channels: {E: {column: 'S 1: EMG', unit: V}, A: {column: 'S 1: ACC.X', unit: g}}")
                .signals();
        assertThat(signals.rateHz()).isEqualTo(200);
        assertThat(signals.channel("E").values()[7]).isEqualTo(7);
        assertThat(signals.channel("A").values()[7]).isEqualTo(3.5);
    }

    @Test
    void loweringTheRateLetsNothingAlias() {
        // Taken at 100 Hz without a filter, 103 Hz would come out as 3 Hz at full size.
        String text = SensorFiles.label("EMG", 1000, "V") + "X[s],S 1: EMG\n"
                + IntStream.range(0, 3000)
                        .mapToDouble(i -> i / 1000.0)
                        .mapToObj(t -> t + "," + (Math.sin(2 * Math.PI * 2 * t) + Math.sin(2 * Math.PI * 103 * t)))
                        .collect(Collectors.joining("\n"));
        double[] values = read(text, "rate: 100 Hz, channels: {E: {column: 2, unit: V}}")
                .signals()
                .channel("E")
                .values();
        for (int i = 30; i < 270; i++) {
            assertThat(values[i]).isCloseTo(Math.sin(2 * Math.PI * 2 * i / 100), within(1e-3));
        }
    }

    @Test
    void aFaultOfTheProtocolIsNeverAnExclusion() {
        String protocol = "data: {unreadable: exclude, signals: {files: '{participant}.txt', " + GYROSCOPE + "}}\n";
        TestStudy study =
                new TestStudy(folder).file("a.txt", file("Xsens MT Manager")).file("b.txt", SensorFiles.XSENS_NO_RATE);
        TestStudy.Exit exit = study.protocol(protocol).command("run");
        assertThat(exit.status()).isEqualTo(2);
        assertThat(exit.err()).contains("b.txt", "Add 'rate'");
        exit = study.file("b.txt", file("Xsens MT Manager"))
                .protocol(protocol + "steps: [{heel_strikes: {method: given}}]")
                .command("run");
        assertThat(exit.status()).isEqualTo(2);
        assertThat(exit.err()).contains("no events to take");
    }

    @Test
    void theMethodsTellOfResamplingOnlyWhereItWasDone() {
        TestStudy study = new TestStudy(folder).file("a.txt", file("Xsens MT Manager"));
        String protocol = "data: {signals: {files: '{participant}.txt', rate: %d Hz, " + GYROSCOPE
                + "}}\nmetrics: {rms: {type: rms, channels: [G]}}";
        assertThat(study.protocol(protocol.formatted(100)).command("run").status())
                .isZero();
        assertThat(study.read("out/report.html")).doesNotContain("at another rate");
        assertThat(study.protocol(protocol.formatted(50)).command("run").status())
                .isZero();
        assertThat(study.read("out/report.html"))
                .contains("at another rate", "0.4 times the new rate")
                .doesNotContain("were sampled at");
    }

    @Test
    void givenHeelStrikesNeedEventsFromSomewhere() {
        TestStudy.Exit exit = new TestStudy(folder)
                .file("a.txt", file("Xsens MT Manager"))
                .protocol("data: {signals: {files: '{participant}.txt', " + GYROSCOPE
                        + "}}\nsteps: [{heel_strikes: {method: given}}]")
                .command("check");
        assertThat(exit.err()).contains("a.txt: there are no events to take");
    }

    /** The property {@code fuzz.rounds} makes this longer. */
    @Test
    void anyDamagedExportGivesAResultOrALocatedRefusal() throws IOException {
        Random random = new Random(6);
        List<String> files = new ArrayList<>(SensorFiles.ALL.values());
        files.addAll(List.of(SensorFiles.EPOCHS, "time,ax,ay,az\n0,1,0,0\n0.01,1,0,0\n0.02,1,0,0\n"));
        List<SignalSource> sources = Stream.of("", "rate: 20 Hz,", "time: {column: 1, unit: s},")
                .map(timing -> Examples.read(
                        SignalSource.class,
                        "{files: x, " + timing + " channels: {V: {column: 4, unit: u}, W: {column: 3, unit: u}}}"))
                .toList();
        Path path = folder.resolve("a.txt");
        int results = 0;
        int rounds = Integer.getInteger("fuzz.rounds", 300);
        for (int round = 0; round < rounds; round++) {
            String text = damaged(files.get(round % files.size()), random);
            Files.writeString(path, text, StandardCharsets.UTF_8);
            try {
                assertThat(TestStudy.main("inspect", path.toString()).status())
                        .as(text)
                        .isIn(0, 3);
                SignalReader.read(
                                new DataFolder(folder).read(path),
                                Optional.empty(),
                                sources.get(random.nextInt(sources.size())))
                        .signals()
                        .channels()
                        .values()
                        .forEach(channel -> assertThat(
                                        Arrays.stream(channel.values()).allMatch(Double::isFinite))
                                .as(text)
                                .isTrue());
                results++;
            } catch (Refusal e) {
                assertThat(e.faults())
                        .isNotEmpty()
                        .allMatch(fault -> fault.location().file().endsWith("a.txt"));
            }
        }
        assertThat(results).isBetween(rounds / 20, rounds - rounds / 20);
    }

    private static String damaged(String text, Random random) {
        List<String> pieces = List.of(
                "",
                "\n",
                "\r",
                ",",
                "\t",
                ";",
                "\"",
                "-",
                "0",
                "9",
                ".",
                "e308",
                "e-320",
                "99999999999",
                "NaN",
                "\0",
                "é",
                ":");
        StringBuilder changed = new StringBuilder(text);
        for (int n = random.nextInt(3); n >= 0 && !changed.isEmpty(); n--) {
            int at = random.nextInt(random.nextBoolean() ? changed.length() : Math.min(300, changed.length()));
            changed.replace(
                    at,
                    at + (random.nextInt(8) == 0 ? random.nextInt(text.length()) : random.nextInt(3)),
                    pieces.get(random.nextInt(pieces.size())));
        }
        return changed.toString();
    }

    private static String file(String format) {
        return Objects.requireNonNull(SensorFiles.ALL.get(format));
    }

    private Recording read(String text, String keys) {
        new TestStudy(folder).file("a.txt", text);
        return SignalReader.read(
                new DataFolder(folder).read(folder.resolve("a.txt")),
                Optional.empty(),
                Examples.read(SignalSource.class, "{files: x, " + keys + "}"));
    }
}
