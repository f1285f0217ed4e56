package org.gaitbook.report.grant;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which analyses give a follow-up size, and where its effect comes from, on made-up values. */
class FollowUpTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            type: welch_t, factor: arm; ANALYSIS
            type: mann_whitney, factor: arm; VALUES
            type: anova, between: [arm]; VALUES
            type: anova, between: [arm, sex]; VALUES_OVER_GROUPS
            type: linear_model, fixed: [arm], covariates: [before], posthoc: arm;
            type: logistic_model, predicts: arm;
            type: roc, factor: arm;
            """)
    void anAdjustedEffectIsNeverSizedFromRawValuesUnmarked(String analysis, FollowUp.Source source) {
        StringBuilder csv = new StringBuilder("participant,arm,sex,y,before\n");
        for (int i = 0; i < 20; i++) {
            csv.append(i + "," + "ab".charAt(i % 2) + "," + (i % 3 == 0 ? "f" : "m") + "," + (i * i % 7 + 2 * (i % 2))
                    + "," + i + "\n");
        }
        TestStudy study = new TestStudy(folder).file("o.csv", csv.toString()).protocol("""
                design: {groups: {arm: [a, b], sex: [f, m]}}
                data: {outcomes: {file: o.csv}}
                analyses: {main: {outcomes: [y], %s}}
                """.formatted(analysis));
        KeyResult first = KeyResults.of(study.run()).shown().get(0);
        assertThat(first.followUp().map(FollowUp::source)).isEqualTo(Optional.ofNullable(source));
        assertThat(first.effect()).contains(" = ");
    }
}
