package org.gaitbook.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaitbook.FivePeople.refusal;
import static org.gaitbook.FivePeople.rows;
import static org.gaitbook.FivePeople.run;
import static org.gaitbook.FivePeople.study;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The computed values are those listed in {@link org.gaitbook.FivePeople}. */
class PrintedFormsTest {

    private static final String ANALYSES = "analyses: {change: {type: paired_t, factor: visit}}\n";

    @TempDir
    Path folder;

    private TestStudy published(String keys) {
        return study(folder, ANALYSES + "published:\n  source: A made-up paper\n" + keys.indent(2));
    }

    /** The median speed before is exactly 3. */
    @Test
    void onlyAClosedBoundIncludesItsEnd() {
        List<String> expected = List.of(
                "<= 3|matches",
                "<= 2.9|differs",
                "< 3|differs",
                "> 3|differs",
                "> 2.9|matches",
                ">= 3|matches",
                ">= 3.1|differs",
                "2 to 4|matches",
                "3.1 to 4.0|differs",
                "1.0 to 2.9|differs");
        StringBuilder values = new StringBuilder("values:\n");
        expected.forEach(
                each -> values.append("  - {outcome: speed, where: {visit: before}, statistic: median, value: '"
                        + each.split("\\|")[0] + "'}\n"));
        assertThat(rows(run(published(values.toString())), "published.csv", "published", "verdict"))
                .isEqualTo(expected);
    }

    @Test
    void rangesIntervalsAndScalesAreJudgedAsPrinted() {
        TestStudy study = run(published("""
                values:
                  - {analysis: change, outcome: speed, term: after - before, statistic: p, value: .001 to .013}
                  - {analysis: change, outcome: speed, term: after - before, statistic: p, value: not significant}
                  - {analysis: change, outcome: speed, term: after - before, statistic: estimate, value: 2.0 (1.0 to 2.9)}
                  - {analysis: change, outcome: speed, term: after - before, statistic: estimate, value: 4.0 (3.1 to 5.0)}
                  - {outcome: speed, where: {visit: before}, scale: 100, unit: cm/s, value: 300}
                """));
        assertThat(rows(study, "published.csv", "published", "verdict"))
                .containsExactly(
                        ".001 to .013|matches",
                        "not significant|differs",
                        "2.0|differs",
                        "1.0|matches",
                        "2.9|differs",
                        "4.0|differs",
                        "3.1|differs",
                        "5.0|matches",
                        "300|matches");
        assertThat(rows(study, "published.csv", "unit")).endsWith("cm/s");
    }

    @Test
    void aMarkWithNoTestIsNotComputed() {
        TestStudy study = run(published("""
                tables:
                  t:
                    marks:
                      - {symbol: "*", analysis: change, factor: visit}
                      - {symbol: "**", analysis: change, factor: visit, below: 0.01}
                    rows: {speed: [3, 6**], width: [0, 13**], sway: [3, 4*]}
                """));
        assertThat(rows(study, "published.csv", "statistic", "outcome", "verdict"))
                .filteredOn(row -> row.startsWith("mark"))
                .containsExactly("mark|speed|differs", "mark|width|matches", "mark|sway|not_computed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            values: [] | holds no value
            values: [{outcome: speed, value: 3 (-1), spread: sd}] | negative SD or SE
            values: [{outcome: speed, value: 4 to 2}] | higher end first
            values: [{outcome: speed, value: 3 (4 to 2)}] | higher end first
            tables: {t: {marks: [{symbol: x, analysis: change}], rows: {speed: [3, 6]}}} | needs both
            """)
    void aValueThatCannotBeJudgedIsRefused(String keys, String message) {
        assertThat(refusal(published(keys))).contains(message);
    }
}
