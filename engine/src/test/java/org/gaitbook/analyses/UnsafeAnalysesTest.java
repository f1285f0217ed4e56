package org.gaitbook.analyses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each caution is raised where it applies, and its advice works. Expected values are lmerTest's, by random/fixtures.R. */
class UnsafeAnalysesTest {

    @TempDir
    Path folder;

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(UnsafeAnalysesTest.class.getResourceAsStream("random/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private TestStudy study(String table, String... analyses) throws IOException {
        return new TestStudy(folder)
                .file("outcomes.csv", table)
                .protocol("""
                protocol: 1
                title: Simulated
                design: {groups: {age: [young, old]}, conditions: {surface: [flat, uneven], trial: [1, 2, 3, 4]}}
                data: {outcomes: {file: outcomes.csv}}
                analyses:
                """ + "  " + String.join("\n  ", analyses) + "\n");
    }

    private Finding finding(String table, String keys) throws IOException {
        return study(table, "a: {outcomes: [y], type: " + keys + "}")
                .run()
                .analyses()
                .get(0)
                .findings()
                .get(0);
    }

    /** Made-up values of y and x; x is missing for the participants and trials that the predicate names, and y too if asked. */
    private static String table(int young, int old, boolean yToo, BiPredicate<Integer, Integer> missing) {
        StringBuilder text = new StringBuilder("participant,age,surface,trial,y,x\n");
        for (int p = 1; p <= young + old; p++) {
            for (int cell = 0; cell < 8; cell++) {
                int trial = 1 + cell % 4;
                boolean gap = missing.test(p, trial);
                String y = "" + (trial + Math.sin(p * p) + Math.sin(p * (cell + 1.3)));
                text.append(String.join(
                                ",",
                                "P" + p,
                                p <= young ? "young" : "old",
                                cell < 4 ? "flat" : "uneven",
                                "" + trial,
                                gap && yToo ? "" : y,
                                gap ? "" : "" + Math.cos(p * (cell + 0.7))))
                        .append('\n');
            }
        }
        return text.toString();
    }

    @Test
    void randomInterceptsAgreeWithLmerTest() throws IOException {
        Results results = study(
                        resource("outcomes.csv"),
                        "nested: {type: mixed_model, fixed: [age, surface, trial],"
                                + " random: [participant, participant:surface, participant:trial]}",
                        "crossed: {type: mixed_model, fixed: [surface], random: [participant, participant:surface, trial]}")
                .run();
        for (String line : resource("expected.csv").lines().skip(1).toList()) {
            String[] cells = line.split(",", -1);
            double expected = Double.parseDouble(cells[4]);
            assertThat(TestStudy.statistic(results, cells[0], cells[1], "", cells[2], cells[3]))
                    .as(line)
                    .isCloseTo(expected, within(1e-9 + 1e-4 * expected));
        }
        assertThat(results.analyses().get(0).findings().get(1).notes())
                .anyMatch(note -> note.startsWith("Boundary") && note.contains("participant × surface"));
    }

    @Test
    void theTermsThatACautionNamesCanBePasted() throws IOException {
        String table = resource("outcomes.csv");
        String model = "mixed_model, fixed: [age, surface, trial]";
        List<String> cautions = finding(table, model).cautions();
        String key = "random: [participant, participant:surface, participant:trial]";
        assertThat(cautions).singleElement().asString().endsWith(key);
        assertThat(finding(table, model + ", " + key).cautions()).isEmpty();
        assertThat(finding(table(6, 6, true, (p, trial) -> false), "mixed_model, fixed: [age, surface]")
                        .cautions())
                .isEmpty();
    }

    /** Half of the participants respond to the surface by +3 and half by −2, which is no mean effect among 8. */
    @Test
    void aChosenSetOfTermsIsCautionedOnlyIfTheRestMatter() throws IOException {
        StringBuilder table = new StringBuilder("participant,age,surface,trial,y\n");
        for (int p = 1; p <= 8; p++) {
            for (int trial = 1; trial <= 4; trial++) {
                double response = p % 2 == 0 ? 3 : -2;
                table.append("P" + p + ",old,flat," + trial + "," + Math.sin(p * (trial + 0.3)) + "\n");
                table.append("P" + p + ",old,uneven," + trial + "," + (response + Math.cos(p * p * trial)) + "\n");
            }
        }
        String model = "mixed_model, alpha: 0.3, fixed: [surface, trial], random: [participant, participant:";
        assertThat(finding(table.toString(), model + "trial]").cautions())
                .singleElement()
                .asString()
                .contains("also has participant:surface");
        Finding safe = finding(table.toString(), model + "surface]");
        assertThat(safe.cautions()).isEmpty();
        assertThat(safe.notes()).contains("The model assumes no variance for participant:trial.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        [participant, participant:surfac] | Did you mean 'surface'?
        [participant, participant:surface] | it is the residual
        [participant, participant:age] | names a group
        [participant, surface] | is a fixed effect
        [participant:trial, trial:participant] | named twice
        [trial] | Add 'participant'
        """)
    void refusesARandomTermThatCannotBeFitted(String random, String message) throws IOException {
        TestStudy.Exit exit = study(
                        resource("outcomes.csv"), "a: {type: mixed_model, fixed: [surface], random: " + random + "}")
                .command("check");
        assertThat(exit.status()).isNotZero();
        assertThat(exit.err()).contains(message, "study.yaml:6");
    }

    @ParameterizedTest
    @CsvSource({"19, 20, fewer than 40 participants", "30, 14, fewer than 15 participants where age is old", "25, 15,"})
    void geeCountsAllParticipantsAndTheSmallestGroup(int young, int old, String expected) throws IOException {
        List<String> cautions = finding(table(young, old, true, (p, trial) -> false), "gee, predictors: [age, surface]")
                .cautions();
        assertThat(cautions).hasSize(expected == null ? 0 : 1).allMatch(text -> text.contains(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anova, between: [age], within: [surface]",
                "bootstrap",
                "correlation, with: x",
                "describe",
                "friedman, factor: surface",
                "gee, predictors: [surface, x]",
                "kruskal_wallis, factor: age",
                "mann_whitney, factor: age",
                "mixed_model, fixed: [surface]",
                "normality",
                "one_sample_t",
                "paired_t, factor: surface",
                "reliability, factor: surface",
                "welch_t, factor: age"
            })
    void leavingOutIsAsIfThoseParticipantsHadNoValues(String keys) throws IOException {
        String gaps = table(6, 6, true, (p, trial) -> p > 10 && trial == 4);
        assertThat(finding(gaps, keys).cautions()).anyMatch(text -> text.contains("partly_averaged: leave_out"));
        Finding without = finding(gaps, keys + ", partly_averaged: leave_out");
        assertThat(without.cautions()).noneMatch(text -> text.contains("partly_averaged"));
        assertThat(without.leftOut()).containsExactly("P11", "P12");
        assertThat(without.rows())
                .isEqualTo(
                        finding(table(6, 6, true, (p, trial) -> p > 10), keys).rows());
    }

    @ParameterizedTest
    @ValueSource(strings = {"correlation, with: x", "gee, predictors: [surface, x]"})
    void aPredictorIsAveragedByTheSameRule(String keys) throws IOException {
        String gaps = table(6, 6, false, (p, trial) -> p == 3 && trial == 4);
        assertThat(finding(gaps, keys).cautions()).anyMatch(text -> text.contains("partly_averaged"));
        assertThat(finding(gaps, keys + ", partly_averaged: leave_out").leftOut())
                .containsExactly("P3");
    }

    @Test
    void aLevelThatEveryoneLacksIsOnlyNoted() throws IOException {
        Finding finding = finding(
                table(6, 6, true, (p, trial) -> trial == 4), "paired_t, factor: surface, partly_averaged: leave_out");
        assertThat(finding.leftOut()).isEmpty();
        assertThat(finding.cautions()).isEmpty();
        assertThat(finding.notes()).singleElement().asString().contains("4", "no participant has a value");
    }
}
