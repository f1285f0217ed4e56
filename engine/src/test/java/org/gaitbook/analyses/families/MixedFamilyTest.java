package org.gaitbook.analyses.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaitbook.FivePeople.refusal;
import static org.gaitbook.FivePeople.rows;
import static org.gaitbook.FivePeople.run;
import static org.gaitbook.FivePeople.study;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Families of tests that compare no levels. The raw p values are those listed in {@link org.gaitbook.FivePeople}. */
class MixedFamilyTest {

    private static final String ANALYSES = """
            analyses:
              zero: {type: one_sample_t, outcomes: [speed], where: {visit: before}}
              link: {type: correlation, outcomes: [sway], with: speed, where: {visit: before}}
            """;

    @TempDir
    Path folder;

    /** Holm's correction doubles the smaller of two p values, and leaves the larger. */
    @Test
    void aCorrelationAndAOneSampleTestAreCorrectedTogether() {
        TestStudy study = run(study(folder, ANALYSES + "families: {f: {analyses: [zero, link], correction: holm}}"));
        List<Double> corrected = rows(study, "statistics.csv", "statistic", "value").stream()
                .filter(row -> row.startsWith("p_family|"))
                .map(row -> Double.valueOf(row.split("\\|")[1]))
                .toList();
        assertThat(corrected).hasSize(2);
        assertThat(corrected.get(0)).isCloseTo(2 * 0.0132356, within(1e-7));
        assertThat(corrected.get(1)).isCloseTo(0.1040880, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f: {analyses: [link], terms: [width], correction: holm} | width
            f: {analyses: [zero], correction: holm}, g: {analyses: [link, zero], correction: holm} | 'f'
            """)
    void anUnknownTermOrASharedTestIsRefused(String families, String named) {
        assertThat(refusal(study(folder, ANALYSES + "families: {" + families + "}")))
                .contains("study.yaml:9", named);
    }
}
