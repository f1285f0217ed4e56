package org.gaitbook.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.TestStudy;
import org.gaitbook.faults.Refusal;
import org.gaitbook.study.CheckedProtocol;
import org.gaitbook.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are closed forms. Before: 1, 2, 3, 4 (mean 2.5, SD 1.291, SE 0.645); after: 3, 5, 5, 7 (mean 5, SD
 * 1.633). The differences 2, 3, 2, 3 have the mean 2.5 and SE 0.2887, so t = 8.660 with 3 df: p = .00324, and the 95%
 * interval is 2.5 ± 3.182 SE.
 */
class PublishedTest {
    private static final String PAIR = "analysis: change, outcome: y, term: after - before, ";
    private static final String BEFORE = "outcome: y, where: {visit: before}, ";

    @TempDir
    Path folder;

    private TestStudy study(boolean simulated, String published) {
        return new TestStudy(folder)
                .file(
                        "y.csv",
                        "participant,visit,y,flat\na,before,1,1\nb,before,2,1\nc,before,3,1\nd,before,4,1\n"
                                + "a,after,3,1\nb,after,5,1\nc,after,5,1\nd,after,7,1\n")
                .file("study.yaml", """
                        protocol: 1
                        title: Two visits
                        design: {conditions: {visit: [before, after]}}
                        data: {simulated: %s, outcomes: {file: y.csv, variables: {y: {unit: s}, flat: {unit: s}}}}
                        analyses:
                          change: {type: paired_t, factor: visit}
                          model: {type: gee, predictors: [visit]}
                          icc: {type: reliability, factor: visit}
                        published:
                          source: A made-up paper
                          %s
                        """.formatted(simulated, published));
    }

    private Study open(boolean simulated, String published) {
        study(simulated, published);
        return Study.open(folder.resolve("study.yaml"), Optional.empty());
    }

    private String verdicts(String published) {
        open(false, published);
        return new TestStudy(folder)
                .run().reproduction().orElseThrow().groups().stream()
                        .flatMap(group -> group.lines().stream())
                        .flatMap(line -> line.parts().stream())
                        .map(part -> part.verdict().orElseThrow().name().substring(0, 1))
                        .collect(Collectors.joining());
    }

    /** M matches, W is within the uncertainty, D differs and N is not computed. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                BEFORE + "statistic: sd, value: 1.3 | M",
                BEFORE + "statistic: sd, value: 1.30 | D",
                BEFORE + "value: 3.1 (1.3), spread: sd | WM",
                BEFORE + "value: 3.2 (1.3), spread: sd | DM",
                BEFORE + "value: 3.2 ± 1.3, spread: se | WD",
                BEFORE + "value: 2500 ± 645, spread: se, scale: 1000 | MM",
                PAIR + "statistic: estimate, value: 2.4 (1.58 to 3.42) | WMM",
                PAIR + "statistic: p, value: .003, scale: 1000 | M",
                PAIR + "statistic: p, value: < .001 | D",
                PAIR + "statistic: p, value: .001 to .003 | M",
                PAIR + "statistic: p, value: not significant | D",
                "analysis: model, outcome: y, term: intercept, statistic: estimate, value: 2.50 | M",
                "analysis: change, outcome: flat, term: after - before, statistic: p, value: .5 | N"
            })
    void judgesByTheRule(String value, String expected) {
        assertThat(verdicts("values: [{" + value + "}]")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"5.0**, MMM", "5.0*, MMD", "5.0, MMD"})
    void expectsTheStrictestMark(String after, String expected) {
        assertThat(verdicts("tables: {t: {rows: {y: [2.5, " + after + "]}, marks: [{symbol: '*', analysis: change,"
                        + " factor: visit}, {symbol: '**', analysis: change, factor: visit, below: 0.01}]}}"))
                .isEqualTo(expected);
    }

    @Test
    void readsColumnsOfStatistics() {
        assertThat(verdicts("tables: {t: {analysis: change, term: after - before, spread: se, marks: ['*'],"
                        + " columns: [estimate, t, p], rows: {y: [2.50 (0.29)*, none, < .01]}}}"))
                .isEqualTo("MMMM");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "values: [{outcome: yy, value: 1}] | 'yy' is not one outcome",
                "values: [{outcome: y, where: {visit: befor}, value: 1}] | Did you mean 'before'",
                "values: [{analysis: chang, outcome: y, value: 1}] | Did you mean 'change'",
                "values: [{analysis: change, outcome: y, term: before - after, statistic: p, value: 1}] | after - before",
                "values: [{analysis: model, outcome: y, term: visits, statistic: p, value: 1}] | Did you mean 'visit'",
                "values: [{analysis: icc, outcome: y, term: icc31, statistic: p, value: 1}] | has no term 'icc31'",
                "values: [{" + PAIR + "statistic: pp, value: 1}] | no statistic 'pp'",
                "values: [{" + PAIR + "statistic: t, value: 1 (0 to 2)}] | no statistic 't_ci_low'",
                "values: [{" + PAIR + "where: {visit: after}, statistic: p, value: 1}] | no result for after alone",
                "values: [{outcome: y, value: 1 (2)}] | spread: sd",
                "values: [{outcome: y, value: 1 s}] | not a printed value",
                "values: [{outcome: y, value: significant}] | said of a p value",
                "tables: {t: {rows: {y: [1]}}} | 1 value for 2 columns",
                "tables: {t: {rows: {y: [1, 2*]}}} | has a sign"
            })
    void refusesWhatNamesNoResult(String published, String message) {
        assertThatThrownBy(() -> open(false, published))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("study.yaml:11")
                .hasMessageContaining(message);
    }

    @Test
    void countsOnTheTerminalAndJudgesNoSimulatedCohort() {
        String published = "tables: {t: {rows: {y: [2.5, 5.10]}}}";
        String out = folder.resolve("out").toString();
        String protocol = folder.resolve("study.yaml").toString();
        TestStudy study = study(false, published);
        assertThat(TestStudy.main("run", protocol, "--out", out).out()).contains("of 2, 1 matching", "1 differing");
        assertThat(study.read("out/published.csv")).contains("t,,y,visit=after,,mean,5.10,5,s,differs,");
        assertThat(study.read("out/report.html")).contains("Differs", "rounds to the printed digits");

        Reproduction simulated = study(true, published).run().reproduction().orElseThrow();
        assertThat(simulated.summary()).contains("for reference only");
        assertThat(simulated.groups().get(0).lines())
                .allMatch(line -> line.parts().get(0).verdict().isEmpty());
    }

    @Test
    void theShippedPaperNamesItsResults() {
        PublishedSection published = CheckedProtocol.read(Path.of("../protocols/treadmill-vs-overground.yaml"))
                .protocol()
                .published();
        assertThat(published.tables().get("table_3").rows()).hasSize(18);
    }

    @Test
    void gradesOfOneTestAreJudgedTogetherHoweverTheyNameTheirReference(@TempDir Path own) {
        // The differences 11 to 15 give t(4) = 18.4 by hand, and so p < .01.
        TestStudy graded = new TestStudy(own).protocol("""
                design: {conditions: {visit: [before, after]}}
                data: {outcomes: v.csv}
                analyses: {change: {type: paired_t, factor: visit}}
                published:
                  source: X
                  tables:
                    t:
                      marks:
                        - {symbol: "*", analysis: change, factor: visit}
                        - {symbol: "**", analysis: change, factor: visit, against: before, below: 0.01}
                      rows: {width: [0, 13**]}
                """);
        StringBuilder rows = new StringBuilder("participant,visit,width\n");
        for (int i = -2; i <= 2; i++) {
            rows.append("P%d,before,%d%nP%d,after,%d%n".formatted(i + 3, i, i + 3, 13 + 2 * i));
        }
        graded.file("v.csv", rows.toString()).command("run");
        assertThat(graded.read("out/published.csv")).containsOnlyOnce(",mark,").doesNotContain("differs");
    }
}
