package org.gaitbook.hypotheses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The differences in speed are 1, 2, 3, 4 and 5, so t(4) = 3 / √0.5 and p = 0.013236 (SciPy's ttest_1samp). Those in
 * width sum to 0, and sway has no value after.
 */
class HypothesisTest {
    private static final String RULE = "analysis: change, term: after - before, ";

    @TempDir
    Path folder;

    private TestStudy study(String more) {
        StringBuilder table = new StringBuilder("participant,visit,speed,width,sway\n");
        for (int i = 1; i <= 5; i++) {
            table.append(i + ",before," + i + ",10," + i + "\n" + i + ",after," + 2 * i + "," + (7 + i) + ",\n");
        }
        return new TestStudy(folder).file("values.csv", table.toString()).protocol("""
                design: {conditions: {visit: [before, after]}}
                data: {outcomes: values.csv}
                analyses: {change: {type: paired_t, factor: visit}}
                """ + more);
    }

    private TestStudy ruled(String rule) {
        return study("hypotheses: {h: {statement: It changes., rules: {" + rule + "}}}");
    }

    private Support verdict(String rule) {
        return ruled(RULE + rule).run().hypotheses().get(0).verdict();
    }

    @Test
    void weighsDirectionThresholdAndSignificance() {
        assertThat(verdict("outcomes: speed, direction: positive")).isEqualTo(Support.SUPPORTED);
        assertThat(verdict("outcomes: speed, direction: negative")).isEqualTo(Support.NOT_SUPPORTED);
        assertThat(verdict("outcomes: speed, above: 2.9, below: 3.1")).isEqualTo(Support.SUPPORTED);
        assertThat(verdict("outcomes: speed, above: 3")).isEqualTo(Support.NOT_SUPPORTED);
        assertThat(verdict("outcomes: width, below: 1")).isEqualTo(Support.NOT_SUPPORTED);
        assertThat(verdict("outcomes: width, below: 1, significance: ignored")).isEqualTo(Support.SUPPORTED);
    }

    @Test
    void aMissingResultMattersOnlyWhereItCouldChangeTheVerdict() {
        assertThat(verdict("outcomes: [speed, sway]")).isEqualTo(Support.NOT_TESTABLE);
        assertThat(verdict("outcomes: [width, sway]")).isEqualTo(Support.NOT_SUPPORTED);
        assertThat(verdict("outcomes: [speed, sway], require: any")).isEqualTo(Support.SUPPORTED);
        assertThat(verdict("outcomes: [width, sway], require: any")).isEqualTo(Support.NOT_TESTABLE);
    }

    @Test
    void usesTheFamilysP() {
        HypothesisResult result = study(
                        "families: {f: {analyses: [change], outcomes: [speed, width], correction: holm}}\n"
                                + "alpha: 0.02\nhypotheses: {h: {statement: Faster., rules: {" + RULE
                                + "outcomes: speed}}}")
                .run()
                .hypotheses()
                .get(0);
        assertThat(result.evidence().get(0).p().orElseThrow()).isCloseTo(2 * 0.013236, within(1e-5));
        assertThat(result.verdict()).isEqualTo(Support.NOT_SUPPORTED);
    }

    /** Width has the same mean at both visits, so the model drops the visit. */
    @Test
    void aDroppedTermHasFailed() {
        TestStudy study = ruled("analysis: change, outcomes: width, term: visit");
        study.protocol(study.read("study.yaml")
                .replace("paired_t, factor: visit", "gee, predictors: [visit], drop_if_not_significant: [visit]"));
        HypothesisResult result = study.run().hypotheses().get(0);
        assertThat(result.verdict()).isEqualTo(Support.NOT_SUPPORTED);
        assertThat(result.evidence().get(0).note()).contains("dropped");
    }

    @Test
    void refusesARuleThatNamesNoResult() {
        Map.of(
                        RULE + "outcomes: sped",
                        "'sped' is not an outcome",
                        RULE + "direction: positive",
                        "names no result",
                        "analysis: change, outcomes: speed, term: before - after",
                        "has no term",
                        RULE + "outcomes: speed, statistic: F, above: 1",
                        "gives no statistic 'F'",
                        RULE + "outcomes: speed, statistic: p, direction: positive",
                        "never negative",
                        RULE + "outcomes: speed, direction: negative, above: 1",
                        "no value is",
                        "outcomes: speed, above: 1",
                        "no p value")
                .forEach((rule, message) -> {
                    TestStudy.Exit exit = ruled(rule).command("check");
                    assertThat(exit.status()).as(rule).isEqualTo(2);
                    assertThat(exit.err()).contains("study.yaml:4", message);
                });
    }

    @Test
    void reportsTheVerdictEverywhere() {
        TestStudy study = ruled(RULE + "outcomes: [speed, sway], require: any, direction: positive");
        assertThat(study.command("run").out()).contains("Hypotheses: H1 supported.");
        assertThat(study.read("out/report.html")).contains("Hypotheses: H1 supported.", "The results that decide H1");
        assertThat(study.read("out/hypotheses.csv"))
                .contains("h,It changes.,supported,1,true,change,speed,,after - before,estimate,3,0.01323");
    }
}
