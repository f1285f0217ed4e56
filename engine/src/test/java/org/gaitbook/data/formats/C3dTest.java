package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.gaitbook.recording.Remark;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from the written numbers by the formulas of the specification at c3d.org. */
class C3dTest {

    @ParameterizedTest
    @CsvSource({"84,false", "84,true", "85,false", "85,true", "86,false", "86,true"})
    void everyEncodingGivesTheSameRecording(int processor, boolean floats) {
        StoredRecording read = Samples.read(Samples.c3d(processor, floats));
        StoredChannel heel = Samples.channel(read, "L.Heel.y");
        assertThat(heel.values()).containsExactly(1, Double.NaN, -19.5);
        assertThat(heel.unit()).contains("mm");
        assertThat(heel.rateHz()).hasValue(50);
        assertThat(Samples.channel(read, "Knee.x").unit()).contains("deg");
        assertThat(Samples.channel(read, "Fz").values()).containsExactly(153, 150, 138, 135, 123, 120);
        assertThat(Samples.channel(read, "Fz_2").values()).containsExactly(4.5, 5.5, 9.5, 10.5, 14.5, 15.5);
        assertThat(Samples.channel(read, "Fz").rateHz()).hasValue(100);
        assertThat(events(read)).containsExactly("TOE_OFF RIGHT 20", "HEEL_STRIKE LEFT 40");
        assertThat(read.remarks().toString()).contains("LON", "1 event left out", "Fz_2");
    }

    private static List<String> events(StoredRecording read) {
        return read.events().stream()
                .map(event -> event.kind() + " " + event.side().orElseThrow() + " " + Math.round(1000 * event.time()))
                .toList();
    }

    private static C3dWriter onePoint() {
        return new C3dWriter(84, false, 1, 0, 0, 100);
    }

    @Test
    void unsignedSamplesAndOffsetsPassHalfTheRange() {
        byte[] file = new C3dWriter(86, false, 0, 1, 1, 100)
                .texts("ANALOG:FORMAT", "UNSIGNED")
                .integers("ANALOG:OFFSET", 32_768)
                .bytes(1, 2, (frame, index) -> 30_000 + 35_000 * frame);
        assertThat(Samples.channel(Samples.read(file), "analog1").values()).containsExactly(-2768, 32_232);
    }

    @Test
    void theFilesOwnEventsServeAsGivenHeelStrikes(@TempDir Path folder) throws IOException {
        C3dWriter writer = new C3dWriter(84, true, 1, 0, 0, 100).texts("POINT:LABELS", "Heel");
        for (int i = 0; i < 8; i++) {
            writer.headerEvent(i, i % 2 == 0 ? "RHS" : "LHS", 0.5 + 0.6 * i);
        }
        Files.write(folder.resolve("a.c3d"), writer.bytes(1, 600, (frame, index) -> 1 + frame % 120));
        Results results = new TestStudy(folder).protocol("""
                data: {signals: {files: '{participant}.c3d', channels: {H: {column: Heel.z, unit: mm}}}}
                steps: [{heel_strikes: {method: given}}]
                metrics: {time: {type: variability, of: stride_time}}
                """).run();
        assertThat(TestStudy.metric(results, "a", "time/mean")).isCloseTo(1.2, within(1e-9));
    }

    @Test
    void theHeadersEventsAreTimedFromTheFirstStoredFrame() {
        byte[] file = onePoint()
                .headerEvent(0, "RHS", 0.25)
                .headerEvent(1, "LTO", 0.5)
                .bytes(201, 100, (frame, index) -> 1);
        assertThat(events(Samples.read(file))).containsExactly("HEEL_STRIKE RIGHT 250", "TOE_OFF LEFT 500");
    }

    @Test
    void longFilesAreReadToTheirEnd() {
        for (C3dWriter writer : List.of(
                onePoint().reals("POINT:FRAMES", 70_000),
                onePoint().integers("POINT:FRAMES", 65_535).reals("POINT:LONG_FRAMES", 70_000),
                onePoint()
                        .integers("POINT:FRAMES", 4464)
                        .integers("TRIAL:ACTUAL_START_FIELD", 1, 0)
                        .integers("TRIAL:ACTUAL_END_FIELD", 4464, 1))) {
            StoredRecording read = Samples.read(writer.texts("EVENT:LABELS", "LHS")
                    .reals("EVENT:TIMES", 11, 2.5)
                    .bytes(1, 70_000, (frame, index) -> frame / 10));
            assertThat(Samples.channel(read, "point1.z").values())
                    .hasSize(70_000)
                    .endsWith(6999);
            assertThat(events(read)).containsExactly("HEEL_STRIKE LEFT 662500");
        }
        byte[] uncounted = onePoint().bytes(1, 70_001, (frame, index) -> index < 3 ? 1 : 0);
        StoredRecording read = Samples.read(Arrays.copyOf(uncounted, (uncounted.length + 511) / 512 * 512));
        assertThat(Samples.channel(read, "point1.z").values()).hasSize(70_001).containsOnly(1);
        assertThat(read.remarks().toString()).contains("it has 70001");
    }

    @Test
    void theFilesLengthDecidesBetweenHeaderAndParameters() {
        byte[] file = new C3dWriter(84, true, 0, 2, 5, 100)
                .reals("ANALOG:RATE", 500)
                .bytes(1, 100, (frame, index) -> index % 2);
        file[4] = 2; // the header's count of analog values in a frame
        StoredChannel second = Samples.channel(Samples.read(file), "analog2");
        assertThat(second.values()).hasSize(500).containsOnly(1);
        assertThat(second.rateHz()).hasValue(500);

        StoredRecording read = Samples.read(new C3dWriter(84, true, 0, 2, 5, 100)
                .reals("ANALOG:RATE", 1000)
                .bytes(1, 100, (frame, index) -> index % 2));
        assertThat(Samples.channel(read, "analog2").rateHz()).hasValue(500);
        assertThat(read.remarks().toString()).contains("check the rate");
    }

    @Test
    void aMarkerAtTheOriginIsLostButAModelsOutputIsZero() {
        StoredRecording read = Samples.read(new C3dWriter(84, true, 3, 0, 0, 100)
                .texts("POINT:LABELS", "Heel", "Knee", "LHipPower")
                .texts("POINT:ANGLES", "Knee")
                .bytes(1, 2, (frame, index) -> index % 4 == 2 ? frame : 0));
        assertThat(Samples.channel(read, "Heel.x").values()).containsExactly(Double.NaN, 0);
        assertThat(Samples.channel(read, "Knee.z").values()).containsExactly(0, 1);
        assertThat(Samples.channel(read, "LHipPower.z").values()).containsExactly(0, 1);
    }

    @Test
    void labelsGoOnInASecondParameter() {
        byte[] file = new C3dWriter(84, true, 257, 0, 0, 100)
                .texts(
                        "POINT:LABELS",
                        IntStream.range(0, 255).mapToObj(i -> "M" + i).toArray(String[]::new))
                .texts("POINT:LABELS2", "LHEE", "RHEE")
                .bytes(1, 1, (frame, index) -> index);
        assertThat(Samples.channel(Samples.read(file), "RHEE.z").values()).containsExactly(1026);
    }

    @Test
    void theEventsOfSeveralPeopleAreNotMixed() {
        StoredRecording read = Samples.read(onePoint()
                .texts("EVENT:LABELS", "LHS", "LHS")
                .texts("EVENT:SUBJECTS", "A", "B")
                .reals("EVENT:TIMES", 0, 0.1, 0, 0.2)
                .bytes(1, 50, (frame, index) -> 1));
        assertThat(read.events()).isEmpty();
        assertThat(read.remarks())
                .containsExactly(Remark.warning("the file's events belong to several people and were left out"));
    }

    @Test
    void aFileThatContradictsItselfIsRefused() {
        byte[] whole = Samples.c3d(84, true);
        assertThatThrownBy(() -> Samples.read(Arrays.copyOf(whole, whole.length - 1)))
                .hasMessageContaining("trial: ")
                .hasMessageContaining("declares 3 frames but ends after 2");
        assertThatThrownBy(
                        () -> Samples.read(onePoint().reals("POINT:FRAMES", 2e9).bytes(1, 5, (frame, index) -> 1)))
                .hasMessageContaining("ends after 5");
        assertThatThrownBy(() -> Samples.read(onePoint().word(2, 2).bytes(1, 5, (frame, index) -> 1)))
                .hasMessageContaining("different numbers of points");
        assertThatThrownBy(() -> Samples.read(onePoint().word(12, 0x4248).bytes(1, 5, (frame, index) -> 1)))
                .hasMessageContaining("POINT:RATE is 100.0 but the header says 50.0");
    }

    @Test
    void theExampleLeadsFromHeelMarkersToStrideTimes(@TempDir Path folder) throws IOException {
        // Each heel has its one minimum every 1.2 s.
        byte[] file = new C3dWriter(84, true, 2, 0, 0, 150)
                .texts("POINT:LABELS", "L.Heel", "R.Heel")
                .bytes(1, 3000, (frame, index) -> {
                    double phase = (frame + index / 4 * 90) % 180 / 180.0;
                    return 60
                            + (phase < 0.6
                                    ? 20 * phase
                                    : 12 * (1 - phase) / 0.4 + 150 * Math.sin(Math.PI * (phase - 0.6) / 0.4));
                });
        Files.write(Files.createDirectory(folder.resolve("data")).resolve("WBDS01walkT01.c3d"), file);
        Results results = new TestStudy(folder)
                .protocol(Files.readString(Path.of("../examples/heel-markers/study.yaml")))
                .run();
        assertThat(TestStudy.metric(results, "01", "stride_time/mean")).isCloseTo(1.2, within(1e-9));
    }
}
