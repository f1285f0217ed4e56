package org.gaitbook.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.stats.regression.LogisticRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logistic regression, ROC curves, tables of counts and partial correlations at their edges, and on null data. */
class ClassificationTest {

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static ContingencyTable table(String rows) {
        return new ContingencyTable(Arrays.stream(rows.split("/"))
                .map(row -> Arrays.stream(numbers(row)).mapToLong(Math::round).toArray())
                .toArray(long[][]::new));
    }

    private static LogisticRegression fit(double[] events, double[]... columns) {
        return LogisticRegression.fit(
                IntStream.range(0, events.length)
                        .mapToObj(i -> DoubleStream.concat(
                                        DoubleStream.of(1),
                                        Arrays.stream(columns).mapToDouble(column -> column[i]))
                                .toArray())
                        .toArray(double[][]::new),
                events);
    }

    private static double[] normal(Random random, int n) {
        return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
    }

    /** R 4.2.2, fisher.test. */
    @ParameterizedTest
    @CsvSource({
        "3 1/1 3, 0.485714285714",
        "1 3 10 6/2 3 10 7/1 6 14 12/0 1 9 11, 0.782684938966",
        "12 5 7 0 8 2/3 9 7 4 1 6, 0.00231533926613",
        "200 190/180 90/150 130, 0.000217215369262",
        "20 0 0/0 20 0/0 0 20, 1.03836550357e-26"
    })
    void fishersTestAgreesWithR(String rows, double p) {
        assertThat(table(rows).fisherP().get()).isCloseTo(p, withinPercentage(1e-5));
    }

    @Test
    void fishersTestGivesUpOnAHugeTable() {
        ContingencyTable huge = table("90 80 70 60/60 75 85 95/70 70 90 65/88 66 77 99");
        assertThat(huge.fisherP().whyNot())
                .hasValueSatisfying(reason -> assertThat(reason).contains("too many"));
        assertThat(huge.suitsChiSquared()).isTrue();
        assertThat(table("3 1/1 3").suitsChiSquared()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1 2 3 4 5 6 7 8", "1 2 3 4 4 6 7 8", "0 0 0 0 0 0 1 1", "1 2 3 4 4.001 6 7 800"})
    void separatedDataHaveNoEstimateInAnyUnit(String values) {
        for (double unit : new double[] {1e-6, 1, 1e6}) {
            double[] x =
                    Arrays.stream(numbers(values)).map(v -> (v + 50) * unit).toArray();
            assertThatThrownBy(() -> fit(numbers("0 0 0 0 1 1 1 1"), x)).hasMessageContaining("separation");
        }
    }

    @Test
    void twoPredictorsMaySeparateOnlyTogether() {
        double[] events = numbers("0 0 0 0 1 1 1 1");
        double[] x = numbers("1 2 3 4 1 2 3 4");
        assertThatThrownBy(() -> fit(events, x, numbers("0 1.5 2 3.5 2 2.5 4 4.5")))
                .hasMessageContaining("separation");
        assertThatThrownBy(() -> fit(events, x, numbers("3 5 7 9 3 5 7 9"))).hasMessageContaining("determined by");
    }

    /** R 4.2.2, glm with epsilon = 1e-14. */
    @Test
    void aSlightOverlapHasAnEstimate() {
        assertThat(fit(numbers("0 0 0 0 1 1 1 1"), numbers("1 2 3 4.001 4 6 7 80"))
                        .coefficient(1)
                        .value())
                .isCloseTo(7.596226317, withinPercentage(1e-4));
    }

    @Test
    void groupsThatDoNotOverlapHaveAnAreaButNoTest() {
        RocCurve curve = RocCurve.of(numbers("4 5 6"), numbers("1 2 3"));
        assertThat(curve.area()).isZero();
        assertThat(curve.se().optional()).isEmpty();
        assertThat(curve.best()).isEmpty();
    }

    /** Of 1000 tests at 5%, 50 ± 6.9 reject; the bounds are at three SDs. */
    @Test
    void eachTestRejectsATrueNullHypothesisAboutAsOftenAsAlpha() {
        double[] events = IntStream.range(0, 80).mapToDouble(i -> i % 2).toArray();
        List<ToDoubleFunction<Random>> tests = List.of(
                random -> fit(events, normal(random, 80), normal(random, 80))
                        .coefficient(1)
                        .p(),
                random -> RocCurve.of(normal(random, 40), normal(random, 40)).p(),
                random -> counts(random).p(),
                random -> counts(random).fisherP().get(),
                ClassificationTest::partial);
        for (ToDoubleFunction<Random> test : tests) {
            Random random = new Random(1);
            assertThat(DoubleStream.generate(() -> test.applyAsDouble(random))
                            .limit(1000)
                            .filter(p -> p < 0.05)
                            .count())
                    .as("test %d", tests.indexOf(test))
                    .isBetween(29L, 71L);
        }
    }

    private static ContingencyTable counts(Random random) {
        long[][] counts = new long[2][3];
        IntStream.range(0, 60).forEach(i -> counts[i % 2][random.nextInt(3)]++);
        return new ContingencyTable(counts);
    }

    /** Both values follow the control, and nothing else joins them. */
    private static double partial(Random random) {
        double[] control = normal(random, 12);
        double[][] rest = IntStream.range(0, 2)
                .mapToObj(i -> Arrays.stream(control)
                        .map(v -> v + random.nextGaussian())
                        .toArray())
                .map(values -> Correlations.residuals(values, List.of(control), false))
                .toArray(double[][]::new);
        return new Correlations(Alternative.TWO_SIDED, 0.95)
                .partial(rest[0], rest[1], 1, false)
                .p();
    }
}
