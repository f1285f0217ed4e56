package org.gaitbook.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.quality.SeriesChecks;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The faults are planted in made-up data, so their values and times are known. */
class DropoutTest {
    @TempDir
    Path folder;

    private static double heel(int i) {
        return 0.2 + 0.1 * Math.sin(i / 17.0);
    }

    @Test
    void flagsZerosCodesAndFrozenValuesWithTheirTimes() {
        assertThat(signal("unit: m", i -> i >= 200 && i < 245 ? 0 : heel(i)))
                .singleElement()
                .asString()
                .contains("2.00–2.45 s", "missing: [0]");
        assertThat(signal("unit: mm, scale: 1000", i -> i == 300 ? -999 : heel(i)))
                .singleElement()
                .asString()
                .contains("3.00–3.01 s", "missing: [-999]");
        assertThat(signal("unit: m", i -> heel(i >= 200 && i < 245 ? 200 : i)))
                .singleElement()
                .asString()
                .contains("freezes", "2.00–2.45 s");
    }

    /** Two sines of 60 and 20 samples, held from a lesser peak until that peak comes again. */
    @Test
    void flagsAFreezeThatBeginsAndEndsAtATurningPoint() {
        IntFunction<Object> wave = i -> Math.sin(Math.PI * i / 30) + 2 * Math.cos(Math.PI * i / 10) + i * 1e-7;
        assertThat(signal("unit: g", wave)).isEmpty();
        assertThat(signal("unit: g", i -> wave.apply(i >= 220 && i < 280 ? 220 : i)))
                .singleElement()
                .asString()
                .contains("freezes", "2.20–2.80 s");
    }

    @Test
    void declaredCodesBecomeGaps() {
        assertThat(signal("unit: m, missing: 0", i -> i >= 200 && i < 245 ? 0 : heel(i)))
                .containsExactly(
                        "45 values of h stored as 0 taken as missing",
                        "1 gap too long to bridge (0.45 s in all) left out");
    }

    @Test
    void aCodeMayBeText() {
        assertThat(signal("unit: m, missing: lost", i -> i == 300 ? "LOST" : heel(i)))
                .containsExactly("1 value of h stored as \"lost\" taken as missing", "1 missing sample bridged");
    }

    @Test
    void passesOverPlatesSwitchesStandingFeetAndCoarseSensors() {
        assertThat(signal("unit: N", i -> i % 100 < 60 ? 600 + 1000 * heel(i) : 0))
                .isEmpty();
        assertThat(signal("unit: V", i -> i % 100 < 60 ? 5 : 0)).isEmpty();
        assertThat(signal("unit: m", i -> Math.max(0.2, heel(i)))).isEmpty();
        assertThat(signal("unit: deg", i -> Math.rint(15 * Math.sin(i / 40.0)))).isEmpty();
        assertThat(signal("unit: m", i -> heel(i / 20 * 20))).isEmpty();
    }

    @Test
    void codesInStrideTablesDoNotMaskEachOther() {
        IntFunction<Object> cell = i -> i % 2 == 0 ? 999 : i == 1 ? -99 : i == 3 ? 13.5 : 1 + heel(i);
        assertThat(strides("", cell))
                .satisfiesExactly(
                        codes -> assertThat(codes).contains("21 kept strides", "(999, -99)", "'missing'"),
                        outlier -> assertThat(outlier).contains("1 kept stride", "(13.5)"));
        assertThat(strides(", missing: [999, -99, 13.5, lost]", i -> i == 5 ? "lost" : cell.apply(i)))
                .hasSize(2)
                .anyMatch(text -> text.startsWith("23 values of stride_length"))
                .anyMatch(text -> text.startsWith("23 strides left out"));
    }

    private List<String> signal(String keys, IntFunction<Object> cell) {
        SignalSource source =
                Examples.read(SignalSource.class, "{files: x, rate: 100 Hz, channels: {h: {column: b, " + keys + "}}}");
        List<Dropout> dropouts = new ArrayList<>();
        Recording read = SignalReader.read(table(1000, cell), Optional.empty(), source, dropouts);
        return texts(read.remarks(), Dropout.flags(dropouts, read.signals()));
    }

    private List<String> strides(String keys, IntFunction<Object> cell) {
        StrideSource source = Examples.read(
                StrideSource.class,
                "{files: x, series: {stride_time: {column: a, unit: s}, stride_length: {column: b, unit: m" + keys
                        + "}}}");
        Walk walk = Walk.of(Examples.FILE, StrideReader.read(table(40, cell), source));
        return texts(walk.remarks(), SeriesChecks.of(walk, source));
    }

    private static List<String> texts(List<Remark> read, List<Remark> flags) {
        return Stream.concat(read.stream(), flags.stream()).map(Remark::text).toList();
    }

    private DataFolder.Content table(int rows, IntFunction<Object> cell) {
        new TestStudy(folder)
                .file(
                        "p.csv",
                        IntStream.range(0, rows)
                                .mapToObj(i -> "1.1," + cell.apply(i) + "\n")
                                .collect(Collectors.joining("", "a,b\n", "")));
        return new DataFolder(folder).read(folder.resolve("p.csv"));
    }
}
