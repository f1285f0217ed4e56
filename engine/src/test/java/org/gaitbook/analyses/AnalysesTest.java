package org.gaitbook.analyses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gaitbook.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from R 4.2.2 with afex 1.2-1 and emmeans 1.8.4 on {@link Examples#SWAY}. */
class AnalysesTest {
    private static final String MIXED =
            "type: anova, between: age, within: surface, posthoc: {compare: [age, surface]}";

    private static List<Finding> findings(String keys) {
        return Examples.analyse("{" + keys + "}", Examples.SWAY).findings();
    }

    private static double value(Finding finding, String term, String statistic) {
        return finding.rows().stream()
                .filter(row -> row.term().name().equals(term))
                .flatMap(row -> row.values().entrySet().stream())
                .filter(value -> value.getKey().name().equals(statistic))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        describe | '' | mean | 12.571759259
        describe | '' | sd | 1.098556458
        describe | '' | q1 | 11.5625
        normality | '' | W | 0.9169786718
        normality | '' | p | 0.3678131007
        welch_t, factor: age | old - young | t | 6.357100245
        welch_t, factor: age | old - young | df | 6.883799334
        welch_t, factor: age | old - young | ci_low | 1.203243830
        welch_t, factor: age | old - young | cohens_d | 4.234712035
        anova, between: age, within: surface | age | F | 39.16301014
        anova, between: age, within: surface | age:surface | F | 71.61082504
        """)
    void averagesUnnamedConditionsAndNamesWhoLacksOne(String keys, String term, String statistic, double expected) {
        Finding finding = findings("type: " + keys).get(0);
        assertThat(value(finding, term, statistic)).isCloseTo(expected, within(1e-7));
        assertThat(finding.cautions())
                .singleElement()
                .asString()
                .contains("values of participant P2 were averaged", "partly_averaged: leave_out");
    }

    @Test
    void anAnovaLeavesOutAndNamesAnIncompleteParticipant() {
        Finding finding = findings(MIXED + ", where: {day: second}").get(0);
        assertThat(finding.notes()).containsExactly("Left out for a missing value: P2.");
        assertThat(value(finding, "surface", "F")).isCloseTo(34.909090909, within(1e-7));
        assertThat(value(finding, "old:floor - young:belt", "estimate")).isCloseTo(3.1167, within(1e-4));
        assertThat(value(finding, "old:floor - young:belt", "p_adjusted")).isCloseTo(0.0093, within(1e-4));
    }

    @Test
    void repeatsForEachLevelOfBy() {
        List<Finding> findings = findings("type: welch_t, factor: age, by: surface, where: {day: second}");
        assertThat(findings)
                .extracting(finding -> finding.stratum().stratum())
                .containsExactly("surface=belt", "surface=floor");
        assertThat(value(findings.get(0), "old - young", "p")).isCloseTo(0.719701225, within(1e-8));
        assertThat(value(findings.get(1), "old - young", "p")).isCloseTo(0.001442753354, within(1e-8));
        assertThat(findings).extracting(Finding::leftOut).containsExactly(List.of(), List.of("P2"));
    }

    @Test
    void untestablePairsAreNotCalledAlike() {
        assertThat(Examples.analyse(
                                "{type: anova, within: surface, posthoc: surface}", (p, surface, day) -> p + surface)
                        .statements()
                        .get(0)
                        .text())
                .contains("no pair could be tested");
    }
}
