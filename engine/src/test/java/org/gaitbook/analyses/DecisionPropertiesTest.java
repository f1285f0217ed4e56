package org.gaitbook.analyses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.TestStudy;
import org.gaitbook.analyses.comparisons.OneSampleT;
import org.gaitbook.document.Digits;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.hypotheses.Support;
import org.gaitbook.report.Overview;
import org.gaitbook.report.grant.KeyResults;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On seeded, simulated data, with random families and rules, a test's signs, sentence, headline and verdicts agree. Each
 * is read as a reader would see it. Half the data sets are whole numbers, for ties and equal p values.
 */
class DecisionPropertiesTest {
    private static final int SEEDS = 14;
    private static final List<String> OUTCOMES = List.of("u", "v", "w");
    private static final Pattern P = Pattern.compile("p [=<>] (\\d?\\.\\d+)");

    @TempDir
    Path folder;

    private int significant;
    private int overturned;

    private record Case(Finding finding, Finding.Row row) {
        String outcome() {
            return finding.outcome().name();
        }

        String term() {
            return row.term().name();
        }

        String pointer() {
            return "analysis: a" + (term().isEmpty() ? "" : ", term: '" + term() + "'");
        }

        boolean signed() {
            return row.values().keySet().stream().anyMatch(each -> each.name().equals("estimate"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anova, between: [group], posthoc: group",
                "anova, between: [group], within: [task], posthoc: {compare: task, correction: tukey}",
                "anova, between: [group], within: [task], sphericity: huynh_feldt, posthoc: {compare: [task, group], correction: none}",
                "gee, predictors: [group, task]",
                "mixed_model, fixed: [group, task]",
                "mixed_model, fixed: [group, task], posthoc: task",
                "linear_model, fixed: [group], posthoc: {compare: group, correction: tukey}",
                "kruskal_wallis, factor: group",
                "friedman, factor: task",
                "student_t, factor: group, correction: bonferroni",
                "welch_t, factor: group, alternative: greater",
                "paired_t, factor: task, correction: holm",
                "mann_whitney, factor: group",
                "wilcoxon, factor: task",
                "one_sample_t, against: 10.4",
                "correlation, with: x, method: spearman"
            })
    void signSentenceHeadlineAndVerdictAgree(String keys) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random((seed + 1) * 0x9E3779B97F4A7C15L + keys.hashCode());
            int groups = 2 + random.nextInt(2);
            int tasks = 2 + random.nextInt(2);
            TestStudy study = new TestStudy(folder).file("o.csv", data(random, groups, tasks));
            String base = """
                    design: {groups: {group: %s}, conditions: {task: %s}}
                    data: {simulated: true, outcomes: o.csv}
                    analyses: {a: {type: %s, outcomes: %s, alpha: %s}}
                    """.formatted(
                            List.of("ga", "gb", "gc").subList(0, groups),
                            List.of("ta", "tb", "tc").subList(0, tasks),
                            keys,
                            OUTCOMES,
                            random.nextBoolean() ? 0.05 : 0.1);
            Results plain = study.protocol(base).run();
            List<Case> cases = cases(plain.analyses().get(0));
            String protocol = base
                    + family(random, cases)
                    + hypotheses(cases)
                    + tables(plain.analyses().get(0), cases);
            Results results = study.protocol(protocol).run();
            List<Case> corrected = cases(results.analyses().get(0));
            for (int i = 0; i < corrected.size(); i++) {
                check(
                        results,
                        corrected.get(i),
                        i,
                        "seed " + seed + ", " + corrected.get(i).outcome() + ", "
                                + corrected.get(i).term() + "\n" + base);
            }
        }
        assertThat(significant).as("significant tests met").isPositive();
        assertThat(overturned).as("overturned tests met").isPositive();
    }

    private static String data(Random random, int groups, int tasks) {
        boolean whole = random.nextBoolean();
        double[] effects = random.doubles(2L * OUTCOMES.size(), -0.5, 0.9).toArray();
        StringBuilder text = new StringBuilder("participant,group,task,x,u,v,w\n");
        for (int person = 0; person < 8 * groups; person++) {
            int group = person % groups;
            double own = 0.6 * random.nextGaussian();
            double x = own + group + 0.5 * random.nextGaussian();
            for (int task = 0; task < tasks; task++) {
                text.append("p" + person + ",g" + (char) ('a' + group) + ",t" + (char) ('a' + task) + "," + x);
                for (int o = 0; o < OUTCOMES.size(); o++) {
                    double value =
                            10 + own + effects[2 * o] * group + effects[2 * o + 1] * task + random.nextGaussian();
                    text.append(',').append(whole ? Math.rint(value) : value);
                }
                text.append('\n');
            }
        }
        return text.toString();
    }

    private static List<Case> cases(AnalysisResult analysis) {
        return analysis.findings().stream()
                .flatMap(finding -> finding.rows().stream().map(row -> new Case(finding, row)))
                .filter(each -> each.row().value(Statistic.P).isPresent()
                        && !each.term().equals("intercept"))
                .toList();
    }

    private static List<String> terms(List<Case> cases) {
        return cases.stream().map(each -> "'" + each.term() + "'").distinct().toList();
    }

    private static String family(Random random, List<Case> cases) {
        if (random.nextInt(8) == 0) {
            return "";
        }
        List<String> terms = random.nextBoolean()
                ? List.of()
                : terms(cases).stream()
                        .filter(term -> !term.equals("''") && random.nextBoolean())
                        .toList();
        return "families: {f: {analyses: [a], outcomes: %s, terms: %s, correction: %s}}\n"
                .formatted(
                        random.nextInt(4) > 0 ? OUTCOMES : OUTCOMES.subList(0, 1 + random.nextInt(2)),
                        terms,
                        random.nextInt(3) > 0 ? "holm" : "benjamini_hochberg");
    }

    /** For each test: that it is significant, and if it has an estimate, that it is so in either direction. */
    private static String hypotheses(List<Case> cases) {
        StringBuilder text = new StringBuilder("hypotheses:\n");
        for (int i = 0; i < cases.size(); i++) {
            Case each = cases.get(i);
            for (String kind : each.signed() ? List.of("any", "positive", "negative") : List.of("any")) {
                text.append("  %s_%d: {statement: S, rules: [{%s, outcomes: [%s]%s}]}\n"
                        .formatted(
                                kind,
                                i,
                                each.pointer(),
                                each.outcome(),
                                kind.equals("any") ? "" : ", direction: " + kind));
            }
        }
        return text.toString();
    }

    /** A table of statistics for each term, and one of means where the analysis can mark it. */
    private static String tables(AnalysisResult analysis, List<Case> cases) {
        StringBuilder text = new StringBuilder("report:\n  tables:\n");
        List<String> terms = terms(cases);
        for (int i = 0; i < terms.size(); i++) {
            text.append(
                    "    s%d: {type: statistics, caption: S, analyses: [a], outcomes: %s, terms: {%s: T}, statistics: [p]}\n"
                            .formatted(i, OUTCOMES, terms.get(i).replace("''", "result")));
        }
        List<String> compared = analysis.entry().analysis().compared();
        if (compared.size() == 1) {
            text.append(
                    "    means: {caption: M, rows: %s, across: %s, marks: [{symbol: '*', analysis: a, factor: %s}]}\n"
                            .formatted(OUTCOMES, compared, compared.get(0)));
        }
        if (analysis.entry().analysis() instanceof OneSampleT) {
            text.append("    means: {caption: M, rows: %s, across: [], marks: [{symbol: '*', analysis: a}]}\n"
                    .formatted(OUTCOMES));
        }
        return text.toString();
    }

    private void check(Results results, Case test, int index, String where) {
        AnalysisResult analysis = results.analyses().get(0);
        HypothesisResult any = hypothesis(results, "any_" + index).orElseThrow();
        boolean verdict = any.verdict() == Support.SUPPORTED;
        double p = any.evidence().get(0).p().orElseThrow();
        boolean byItself = analysis.entry().analysis().reportedP(test.row()).orElseThrow() < analysis.alpha();
        significant += verdict ? 1 : 0;
        overturned += byItself && !verdict ? 1 : 0;

        int line = OUTCOMES.indexOf(test.outcome());
        int table = terms(cases(analysis)).indexOf("'" + test.term() + "'");
        assertThat(starred(results, "s" + table, line, 1))
                .as("statistics table, %s", where)
                .contains(verdict);
        if (test.term().isEmpty()) {
            assertThat(starred(results, "means", line, 1))
                    .as("table of means, %s", where)
                    .contains(verdict);
        } else if (test.term().matches("[gt][bc] - [gt]a")) {
            starred(results, "means", line, 1 + test.term().charAt(1) - 'a')
                    .ifPresent(star ->
                            assertThat(star).as("table of means, %s", where).isEqualTo(verdict));
        }
        said(analysis, test)
                .ifPresent(said -> assertThat(said).as("sentence, %s", where).isEqualTo(verdict));
        KeyResults.of(results).shown().stream()
                .filter(key -> key.outcome().name().equals(test.outcome())
                        && key.place().equals(test.row().term().words()))
                .forEach(
                        key -> assertThat(key.p()).as("grant report, %s", where).startsWith(Digits.p(p)));

        if (test.row().follows().isEmpty()) {
            Optional<Headline> headline = test.finding().statement().orElseThrow().headlines().stream()
                    .filter(each -> each.term().equals(test.row().term()))
                    .findFirst();
            assertThat(headline.isPresent()).as("headline, %s", where).isEqualTo(verdict);
            headline.ifPresent(each -> {
                assertThat(each.p()).as(where).contains(Digits.pEquals(p));
                assertThat(String.join("\n", Overview.headlines(results)))
                        .as("first page, %s", where)
                        .contains(each.evidence());
            });
            if (test.signed()) {
                String later = test.term().isEmpty()
                        ? "higher than"
                        : "higher for " + test.term().substring(0, 2);
                boolean up = headline.filter(each -> each.finding().startsWith(later))
                        .isPresent();
                assertThat(supported(results, "positive_" + index))
                        .as("direction, %s", where)
                        .isEqualTo(up);
                assertThat(supported(results, "negative_" + index))
                        .as("direction, %s", where)
                        .isEqualTo(verdict && !up);
            }
        } else {
            checkContrast(results, test, verdict, where);
        }
    }

    /** A contrast of one factor falls with the factor's test in a family, and with two levels it is that test. */
    private static void checkContrast(Results results, Case test, boolean verdict, String where) {
        Matcher levels = Pattern.compile("(?:\\w+=)?([gt])[bc] - [gt][ab]").matcher(test.term());
        if (!levels.matches() || test.row().value(Statistic.P_FAMILY).isPresent()) {
            return;
        }
        String factor = levels.group(1).equals("g") ? "group" : "task";
        List<Case> all = cases(results.analyses().get(0));
        Case effect = all.stream()
                .filter(each ->
                        each.outcome().equals(test.outcome()) && each.term().equals(factor))
                .findFirst()
                .orElseThrow();
        boolean stands = supported(results, "any_" + all.indexOf(effect));
        if (results.design().factor(factor).levels().names().size() == 2) {
            assertThat(verdict).as("the same test, %s", where).isEqualTo(stands);
        } else if (effect.row().value(Statistic.P_FAMILY).isPresent() && !stands) {
            assertThat(verdict).as("a contrast of a fallen test, %s", where).isFalse();
        }
    }

    /** The last word of the finding's paragraph on this test; empty if it has none, or rounding hides it. */
    private static Optional<Boolean> said(AnalysisResult analysis, Case test) {
        String text = test.finding().statement().orElseThrow().sentences();
        String words = test.row().term().words();
        String term = Pattern.quote(words.isEmpty() ? "the result" : words);
        Matcher revised = Pattern.compile("(?:, | and )" + term + " (remained|was no longer) significant")
                .matcher(text);
        if (revised.find()) {
            return Optional.of(revised.group(1).equals("remained"));
        }
        Matcher effect = Pattern.compile(
                        "The (?:effect of " + term + "|" + term + " interaction) was (not )?significant")
                .matcher(text);
        if (effect.find()) {
            return Optional.of(effect.group(1) == null);
        }
        if (!test.row().follows().isEmpty()) {
            return text.contains("Post hoc")
                    ? Optional.of(Pattern.compile("(?i)[.;] " + term + ": ")
                            .matcher(text)
                            .find())
                    : Optional.empty();
        }
        Matcher p = P.matcher(text);
        assertThat(p.find(Math.max(0, text.indexOf("difference " + words + " was"))))
                .isTrue();
        double printed = Double.parseDouble(p.group(1));
        return printed == analysis.alpha() ? Optional.empty() : Optional.of(printed < analysis.alpha());
    }

    private static Optional<Boolean> starred(Results results, String id, int line, int column) {
        return results.displays().tables().stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .map(table -> table.rows().get(line).get(column).marks().equals("*"));
    }

    private static Optional<HypothesisResult> hypothesis(Results results, String name) {
        return results.hypotheses().stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    private static boolean supported(Results results, String name) {
        return hypothesis(results, name).orElseThrow().verdict() == Support.SUPPORTED;
    }
}
