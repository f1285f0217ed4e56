package org.gaitbook.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.draft.Inspection;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Span;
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
    void aPacketCounterThatSkipsIsReportedUntilItTimesTheSamples() {
        String table = "\"PacketCounter\",\"V\"/7,1/8,2/9,3/12,6/13,7";
        assertThat(read(table, RATE).remarks())
                .singleElement()
                .extracting(Remark::text)
                .asString()
                .contains("skips 2 samples, first at line 5", "time: {column: PacketCounter, unit: 10 ms}");
        assertThat(values(read(table, RATE + ", time: {column: PacketCounter, unit: 10 ms}")))
                .containsExactly(new double[] {1, 2, 3, 4, 5, 6, 7}, within(1e-9));
        assertThat(read("Counter,V/65534,1/65535,2/0,3/1,4", RATE).remarks()).isEmpty();
        assertThat(read("Counter,V/0,1/10,2/20,3/x,4", RATE).remarks()).isEmpty();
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

    @Test
    void oneBlankAmongTwoHundredIsBridgedAndCounted() {
        String rows =
                IntStream.range(0, 200).mapToObj(i -> "/" + (i == 50 ? "" : i)).collect(Collectors.joining());
        Recording recording = read("V" + rows, RATE);
        assertThat(values(recording))
                .containsExactly(IntStream.range(0, 200).asDoubleStream().toArray(), within(1e-9));
        assertThat(recording.remarks()).containsExactly(Remark.note("1 missing sample bridged"));
    }

    @Test
    void holdsStatedUnitsAgainstTheProtocol() {
        assertThat(read("t,V/ms,g/0,1/10,2", STAMPED).remarks()).isEmpty();
        assertThat(read("V (left)/1/2", RATE, "column: 1").remarks()).isEmpty();
        assertThat(values(read("t,V/ms,mg/0,1000/10,2000", STAMPED, "column: V, scale: 0.001")))
                .containsExactly(1, 2);
        assertThat(read("t,V/s,g/0,1/10,2", STAMPED).remarks())
                .singleElement()
                .asString()
                .contains("time in s");
        for (String table : List.of("t,V/ms,mg/0,1/10,2", "t,V [mg]/0,1/10,2")) {
            assertThatThrownBy(() -> read(table, STAMPED, "column: 2"))
                    .hasMessageContainingAll("in mg", "scale: 0.001");
        }
    }

    @Test
    void inspectReadsUnitRowsAndDateTimesAndNamesDoubtfulCommas() {
        Inspection units = inspect("Time;V/ms;g/0;1/10;1/20;1");
        assertThat(units.time()).contains(new TimeColumn("Time", new TimeColumn.Tick(0.001)));
        assertThat(units.channels().get(1).unit()).contains("g");
        Inspection dated = inspect("when,V/2024-02-01 13:05:00.00,1/2024-02-01 13:05:00.02,1/2024-02-01 13:05:00.04,1");
        assertThat(dated.channels().get(1).rateHz()).hasValueCloseTo(50.0, within(1e-6));
        assertThatThrownBy(() -> inspect("a;b/1,082;1,301/1,104;1,322")).hasMessageContaining("add a 0");
    }

    private Inspection inspect(String table) {
        new TestStudy(folder).file("a.csv", table.replace('/', '\n'));
        return Inspection.of(folder.resolve("a.csv"));
    }

    @Test
    void theRemedyForDoubtfulCommasWorks() {
        assertThatThrownBy(() -> read("t;V/0;1,082/10;1,104", STAMPED)).hasMessageContaining("add a 0");
        assertThat(values(read("t;V/0;1,0820/10;1,104", STAMPED))).containsExactly(1.082, 1.104);
    }

    @Test
    void flagsAGridThatRoundedStampsBias() {
        String table = "t,V"
                + IntStream.rangeClosed(0, 296)
                        .mapToObj(i -> "/" + Math.round(i / 0.296) + ",1")
                        .collect(Collectors.joining());
        String time = "time: {column: t, unit: ms}";
        assertThat(read(table, time).remarks()).singleElement().asString().contains("333.3 Hz", "296", "'rate'");
        assertThat(read(table, "rate: 296 Hz, " + time).remarks()).isEmpty();
    }

    @Test
    void flagsARateThatContradictsTheTimeColumn() {
        assertThat(read("t,V/0,0/20,0/40,0", STAMPED).remarks())
                .extracting(Remark::flag)
                .containsExactly(Optional.of(Flag.RATE));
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
