package org.gaitbook.analyses.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from R 4.2.2 with geepack 1.3.9 and lmerTest 3.1-3, by regression/fixtures.R on simulated data. */
class RegressionTest {

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(RegressionTest.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static TestStudy study(Path folder, String moreAnalyses) throws IOException {
        return new TestStudy(folder)
                .file("outcomes.csv", resource("outcomes.csv"))
                .file("people.csv", resource("people.csv"))
                .protocol(resource("study.yaml") + moreAnalyses);
    }

    private static Finding last(Results results, String analysis) {
        return results.analyses().stream()
                .filter(result -> result.name().equals(analysis))
                .flatMap(result -> result.findings().stream())
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Test
    void agreesWithRAndSaysWhatItDid(@TempDir Path folder) throws IOException {
        Results results = study(folder, "").run();
        for (String line : resource("expected.csv").lines().skip(1).toList()) {
            String[] cells = line.split(",", -1);
            double expected = Double.parseDouble(cells[4]);
            double share = cells[0].equals("mixed") ? 2e-4 : 1e-6;
            assertThat(TestStudy.statistic(results, cells[0], cells[1], "", cells[2], cells[3]))
                    .as(line)
                    .isCloseTo(expected, within(1e-12 + share * Math.abs(expected)));
        }
        Finding dropped = last(results, "dropped");
        assertThat(dropped.rows()).extracting(row -> row.term().name()).containsExactly("intercept", "speed");
        assertThat(dropped.statement().orElseThrow().text())
                .contains("n = 14, with 48 values", "speed as a number", "speed² was not significant", "dropped");
        assertThat(dropped.cautions()).anyMatch(note -> note.contains("too small"));
        assertThat(dropped.panels()).hasSize(1);
        assertThat(last(results, "levels").statement().orElseThrow().text()).contains("speed as categories");
        assertThat(last(results, "mixed").notes()).anyMatch(note -> note.startsWith("Boundary fit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        predictors: [sped^2] | Did you mean 'speed'?
        predictors: [participant/sx] | Did you mean 'participant/sex'?
        predictors: [age^2] | no power
        predictors: [participant/sex^2] | no power
        predictors: [x], correlation: ar1 | one condition
        predictors: [speed], drop_if_not_significant: [speed^2] | is not in 'predictors'
        """)
    void refusesAFaultyModelAtItsLine(String keys, String message, @TempDir Path folder) throws IOException {
        TestStudy.Exit exit =
                study(folder, "  bad: {type: gee, " + keys + "}\n").command("check");
        assertThat(exit.status()).isNotZero();
        assertThat(exit.err()).contains(message, "study.yaml:18");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        predictors: [speed, speed^2], where: {speed: [0.6, 0.9]} | collinear
        predictors: [y], within: [speed] | its own predictors
        """)
    void givesTheReasonForAModelThatCannotBeFitted(String keys, String reason, @TempDir Path folder)
            throws IOException {
        Results results = study(folder, "  bad: {type: gee, outcomes: [y], " + keys + "}\n")
                .run();
        assertThat(last(results, "bad").rows())
                .singleElement()
                .satisfies(row -> assertThat(row.note()).contains(reason));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixed_model, fixed: [surface]", "gee, predictors: [surface], correlation: exchangeable"})
    void doesNotConvergeWithoutVarianceWithinParticipants(String keys) {
        assertThat(Examples.analyse("{type: " + keys + "}", (p, surface, day) -> p + surface)
                        .statements()
                        .get(0)
                        .text())
                .contains("did not converge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"correlation, with: y", "gee, predictors: [y]"})
    void aCharacteristicBesideAMeasuredOutcomeInvolvesAveraging(String keys, @TempDir Path folder) throws IOException {
        Results results = study(folder, "  z: {outcomes: [participant/mass], type: " + keys + "}\n")
                .run();
        AnalysisEntry entry =
                results.analyses().get(results.analyses().size() - 1).entry();
        assertThat(entry.averaged(results.table().design(), results.table().outcomes()))
                .contains("speed");
    }

    @Test
    void namesAnEmptyCell() {
        Examples.Formula gap =
                (p, surface, day) -> p > 4 && surface == 1 ? Double.NaN : Examples.SWAY.at(p, surface, day);
        assertThat(Examples.analyse("{type: mixed_model, fixed: [age, surface]}", gap)
                        .statements()
                        .get(0)
                        .text())
                .contains("'old, floor' is empty");
    }

    @Test
    void aFamilyCountsACategoryOnce(@TempDir Path folder) throws IOException {
        Results results =
                study(folder, "families: {f: {analyses: [covariates, levels]}}").run();
        assertThat(results.families().get(0).tests())
                .extracting(test -> test.row().term().name())
                .containsExactly("speed", "participant/mass", "participant/sex", "age", "speed");
        assertThat(last(results, "covariates").statement().orElseThrow().text())
                .contains("against male", "female − male: b = ");
    }

    @Test
    void checkKnowsEveryTermThatARunTests(@TempDir Path folder) throws IOException {
        String more = """
                  a: {type: anova, between: [age], within: [speed], posthoc: {compare: [speed, age]}}
                  t: {type: paired_t, factor: speed, where: {speed: [0.9, 1.5]}, equivalence: 1}
                  u: {type: mann_whitney, factor: age}
                  k: {type: friedman, factor: speed}
                  r: {type: correlation, with: participant/mass}
                families:
                """;
        StringBuilder families = new StringBuilder();
        for (AnalysisResult result :
                study(folder, more.replace("families:", "")).run().analyses()) {
            String terms = result.findings().stream()
                    .flatMap(finding -> finding.rows().stream())
                    .filter(row -> row.value(Statistic.P).isPresent())
                    .map(row -> "'" + row.term().name() + "'")
                    .distinct()
                    .collect(Collectors.joining(", "));
            families.append("  " + result.name() + ": {analyses: [" + result.name() + "], terms: [" + terms + "]}\n");
        }
        TestStudy.Exit exit = study(folder, more + families).command("check");
        assertThat(exit.status()).as(exit.err()).isZero();
    }
}
