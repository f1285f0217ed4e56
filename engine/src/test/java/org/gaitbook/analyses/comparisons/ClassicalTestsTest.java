package org.gaitbook.analyses.comparisons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaitbook.Examples;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.faults.Refusal;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The t tests, rank tests and correlations as whole analyses. tests.R writes the expected values with R 4.2.2. */
class ClassicalTestsTest {

    /** Levels a, b, c are apart by "/". For a correlation, the two are the outcomes x and y. */
    private static Finding analyse(String keys, String data) {
        String[] columns = data.split("/", -1);
        boolean groups = keys.matches("(student|welch|mann|kruskal).*");
        boolean correlation = keys.startsWith("correlation");
        List<String> levels = List.of("a", "b", "c").subList(0, Math.max(2, columns.length));
        Design design = Examples.read(Design.class, (groups ? "groups" : "conditions") + ": {level: " + levels + "}");
        Map<String, Participant> people = new LinkedHashMap<>();
        List<OutcomeTable.Value> values = new ArrayList<>();
        for (int c = 0; c < columns.length; c++) {
            String[] column = columns[c].split(" ", -1);
            Cell cell = Cell.ALL.with("level", levels.get(correlation ? 0 : c));
            for (int i = 0; i < column.length; i++) {
                String id = (groups ? levels.get(c) : "P") + i;
                people.put(id, new Participant(id, groups ? cell : Cell.ALL, Map.of(), Map.of()));
                if (!column[i].equals("NA")) {
                    values.add(new OutcomeTable.Value(
                            new Trial(id, cell), 0, correlation && c == 0 ? "x" : "y", Double.parseDouble(column[i])));
                }
            }
        }
        OutcomeTable table = new OutcomeTable(
                design,
                List.of(Examples.Y, new Outcome("x", "Speed", "", "m/s")),
                List.copyOf(people.values()),
                values);
        return Examples.read(AnalysisEntry.class, "{outcomes: y, type: " + keys + "}")
                .run("main", table, 0.05, 1)
                .findings()
                .get(0);
    }

    @ParameterizedTest(name = "{index} {0}")
    @CsvFileSource(resources = "tests.csv", delimiter = '|')
    void agreesWithR(String keys, String data, String expected) {
        List<Finding.Row> rows = analyse(keys, data).rows();
        Map<String, Double> found = new HashMap<>();
        rows.get(rows.size() - 1).values().forEach((statistic, value) -> found.put(statistic.name(), value));
        String[] words = expected.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            double value = Double.parseDouble(words[i + 1]);
            double tolerance =
                    Double.isFinite(value) ? 1e-7 * Math.abs(value) + (words[i].startsWith("p") ? 0 : 1e-8) : 0;
            assertThat(found.get(words[i])).as(words[i]).isCloseTo(value, within(tolerance));
        }
    }

    /** The rank p values are 2/2³, 2/4! and 2/C(6, 3). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        wilcoxon, factor: level | 1 2 3/2 4 6 | by the exact test, V = 6, p = .250, rank-biserial r = 1.00, n = 3.
        wilcoxon, factor: level | 0.1 0.2 0.7/0.2 0.3 0.9 | by the normal approximation, V = 6
        wilcoxon, factor: level | 1 2 3/1 4 6 | without 1 zero difference
        wilcoxon, factor: level | 1 2 3/1 2 3 | no participant's two values differ
        mann_whitney, factor: level | 1 2 3/4 5 1e15 | by the exact test, U = 9, p = .100
        correlation, with: x, method: spearman | 1 2 3 4/1 4 9 16 | p = .083 (exact), n = 4.
        correlation, with: x | 1 2 3 NA 5/2 4 6 1 10 | r(2) = 1.00, p < .001, n = 4.
        correlation, with: y | 1 2 3/1 2 4 | not correlated with itself
        kruskal_wallis, factor: level | 1 2/3 4/NA | has no value
        paired_t, factor: level, equivalence: 9 | 1 2 3/2 4 6 | within −9 to 9 m, was shown
        paired_t, factor: level, equivalence: 1 | 1 2 3/2 4 6 | within −1 to 1 m, was not shown
        paired_t, factor: level, alternative: less, correction: holm | 1 2 3/2 4 6 | one-sided p
        """)
    void saysWhatItDid(String keys, String data, String words) {
        assertThat(analyse(keys, data).statement().orElseThrow().text()).contains(words);
    }

    @Test
    void givesNoIntervalThatLacksItsConfidence() {
        Finding.Row row = analyse("wilcoxon, factor: level", "1 2 3 4 5/2 4 6 8 10")
                .rows()
                .get(0);
        assertThat(row.value(Statistic.CI_LOW)).isEmpty();
        assertThat(row.note()).contains("too few values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        correction: tukey | Write holm or bonferroni
        equivalence: [2, 1] | gives no range
        equivalence: 0 | gives no range
        equivalence: 1, alternative: less | Remove 'alternative'
        """)
    void refusesOptionsWithNoMeaning(String keys, String remedy) {
        assertThatThrownBy(() -> analyse("paired_t, factor: level, " + keys, "1 2/3 5"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(remedy);
    }
}
