package org.gaitbook.analyses.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.hypotheses.Support;
import org.gaitbook.protocol.Tense;
import org.gaitbook.report.Overview;
import org.gaitbook.report.grant.GrantReport;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up data. Expected p values: R 4.2.2, t.test, wilcox.test and geepack's geeglm, then p.adjust. */
class DecisionTest {
    private static final String GROUPS = "design: {groups: {g: [a, b]}}\ndata: {outcomes: o.csv}\n";

    @TempDir
    Path folder;

    /** In group a, u and v are 1 to 6; in group b, u is higher by 2.5 and v by 0.5. */
    private TestStudy groups(String protocol) {
        StringBuilder data = new StringBuilder("participant,g,u,v\n");
        for (int i = 1; i <= 6; i++) {
            data.append("a" + i + ",a," + i + "," + i + "\nb" + i + ",b," + (i + 2.5) + "," + (i + 0.5) + "\n");
        }
        return new TestStudy(folder).file("o.csv", data.toString()).protocol(GROUPS + protocol);
    }

    private static String hypothesis(String rule) {
        return "hypotheses: {h: {statement: S, rules: [{analysis: m, outcomes: [u], " + rule + "}]}}\n";
    }

    private static void assertVerdict(Results results, Support verdict, double p) {
        HypothesisResult result = results.hypotheses().get(0);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.evidence().get(0).p().orElseThrow()).isCloseTo(p, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        anova, between: [g], posthoc: g | []      | b - a   | 0.0863432224692
        anova, between: [g], posthoc: g | [b - a] | g       | 0.0863432224692
        gee, predictors: [g], alpha: 0.02 | []    | g=b - a | 0.0224597733058
        """)
    void anEffectOfTwoLevelsAndItsContrastFallTogether(String keys, String terms, String term, double p) {
        Results results = groups("analyses: {m: {type: " + keys + "}}\nfamilies: {f: {analyses: [m], terms: " + terms
                        + "}}\n" + hypothesis("term: " + term))
                .run();
        assertVerdict(results, Support.NOT_SUPPORTED, p);
        assertThat(Overview.headlines(results)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        anova, between: [g]  | [o]    | 1
        student_t, factor: g | [o]    | 1
        student_t, factor: g | [o, m] | 0
        """)
    void aSeparateAnalysisOfWhatAFamilyDeniesIsCautioned(String other, String family, int cautions) {
        Results results = groups("analyses: {o: {type: " + other + "}, m: {type: welch_t, factor: g}}\n"
                        + "families: {f: {analyses: " + family + ", outcomes: [u, v]}}\n" + hypothesis("term: b - a"))
                .run();
        assertThat(results.hypotheses().get(0).verdict())
                .isEqualTo(cautions == 1 ? Support.SUPPORTED : Support.NOT_SUPPORTED);
        assertThat(results.hypotheses().get(0).cautions())
                .hasSize(cautions)
                .allMatch(caution -> caution.contains("the same question in 'o'"));
    }

    @Test
    void aTestOutsideTheFamilyKeepsItsSignAlthoughItsPIsEqual() {
        StringBuilder data = new StringBuilder("participant,day,u\n");
        for (int i = 1; i <= 6; i++) {
            data.append(i + ",a,0\n" + i + ",b," + i + "\n" + i + ",c," + 3 * i + "\n");
        }
        // Every pair has the exact p of 2/64.
        Results results = new TestStudy(folder)
                .file("o.csv", data.toString())
                .protocol("""
                design: {conditions: {day: [a, b, c]}}
                data: {outcomes: o.csv}
                analyses: {m: {type: wilcoxon, factor: day}}
                families: {f: {analyses: [m], terms: [b - a, c - b]}}
                report: {tables: {t: {caption: T, rows: [u], marks: [{symbol: '*', analysis: m, factor: day}]}}}
                """)
                .run();
        assertThat(results.displays().tables().get(0).rows().get(0))
                .extracting(entry -> entry.marks())
                .containsExactly("", "", "", "*");
    }

    @Test
    void theDirectionOfARankTestIsThatOfItsRanks() {
        StringBuilder data = new StringBuilder("participant,g,u\n");
        List<Integer> counts = List.of(0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3);
        for (int i = 0; i < counts.size(); i++) {
            data.append("a" + i + ",a,0\nb" + i + ",b," + counts.get(i) + "\n");
        }
        TestStudy study = new TestStudy(folder).file("o.csv", data.toString());
        String protocol = GROUPS + "analyses: {m: {type: mann_whitney, factor: g}}\n";
        assertVerdict(
                study.protocol(protocol + hypothesis("term: b - a, direction: positive"))
                        .run(),
                Support.SUPPORTED,
                0.0163802790481);
        assertVerdict(
                study.protocol(protocol + hypothesis("term: b - a, direction: positive, statistic: estimate"))
                        .run(),
                Support.NOT_SUPPORTED,
                0.0163802790481);
    }

    @ParameterizedTest
    @CsvSource({"negative, SUPPORTED", "positive, NOT_SUPPORTED"})
    void theDirectionOfAOneSampleTestIsItsSideOfTheValue(String direction, Support verdict) {
        assertVerdict(
                groups("analyses: {m: {type: one_sample_t, against: 7, where: {g: a}}}\n"
                                + hypothesis("direction: " + direction))
                        .run(),
                verdict,
                0.00593354451759);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        welch_t, factor: g | '' | 0
        welch_t, factor: g, correction: holm | '' | 1
        welch_t, factor: g, correction: holm | families: {f: {analyses: [m]}} | 0
        welch_t, factor: g | families: {f: {analyses: [m], outcomes: [u]}} | 1
        anova, between: [g], posthoc: g | '' | 0
        anova, between: [g], posthoc: {compare: g, correction: tukey} | '' | 1
        anova, between: [g], posthoc: {compare: g, correction: tukey} | families: {f: {analyses: [m]}} | 0
        """)
    void warnsOfACorrectionThatWasAskedForAndCorrectsNothing(String keys, String families, int warnings) {
        assertThat(groups("analyses: {m: {type: " + keys + "}}\n" + families)
                        .run()
                        .warnings())
                .hasSize(warnings)
                .allMatch(text -> text.contains("changes nothing") && text.contains("'families'"));
    }

    @Test
    void aCautionStandsBesideTheFindingAndTheVerdict() {
        TestStudy study = groups("analyses: {m: {type: student_t, factor: g, correction: holm, alternative: greater}}\n"
                + hypothesis("term: b - a")
                + "report: {tables: {t: {caption: T, rows: [u], marks: [{symbol: '*', analysis: m, factor: g}]},"
                + " s: {type: statistics, caption: S, analyses: [m], terms: {b - a: B}, statistics: [p_adjusted]}}}");
        String caution = "The correction changes nothing";
        assertThat(study.command("run").out())
                .contains("with a caution). Caution: " + caution, "H1 supported. Caution for H1: " + caution);
        for (String table : List.of("t", "s", "m", "hypothesis-h")) {
            assertThat(study.read("out/tables/" + table + ".html")).as(table).contains(caution, "one-sided");
        }
        assertThat(study.read("out/hypotheses.csv")).contains(",caution", caution);
        assertThat(study.read("out/report.html"))
                .contains(" and 6. Caution: " + caution, "supported (with a caution)")
                .doesNotContainIgnoringCase("adjusted");
        assertThat(GrantReport.versions(study.run()).get(0).toString())
                .contains("Supported (with a caution)", "B − a (with a caution)", caution);
    }

    @Test
    void outcomesWithDifferentGapsShareOneWarning() {
        StringBuilder data = new StringBuilder("participant,pace,u,v\n");
        for (int i = 1; i <= 5; i++) {
            data.append("p" + i + ",slow," + i + "," + i + "\np" + i + ",fast," + (i == 1 ? "" : i + 2) + ","
                    + (i == 2 ? "" : i + 2) + "\n");
        }
        Results results = new TestStudy(folder)
                .file("o.csv", data.toString())
                .protocol("""
                design: {conditions: {pace: [slow, fast]}}
                data: {outcomes: o.csv}
                analyses: {m: {type: one_sample_t}}
                hypotheses: {h: {statement: S, rules: [{outcomes: [v], above: 0, significance: ignored}]}}
                """)
                .run();
        assertThat(results.warnings())
                .filteredOn(text -> text.contains("averaged"))
                .singleElement()
                .asString()
                .contains("p1 and p2", "partly_averaged: leave_out");
        assertThat(results.hypotheses().get(0).cautions())
                .singleElement()
                .asString()
                .contains("values of participant p2 were averaged");
    }

    @ParameterizedTest
    @CsvSource({
        "'between: [g], within: [t], sphericity: huynh_feldt', true",
        "'within: [t], sphericity: huynh_feldt', false",
        "'between: [g], within: [t]', false"
    })
    void citesLecoutreWhereEpsilonTakesHisForm(String keys, boolean cited) {
        Analysis anova = Examples.read(AnalysisEntry.class, "{type: anova, " + keys + "}")
                .analysis();
        assertThat(anova.methods(Tense.PAST).contains("Lecoutre, 1991")).isEqualTo(cited);
        assertThat(anova.citations().stream()
                        .anyMatch(source -> source.reference().startsWith("Lecoutre")))
                .isEqualTo(cited);
    }
}
