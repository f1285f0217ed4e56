package org.gaitbook.analyses.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Table;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the analyses of groups and categories work with the rest of a protocol. StatisticsCasesTest has their numbers. */
class ClassificationStudyTest {
    private static final Path CASE = Path.of("src/test/resources/org/gaitbook/study/statistics/classification");

    @TempDir
    Path folder;

    private TestStudy with(String more) throws IOException {
        return new TestStudy(folder)
                .file("people.csv", Files.readString(CASE.resolve("people.csv")))
                .protocol(Files.readString(CASE.resolve("protocol.yaml")) + more + "\n");
    }

    @Test
    void theParticipantTableShowsThePValueThatDecides() throws IOException {
        Results results = with("report: {participants: {tests: [sex, aid]}}").run();
        String pearson = Digits.p(TestStudy.statistic(results, "sex", "participant/sex", "", "history", "p"));
        String fisher = Digits.p(TestStudy.statistic(results, "aid", "participant/aid", "", "site", "p_fisher"));
        assertThat(results.displays().participants().rows())
                .map(row -> row.stream()
                        .map(Table.Entry::text)
                        .filter(text -> !text.isEmpty())
                        .toList())
                .contains(
                        List.of("Sex", "Pearson's χ² test (history)", pearson),
                        List.of("Aid", "Fisher's exact test (site)", fisher));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[participant/aid]"})
    void aStatisticsTableShowsATestOfCounts(String outcomes) throws IOException {
        Results results = with("report: {tables: {counts: {type: statistics, caption: Aids, analyses: [aid], "
                        + "outcomes: " + outcomes + ", terms: {site: Site}, statistics: [df, p]}}}")
                .run();
        String fisher = Digits.p(TestStudy.statistic(results, "aid", "participant/aid", "", "site", "p_fisher"));
        Table table = results.displays().tables().get(0);
        assertThat(table.rows())
                .map(row -> row.stream().map(Table.Entry::text).toList())
                .containsExactly(List.of("Aid", "4", fisher));
        assertThat(table.notes()).contains("The p value is that of Fisher's exact test.");
    }

    @Test
    void anUnrelatedNoteDoesNotHideThatARuleNamesNoStatistic() throws IOException {
        TestStudy study = with("""
                hypotheses:
                  h: {statement: s, rules: [{analysis: ranked, outcomes: [cv], term: speed, direction: negative}]}
                """);
        assertThat(study.command("run").status()).isZero();
        assertThat(study.read("out/hypotheses.csv")).contains("not_testable", "gives no statistic 'estimate'", "rho");
    }

    @Test
    void aTermBesideAnInteractionSaysWhereItHolds() throws IOException {
        TestStudy study = with("""
                  slopes: {type: gee, outcomes: [cv], predictors: [history, speed], interactions: ["history:speed"]}
                families:
                  all: {analyses: [slopes], correction: holm}
                report:
                  tables: {b: {type: statistics, caption: Slopes, analyses: [slopes], terms: {speed: Slope}}}
                  grant:
                    results: [{analysis: slopes, outcome: cv, term: speed, statistic: estimate}]
                """);
        assertThat(study.command("run", "--report", "grant").status()).isZero();
        assertThat(study.read("out/grant.html")).containsIgnoringCase("speed where history is none");
        assertThat(study.read("out/report.html")).contains("“Slope” is speed where history is none.");
    }

    @Test
    void aHypothesisMayNameACategory() throws IOException {
        TestStudy study = with("""
                hypotheses:
                  aids: {statement: Sites differ, rules: [{analysis: aid, outcomes: [participant/aid], term: site}]}
                report:
                  grant:
                    results:
                      - {analysis: partial, outcome: cv, term: speed, statistic: r}
                      - {analysis: aid, outcome: participant/aid, term: site, statistic: cramers_v}
                """);
        assertThat(study.command("run", "--report", "grant").status()).isZero();
        assertThat(study.read("out/hypotheses.csv")).contains("not_supported", "participant/aid");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"  x: {type: roc, factor: site}\" | Choose two in 'where'",
                "\"  x: {type: roc, factor: site, where: {history: none}}\" | Choose two in 'where'",
                "\"  x: {type: logistic_model, predicts: site, where: {history: none}}\" | Choose two in 'where'",
                "\"  x: {type: chi_square, of: participant/age, factor: site}\" | not a characteristic with levels",
                "\"  x: {type: welch_t, factor: history, outcomes: [participant/sex]}\" | is not an outcome",
                "\"  x: {type: logistic_model, predicts: history, covariates: [history]}\" | what the model predicts",
                "\"  x: {type: gee, predictors: [site], interactions: [site]}\" | is not an interaction",
                "\"  x: {type: gee, predictors: [site], interactions: [site:history]}\" | is not in 'predictors'",
                "\"  x: {type: gee, predictors: [site, cv, score], interactions: [site:cv:score]}\" | Add cv:score",
                "report: {participants: {tests: [screen]}} | tests no characteristic",
                "hypotheses: {h: {statement: s, rules: [{analysis: crude, outcomes: [speed], term: speed,"
                        + " statistic: odds_ratio, direction: positive}]}} | never negative"
            })
    void refusesWhatHasNoMeaning(String more, String message) throws IOException {
        assertThatThrownBy(with(more)::run).hasMessageContaining(message);
    }
}
