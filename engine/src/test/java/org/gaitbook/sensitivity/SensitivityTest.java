package org.gaitbook.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.gaitbook.cache.Memo;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.results.Results;
import org.gaitbook.study.Progress;
import org.gaitbook.study.Study;
import org.gaitbook.study.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A specification must equal a separate run of the protocol that has its values written in. The strides are made up. */
class SensitivityTest {
    private static final int PEOPLE = 8;
    private static final String STUDY = """
            design: {groups: {group: [a, b]}}
            data:
              strides:
                files: "{participant}_{group}.txt"
                time: {column: 1, unit: s}
                series: {stride_time: {column: 2, unit: s}}
            steps:
              - trim: {start: 2 s}
              - drop_outliers: {beyond: 4 SD}
              - drop_outliers: {beyond: %s}
                when: {group: b}
            metrics:
              all: {type: variability}
              early: {type: variability, first: %s}
            analyses:
              test: {type: welch_t, outcomes: [early/sd], factor: group}
            """;
    private static final String RESULTS = """
              results:
                gap: {result: {analysis: test, outcome: early/sd, term: b - a, statistic: estimate}}
                pace: {result: {outcome: all/mean, where: {group: a}}, threshold: 0.5}
            """;

    @TempDir
    Path folder;

    private TestStudy study(String protocol) {
        TestStudy study = new TestStudy(folder);
        Random random = new Random(1);
        for (int i = 0; i < PEOPLE; i++) {
            StringBuilder text = new StringBuilder();
            double time = 0;
            for (int k = 0; k < 80; k++) {
                double stride = 1 + (i % 2 == 0 ? 0.02 : 0.05) * random.nextGaussian();
                time += stride;
                text.append(time).append(' ').append(stride).append('\n');
            }
            study.file("p" + i + (i % 2 == 0 ? "_a.txt" : "_b.txt"), text.toString());
        }
        return study.protocol(protocol);
    }

    /** The first alternative stands on line 19. */
    private TestStudy varying(String... lines) {
        return study(STUDY.formatted("3 SD", "30") + "sensitivity:\n  vary:\n    " + String.join("\n    ", lines) + "\n"
                + RESULTS);
    }

    @Test
    void eachSpecificationEqualsASeparateRun() {
        Sensitivity found = varying("steps.drop_outliers.2.beyond: [1 SD, 3 SD]", "metrics.early.first: [20]")
                .run()
                .sensitivity()
                .orElseThrow();
        assertThat(found.specifications())
                .extracting(Sensitivity.Specification::own)
                .containsExactly(false, false, true, false);
        Set<Double> distinct = new HashSet<>();
        for (Sensitivity.Specification each : found.specifications()) {
            Results alone = study(STUDY.formatted(found.values(each).toArray())).run();
            Estimate gap = found.results().get(0).in(each);
            assertThat(gap.value()).hasValue(TestStudy.statistic(alone, "test", "early/sd", "", "b - a", "estimate"));
            assertThat(gap.p()).hasValue(TestStudy.statistic(alone, "test", "early/sd", "", "b - a", "p"));
            assertThat(gap.interval().orElseThrow().low())
                    .isEqualTo(TestStudy.statistic(alone, "test", "early/sd", "", "b - a", "ci_low"));
            distinct.add(gap.value().orElseThrow());
        }
        assertThat(distinct).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alpha: [0.01, 0.1]                   | 16
            metrics.early.label: [Start]         | 16
            metrics.early.first: [20, 25]        | 32
            steps.drop_outliers.2.beyond: [2 SD] | 24
            steps.trim: [{end: 3 s}]             | 32
            """)
    void onlyWhatChangesIsMeasuredAgain(String line, int measurements) {
        Study opened = varying(line).open();
        Collection<Class<?>> computed = new ConcurrentLinkedQueue<>();
        Memo counting = new Memo() {
            @Override
            public <T extends Record> T recall(String key, Class<T> kind, Supplier<T> work) {
                return opened.memo().recall(key, kind, () -> {
                    computed.add(kind);
                    return work.get();
                });
            }
        };
        new Study(opened.checked(), opened.folder(), counting).run(new Workers(2, Progress.SILENT));
        assertThat(Collections.frequency(computed, MetricEntry.Measured.class)).isEqualTo(measurements);
    }

    @Test
    void aChangedFileIsNotRemembered() {
        TestStudy study = study(STUDY.formatted("3 SD", "30"));
        Study opened = study.open();
        Workers workers = new Workers(1, Progress.SILENT);
        Results before = opened.run(workers);
        study.file("p0_a.txt", study.read("p1_b.txt"));
        assertThat(opened.run(workers).trials()).isEqualTo(study.run().trials()).isNotEqualTo(before.trials());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            steps.drop_outliers.beyond: [2 SD]   | steps.drop_outliers.1 or steps.drop_outliers.2
            steps.trimm.start: [2 s]             | names no step
            steps.trim.strat: [3 s]              | has no key 'strat'
            steps.trim.start: [3 Hz]             | with steps.trim.start = 3 Hz
            steps.trim.start: [1 min, 60 s]      | repeats an earlier value
            steps.trim.start: [2000 ms]          | no value other than the protocol's own
            metrics.erly.first: [20]             | the protocol has no 'erly'
            metrics.early.first.x: [20]          | Vary it as a whole
            data.strides: [{files: x}]           | with data.strides = {files: x}
            design: [{}]                         | is not a factor
            data.root: [other]                   | data folder
            title: [Other]                       | section that can be varied
            """)
    void aFaultIsReportedAtItsAlternative(String line, String words) {
        assertThatThrownBy(varying(line)::open)
                .hasMessageContaining("study.yaml:19:")
                .hasMessageContaining(words);
    }

    @Test
    void eachValueHasItsOwnLineAndOverlapsAreRefused() {
        assertThatThrownBy(varying("alpha:", "- 0.1", "- 2", "steps.trim: [{}]", "steps.trim.1.end: [1 s]")::open)
                .hasMessageContaining("study.yaml:21: with alpha = 2");
        assertThatThrownBy(varying("steps.trim: [{end: 2 s}]", "steps.trim.1.end: [1 s]")::open)
                .hasMessageContaining("overlaps");
    }

    /** Group a has four participants by construction, and none once the metric leaves it out. */
    @Test
    void publishedVerdictsAreCountedInEachSpecification() {
        Sensitivity found =
                study(STUDY.formatted("3 SD", "30") + """
                sensitivity: {vary: {metrics.all.when: [{group: b}]}}
                published:
                  source: A made-up paper
                  tables:
                    sizes: {caption: Sizes, statistic: n, rows: {all/mean: [4, 4]}}
                """).run().sensitivity().orElseThrow();
        assertThat(found.specifications())
                .extracting(Sensitivity.Specification::counts)
                .containsExactly(List.of("2", "0", "0", "0"), List.of("1", "0", "1", "0"));
        assertThat(found.publishedSentence()).contains("matches 2 of 2", "more than 1");
    }

    @Test
    void anOversizedGridIsRefused() {
        String values = IntStream.range(10, 27).boxed().toList().toString();
        assertThatThrownBy(varying("seed: " + values, "metrics.early.first: " + values)::open)
                .hasMessageContaining("17 × 17 specifications, and the limit is 256");
    }

    @Test
    void theReportCountsConclusionsAndGivesReasons() {
        TestStudy study = varying("steps.trim.start: [1 h]", "alpha: [0.05, 0.000000000001]");
        assertThat(study.command("run").status()).isZero();
        assertThat(study.read("out/report.html"))
                .contains(
                        "significant and positive. This conclusion holds in 1 of 4 specifications (2 could not be computed)")
                .contains("Specification curve", "Not computed in no. 3 and 4");
        List<String> rows = study.read("out/sensitivity.csv").lines().toList();
        assertThat(rows).hasSize(9).noneMatch(row -> row.contains(folder.toString()));
        assertThat(rows.get(2)).startsWith("1,true,2 s,0.05,8,pace,").contains("above 0.5,true");
        assertThat(rows.get(3)).contains("not significant,false");
        assertThat(rows.get(5)).contains("excluded by");
    }
}
