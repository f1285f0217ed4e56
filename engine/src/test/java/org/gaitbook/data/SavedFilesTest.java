package org.gaitbook.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaitbook.data.SavedFiles.content;
import static org.gaitbook.data.SavedFiles.gzip;
import static org.gaitbook.data.SavedFiles.number;
import static org.gaitbook.data.SavedFiles.row;
import static org.gaitbook.data.SavedFiles.utf8;
import static org.gaitbook.data.SavedFiles.word;
import static org.gaitbook.data.SavedFiles.workbook;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.gaitbook.data.cohort.IdentifierRule;
import org.gaitbook.data.tables.OutcomeReader;
import org.gaitbook.data.tables.OutcomeSource;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.FileBytes;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.protocol.yaml.YamlReader;
import org.gaitbook.recording.GivenEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those written in each table, where "~" ends a line. */
class SavedFilesTest {

    private static final String HEADER = row(2, word("A2", "participant"), word("B2", "V"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        t;V~0;1,5~1;-2,25                     | V | 1.5   | -2.25
        t;V~0;1,234~1;2,5                     | V | 1.234 | 2.5
        t;V~0,01;1,234~0,02;2,345             | V | 1.234 | 2.345
        t;V~0;1.234,5~1;−2,5                  | V | 1234.5 | -2.5
        t,V~0,"1,5"~1,"2,5"                   | V | 1.5   | 2.5
        t,V~0,"1,234.5"~1,2.5                 | V | 1234.5 | 2.5
        t;V;note~0;1.234;1,2~1;2.5;           | V | 1.234 | 2.5
        V~1,5~2,5                             | V | 1.5   | 2.5
        0,1 1,5~0,2 2,5                       | 1 | 0.1   | 0.2
        t V~0 1,5~1 2,5                       | 2 | 1.5   | 2.5
        sep=,~1,5~2,5                         | 1 | 1     | 2
        sep=;~t;V~0;1,5~1;2                   | V | 1.5   | 2
        Walk~~t,v ,~s,m/s^2,~0,1.5,~~1,2,     | V | 1.5   | 2
        t,V~[s],[g]~0,1.5~1,2                 | 2 | 1.5   | 2
        t,V~-,-~0,1.5~1,2                     | V | 1.5   | 2
        t,V~-,-~0,1.5~1,2                     | 2 | 1.5   | 2
        Rate,100~t,V~0,1.5~1,2~2,NA           | 2 | 1.5   | 2
        `# V,t~1.5,0~2,1`                     | V | 1.5   | 2
        t, "V"~0, "1.5"~1, "2"                | V | 1.5   | 2
        V~2024-02-01 23:59:59.99~2024-02-02 00:00:00.01     | V | 0 | 0.02
        V~2024-03-31T01:59:59+01:00~2024-03-31T03:00:00+02:00 | V | 0 | 1
        V;t~01.02.2024 10:00:00,5;1~01.02.2024 10:00:01,25;1 | V | 0 | 0.75
        V~01/02/2024 11:59:59 PM~01/03/2024 12:00:01 AM     | V | 0 | 2
        V~23:59:59:990~00:00:00:010                         | V | 0 | 0.02
        """)
    void reads(String table, String column, double first, double second) {
        assertThat(Arrays.copyOf(column(table, column), 2))
                .containsExactly(new double[] {first, second}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        t;V~0;1,234~1;2,345            | V | :2: '1,234' in column 'V' could have a decimal mark or
        t;V~0;1.234~1;2,5              | V | :2: '1.234' in column 'V' could have a decimal mark or
        t,V~0,"1,234"~1,2.5            | V | :2: '1,234' in column 'V' could have a decimal mark or
        t;V~0;1.5~1;2,5                | V | :3: '2,5' in column 'V' has another decimal mark
        1,5~2,5                        | 1 | :1: the commas in '1,5'
        t,V~0,1,1,5~0,2,2,5            | 2 | :2: the commas in
        1,0,52,-1,31~2,0,05,1,2        | 3 | :2: the commas in
        n,V~1,1.5~2,2.5~Total,4        | V | :4: the row 'Total'
        V~lost~1~2                     | V | :2: 'lost'
        V~01/02/2024 10:00:00~02/02/2024 10:00:00 | V | :3: '02/02/2024 10:00:00' in column 'V' could have the day
        V~10:00:00~5                   | V | :3: '5' in column 'V' is not a date and time
        """)
    void refuses(String table, String column, String message) {
        assertRefused(() -> column(table, column), "a.csv" + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void readsEachEncodingInsideGzip(String encoding) throws IOException {
        byte[] stored = gzip("participant,V\r\nZoé,1\r\n".getBytes(Charset.forName(encoding)));
        DataFolder.Content content = new DataFolder(folder).read(Files.write(folder.resolve("a.gz"), stored));
        assertThat(new TextTable(content, List.of("V")).rows().get(0).text(0)).isEqualTo("Zoé");
        assertThat(content.input().sha256()).isEqualTo(Sha256.of(stored));
    }

    @Test
    void anUnknownCodePageStopsOnlyItsText() {
        TextTable.Row row = new TextTable(
                        content("id,V\nИванов,2".getBytes(Charset.forName("windows-1251"))), List.of("V"))
                .rows()
                .get(0);
        assertThat(row.number(1)).isEqualTo(2);
        assertRefused(() -> row.text(0), "Save the file as UTF-8");
    }

    @Test
    void eventsAreNeverTakenForHeelStrikesUnasked() {
        assertThat(events("time,event,foot~1,Heel strike,L~2,toe-off,R"))
                .extracting(GivenEvent::kind)
                .containsExactly(GivenEvent.Kind.HEEL_STRIKE, GivenEvent.Kind.TOE_OFF);
        assertThat(events("n,time~1,1.5~2,2.5")).extracting(GivenEvent::kind).containsOnly(GivenEvent.Kind.HEEL_STRIKE);
        assertRefused(() -> events("time,label~1,HS~2,TO"), "the column 'label'");
        assertRefused(() -> events("time,code~1,1~2,2~3,1"), "the column 'code'");
        assertRefused(() -> events("time~ms~1000~2000"), "the times are in ms");
    }

    @Test
    void aWorkbookKeepsIdentifiersAndRowNumbers() throws IOException {
        String rows = HEADER
                + row(3, word("A3", "007"), number("B3", "1.234", 0))
                + row(4, number("A4", "8", 1), number("B4", "0.30000000000000004", 0))
                + row(6, number("A6", "9", 0), number("B6", "45413", 2))
                + row(7, word("A7", "x"), "<c r='B7' t='e'><v>#DIV/0!</v></c>")
                + row(8, word("A8", "y"), "<c r='B8'><f>B3*2</f></c>");
        List<TextTable.Row> read = new TextTable(content(workbook(0, "", rows)), List.of("V")).rows();
        assertThat(read).extracting(each -> each.text(0)).containsExactly("007", "008", "9", "x", "y");
        assertThat(read.subList(0, 2)).extracting(each -> each.number(1)).containsExactly(1.234, 0.3);
        assertRefused(() -> read.get(2).number(1), ":6: '2024-05-01");
        assertRefused(() -> read.get(3).number(1), ":7: '#DIV/0!'");
        assertRefused(() -> read.get(4).number(1), ":8: '=B3*2'");
    }

    @Test
    void theProtocolChoosesAmongSheets() throws IOException {
        String other = HEADER + row(3, word("A3", "a"), number("B3", "1", 0));
        Files.write(folder.resolve("a.xlsx"), workbook(0, other, other.replace(">1<", ">2.5<")));
        OutcomeSource source =
                new OutcomeSource("a.xlsx", "s1", "participant", null, Map.of(), null, null, null, Map.of());
        TestStudy study = new TestStudy(folder).protocol("data: {outcomes: a.xlsx}");
        assertRefused(study::run, "the sheets S0, S1");
        assertThat(OutcomeReader.read(
                                new DataFolder(folder),
                                List.of(source),
                                null,
                                new OutcomeReader.Request(
                                        study.open().protocol().design(),
                                        IdentifierRule.EXACT,
                                        false,
                                        List.of(),
                                        trial -> true))
                        .values())
                .extracting(value -> value.value().orElseThrow())
                .containsExactly(2.5);
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(1_000_000_001);
        }
        assertRefused(() -> new DataFolder(folder).read(huge), "limit of 1000 MB");
        assertRefused(() -> FileBytes.yaml(huge), "limit of 1 MB");
        Path packed = Files.write(folder.resolve("a.gz"), gzip(new byte[1_000_001]));
        assertRefused(() -> FileBytes.yaml(packed), "expands to more than the limit of 1 MB");
        DataFolder.Content padded = content(workbook(201, HEADER));
        assertRefused(() -> new TextTable(padded, List.of("V")), "limit of 200 MB");
        for (int columns : new int[] {10_001, 100_000}) {
            assertRefused(() -> column("V" + ",a".repeat(columns - 1) + "~1", "V"), "limit of 10000");
        }
    }

    @Test
    void refusesYamlThatIsTooDeepOrRepeatsItself() {
        assertRefused(() -> yaml("[".repeat(100_000)), "deeper than 40");
        assertRefused(() -> yaml("a: &a [*a]"), "deeper than 40");
        assertRefused(() -> yaml("a: &a [1]\nb: [" + "*a, ".repeat(1001) + "]"), "more than 1000 aliases");
        String doubling = IntStream.range(0, 30)
                .mapToObj(i -> "k" + i + ": &a" + (i + 1) + " [*a" + i + ", *a" + i + "]\n")
                .collect(Collectors.joining("", "k: &a0 [1]\n", ""));
        assertRefused(() -> yaml(doubling), "more than 200000 values");
    }

    @Test
    void readsYamlAsPeopleSaveIt() throws IOException {
        Path file = Files.write(
                folder.resolve("a.yaml"),
                "```yaml\r\na:\u00A0Zoe\u0301\r\n```\r\n".getBytes(Charset.forName("UTF-16")));
        assertThat(YamlReader.read(FileBytes.yaml(file), "a.yaml", new ArrayList<>())
                        .toString())
                .contains("text=a,", "text=Zoé,");
        assertThat(yaml("a: [0,5, 1,5]")).singleElement().asString().contains("decimal comma");
        assertThat(yaml("a: [0,5,1]\nb: [1, 2]")).isEmpty();
    }

    private static List<Fault> yaml(String text) {
        List<Fault> faults = new ArrayList<>();
        YamlReader.read(text, "a.yaml", faults);
        return faults;
    }

    private static List<GivenEvent> events(String table) {
        return EventReader.read(content(utf8(table.replace('~', '\n'))));
    }

    private static double[] column(String text, String column) {
        TextTable table = new TextTable(content(utf8(text.replace('~', '\n'))), List.of(column));
        return table.numbers(table.require(List.of(column)), true).values()[0];
    }

    private static void assertRefused(Runnable reading, String message) {
        assertThatThrownBy(reading::run).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }
}
