package org.gaitbook.analyses.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.hypotheses.Support;
import org.gaitbook.results.Results;
import org.gaitbook.stats.IntraclassCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The F test and SEM of each ICC, on made-up values. Expected: R 4.2.2, psych 2.2.9 with lmer = FALSE, and var. */
class IccTestsTest {

    @TempDir
    Path folder;

    /** The outcome "shifted" has no random error, which gives two of its ICCs a note. */
    private TestStudy study(String rest) {
        StringBuilder csv = new StringBuilder("participant,day,y,shifted\n");
        int[] days = {1, 2, 4, 5};
        for (int i = 0; i < 13 * 8; i += 2) {
            int id = i / 8 + 1;
            int day = days[i / 2 % 4];
            int y = (i * i * 7 + id * id * 5) % 23 + 2 * day + (id <= 3 ? 3 : id <= 7 ? 6 : 9);
            csv.append("P" + id + "," + day + "," + y + "," + (id + day) + "\n");
        }
        return new TestStudy(folder).file("o.csv", csv.toString()).protocol("""
                design: {conditions: {day: [1, 2, 4, 5]}}
                data: {outcomes: {file: o.csv, variables: {y: {column: y}, shifted: {column: shifted}}}}
                analyses:
                  retest: {type: reliability, factor: day}
                  change: {type: paired_t, factor: day, outcomes: [y]}
                """ + rest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ICC(1,1); 1.08830455259; 39; 0.396096199276; 6.94117873572
            ICC(2,1); 1.38501605423; 36; 0.217812612081; 6.76616652686
            ICC(3,1); 1.38501605423; 36; 0.217812612081; 6.70222886769
            ICC(1,k); 1.08830455259; 39; 0.396096199276; 6.72666236233
            ICC(2,k); 1.38501605423; 36; 0.217812612081; 6.14865725149
            ICC(3,k); 1.38501605423; 36; 0.217812612081; 5.96276163474
            """)
    void agreesWithPsych(String term, double f, double df2, double p, double sem) {
        Results results = study("").run();
        Map.of("F", f, "df1", 12.0, "df2", df2, "p", p, "sem", sem)
                .forEach((name, expected) -> assertThat(TestStudy.statistic(results, "retest", "y", "", term, name))
                        .as(name)
                        .isCloseTo(expected, within(1e-9)));
    }

    @Test
    void decidesNothingUnlessItIsAskedFor() {
        Results results = study("families: {all: {analyses: [retest, change]}}").run();
        assertThat(results.families().get(0).tests()).hasSize(6);
        assertThat(results.families().get(0).untested()).isEqualTo(2);
        ResultLookup lookup = new ResultLookup(results.table(), results.analyses(), 0.05);
        ResultPointer estimate = new ResultPointer("retest", "y", Map.of(), "ICC(2,1)", "estimate");
        assertThat(lookup.decidingP(estimate)).isEmpty();
        assertThat(lookup.decidingP(estimate.withStatistic("p")).orElseThrow()).isCloseTo(0.2178126, within(1e-7));
        assertThatThrownBy(study("families: {all: {analyses: [retest], outcomes: [y]}}")::run)
                .hasMessageContaining("name a test of it in 'terms', in quotes: ICC(1,1)");
    }

    @Test
    void aFamilyAndAHypothesisCanNameIt() {
        Results results = study("""
                families: {two: {analyses: [retest], outcomes: [y], terms: ["ICC(1,1)", "ICC(2,1)"]}}
                hypotheses:
                  H1: {statement: Above zero, rules: [{analysis: retest, outcomes: [shifted], term: "ICC(1,1)"}]}
                  H2: {statement: Above zero, rules: [{analysis: retest, outcomes: [y], term: "ICC(2,1)"}]}
                """).run();
        assertThat(TestStudy.statistic(results, "retest", "y", "", "ICC(2,1)", "p_family"))
                .isCloseTo(2 * 0.217812612081, within(1e-9));
        assertThat(results.hypotheses())
                .extracting(each -> each.verdict())
                .containsExactly(Support.SUPPORTED, Support.NOT_SUPPORTED);
    }

    /** The bounds are 3 SE of 2,000 draws. */
    @Test
    void rejectsAtAlphaOnNullData() {
        Random random = new Random(1);
        long rejected = Stream.generate(() -> Stream.generate(
                                () -> new double[] {random.nextGaussian(), 1 + random.nextGaussian()})
                        .limit(10)
                        .toArray(double[][]::new))
                .limit(2000)
                .filter(rows -> new IntraclassCorrelation(rows)
                                .test(IntraclassCorrelation.Form.AGREEMENT)
                                .p()
                        < 0.05)
                .count();
        assertThat(rejected).isBetween(71L, 129L);
    }
}
