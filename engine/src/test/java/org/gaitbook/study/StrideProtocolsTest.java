package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped protocols of stride tables, on their simulated cohorts. */
class StrideProtocolsTest {
    @TempDir
    Path folder;

    private Results run(String protocol) {
        return new TestStudy(folder).protocol(protocol).simulate().run();
    }

    private static double ratio(Results results, String lag, String statistic) {
        return TestStudy.statistic(results, "above_one", "interaction/ratio/" + lag, "trial=1", "", statistic);
    }

    /** The ratio is (1 − ρ)/(1 + ρ). With 360 pairs in each of 20 people, its mean has a standard error of 2.4 %. */
    @Test
    void adjustmentIsFoundAtItsLagAndNoOther() throws IOException {
        Results results =
                run(ShippedProtocols.text("stride-adjustment").replace("duration: 1 min", "duration: 10 min"));
        assertThat(ratio(results, "1", "estimate")).isCloseTo(1.46 / 0.54, within(0.2));
        assertThat(ratio(results, "1", "p")).isLessThan(0.001);
        for (String lag : List.of("0.5", "1.5", "2")) {
            assertThat(ratio(results, lag, "estimate")).isCloseTo(1, within(0.08));
            assertThat(ratio(results, lag, "p")).isGreaterThan(0.01);
        }
    }

    @Test
    void ageChangesTheCvButNotTheExponent() throws IOException {
        Results results = run(ShippedProtocols.text("gait-maturation"));
        assertThat(TestStudy.statistic(results, "groups", "stride_time/cv", "age_group=young", "", "mean"))
                .isCloseTo(6.1, within(1.0));
        assertThat(TestStudy.statistic(results, "overall", "stride_time/cv", "", "age_group", "p"))
                .isLessThan(0.001);
        assertThat(TestStudy.statistic(results, "overall", "alpha", "", "age_group", "p"))
                .isGreaterThan(0.01);
    }

    @Test
    void strideTimePersistsAtEverySpeedAlike() throws IOException {
        Results results = run(ShippedProtocols.text("treadmill-speeds"));
        assertThat(TestStudy.statistic(results, "persistence", "alpha_time", "", "", "estimate"))
                .isGreaterThan(0.7);
        assertThat(TestStudy.statistic(results, "persistence", "alpha_speed", "", "", "estimate"))
                .isLessThan(0.5);
        assertThat(TestStudy.statistic(results, "speeds", "alpha_time", "", "speed", "p"))
                .isGreaterThan(0.01);
    }

    @Test
    void impossibleCorrelationsAreRefused() throws IOException {
        TestStudy study = new TestStudy(folder)
                .protocol(ShippedProtocols.text("stride-adjustment").replace("-0.46", "-0.9"));
        assertThat(study.command("check").err()).contains("no series can have these correlations");
    }
}
