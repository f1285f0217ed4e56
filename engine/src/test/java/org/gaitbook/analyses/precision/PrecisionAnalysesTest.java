package org.gaitbook.analyses.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gaitbook.Examples;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.faults.Refusal;
import org.gaitbook.outcomes.OutcomeTable;
import org.junit.jupiter.api.Test;

/** What reliability, the bootstrap and sample sizes say and refuse, on simulated values. */
class PrecisionAnalysesTest {

    private static String text(String yaml, Examples.Formula formula) {
        return Examples.analyse(yaml, formula).statements().get(0).text();
    }

    /** 1…5 against 3…7, for which ICC(1,1) = 3/7, ICC(2,1) = 5/9 and ICC(3,1) = 1. */
    @Test
    void theSentenceHasTheChosenFormAndBands() {
        Examples.Formula shifted = (p, surface, day) -> p <= 5 ? p + 2 * day : Double.NaN;
        assertThat(text("{type: reliability, factor: day}", shifted)).contains("moderate, ICC(2,1) = .556", "n = 5");
        assertThat(text(
                        "{type: reliability, factor: day, form: one_way, bands: {low: 0.4, fair: 0.6, high: 1}}",
                        shifted))
                .contains("fair, ICC(1,1) = .429");
        assertThat(text("{type: reliability, factor: day, form: consistency}", shifted))
                .contains("excellent, ICC(3,1) = 1.000", "no measurement error");
    }

    @Test
    void aStratumIsResampledAlikeWhateverElseIsAnalysed() {
        List<Finding> both = Examples.analyse("{type: bootstrap, factor: age, by: [day]}", Examples.SWAY)
                .findings();
        List<Finding> one = Examples.analyse(
                        "{type: bootstrap, factor: age, by: [day], where: {day: second}}", Examples.SWAY)
                .findings();
        assertThat(one.get(0).rows()).isEqualTo(both.get(1).rows());
        assertThat(one.get(0).rows().get(0).value(Statistic.CI_LOW)).isPresent();
    }

    /** R 4.2.2, pwr 1.3-0: 34 pairs. */
    @Test
    void aStatedEffectRunsOnceWithNoData() {
        AnalysisResult result = Examples.read(AnalysisEntry.class, "{type: sample_size, test: paired_t, effect: 0.5}")
                .run("plan", new OutcomeTable(Examples.DESIGN, List.of(), List.of(), List.of()), 0.05, 1);
        assertThat(result.findings())
                .extracting(finding -> finding.outcome().name())
                .containsExactly("");
        assertThat(result.statements().get(0).text()).contains("n = 34 participants");
    }

    /** Differences of −1, 1 and 3 have dz = 0.5, for which pwr 1.3-0 gives 34 pairs. */
    @Test
    void anObservedEffectComesWithAWarning() {
        assertThat(text(
                        "{type: sample_size, test: paired_t, factor: day}",
                        (p, surface, day) -> p <= 3 ? day * (2 * p - 3) : Double.NaN))
                .contains("dz = 0.50", "n = 34 participants", "uncertain");
    }

    @Test
    void keysThatDisagreeAreRefused() {
        for (String yaml : List.of(
                "{type: sample_size, test: paired_t}",
                "{type: sample_size, test: paired_t, factor: age}",
                "{type: sample_size, test: paired_t, effect: 0.5, alternative: less}",
                "{type: sample_size, test: paired_t, effect: 0.5, by: [age]}",
                "{type: bootstrap, resamples: 1000001}",
                "{type: reliability, factor: day, bands: {poor: 0.6, good: 0.4}}")) {
            assertThatThrownBy(() -> Examples.analyse(yaml, Examples.SWAY))
                    .as(yaml)
                    .isInstanceOf(Refusal.class);
        }
    }
}
