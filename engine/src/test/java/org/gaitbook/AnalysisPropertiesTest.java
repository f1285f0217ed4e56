package org.gaitbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Registry;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every registered analysis on seeded, simulated data with no true effect. */
class AnalysisPropertiesTest {
    private static final String DESIGN =
            "{groups: {age: [young, old]}, conditions: {surface: [belt, floor], day: [first, second]}}";

    private static final List<OutcomeTable> NULL_TABLES =
            IntStream.range(0, 200).mapToObj(seed -> Data.of(seed).table()).toList();

    /** The data of a seed, whose values are {@code scale} × a normal deviate + {@code shift}. */
    private record Data(int seed, double scale, double shift, boolean shuffled, UnaryOperator<String> names) {

        static Data of(int seed) {
            return new Data(seed, 1, 0, false, UnaryOperator.identity());
        }

        OutcomeTable table() {
            Design design = Examples.read(Design.class, names.apply(DESIGN));
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            List<Participant> people = new ArrayList<>();
            List<OutcomeTable.Value> values = new ArrayList<>();
            for (int p = 0; p < 16; p++) {
                Cell group = design.cells(List.of("age")).get(p < 7 ? 0 : 1);
                people.add(new Participant("P" + p, group, Map.of(), Map.of()));
                double own = random.nextGaussian();
                double height = 170 + 8 * random.nextGaussian();
                for (Cell cell : design.cells(List.of("surface", "day"))) {
                    Trial trial = new Trial("P" + p, group.with(cell));
                    values.add(new OutcomeTable.Value(trial, 0, "y", shift + scale * (own + random.nextGaussian())));
                    values.add(new OutcomeTable.Value(trial, 0, Examples.HEIGHT.name(), height));
                }
            }
            if (shuffled) {
                Collections.shuffle(people, random);
                Collections.shuffle(values, random);
            }
            return new OutcomeTable(design, List.of(Examples.Y, Examples.HEIGHT), people, values);
        }

        /** Every value of the statistics whose names match, but for an intercept's. */
        double[] statistics(String entry, String pattern) {
            return Examples.read(AnalysisEntry.class, names.apply(entry))
                    .run("main", table(), 0.05, 1)
                    .findings()
                    .stream()
                    .flatMap(finding -> finding.rows().stream())
                    .filter(row -> !row.term().name().matches("(?i).*intercept.*"))
                    .flatMap(row -> row.values().entrySet().stream())
                    .filter(value -> value.getKey().name().matches(pattern))
                    .mapToDouble(Map.Entry::getValue)
                    .toArray();
        }
    }

    static Stream<String> types() {
        return Registry.of(Analysis.class).keySet().stream();
    }

    @ParameterizedTest
    @MethodSource("types")
    void rowOrderAndLevelNamesChangeNoNumber(String type) {
        String entry = ContractTest.entry(type);
        UnaryOperator<String> renamed =
                text -> text.replaceAll("\\b(young|belt|first)\\b", "z$1").replaceAll("\\bold\\b", "NA");
        assertThat(new Data(1, 1, 0, true, renamed).statistics(entry, ".*"))
                .containsExactly(Data.of(1).statistics(entry, ".*"));
    }

    @ParameterizedTest
    @MethodSource("types")
    void linearRescalingChangesNoPValue(String type) {
        String entry = ContractTest.entry(type);
        double[] expected = Data.of(2).statistics(entry, "p|p_.*");
        for (double scale : new double[] {1e-4, 1e3}) {
            double shift = type.equals("one_sample_t") ? 0 : 37 * scale;
            assertThat(new Data(2, scale, shift, false, UnaryOperator.identity()).statistics(entry, "p|p_.*"))
                    .containsExactly(expected, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"'within: surface', paired_t", "'between: age', student_t"})
    void withTwoLevelsFIsTSquared(String factor, String type) {
        for (int seed = 0; seed < 3; seed++) {
            double t = Data.of(seed).statistics(ContractTest.entry(type), "t")[0];
            assertThat(Data.of(seed).statistics("{type: anova, " + factor + "}", "F")[0])
                    .isCloseTo(t * t, within(1e-9));
        }
    }

    /** Of 200 tests at 5%, 10 ± 3.1 reject; the bounds are within three SDs. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "anova, within: surface",
                "correlation, with: participant/height",
                "correlation, with: participant/height, method: spearman",
                "friedman, factor: surface",
                "kruskal_wallis, factor: age",
                "mann_whitney, factor: age",
                "mixed_model, fixed: [surface]",
                "linear_model, fixed: [age], covariates: [participant/height], posthoc: age",
                "gee, predictors: [surface], correlation: exchangeable",
                "normality",
                "one_sample_t",
                "paired_t, factor: surface",
                "student_t, factor: age",
                "welch_t, factor: age",
                "wilcoxon, factor: surface"
            })
    void rejectsATrueNullHypothesisAboutAsOftenAsAlpha(String keys) {
        AnalysisEntry entry = Examples.read(AnalysisEntry.class, "{type: " + keys + ", where: {day: first}}");
        long rejected = NULL_TABLES.stream()
                .map(table -> entry.run("main", table, 0.05, 1).findings().get(0).rows().stream()
                        .filter(entry.analysis()::isMain)
                        .findFirst()
                        .orElseThrow())
                .filter(row -> row.value(Statistic.P).orElseThrow() < 0.05)
                .count();
        // With two levels Friedman's is an uncorrected sign test, whose true size for 16 pairs is 7.7%: 15 ± 3.8.
        // The GEE's Wald statistic is 16/15 of the paired t², so its true size is P(|t(15)| > 1.898) = 7.7% too.
        boolean liberal = keys.startsWith("friedman") || keys.startsWith("gee");
        assertThat(rejected).isBetween(liberal ? 5L : 3L, liberal ? 26L : 19L);
    }
}
