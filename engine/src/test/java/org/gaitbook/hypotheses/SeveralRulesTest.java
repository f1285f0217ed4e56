package org.gaitbook.hypotheses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaitbook.FivePeople.refusal;
import static org.gaitbook.FivePeople.rows;
import static org.gaitbook.FivePeople.run;
import static org.gaitbook.FivePeople.study;

import java.nio.file.Path;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The results are those listed in {@link org.gaitbook.FivePeople}. */
class SeveralRulesTest {

    private static final String CHANGE = "analysis: change, term: after - before, ";

    @TempDir
    Path folder;

    /** R 4.2's pwr.t.test(d = 0.5, power = 0.8, type = "paired") gives n = 33.4, so 34. */
    @Test
    void rulesJoinByAllOrAnyAndBoundsAreStrict() {
        TestStudy study =
                run(study(folder, """
                analyses:
                  change: {type: paired_t, factor: visit}
                  size: {type: sample_size, test: paired_t, effect: 0.5}
                hypotheses:
                  both: {statement: A., rules: [HOLDS, FAILS]}
                  either: {statement: B., require: any, rules: [FAILS, HOLDS]}
                  open: {statement: C., require: any, rules: [FAILS, {CHANGE outcomes: sway}]}
                  at_bound: {statement: D., rules: {outcomes: speed, where: {visit: before}, statistic: median, below: 3, significance: ignored}}
                  planned: {statement: E., rules: {analysis: size, statistic: n, above: 33, below: 35, significance: ignored}}
                """.replace("HOLDS", "{CHANGE outcomes: speed, statistic: ci_low, above: 1}")
                        .replace("FAILS", "{CHANGE outcomes: speed, statistic: ci_high, below: 4.9}")
                        .replace("CHANGE ", CHANGE)));
        assertThat(rows(study, "hypotheses.csv", "hypothesis", "verdict", "rule_met"))
                .containsExactly(
                        "both|not_supported|true",
                        "both|not_supported|false",
                        "either|supported|false",
                        "either|supported|true",
                        "open|not_testable|false",
                        "open|not_testable|",
                        "at_bound|not_supported|false",
                        "planned|supported|true");
        assertThat(study.read("out/report.html"))
                .contains(
                        "supported if each",
                        "supported if at least one",
                        "lower confidence limit",
                        "upper confidence limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CHANGE outcomes: speed, significance: ignored | asks for nothing
            CHANGE outcomes: speed, statistic: t | nothing is asked of 't'
            analysis: size, statistic: n, above: 1 | this result has no p value
            """)
    void aRuleThatCannotDecideIsRefused(String rule, String message) {
        assertThat(refusal(study(folder, """
                analyses: {change: {type: paired_t, factor: visit}, size: {type: sample_size, test: paired_t, effect: 0.5}}
                hypotheses: {h: {statement: A., rules: {%s}}}
                """.formatted(rule.replace("CHANGE ", CHANGE)))))
                .contains("study.yaml:7", message);
    }
}
