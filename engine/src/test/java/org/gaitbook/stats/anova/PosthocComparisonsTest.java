package org.gaitbook.stats.anova;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaitbook.stats.Fixture.inGroup;

import java.util.List;
import java.util.stream.Collectors;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.Fixture;
import org.gaitbook.stats.anova.PosthocComparisons.Comparison;
import org.gaitbook.stats.anova.PosthocComparisons.ErrorTerm;
import org.gaitbook.stats.anova.PosthocComparisons.Inference;
import org.junit.jupiter.api.Test;

class PosthocComparisonsTest {

    @Test
    void multivariateErrorAgreesWithEmmeans() {
        RepeatedMeasuresAnova anova =
                RepeatedMeasuresAnova.fit(new int[] {2, 3}, new int[] {2, 4}, Fixture.factorial());
        for (List<Fixture> rows : Fixture.read("posthoc").stream()
                .collect(Collectors.groupingBy(row -> row.text("factors")))
                .values()) {
            Correction correction = Correction.valueOf(rows.get(0).text("correction"));
            check(
                    rows,
                    new PosthocComparisons(correction, ErrorTerm.MULTIVARIATE, 0.95)
                            .compare(anova, rows.get(0).factors("factors")));
        }
    }

    @Test
    void pooledErrorOfTwoWithinFactorsAgreesWithEmmeansOnErrorStrata() {
        double[][] values =
                Fixture.read("factorial").stream().map(Fixture::values).toArray(double[][]::new);
        RepeatedMeasuresAnova anova = RepeatedMeasuresAnova.fit(new int[0], new int[] {2, 4}, Fixture.oneGroup(values));
        check(
                Fixture.read("pooled"),
                new PosthocComparisons(Correction.TUKEY, ErrorTerm.POOLED, 0.95).compare(anova, List.of(0, 1)));
    }

    @Test
    void pooledErrorMixesTheMeanSquaresAcrossGroups() {
        // By hand, the error sums of squares are 7.625 between and 1.625 within participants, each on 4 df.
        RepeatedMeasuresAnova anova = RepeatedMeasuresAnova.fit(
                new int[] {2},
                new int[] {2},
                List.of(
                        inGroup(0, 1, 2),
                        inGroup(0, 2, 4),
                        inGroup(1, 1, 5),
                        inGroup(1, 2, 7),
                        inGroup(1, 3, 7),
                        inGroup(1, 2, 8)));
        double between = 7.625 / 4;
        double within = 1.625 / 4;
        List<Comparison> all =
                new PosthocComparisons(Correction.NONE, ErrorTerm.POOLED, 0.95).compare(anova, List.of(0, 1));
        assertThat(all.get(0).test().get().se()).isCloseTo(Math.sqrt(within), within(1e-12));
        assertThat(all.get(0).test().get().df()).isEqualTo(4);
        Comparison across = all.get(3);
        assertThat(List.of(across.earlier(), across.later())).containsExactly(List.of(0, 1), List.of(1, 0));
        assertThat(across.estimate()).isCloseTo(-1, within(1e-12));
        assertThat(across.test().get().se()).isCloseTo(Math.sqrt((between + within) / 2 * 0.75), within(1e-12));
        assertThat(across.test().get().df())
                .isCloseTo(4 * Math.pow(between + within, 2) / (between * between + within * within), within(1e-9));
    }

    @Test
    void aComparisonWithoutVarianceIsUndefinedByItself() {
        RepeatedMeasuresAnova anova = RepeatedMeasuresAnova.fit(
                new int[0], new int[] {3}, Fixture.oneGroup(new double[][] {{0.1, 0.2, 4}, {0.2, 0.3, 3}, {0.7, 0.8, 7}
                }));
        for (Correction correction : Correction.values()) {
            assertThat(new PosthocComparisons(correction, ErrorTerm.MULTIVARIATE, 0.95).compare(anova, List.of(0)))
                    .extracting(each -> each.test().optional().isPresent())
                    .containsExactly(false, true, true);
        }
    }

    private static void check(List<Fixture> rows, List<Comparison> comparisons) {
        assertThat(comparisons).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Fixture row = rows.get(i);
            Inference test = comparisons.get(i).test().get();
            row.check("estimate", comparisons.get(i).estimate());
            row.check("se", test.se());
            row.check("df", test.df());
            row.check("p", test.p());
            // R's ptukey and qtukey are less precise than its other functions.
            row.check("adjusted", test.pAdjusted(), 1e-7);
            row.check("low", test.interval().low(), 1e-6);
            row.check("high", test.interval().high(), 1e-6);
        }
    }
}
