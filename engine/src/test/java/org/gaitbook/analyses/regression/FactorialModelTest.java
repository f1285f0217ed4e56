package org.gaitbook.analyses.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.gaitbook.TestStudy;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Plot;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from R 4.2.2 with car, lmerTest and emmeans, by models/fixtures.R on simulated data. */
class FactorialModelTest {

    @TempDir
    Path folder;

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(FactorialModelTest.class.getResourceAsStream("models/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private TestStudy study(String analyses) throws IOException {
        return new TestStudy(folder)
                .file("outcomes.csv", resource("outcomes.csv"))
                .file("people.csv", resource("people.csv"))
                .protocol(resource("study.yaml") + analyses);
    }

    private Finding fitted(String keys) throws IOException {
        return finding(study("  a: {outcomes: [y], type: " + keys + "}\n").run(), "a");
    }

    private static Finding finding(Results results, String analysis) {
        return results.analyses().stream()
                .filter(result -> result.name().equals(analysis))
                .findFirst()
                .orElseThrow()
                .findings()
                .get(0);
    }

    private static double plottedResidual(Finding finding, String which) {
        DoubleSummaryStatistics residuals = finding.panels().stream()
                .filter(panel -> panel.caption().contains("against fitted"))
                .flatMap(panel -> panel.plot().series().stream())
                .flatMap(series -> series.points().stream())
                .mapToDouble(Plot.Point::y)
                .summaryStatistics();
        return which.equals("lowest") ? residuals.getMin() : residuals.getMax();
    }

    @Test
    void agreesWithRAndSaysWhatItDid() throws IOException {
        Results results = study(resource("analyses.yaml")).run();
        for (String line : resource("expected.csv").lines().skip(1).toList()) {
            String[] cells = line.split(",", -1);
            Finding finding = finding(results, cells[0]);
            double expected = Double.parseDouble(cells[3]);
            double found = cells[1].equals("residuals")
                    ? plottedResidual(finding, cells[2])
                    : TestStudy.statistic(results, cells[0], finding.outcome().name(), "", cells[1], cells[2]);
            assertThat(found).as(line).isCloseTo(expected, within(1e-4 * Math.abs(expected)));
        }
        assertThat(finding(results, "ancova").leftOut()).containsExactly("P4");
        assertThat(finding(results, "singular").notes()).anyMatch(note -> note.startsWith("Boundary (singular) fit"));
        assertThat(finding(results, "growth").notes()).noneMatch(note -> note.startsWith("Boundary"));
        assertThat(finding(results, "growth").cautions())
                .singleElement()
                .asString()
                .contains("where week is 0, which lies outside");
        assertThat(finding(results, "dosed").rows())
                .filteredOn(row -> !row.follows().isEmpty())
                .isNotEmpty()
                .allSatisfy(pair -> assertThat(pair.follows())
                        .contains(finding(results, "dosed").rows().get(0).term()));
        assertThat(finding(results, "dosed").rows().get(0).term().words()).isEqualTo("arm at dose 0");
        assertThat(finding(results, "dosed").cautions()).isEmpty();
        assertThat(finding(results, "dosed").statement().orElseThrow().text()).contains("effect of arm at dose 0");
    }

    @Test
    void adviceOnMissingRandomTermsWorksWhenFollowed() throws IOException {
        String model = "mixed_model, fixed: [task, week], numeric: [week]";
        assertThat(fitted(model).cautions())
                .anyMatch(caution -> caution.endsWith("random: [participant, participant:task] and slopes: [week]"));
        Finding followed = fitted(model + ", random: [participant, participant:task], slopes: [week]");
        assertThat(followed.cautions()).noneMatch(caution -> caution.contains("random"));
        assertThat(followed.notes())
                .noneMatch(note -> note.contains("assumes no variance"))
                .anyMatch(note -> note.contains("task × week is the same in every participant"));
        assertThat(fitted("mixed_model, fixed: [task], slopes: [task], random: [participant, week]")
                        .cautions())
                .isEmpty();
        assertThat(fitted("mixed_model, fixed: [week], numeric: [week], where: {task: single}")
                        .cautions())
                .singleElement()
                .asString()
                .endsWith(": slopes: [week]");
        assertThat(fitted("mixed_model, fixed: [week], numeric: [week], where: {task: single, week: [1, 2]}")
                        .cautions())
                .isEmpty();
    }

    @Test
    void aFamilyTakesTheFactorsAndBoundsTheirContrasts() throws IOException {
        Results results = study("""
                  a: {type: linear_model, outcomes: [y], fixed: [arm], covariates: [x], posthoc: arm}
                  b: {type: linear_model, outcomes: [y], covariates: [x, participant/age]}
                families: {f: {analyses: [a, b]}}
                """).run();
        assertThat(finding(results, "a").rows())
                .filteredOn(row -> row.value(Statistic.P_FAMILY).isPresent())
                .extracting(row -> row.term().name())
                .containsExactly("arm");
        assertThat(finding(results, "b").rows())
                .filteredOn(row -> row.value(Statistic.P_FAMILY).isPresent())
                .hasSize(2);
        double ofEffect = TestStudy.statistic(results, "a", "y", "", "arm", "p_family");
        assertThat(finding(results, "a").comparisons()).hasSize(3).allMatch(pair -> pair.p() >= ofEffect);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        linear_model | has no term
        linear_model, fixed: [task] | one value per participant
        linear_model, covariates: [arm] | Name it in 'fixed' instead
        linear_model, covariates: [x, x] | twice
        linear_model, covariates: [participant/ag] | Did you mean 'participant/age'?
        linear_model, fixed: [arm], numeric: [arm] | not all numbers
        linear_model, fixed: [arm], numeric: [dose] | not in 'fixed'
        linear_model, fixed: [dose], numeric: [dose], posthoc: dose | remove 'posthoc'
        mixed_model, fixed: [task], slopes: [task] | are the residual
        mixed_model, fixed: [task], slopes: [x] | not in 'fixed' or 'covariates'
        mixed_model, fixed: [arm, task], slopes: [arm] | does not vary within a participant
        mixed_model, fixed: [task, week], slopes: [task], random: [participant, participant:task] | Remove one of the two
        mixed_model, fixed: [task, week], slopes: [task], random: [participant:week] | Add 'participant'
        """)
    void refusesAFaultyModel(String keys, String message) {
        assertThatThrownBy(() -> fitted(keys)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        linear_model, covariates: [x, twice] | collinear
        linear_model, covariates: [constant] | does not vary among
        linear_model, covariates: [y] | its own predictors
        linear_model, covariates: [x], where: {arm: c, dose: 0} | does not vary among
        linear_model, fixed: [dose], where: {arm: c}, covariates: [x, level] | too few
        mixed_model, fixed: [task], covariates: [start], slopes: [start] | does not vary within any participant
        mixed_model, fixed: [week], numeric: [week], slopes: [week], where: {week: [1, 2]} | fewer effects than
        """)
    void givesTheReasonForAModelThatCannotBeFitted(String keys, String reason) throws IOException {
        Results results =
                study("  a: {outcomes: [y], type: " + keys + "}\n" + """
                derived:
                  twice: {formula: 2 * v, let: {v: {outcome: x}}}
                  constant: {formula: 0.1 * v / v, let: {v: {outcome: x}}}
                  start: {formula: v, let: {v: {outcome: x, where: {task: single, week: 1}}}}
                """).run();
        assertThat(finding(results, "a").rows())
                .singleElement()
                .satisfies(row -> assertThat(row.note()).contains(reason));
    }
}
