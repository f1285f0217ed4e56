package org.gaitbook.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.gaitbook.faults.Refusal;
import org.gaitbook.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals are straight lines, so the interpolated values are known exactly. In the tables, "/" ends a line. */
class SignalReaderTest {
    private static final String RATE = "rate: 100 Hz";
    private static final String STAMPED = "rate: 100 Hz, time: {column: t, unit: ms}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,V/0,1/1,2/2,3",
                "\uFEFFV/1/2/3/",
                "Walk 3, sensor 2//t;v/0;1/1;2/2;3",
                "t\tV\r/0\t1\r/1\t2\r/2\t3\r/",
                "\"\",\"V\"/\"1\",1/\"2\",2/\"3\",3",
                "# t V W/0  1 9/1  2 9/2  3 9",
                "t,V,/0,1,/1,,/2,3,",
                "V/1//3",
                "V/1/NaN/3"
            })
    void readsTheUsualLayouts(String table) {
        assertThat(values(read(table, RATE))).containsExactly(1, 2, 3);
    }

    @Test
    void scalesAndFlipsANumberedColumn() {
        assertThat(values(read("0,1/0,2", RATE, "column: 2, scale: 2, flip: true")))
                .containsExactly(-2, -4);
    }

    @Test
    void timeCountsFromTheFirstRowEvenIfItIsMissing() {
        assertThat(read("NaN,NaN/NaN,NaN/1,1/2,2/3,3", RATE, "column: 1")
                        .signals()
                        .span())
                .isEqualTo(new Span(2, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        t,V/0,0/9,9/21,21/30,30/40,40           |
        t,V/0,0/10,10/20,20/30,30/40,40/,/,     |
        t,V/0,0/10,10/20,20/40,40               | 1 missing sample bridged
        t,V/0,0/10,10/10,99/20,20/30,30/40,40   | 1 row with a repeated time stamp left out
        t,V/0,0/10,10/900,99/20,20/30,30/40,40  | 1 row with a time stamp out of order left out, from line 4
        t,V/9:00:00,0/9:00:00.01,10/9:00:00.02,20/9:00:00.03,30/9:00:00.04,40 |
        t,V/65516,0/65526,10/0,20/10,30/20,40   |
        """)
    void putsStampedRowsOnAnEvenGridAndSaysWhatItDid(String table, String remark) {
        Recording recording = read(table, STAMPED);
        assertThat(values(recording)).containsExactly(new double[] {0, 10, 20, 30, 40}, within(1e-9));
        assertThat(recording.remarks().stream().map(Remark::text).toList())
                .isEqualTo(Stream.ofNullable(remark).toList());
    }

    @Test
    void aLongGapIsLeftOutWithAWarning() {
        Recording recording = read("t,V/0,0/10,0/20,0/500,0/510,0/520,0", STAMPED);
        assertThat(recording.signals().measured()).containsExactly(new Span(0, 3), new Span(50, 53));
        assertThat(recording.remarks()).extracting(Remark::weight).containsExactly(Remark.Weight.WARNING);
    }

    @Test
    void warnsOfAWrongUnitOfTime() {
        assertThat(read("t,V/0,0/10,0/20,0", "time: {column: t, unit: s}").remarks())
                .singleElement()
                .asString()
                .contains("time.unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        t,V/0,1/10,lost/20,3          | :3: 'lost' in column 'V' is not a number
        t,W/0,1/10,2                  | :1: there is no column 'V'
        t;V/0;1,500/10;2,500          | :2: '1,500' in column 'V' could have
        t,V/0,1,5/10,2,5              | :2: the row has 3 cells
        t,V/0,g/0,1/10,2              | :2: 'g'
        t,V/0,1/10,2/20               | :4: the row '20' has 1 cell
        t,V,note/0,1,/10,2,"oh/20,3,  | :3: a quote opens
        t (ms) V W/0 1 9/10 2 9       | :2: the row has 3 cells under a header of 4
        t,V,V/0,1,1/10,2,2            | :1: columns 2 and 3 are both named
        t,V/30,1/40,1/0,1/10,1        | :4: time goes back
        t,V/0,1/0,2/0,3/10,4          | :2: 2 of the 4 time stamps repeat
        t,V/0,/10,                    | : the column of channel V is empty
        t,V                           | : the file has fewer than 2 rows
        """)
    void refusesWhatItCouldMisread(String table, String message) {
        assertThatThrownBy(() -> read(table, STAMPED))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("a.csv" + message);
    }

    private Recording read(String table, String timing) {
        return read(table, timing, "column: V");
    }

    private Recording read(String table, String timing, String column) {
        Study study = new TestStudy(folder)
                .file("a.csv", table.replace('/', '\n'))
                .protocol("data: {signals: {files: '{participant}.csv', " + timing + ", channels: {V: {unit: g, "
                        + column + "}}}}")
                .open();
        return SignalReader.read(
                study.folder().read(folder.resolve("a.csv")),
                Optional.empty(),
                study.protocol().data().signals());
    }

    private static double[] values(Recording recording) {
        return recording.signals().channel("V").values();
    }
}
