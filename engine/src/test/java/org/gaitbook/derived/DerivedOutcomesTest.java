package org.gaitbook.derived;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked by hand. */
class DerivedOutcomesTest {

    private static final String PROTOCOL = """
            design: {groups: {arm: [a]}, conditions: {task: [single, dual]}}
            data:
              participants: {file: p.csv, characteristics: {leg: {column: leg, unit: m}}}
              outcomes: {file: o.csv, variables: {speed: {unit: m/s}, cv: {}}}
            derived:
              half: {formula: c / 2, let: {c: cost}}
              cost:
                formula: 100 * (s - d) / s
                let: {s: {outcome: speed, where: {task: single}}, d: {outcome: speed, where: {task: dual}}}
              scaled: {formula: v / l, let: {v: speed, l: participant/leg}}
              log: {formula: ln(cv), let: {cv: cv}}
            analyses:
              costs: {type: describe, outcomes: [half]}
              task: {type: paired_t, factor: task}
            hypotheses:
              h: {statement: A cost., rules: [{outcomes: [half], above: 0, significance: ignored}]}
              g: {statement: Steadier., rules: [{analysis: task, outcomes: [cv], term: dual - single}]}
            """;

    @TempDir
    Path folder;

    private TestStudy study(String protocol) {
        return new TestStudy(folder)
                .protocol(protocol)
                .file("p.csv", "participant,leg\nA,0.5\nB,1\nC,1\n")
                .file("o.csv", """
                        participant,task,speed,cv
                        A,single,2,1
                        A,dual,1.5,2
                        B,single,1,3
                        B,dual,0.5,0
                        C,single,1,2
                        """);
    }

    @Test
    void valuesReasonsAndMethods() {
        TestStudy study = study(PROTOCOL);
        // C's absent row counts as blank, and so leaves all four without a value.
        assertThat(study.command("run").err()).contains("5 derived values could not be computed");
        assertThat(study.read("out/metrics.csv"))
                .containsOnlyOnce("A,a,,,cost,25,,")
                .contains(
                        "B,a,,,half,25,,",
                        "A,a,dual,,scaled,3,,",
                        "B,a,dual,,log,,,ln(0) has no finite value",
                        "C,a,,,cost,,,there is no value of speed [m/s] when task is dual",
                        "C,a,dual,,scaled,,,there is no value of speed [m/s]");
        Results results = study.run();
        assertThat(TestStudy.statistic(results, "costs", "half", "", "", "mean"))
                .isCloseTo(18.75, within(1e-12));
        assertThat(results.analyses().get(1).findings())
                .map(finding -> finding.outcome().name())
                .containsExactly("speed", "cv", "scaled", "log");
        assertThat(results.methods().metrics())
                .contains("Scaled was derived for each participant, at each level of task, as v / l, where v is speed"
                        + " [m/s]; l is leg [m].");
        assertThat(results.methods().statistics().get(0)).doesNotContain("averaging");
    }

    @Test
    void anOutcomeThatLacksAConditionIsNeitherSplitByItNorSaidToBeAveragedOverIt() {
        TestStudy study = study(PROTOCOL.replace("analyses:\n", """
                analyses:
                  split: {type: describe, by: [task]}
                  r: {type: correlation, outcomes: [cost], with: speed, by: [task]}
                """));
        Results results = study.run();
        assertThat(results.analyses().get(0).findings())
                .extracting(finding -> finding.outcome().name())
                .containsOnly("speed", "cv", "scaled", "log");
        assertThat(results.analyses().get(1).findings()).hasSize(2);
        study.command("run");
        assertThat(study.read("out/report.html"))
                .contains("Cost. Large markers")
                .doesNotContain("averaged over task");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c / 2             | k / 2                 | study.yaml:6: 'k' is not a name under 'let'
            {c: cost}         | {c: cots}             | 'cots' is not one outcome
            s: {outcome: speed | s: {outcome: half    | half needs cost needs half
            {task: dual}      | {arm: a}              | 'arm' is a group
            {task: dual}      | {task: triple}        | 'triple' is not a level
            log: {            | cv: {                 | 'cv' is
            factor: task}     | factor: task, outcomes: cost} | cannot be tested
            describe, outcomes | describe, by: [task], outcomes | would count one result several times
            """)
    void checkFindsFaults(String from, String to, String message) {
        TestStudy.Exit exit = study(PROTOCOL.replace(from, to)).command("check");
        assertThat(exit.status()).isEqualTo(2);
        assertThat(exit.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 * (s - d) | 100 * (d - s) | true
            speed: {unit: m/s} | speed: {column: cv, unit: m/s} | true
            ln(cv) | sqrt(cv) | false
            """)
    void aChangeToAFormulaOrItsInputsIsADeviationOfWhatNeedsIt(String from, String to, boolean touched) {
        study(PROTOCOL).command("lock");
        Results results = study(PROTOCOL.replace(from, to)).run();
        assertThat(results.deviations().all()).hasSize(1);
        assertThat(results.hypotheses()).map(each -> each.exploratory()).containsExactly(touched, false);
    }

    @Test
    void aVariableOfOneOfSeveralTablesTouchesOnlyWhatNeedsIt() {
        String two = PROTOCOL.replace(
                "{file: o.csv, variables: {speed: {unit: m/s}, cv: {}}}",
                "[{file: o.csv, variables: {speed: {unit: m/s}}}, {file: o.csv, variables: {cv: {}}}]");
        study(two).command("lock");
        assertThat(study(two.replace("m/s}", "m/s, missing: 2}")).run().hypotheses())
                .map(each -> each.exploratory())
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({"'[pre, post]', true", "post, false"})
    void aBaselineThatIsAlsoAnalysedGetsACaution(String visits, boolean cautioned) {
        Results results = new TestStudy(folder)
                .protocol("""
                        design: {conditions: {visit: [pre, post]}}
                        data: {outcomes: {file: o.csv, variables: {speed: "speed_{visit}"}}}
                        derived: {before: {formula: v, let: {v: {outcome: speed, where: {visit: pre}}}}}
                        analyses:
                          fit: {type: linear_model, outcomes: [speed], covariates: [before], where: {visit: %s}}
                          all: {type: describe}
                        """.formatted(visits))
                .file("o.csv", "participant,speed_pre,speed_post\nA,1,2\nB,2,2\nC,3,5\nD,4,4\n")
                .run();
        assertThat(results.warnings().stream().anyMatch(each -> each.contains("'pre' are both analysed")))
                .isEqualTo(cautioned);
        assertThat(results.methods().statistics().get(1))
                .contains("over visit, for the outcomes that have such levels");
    }

    @Test
    void thePlanPrintsTheFormulaWithoutData() {
        TestStudy study = study(PROTOCOL.replace(", variables: {speed: {unit: m/s}, cv: {}}", ""));
        assertThat(study.command("plan", "--out", folder.resolve("plan").toString())
                        .status())
                .isZero();
        assertThat(study.read("plan/plan.html")).contains("Cost will be derived for each participant as 100 * (");
    }
}
