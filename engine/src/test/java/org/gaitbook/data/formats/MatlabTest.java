package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files are written here byte by byte, after MathWorks' "MAT-File Format". */
class MatlabTest {

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static byte[] element(int type, byte[] data) {
        return buffer(8 + (type == 15 ? data.length : (data.length + 7) & -8))
                .putInt(type)
                .putInt(data.length)
                .put(data)
                .array();
    }

    private static byte[] array(int kind, String name, int rows, int columns, byte[]... content) {
        return element(
                14,
                join(
                        element(6, buffer(8).putInt(kind).array()),
                        element(5, buffer(8).putInt(rows).putInt(columns).array()),
                        element(1, Samples.bytes(name)),
                        join(content)));
    }

    private static byte[] matrix(String name, int rows, int columns, double... values) {
        ByteBuffer data = buffer(8 * values.length);
        Arrays.stream(values).forEach(data::putDouble);
        return array(6, name, rows, columns, element(9, data.array()));
    }

    private static byte[] file(int version, byte[]... variables) {
        return join(
                buffer(128)
                        .put(Samples.bytes("MATLAB 5.0 MAT-file"))
                        .putShort(124, (short) version)
                        .put(126, Samples.bytes("IM"))
                        .array(),
                join(variables));
    }

    private static byte[] compressed(byte[] variable) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(out)) {
            deflater.write(variable);
        }
        return element(15, out.toByteArray());
    }

    static byte[] sample() throws IOException {
        return file(
                0x100,
                compressed(matrix("strides", 3, 2, 1.25, 1.5, 1.75, 1.0, 1.1, 1.5)),
                matrix("fs", 1, 1, 50),
                array(
                        2,
                        "walk",
                        1,
                        1,
                        buffer(8).putInt(4 << 16 | 5).putInt(4).array(),
                        element(1, Samples.bytes("id\0\0obj\0ml\0\0all\0")),
                        array(4, "", 1, 2, element(16, Samples.bytes("P1"))),
                        array(17, "", 1, 1),
                        array(6, "", 1, 3, element(2, new byte[] {1, 2, (byte) 200})),
                        array(1, "", 1, 2, element(14, new byte[0]), matrix("", 2, 1, 7, Double.NaN))));
    }

    @Test
    void vectorsColumnsFieldsAndCellsBecomeChannels() throws IOException {
        StoredRecording read = Samples.read(sample());
        assertThat(read.channels())
                .extracting(StoredChannel::name)
                .containsExactly("strides.1", "strides.2", "walk.ml", "walk.all.2");
        assertThat(Samples.channel(read, "strides.2").values()).containsExactly(1.0, 1.1, 1.5);
        assertThat(Samples.channel(read, "walk.ml").values()).containsExactly(1, 2, 200);
        assertThat(Samples.channel(read, "walk.all.2").values()).containsExactly(7, Double.NaN);
        assertThat(read.remarks().toString()).contains("1 array not read");
    }

    @Test
    void aWideMatrixGivesItsRows() {
        StoredRecording read = Samples.read(file(
                0x100,
                matrix("acc", 2, 200, IntStream.range(0, 400).asDoubleStream().toArray())));
        assertThat(Samples.channel(read, "acc.row2").values()).hasSize(200).startsWith(1, 3, 5);
    }

    @Test
    void whatCannotBeReadIsRefusedWithARemedy() {
        assertThatThrownBy(() -> Samples.read(file(0x200)))
                .hasMessageContaining("version 7.3")
                .hasMessageContaining("'-v7'");
        assertThatThrownBy(() -> Samples.read(file(0x100, array(17, "table", 1, 1))))
                .hasMessageContaining("table2array");
        assertThatThrownBy(() -> Samples.read(file(0x100, matrix("x", 40_000, 40_000, 1))))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> Samples.read(file(0x100, array(1, "x", 40_000, 40_000))))
                .hasMessageContaining("damaged");
        byte[] nested = Stream.iterate(matrix("", 1, 1, 1), inner -> array(1, "c", 1, 1, inner))
                .skip(40)
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> Samples.read(file(0x100, nested))).hasMessageContaining("levels of nesting");
    }

    @Test
    void aMatrixServesAsATableOfStrides(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("P1.mat"), sample());
        Results results = new TestStudy(folder).protocol("""
                protocol: 1
                title: Strides
                data:
                  strides:
                    files: "{participant}.mat"
                    series: {stride_time: {column: strides.2, unit: s}}
                metrics:
                  stride_time: {type: variability, of: stride_time}
                """).run();
        assertThat(TestStudy.metric(results, "P1", "stride_time/mean")).isCloseTo(1.2, within(1e-12));
    }

    @Test
    void aFilePastTheLimitIsRefusedByItsDeclaredSizes() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(ByteBuffer.allocate(8).putInt(14).putInt(300 << 20).array());
        }
        ByteBuffer file = ByteBuffer.allocate(128 + 2 * (8 + packed.size()));
        file.put("MATLAB 5.0".getBytes(StandardCharsets.US_ASCII)).position(124).put(new byte[] {1, 0, 'M', 'I'});
        for (int variable = 0; variable < 2; variable++) {
            file.putInt(15).putInt(packed.size()).put(packed.toByteArray());
        }
        assertThatThrownBy(() -> Samples.read(file.array())).hasMessageContaining("more than 512 MB when expanded");
    }
}
