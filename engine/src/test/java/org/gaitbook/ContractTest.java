package org.gaitbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.metrics.ModelMetric;
import org.gaitbook.metrics.PutParts;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Registry;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.binding.Shape;
import org.gaitbook.protocol.binding.Shapes;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.stats.Attempt;
import org.gaitbook.steps.Detector;
import org.gaitbook.steps.HeelStrikes;
import org.gaitbook.steps.Step;
import org.gaitbook.steps.StepEntry;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every registered step, detector, metric and analysis promises. A new type is found by itself. */
class ContractTest {
    /** The keys of one example of each type that cannot do without. They fit {@link Examples}. */
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("align", "vertical: V, sideways: ML, forward: AP"),
            Map.entry("anova", "between: [age], within: [surface], posthoc: {compare: [age, surface]}"),
            Map.entry("logistic_model", "predicts: age, where: {surface: belt}"),
            Map.entry("roc", "factor: age, where: {surface: belt}"),
            Map.entry("chi_square", "of: participant/sex, factor: age"),
            Map.entry("correlation", "with: participant/height"),
            Map.entry("floquet", "channels: [V, ML]"),
            Map.entry("mean_sd", "channels: [V, ML]"),
            Map.entry("episode_bootstrap", "factor: surface, episodes: [2, 3], resamples: 100, where: {day: first}"),
            Map.entry("episodes", "strides: 4, count: 3"),
            Map.entry("walkway_speed", "length: 10 m"),
            Map.entry("friedman", "factor: surface"),
            Map.entry("kruskal_wallis", "factor: age"),
            Map.entry("mann_whitney", "factor: age"),
            Map.entry("paired_t", "factor: surface"),
            Map.entry("student_t", "factor: age"),
            Map.entry("wilcoxon", "factor: surface"),
            Map.entry("dfa", "boxes: [4, 12]"),
            Map.entry("drop_outliers", "beyond: 3 SD"),
            Map.entry("drop_pauses", "longer_than: 2 s"),
            Map.entry("drop_turns", "given: true, strides_after: 1"),
            Map.entry("gee", "predictors: [age, surface], correlation: exchangeable"),
            Map.entry("harmonic_ratio", "channels: [V, ML]"),
            Map.entry("heel_strikes", "forward: AP, vertical: V"),
            Map.entry("keep_strides", "first: 5"),
            Map.entry("linear_model", "fixed: [age], posthoc: age"),
            Map.entry("lowpass", "cutoff: 10 Hz"),
            Map.entry("lyapunov", "channels: [V, ML], dimension: 4, delay: 8"),
            Map.entry("model_basin", "stance_velocity: [0 rad/s, 1 rad/s], hip_velocity: [0 rad/s, 1 rad/s]"),
            Map.entry("mixed_model", "fixed: [age, surface]"),
            Map.entry("multiscale_entropy", "channels: [V, ML]"),
            Map.entry("reliability", "factor: day"),
            Map.entry("sample_size", "test: welch_t, factor: age"),
            Map.entry(
                    "angles",
                    "markers: {a: {forward: AP, vertical: V}, b: {forward: ML, vertical: AP}}, segments: {lean: [a, b]}"),
            Map.entry("recovery", "channels: [V, ML], baseline_strides: 15"),
            Map.entry("rms", "channels: [V, ML]"),
            Map.entry("stride_sd", "channels: [V, ML]"),
            Map.entry("trim", "start: 1 s, end: 1 sample"),
            Map.entry("welch_t", "factor: age"));

    /** The keys of heel_strikes for one example of each detector that cannot do without. */
    private static final Map<String, String> DETECTOR_KEYS = Map.of(
            "trunk_template",
            "forward: AP, vertical: V",
            "zijlstra_hof",
            "forward: AP",
            "heel_marker",
            "left: V",
            "foot_load",
            "left: V, right: AP");

    /** A past tense that is not "was" or "were": a common irregular verb, or a regular one straight after a subject. */
    private static final Pattern OTHER_PAST = Pattern.compile(
            "\\b(had|did|could|took|gave|ran|came|went|began|became|fell|chose|lay|(?i:we|it|they|this|which|that|who) \\w+[^e ]ed)\\b");

    private static Stream<DynamicTest> each(Class<?> kind, Consumer<String> test) {
        return Registry.of(kind).keySet().stream()
                .filter(type -> kind == ModelMetric.class
                        || !Registry.of(ModelMetric.class).containsKey(type))
                .map(type -> dynamicTest(type, () -> test.accept(type)));
    }

    static String entry(String type) {
        return "{type: " + type + (KEYS.containsKey(type) ? ", " + KEYS.get(type) : "") + "}";
    }

    private static Step step(String type) {
        return Examples.read(StepEntry.class, type + ": {" + KEYS.getOrDefault(type, "") + "}")
                .step();
    }

    private static HeelStrikes detecting(String method) {
        return Examples.read(
                HeelStrikes.class, "{method: " + method + ", " + DETECTOR_KEYS.getOrDefault(method, "") + "}");
    }

    private static MetricEntry metric(String type) {
        return Examples.read(
                MetricEntry.class, entry(type), (read, faults) -> read.metric().check(Examples.WITH_STRIDES, faults));
    }

    @TestFactory
    Stream<DynamicTest> everyTypeIsDocumentedAndWritesItsMethods() {
        return Stream.of(
                        each(Step.class, type -> assertDescribed(step(type))),
                        each(Detector.class, method -> assertDescribed(detecting(method))),
                        each(
                                ModelMetric.class,
                                type -> assertDescribed(metric(type).metric())),
                        each(Metric.class, type -> assertDescribed(metric(type).metric())),
                        each(
                                Analysis.class,
                                type -> assertDescribed(Examples.read(AnalysisEntry.class, entry(type))
                                        .analysis())))
                .flatMap(tests -> tests);
    }

    private static void assertDescribed(Method method) {
        assertThat(method.typeName()).matches("[a-z_]+");
        assertThat(method.getClass().getAnnotation(Type.class).meaning()).endsWith(".");
        assertDocumented(Shapes.of(method.getClass()));
        assertThat(method.methods(Tense.PAST))
                .matches("\\p{Lu}.*\\.")
                .containsPattern("\\b(was|were)\\b")
                .doesNotContainPattern(OTHER_PAST)
                .doesNotContain("null", "  ", "Optional", "_");
        method.citations()
                .forEach(citation -> assertThat(method.methods(Tense.PAST)).contains(citation.toString()));
    }

    private static void assertDocumented(Shape shape) {
        if (shape instanceof Shape.Keyed keyed) {
            keyed.fields().forEach(field -> {
                assertThat(field.key().value()).as(field.name()).endsWith(".");
                assertDocumented(field.shape());
            });
        } else if (shape instanceof Shape.ListOf list) {
            assertDocumented(list.item());
        }
    }

    private static Walk ordinary(String type) {
        if (type.equals("walkway_speed")) {
            return Examples.straight().withTurns(List.of(new Span(0, 10)));
        }
        return type.equals("recovery") ? Examples.perturbed() : Examples.straight();
    }

    private static Walk constant() {
        Walk walk = Examples.straight();
        Signals signals = walk.signals();
        double[] ones = new double[signals.span().length()];
        Arrays.fill(ones, 1);
        for (String name : walk.signals().channels().keySet()) {
            signals = signals.with(name, new Channel("g", ones));
        }
        return walk.with(signals)
                .keeping(IntStream.range(0, 25)
                        .mapToObj(i -> new Span(100 * i, 100 * i + 100))
                        .toList());
    }

    /** One stride of one sample, with its closing sample. */
    private static Walk veryShort() {
        Walk walk = Examples.straight();
        return walk.with(walk.signals().cut(new Span(20, 22))).keeping(List.of(new Span(20, 21)));
    }

    @TestFactory
    Stream<DynamicTest> aStepKeepsStridesInsideTheSignalOrSaysWhyNot() {
        return each(Step.class, type -> {
            for (Walk walk : List.of(Examples.straight(), constant(), veryShort())) {
                Attempt<Walk> result = Attempt.of(() -> step(type).apply(walk));
                result.whyNot().ifPresent(reason -> assertThat(reason).isNotBlank());
                result.optional().ifPresent(after -> {
                    Span span = after.signals().span();
                    assertThat(after.kept())
                            .isNotEmpty()
                            .allMatch(stride -> span.contains(stride.start()) && span.contains(stride.end()));
                    after.signals()
                            .channels()
                            .values()
                            .forEach(channel -> assertThat(channel.values())
                                    .hasSize(span.length())
                                    .doesNotContain(Double.NaN));
                });
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aMetricGivesExactlyItsParts() {
        return each(Metric.class, type -> {
            Metric metric = metric(type).metric();
            assertThat(PutParts.of(metric, ordinary(type)))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(metric.parts(Examples.WITH_STRIDES).stream()
                            .map(Metric.Part::path)
                            .toList());
            assertThat(metric(type).measure("m", Examples.WITH_STRIDES, ordinary(type)))
                    .allMatch(m -> m.value().isPresent());
        });
    }

    @TestFactory
    Stream<DynamicTest> aMetricSaysWhyItHasNoValueForConstantOrVeryShortInput() {
        return each(Metric.class, type -> {
            for (Walk walk : List.of(constant(), veryShort())) {
                assertThat(metric(type).measure("m", Examples.WITH_STRIDES, walk))
                        .allMatch(m -> m.value().isPresent() == m.note().isEmpty())
                        .anyMatch(m -> m.value().isEmpty());
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> anAnalysisGivesNumbersOrReasons() {
        Map<String, Examples.Formula> data = Map.of(
                "ordinary", Examples.SWAY,
                "one participant", (p, surface, day) -> p == 1 ? surface + 2 * day : Double.NaN,
                "one in each group", (p, surface, day) -> p == 1 || p == 9 ? p * surface + 2 * day : Double.NaN,
                "no variance", (p, surface, day) -> 0.1,
                "all zero", (p, surface, day) -> 0,
                "an empty cell",
                        (p, surface, day) -> p > 4 && surface == 1 ? Double.NaN : Examples.SWAY.at(p, surface, day),
                "no value", (p, surface, day) -> Double.NaN);
        return each(
                Analysis.class,
                type -> data.forEach((name, formula) -> {
                    AnalysisResult result = Examples.analyse(entry(type), formula);
                    assertThat(result.statements())
                            .as(name)
                            .isNotEmpty()
                            .allSatisfy(statement ->
                                    assertThat(statement.text()).doesNotContain("NaN", "Infinity", "∞", "null"));
                    assertThat(result.findings().get(0).rows())
                            .as(name)
                            .isNotEmpty()
                            .allSatisfy(row -> {
                                assertThat(result.entry().analysis().layouts()).contains(row.layout());
                                assertThat(row.values().values()).allMatch(Double::isFinite);
                                assertThat(row.values().isEmpty() && (row.note().isEmpty() || name.equals("ordinary")))
                                        .as(row.term().name() + " is empty")
                                        .isFalse();
                            });
                }));
    }
}
