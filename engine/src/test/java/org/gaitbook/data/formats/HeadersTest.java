package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaitbook.data.SavedFiles.content;
import static org.gaitbook.data.SavedFiles.utf8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.gaitbook.data.PlainClock;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.text.HeaderRates;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.draft.ChannelSummary;
import org.gaitbook.draft.Inspection;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands above and between the rows of a table. Expected values are those written into the made-up files. */
class HeadersTest {

    private static final String ACTIGRAPH = "------------ Data File Created By ActiGraph GT3X+ ActiLife v6.13.3"
            + " date format M/d/yyyy at 50 Hz  Filter Normal -----------~Serial Number: X0~Start Time 10:00:00~"
            + "Epoch Period (hh:mm:ss) 00:00:00~Current Battery Voltage: 4,1     Mode = 12~--------------------~";

    @TempDir
    Path folder;

    private static TextTable table(String text, String... wanted) {
        return new TextTable(content(utf8(text.replace('~', '\n'))), List.of(wanted));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("~"));
    }

    private Inspection inspect(String text) {
        new TestStudy(folder).file("a.csv", text.replace('~', '\n'));
        return Inspection.of(folder.resolve("a.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,v~0,1~#~# EVENT A - COUNT 1~#~1,2~2,3~# end",
                "# v, in volts~t,v~# begins~0,1~% a, b, c, d~1,2~// pause~2,3",
                "# t,v~0,1~#2024-01-02~1,2~2,3",
                "#t,v~#s,mV~0,1~1,2~# speed changed, 7~2,3",
                "# the column v is in volts~t v~0 1~# 7~1 2~#trial 2 starts~2 3",
                "% t v~0 1~1 2~%%%%%%~2 3",
                "t;v~0,5;1~# 1.5~1,5;2~########~2,5;3",
                "t\tv~0\t1~# note\t~1\t2~2\t3"
            })
    void commentsArePassedOver(String text) {
        for (String column : List.of("v", "2")) {
            TextTable table = table(text, column);
            assertThat(table.numbers(table.require(List.of(column)), false).values()[0])
                    .containsExactly(1, 2, 3);
        }
        assertThat(table(text).header()).hasSize(2).endsWith("v");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#12,a,1",
                "# 12,a,",
                "#12",
                "#N/A,a,1",
                "#REF!,,",
                "#left,a,",
                "# left foot,a,b",
                "% stance,a,62"
            })
    void dataThatBeginsLikeACommentStays(String row) {
        assertThat(table("id,group,v~# one value per id, please~P1,a,1~" + row + "~P2,b,2", "id", "value")
                        .rows())
                .extracting(each -> each.text(0))
                .containsExactly("P1", row.replaceFirst(",.*", ""), "P2");
    }

    @Test
    void aMissingSampleIsNoComment() {
        assertThat(table("v~1~#N/A~# note~3", "v").numbers(new int[] {0}, false).values()[0])
                .containsExactly(1, Double.NaN, 3);
        assertThatThrownBy(() -> table("v~1~#DIV/0!~3", "v").numbers(new int[] {0}, false))
                .hasMessageContaining(":3: '#DIV/0!'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`# Sampling rate: 100 Hz`|100",
                "Sample Rate (Hz),102.4,,|102.4",
                "Rate,100,100|100",
                "SamplingFrequency=1.5e2|150",
                "sample_rate_hz: 128|128",
                "% Fs = 1 kHz|1000",
                "Abtastrate;51,2 Hz|51.2",
                "\"Sampling frequency\",\"1,000 Hz\"|1000",
                "Low-pass 20 Hz, sampled at 200Hz|200",
                "FREQUENCY\t120|120",
                "60 samples per second|60",
                "Sampling interval: 10 ms|100",
                "dt = 0.005 s|200",
                "// {\"sampling rate\": 1000, \"bits\": 16}|1000",
                "type,frequency,count~record,1500,9|1500"
            })
    void findsAStatedRate(String head, double hertz) {
        assertThat(table(head + "~a,b,c~1.5,2,3~1.5,2,3~1.5,2,3", "a", "b")
                        .statedRates()
                        .certain()
                        .orElseThrow())
                .isCloseTo(hertz, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Heart rate: 72",
                "Rate: 72 bpm",
                "time,FS10,FS 2",
                "Low-pass: frequency 20 Hz",
                "Frequency: 1.8 Hz",
                "Cut-off frequency: 20 Hz",
                "Filter,50 Hz",
                "50 Hz notch",
                "Metronome 2 Hz",
                "Step frequency 1.8",
                "Baud rate 9600",
                "Offset 12",
                "Sample time: 10:30:00",
                "Frames: 900"
            })
    void otherFrequenciesAreNoRate(String head) {
        assertThat(HeaderRates.in(head).hertz()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rate: 100 Hz||100|false",
                "Rate: 100 Hz|rate: 80 Hz,|80|true",
                "Walk, 100 Hz|rate: 80 Hz,|80|true",
                "Rate: 102.4 Hz|rate: 100 Hz,|100|true",
                "Rate: 148.148 Hz|rate: 148 Hz,|148|false",
                "Rate: 100 Hz|time: {column: t, unit: ms},|100|false",
                "Rate: 50 Hz|time: {column: t, unit: ms},|100|true"
            })
    void aStatedRateIsFollowedOrHeldAgainstTheProtocol(String head, String timing, double hertz, boolean flagged) {
        SignalSource source = new TestStudy(folder)
                .protocol("data: {signals: {files: '{participant}.csv', " + (timing == null ? "" : timing)
                        + " channels: {V: {column: v, unit: g}}}}")
                .file("P1.csv", "t,v\n")
                .open()
                .protocol()
                .data()
                .signals();
        TextTable table = table(head + "~v,t~" + rows(20, i -> "1," + 10 * i), "v", "t");
        List<Remark> remarks = new ArrayList<>();
        Clock clock = PlainClock.of(table, table.numbers(new int[] {0, 1}, false), source, folder, remarks);
        assertThat(clock.rateHz()).isEqualTo(hertz);
        assertThat(remarks)
                .flatExtracting(remark -> remark.flag().stream().toList())
                .isEqualTo(flagged ? List.of(Flag.RATE) : List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Accelerometer X,Accelerometer Y,Accelerometer Z~|0.012,-1.004,0.100",
                "''|0.012,-1.004,0.100",
                "''|\"0,012\",\"-1,004\",\"0,100\"",
                "''|02.01.2024 10:00:00,0@0;0,012;-1,004;0,100",
                "Timestamp,Accelerometer X,Accelerometer Y,Accelerometer Z~|1/2/2024 10:00:00.0@0,0.012,-1.004,0.100"
            })
    void readsRawActiGraphExports(String header, String row) {
        Inspection found = inspect(ACTIGRAPH + header + rows(4, i -> row.replace("@", "" + 2 * i)));
        ChannelSummary vertical = found.axes().orElseThrow().vertical();
        assertThat(found.remarks()).isEmpty();
        assertThat(vertical.name()).isEqualTo("Accelerometer Y");
        assertThat(vertical.unit()).contains("g");
        assertThat(vertical.samples()).isEqualTo(4);
        assertThat(vertical.rateHz()).hasValue(50);
        assertThat(vertical.mean()).hasValue(-1.004);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00:01:00", "00.00.15", "0:00:01"})
    void epochCountsAreRefused(String period) {
        assertThatThrownBy(() -> inspect(ACTIGRAPH.replace("00:00:00", period) + "1,2,3~4,5,6"))
                .hasMessageContaining("epoch counts");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"sep=,\"~S_Timestamp_Unix_CAL,X,S_GSR,~ms,m/(s^2),furlongs,",
                "Shimmer,Shimmer,Shimmer~Timestamp,X,GSR~CAL,CAL,RAW~mSecs,m/(sec^2)*,no units",
                "time,X,GSR~[ms],m·s⁻²,kOhms"
            })
    void readsRowsOfUnits(String head) {
        Inspection found = inspect(head + "~" + rows(9, i -> (1_600_000_000_000L + 10 * i) + ",9.75,3"));
        ChannelSummary x = found.channels().get(1);
        assertThat(x.name()).isEqualTo("X");
        assertThat(Units.ACCELERATION.factor(x.unit().orElseThrow())).hasValue(1);
        assertThat(x.rateHz()).hasValue(100);
        assertThat(x.samples()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsTrignoDiscover(boolean decimalCommas) {
        String text = "Application:, Trigno Discover (2)~Collection Length (seconds):, 1~Hip (1), , Foot (2), ~"
                + "sensor mode: 1, , sensor mode: 1~ACC X Time Series (s), ACC X (G), ACC X Time Series (s), ACC X (G)~"
                + ", 200.0 Hz, , 100.0 Hz~, 0.005 s, , 0.01 s, , Type, Name~"
                + "0, 1.5, 0, 2.5, , General, E1~0.005, 1.5, 0.01, 2.5~0.01, 1.5, , ~0.015, 1.5";
        List<ChannelSummary> channels = inspect(
                        decimalCommas ? text.replace(',', ';').replace('.', ',') : text)
                .channels();
        assertThat(List.of(channels.get(1), channels.get(3)))
                .extracting(one -> one.name() + " " + one.unit().orElseThrow() + " "
                        + one.rateHz().orElseThrow() + " " + one.samples() + " "
                        + one.mean().orElseThrow())
                .containsExactly("Hip (1): ACC X (G) g 200.0 4 1.5", "Foot (2): ACC X (G) g 100.0 2 2.5");
    }

    @Test
    void readsTrignoDiscoverWithoutTimes() {
        Inspection found = inspect("Application:, Trigno Discover (1)~Hip (1),~sensor mode: 1,~EMG 1 (mV), ACC X (G)~"
                + "200 Hz, 100 Hz~1, 2~1, 2~1,~1,");
        assertThat(found.channels())
                .extracting(one -> one.durationSeconds().orElseThrow())
                .containsExactly(0.02, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 1", "'', 1, 1", "77, 1, 1", "0, 0, 0"})
    void aClockThatStandsStillGivesWayToCounting(String stamp, int packetStep, long lost) {
        Inspection found = inspect("// Update Rate: 100.0Hz~PacketCounter\tSampleTimeFine\tAcc_X~"
                + rows(20, i -> packetStep * (i < 10 ? i : i + 1) + "\t" + stamp + "\t9.5") + "~// stopped");
        ChannelSummary x = found.channels().get(2);
        assertThat(found.remarks()).noneMatch(remark -> remark.flag().isPresent());
        assertThat(x.lost()).isEqualTo(lost);
        assertThat(x.durationSeconds().orElseThrow()).isCloseTo((20 + lost) / 100.0, within(1e-12));
    }
}
