package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gaitbook.output.ResultFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole studies of made-up outcomes, from protocol to statistics.csv. The expected values come from R 4.2.2. */
class StatisticsCasesTest {
    private static final Path CASES = Path.of("src/test/resources/org/gaitbook/study/statistics");

    @ParameterizedTest
    @ValueSource(strings = {"classification", "gee", "gee-interactions", "mixed-anova", "two-sessions", "two-within"})
    void agreesWithR(String name, @TempDir Path out) throws IOException {
        Path folder = CASES.resolve(name);
        ResultFiles.write(
                Study.open(folder.resolve("protocol.yaml"), Optional.empty()).run(new Workers(1, Progress.SILENT)),
                out);
        Map<List<String>, List<NamedCsvRecord>> found =
                rows(out.resolve("statistics.csv")).stream().collect(Collectors.groupingBy(StatisticsCasesTest::key));
        List<NamedCsvRecord> expected = rows(folder.resolve("expected-statistics.csv"));
        assertThat(expected).isNotEmpty();
        SoftAssertions softly = new SoftAssertions();
        for (NamedCsvRecord row : expected) {
            List<NamedCsvRecord> own = found.getOrDefault(key(row), List.of());
            softly.assertThat(own).as("%s", key(row)).hasSize(1);
            own.forEach(actual -> softly.assertThat(number(actual, "value"))
                    .as("%s", key(row))
                    .isCloseTo(number(row, "value"), within(number(row, "tolerance"))));
        }
        softly.assertAll();
    }

    private static List<NamedCsvRecord> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            return csv.stream().toList();
        }
    }

    private static List<String> key(NamedCsvRecord row) {
        return Stream.of("analysis", "outcome", "stratum", "term", "statistic")
                .map(row::getField)
                .toList();
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}
