package org.gaitbook.displays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaitbook.FivePeople.refusal;
import static org.gaitbook.FivePeople.run;
import static org.gaitbook.FivePeople.study;

import java.nio.file.Path;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The p values are those listed in {@link org.gaitbook.FivePeople}. */
class MarksInTablesTest {

    private static final String ANALYSES = """
            analyses:
              zero: {type: one_sample_t, by: [visit]}
              pooled: {type: one_sample_t}
              near: {type: one_sample_t, by: [visit], equivalence: 1}
              change: {type: paired_t, factor: visit}
            """;

    @TempDir
    Path folder;

    /** The marks of a row's cells, such as "*|" for a mark on the first of two. */
    private static String marks(TestStudy study, String table, String row) {
        String line = study.read("out/tables/" + table + ".csv")
                .lines()
                .filter(each -> each.startsWith(row))
                .findFirst()
                .orElseThrow();
        return line.substring(line.indexOf(',') + 1).replaceAll("[^*†,]", "").replace(',', '|');
    }

    @Test
    void aCellGetsTheStrictestMarkOfEachTest() {
        TestStudy study = run(study(folder, ANALYSES + """
                report:
                  tables:
                    own:
                      caption: Against zero
                      rows: [speed, width, sway]
                      marks: [{symbol: "*", analysis: zero}, {symbol: "**", analysis: zero, below: 0.01}]
                    both:
                      caption: Two tests
                      rows: [speed, width, sway]
                      marks:
                        - {symbol: "*", analysis: zero}
                        - {symbol: "†", analysis: change, factor: visit, against: after, below: 0.01}
                """));
        assertThat(marks(study, "own", "Speed")).isEqualTo("*|*");
        assertThat(marks(study, "own", "Width")).isEqualTo("|**");
        assertThat(marks(study, "own", "Sway")).isEqualTo("*|");
        assertThat(study.read("out/tables/own.html")).containsOnlyOnce("Tested in every cell: Speed; Width.");
        assertThat(marks(study, "both", "Speed")).isEqualTo("*|*");
        assertThat(marks(study, "both", "Width")).isEqualTo("†|*");
        assertThat(study.read("out/tables/both.html")).contains("Not tested in every cell: Sway.");
    }

    /** Bonferroni's bound, which Holm's equals for tied p values: 2 × 0.0132 is above 0.02. */
    @Test
    void aMarkOnOneCellFollowsItsFamily() {
        TestStudy study = run(study(folder, ANALYSES + """
                families: {f: {analyses: [zero], outcomes: [speed], correction: holm}}
                report: {tables: {own: {caption: Own, rows: [speed, sway], marks: [{symbol: "*", analysis: zero, below: 0.02}]}}}
                """));
        assertThat(marks(study, "own", "Speed")).isEqualTo("|");
        assertThat(marks(study, "own", "Sway")).isEqualTo("*|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            across: [visit] | analysis: change | stands for a one_sample_t
            across: [visit] | analysis: near | stands for a one_sample_t
            across: [visit] | analysis: zero, against: after | stands for a one_sample_t
            across: [visit] | analysis: pooled | treat visit differently
            across: [visit] | analysis: zero, factor: visit | does not compare the levels of visit
            across: [visit] | analysis: change, factor: visit, against: aftr | has no level 'aftr'
            across: [visit], where: {visit: after} | analysis: change, factor: visit | shows one level of visit
            """)
    void aMarkThatItsAnalysisCannotDecideIsRefused(String layout, String mark, String message) {
        String table = "{caption: T, rows: [speed], " + layout + ", marks: [{symbol: x, " + mark + "}]}";
        assertThat(refusal(study(folder, ANALYSES + "report: {tables: {t: " + table + "}}")))
                .contains("study.yaml:11", message);
    }
}
