package org.gaitbook.analyses.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.gaitbook.stats.anova.InteractionPower;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sample sizes for an interaction and an ICC, and the allowance for dropout. */
class SampleSizeTest {

    private static final String MIXED = "test: mixed_anova, effect: 0.25, groups: 3, measurements: 3, correlation: 0.5";

    @TempDir
    Path folder;

    private TestStudy study(String keys, String rest) {
        return new TestStudy(folder)
                .file("o.csv", "participant,arm,y\n1,a,1\n2,b,2\n")
                .protocol("""
                design: {groups: {arm: [a, b]}}
                data: {outcomes: {file: o.csv, variables: {y: {column: y}}}}
                analyses:
                  size: {type: sample_size, %s}
                """.formatted(keys) + rest);
    }

    private static double value(Results results, String statistic) {
        return TestStudy.statistic(results, "size", "", "", "", statistic);
    }

    /** R 4.2.2: 1 − pf(qf(0.95, df1, df2), df1, df2, ncp), raising n until it reaches the power. */
    @ParameterizedTest
    @CsvSource({
        "2, 2, 0.25, 0.5, 1, 0.8, 17, 0.80703671589",
        "2, 2, 0.25, 0.5, 1, 0.95, 27, 0.95007725143",
        "3, 4, 0.2, 0.6, 0.75, 0.9, 19, 0.90864660156",
        "2, 3, 0.1, -0.2, 0.5, 0.8, 315, 0.8001028226",
        "4, 5, 2, 0.9, 1, 0.8, 2, 1"
    })
    void anInteractionAgreesWithR(
            int groups, int m, String f, String r, String e, String power, int n, double reached) {
        Results results = study(
                        "test: mixed_anova, groups: " + groups + ", measurements: " + m + ", effect: " + f
                                + ", correlation: " + r + ", epsilon: " + e + ", power: " + power,
                        "")
                .run();
        assertThat(value(results, "n")).isEqualTo(n);
        assertThat(value(results, "n_total")).isEqualTo(n * groups);
        assertThat(value(results, "power")).isCloseTo(reached, within(1e-8));
    }

    /** Cells with an SD of 1 and interaction effects of ±0.3, 0, ∓0.3, so f² = 0.06. The margin is 3 SE. */
    @Test
    void simulatedStudiesHaveThatPower() {
        Random random = new Random(1);
        int rejected = 0;
        for (int draw = 0; draw < 3000; draw++) {
            List<RepeatedMeasuresAnova.Participant> people = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                double own = Math.sqrt(0.6) * random.nextGaussian();
                double[] values = new double[3];
                for (int time = 0; time < 3; time++) {
                    values[time] = own + Math.sqrt(0.4) * random.nextGaussian() + 0.3 * (time - 1) * (2 * (i % 2) - 1);
                }
                people.add(new RepeatedMeasuresAnova.Participant(new int[] {i % 2}, values));
            }
            RepeatedMeasuresAnova model = RepeatedMeasuresAnova.fit(new int[] {2}, new int[] {3}, people);
            rejected += model.terms().get(2).test().get().p() < 0.05 ? 1 : 0;
        }
        assertThat(rejected / 3000.0)
                .isCloseTo(new InteractionPower(2, 3, Math.sqrt(0.06), 0.6, 1, 0.05).at(10), within(0.025));
    }

    /** The first is Bonett's (2002) own example, 19.2; the others are his formula in R 4.2.2. */
    @ParameterizedTest
    @CsvSource({"0.85, 4, 0.2, 20, 0.1954993299", "0.8, 2, 0.2, 55, 0.1995701507", "0.6, 2, 0.3, 71, 0.2998534435"})
    void anIccAgreesWithBonett(String icc, int k, String width, int n, double reached) {
        Results results = study("test: icc, icc: " + icc + ", measurements: " + k + ", width: " + width, "")
                .run();
        assertThat(value(results, "n")).isEqualTo(n);
        assertThat(value(results, "width")).isCloseTo(reached, within(1e-9));
    }

    /** pwr 1.3-0 gives 21 in each group for d = 0.9, and 21 / 0.7 is exactly 30. */
    @Test
    void dropoutRaisesEachGroupToAWholeNumber() {
        Results results =
                study("test: student_t, effect: 0.9, dropout: 0.3", "").run();
        assertThat(List.of("n", "n_enrol", "n_enrol_total"))
                .map(name -> value(results, name))
                .containsExactly(21.0, 30.0, 60.0);
    }

    /** R's pf gives 12 in each of the three groups, so 15 with dropout. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            44; 14 in each of 3 equal groups, is below the 15 that the power calculation requires with its allowance
            {a: 20, b: 20}; 13 in each of 3 equal groups, is below the 15
            45; 15 in each of 3 equal groups, reaches the 15
            """)
    void thePlanComparesTheEnrolmentWithTheAllowance(String planned, String words) {
        TestStudy study = study(MIXED + ", dropout: 0.2", "enrolment: {planned: " + planned + "}");
        assertThat(study.command("plan", "--out", folder.resolve("plan").toString())
                        .status())
                .isZero();
        assertThat(study.read("plan/plan.html"))
                .contains(words, "Power by sample size after dropout", "Faul, F., Erdfelder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            test: mixed_anova, effect: 0.25, groups: 2, measurements: 3; needs 'correlation'
            test: mixed_anova, effect: 0.25, groups: 2, measurements: 3, correlation: -0.5; as low as −1/2
            test: mixed_anova, effect: 0.25, groups: 2, measurements: 3, correlation: 0, epsilon: 0.4; below 1/2
            test: icc, icc: 0.8, measurements: 2, width: 0.2, power: 0.9; does not use 'power'
            test: paired_t, effect: 0.5, correlation: 0.5; does not use 'correlation'
            test: paired_t, effect: 0.5, dropout: 15; out of range
            """)
    void refusesKeysThatDoNotFit(String keys, String message) {
        assertThatThrownBy(study(keys, "")::open).hasMessageContaining(message);
    }
}
