package org.gaitbook.analyses.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.report.Overview;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the outcomes-only example. Expected p values: R 4.2.2, t.test and lm on means and differences, then p.adjust. */
class FamiliesTest {
    private static final Path EXAMPLE = Path.of("../examples/outcomes-only");

    @TempDir
    Path folder;

    private TestStudy example(String from, String to) throws IOException {
        return new TestStudy(folder)
                .file("outcomes.csv", Files.readString(EXAMPLE.resolve("outcomes.csv")))
                .protocol(Files.readString(EXAMPLE.resolve("study.yaml")).replace(from, to));
    }

    private static void assertCorrected(Results results, double... expected) {
        int next = 0;
        for (String outcome : List.of("speed", "stride_cv", "step_width")) {
            for (String term : List.of("age", "task")) {
                assertThat(TestStudy.statistic(results, "main", outcome, "", term, "p_family") / expected[next++])
                        .isCloseTo(1, within(1e-8));
            }
        }
    }

    @Test
    void theExampleRunsAsItIs() {
        TestStudy.Exit exit = TestStudy.main(
                "run",
                EXAMPLE.resolve("study.yaml").toString(),
                "--out",
                folder.resolve("out").toString());
        assertThat(exit.status()).as(exit.err()).isZero();
        assertThat(new TestStudy(folder).read("out/report.html"))
                .contains(
                        "Simulated data",
                        "Normal quantile",
                        "Tests of the family",
                        "Holm, 1979",
                        "Intervals of partial");
    }

    @Test
    void holmOverturnsHeadlinesAndSaysSo() throws IOException {
        Results results = example("", "").run();
        assertCorrected(
                results,
                2.12191398428e-3,
                1.12909001821e-6,
                3.08166905499e-2,
                0.102623221564,
                0.429578022068,
                0.102623221564);
        // The differences of the marginal means are from pandas: 0.1606, 0.0916 and 0.528.
        assertThat(Overview.headlines(results))
                .containsExactly(
                        "Higher for young than for older: walking speed (by 0.161 m/s, corrected p = .002).",
                        "Higher for single than for dual: walking speed (by 0.092 m/s, corrected p < .001).",
                        "Higher for older than for young: stride time CV (by 0.53 %, corrected p = .031).")
                .noneMatch(text -> text.contains("step width"));
        assertThat(results.analyses().get(1).statements().get(1).text())
                .endsWith("age remained significant (p = .031) and task was no longer significant (p = .103).");
    }

    @Test
    void benjaminiHochbergAgreesWithR() throws IOException {
        assertCorrected(
                example("holm", "benjamini_hochberg").run(),
                1.27314839057e-3,
                1.12909001821e-6,
                1.5408345275e-2,
                5.13116107818e-2,
                0.429578022068,
                5.28896482188e-2);
    }

    @Test
    void refusesAnUnknownTermAndATestInTwoFamilies() throws IOException {
        assertThat(example("terms: [age, task]", "terms: [age, tsak]")
                        .command("check")
                        .err())
                .contains("study.yaml:19", "'tsak' is not a term");
        assertThat(example("families:", "families:\n  all: {analyses: [main]}")
                        .command("check")
                        .err())
                .contains("shares tests");
    }

    @Test
    void correctsThePThatTheReportUses() {
        Results results = new TestStudy(folder)
                .file(
                        "o.csv",
                        "participant,t,v\n1,a,1\n1,b,2\n1,c,9\n2,a,2\n2,b,4\n2,c,5\n3,a,1\n3,b,2\n3,c,14\n4,a,3\n4,b,3\n4,c,7\n")
                .protocol("""
                        design: {conditions: {t: [a, b, c]}}
                        data: {outcomes: o.csv}
                        analyses: {main: {type: anova, within: [t], posthoc: t}}
                        families: {f: {analyses: [main], terms: [t]}, g: {analyses: [main], terms: [b - a, c - a]}}
                        """)
                .run();
        assertThat(TestStudy.statistic(results, "main", "v", "", "t", "p_family"))
                .isEqualTo(TestStudy.statistic(results, "main", "v", "", "t", "p_gg"))
                .isGreaterThan(TestStudy.statistic(results, "main", "v", "", "t", "p"));
        // Table signs are decided by the comparisons.
        assertThat(results.analyses()
                        .get(0)
                        .findings()
                        .get(0)
                        .comparisons()
                        .get(0)
                        .p())
                .isEqualTo(TestStudy.statistic(results, "main", "v", "", "b - a", "p_family"))
                .isGreaterThan(TestStudy.statistic(results, "main", "v", "", "b - a", "p_adjusted"));
    }

    @Test
    void aMarkerBesideTheTableLabelsTheStudyAsSimulated() throws IOException {
        TestStudy study = example("simulated: true", "simulated: false");
        assertThat(study.run().provenance().simulated()).isFalse();
        assertThat(study.file("SIMULATED.txt", "").run().provenance().simulated())
                .isTrue();
    }
}
