package org.gaitbook.analyses.comparisons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Headline;
import org.gaitbook.faults.Refusal;
import org.gaitbook.results.Results;
import org.gaitbook.stats.anova.PlannedContrast;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up values in unequal groups. Expected: R 4.2.2, emmeans 1.8.4 on the multivariate model of afex 1.2-1. */
class ContrastsTest {

    @TempDir
    Path folder;

    private TestStudy study(String keys, String rest) {
        StringBuilder csv = new StringBuilder("participant,arm,pace,side,y\n");
        int[] paces = {1, 2, 4, 5};
        for (int i = 0; i < 13 * 8; i++) {
            int id = i / 8 + 1;
            int arm = id <= 3 ? 1 : id <= 7 ? 2 : 3;
            int pace = paces[i / 2 % 4];
            int y = (i * i * 7 + id * id * 5) % 23 + 2 * pace + 3 * arm;
            csv.append("P" + id + "," + "abc".charAt(arm - 1) + "," + pace + "," + "lr".charAt(i % 2) + "," + y + "\n");
        }
        return new TestStudy(folder).file("o.csv", csv.toString()).protocol("""
                design: {groups: {arm: [a, b, c]}, conditions: {pace: [1, 2, 4, 5], side: [l, r]}}
                data: {outcomes: {file: o.csv, variables: {y: {column: y}}}}
                analyses:
                  m: {type: anova, between: [arm], within: [pace, side], %s}
                """.formatted(keys) + rest);
    }

    private static double value(Results results, String term, String statistic) {
        return TestStudy.statistic(results, "m", "y", "", term, statistic);
    }

    private static Finding finding(Results results) {
        return results.analyses().get(0).findings().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            pace: polynomial; pace linear; 5.1678015480; 1.3084859253; 2.2523132206; 0.0027327119
            pace: polynomial; pace quadratic; 0.0972222222; 1.3721245186; -2.9600617274; 0.9449099613
            pace: polynomial; pace cubic; 0.6770316932; 1.0884574330; -1.7482026019; 0.5478537836
            pace: {first: [-1, 1/3, 1/3, 1/3]}; pace first; 4.7592592593; 1.4352673214; 1.5612843774; 0.0078007297
            arm: {active: [-1, 0.5, 0.5]}; arm active; 3.7916666667; 1.4432685435; 0.5758639511; 0.0252860210
            arm: polynomial; arm linear; 4.0511326006; 1.0910084689; 1.6202142432; 0.0040200563
            """)
    void agreesWithEmmeans(String contrasts, String term, double estimate, double se, double low, double p) {
        Results results = study("contrasts: {" + contrasts + "}", "").run();
        assertThat(value(results, term, "estimate")).isCloseTo(estimate, within(1e-9));
        assertThat(value(results, term, "se")).isCloseTo(se, within(1e-9));
        assertThat(value(results, term, "ci_low")).isCloseTo(low, within(1e-7));
        assertThat(value(results, term, "p")).isCloseTo(p, within(1e-9));
        assertThat(value(results, term, "df")).isEqualTo(10);
    }

    @Test
    void theHighestPolynomialIsThatOfContrPoly() {
        assertThat(PlannedContrast.polynomials(7).get(5))
                .startsWith(new double[] {0.032897584748, -0.197385508488, 0.493463771220}, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            contrasts: {arm: {x: [-1, 1]}}; has 2 weights for 3 levels. Give one for each, in this order: a, b, c
            where: {arm: [c, a]}, contrasts: {arm: {x: [-1, 0, 1]}}; for 2 levels. Give one for each, in this order: a, c
            contrasts: {arm: {x: [1, 1, -1]}}; Make them sum to 0
            contrasts: {arm: {x: [0, 0, 0]}}; only weights of 0
            contrasts: {arm: {x: [1/0, 0, -1]}}; cannot be a weight
            contrasts: {arm: [-1, 0, 1]}; has no name
            contrasts: {arm: {}}; has no contrast
            contrasts: {arm: polynomal}; polynomial
            contrasts: {army: polynomial}; is not a factor
            """)
    void refusesWhatIsNoContrast(String keys, String message) {
        assertThatThrownBy(study(keys, "")::open).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @Test
    void cautionsOnlyWhereTheLevelsInUseAreUnequallySpaced() {
        assertThat(finding(study("contrasts: {pace: polynomial}", "").run()).cautions())
                .singleElement()
                .asString()
                .contains("which 1, 2, 4 and 5 are not");
        assertThat(finding(study("where: {pace: [1, 4]}, contrasts: {pace: polynomial, arm: polynomial}", "")
                                .run())
                        .cautions())
                .isEmpty();
    }

    @Test
    void joinsAFamilyOnlyByNameAndIsNotHeldToTheFactorsTest() {
        String keys = "contrasts: {arm: {active: [-1, 0.5, 0.5]}, pace: polynomial}";
        Results outside = study(keys, "families: {all: {analyses: [m]}}").run();
        assertThat(finding(outside).statement().orElseThrow().headlines())
                .filteredOn(headline -> headline.term().name().equals("arm active"))
                .extracting(Headline::p)
                .containsExactly("p = .025, outside the family");
        Results named = study(keys, "families: {planned: {analyses: [m], terms: [arm active, pace linear]}}")
                .run();
        assertThat(value(named, "pace linear", "p_family")).isCloseTo(2 * 0.0027327119, within(1e-9));
    }

    /** The conditions' SDs differ fourfold, so sphericity fails. The bounds are 3 SE of 2,000 draws. */
    @Test
    void rejectsAtAlphaOnNullData() {
        Random random = new Random(1);
        int[] rejected = new int[2];
        for (int draw = 0; draw < 2000; draw++) {
            List<RepeatedMeasuresAnova.Participant> people = IntStream.range(0, 12)
                    .mapToObj(i -> new RepeatedMeasuresAnova.Participant(
                            new int[] {Math.min(2, i / 3)},
                            new double[] {random.nextGaussian(), random.nextGaussian(), 4 * random.nextGaussian()}))
                    .toList();
            RepeatedMeasuresAnova model = RepeatedMeasuresAnova.fit(new int[] {3}, new int[] {3}, people);
            for (int factor = 0; factor < 2; factor++) {
                double p = PlannedContrast.of(model, factor, new double[] {-1, 0, 1}, 0.95)
                        .test()
                        .get()
                        .p();
                rejected[factor] += p < 0.05 ? 1 : 0;
            }
        }
        assertThat(rejected[0]).isBetween(71, 129);
        assertThat(rejected[1]).isBetween(71, 129);
    }
}
