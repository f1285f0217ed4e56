package org.gaitbook.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleEntropyTest {
    private static TemplateMatches.Counts plainCounts(double[] x, int m, double tolerance) {
        long shorter = 0;
        long longer = 0;
        for (int i = 0; i < x.length - m; i++) {
            for (int j = 0; j < i; j++) {
                int run = 0;
                while (run <= m && Math.abs(x[i + run] - x[j + run]) <= tolerance) {
                    run++;
                }
                shorter += run >= m ? 1 : 0;
                longer += run > m ? 1 : 0;
            }
        }
        return new TemplateMatches.Counts(shorter, longer);
    }

    /** In tenths, rounding puts some differences just inside the tolerance and others just outside. */
    @ParameterizedTest
    @CsvSource({
        "4999, 2, 1, 1",
        "5000, 2, 1, 1",
        "1500, 2, 0.1, 0.1",
        "1500, 3, 0.1, 0.3",
        "513, 1, 1, 0",
        "514, 1, 1, 2",
        "1024, 5, 1, 3",
        "1100, 2, 1, 100",
        "10, 8, 1, 9",
        "64, 2, -1, 1"
    })
    void tiesAtTheToleranceCountAsInThePlainVersion(int n, int m, double unit, double tolerance) {
        double[] x = KnownSignals.digits(n, unit, n);
        assertThat(TemplateMatches.count(x, m, tolerance)).isEqualTo(plainCounts(x, m, tolerance));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void continuousValuesCountAsInThePlainVersion(int m) {
        double[] x = KnownSignals.noisySine(3000, 0.1, m);
        assertThat(TemplateMatches.count(x, m, 0.15)).isEqualTo(plainCounts(x, m, 0.15));
    }

    /** Pairs counted by SciPy's cKDTree.count_neighbors give 0.276723; one template too many changes that. */
    @Test
    void bothLengthsUseTheSameTemplates() {
        double[] x = IntStream.range(0, 100)
                .mapToDouble(i -> Math.cos(30.0 * i / 99))
                .toArray();
        assertThat(SampleEntropy.of(x, 2, 0.2)).isCloseTo(0.276723, within(1e-6));
    }

    /** Two independent uniform values are within r of each other with probability 2r − r². */
    @Test
    void whiteNoiseHasItsClosedForm() {
        double[] x = new Random(1).doubles(30_000).toArray();
        assertThat(SampleEntropy.of(x, 2, 0.1)).isCloseTo(-Math.log(0.19), within(0.005));
    }

    @Test
    void coarseGrainingDropsTheRemainder() {
        double[] x = IntStream.range(0, 32).asDoubleStream().toArray();
        assertThat(SampleEntropy.coarseGrain(x, 3)).containsExactly(1, 4, 7, 10, 13, 16, 19, 22, 25, 28);
    }

    @Test
    void saysWhyThereIsNoValue() {
        assertThatThrownBy(() -> SampleEntropy.of(KnownSignals.noisySine(17, 1, 1), 2, 0.2))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("no two runs of 3 samples match");
        assertThatThrownBy(() -> SampleEntropy.of(KnownSignals.constant(), 2, 0))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("does not vary");
        assertThatThrownBy(() -> SampleEntropy.coarseGrain(new double[11], 2))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 11", "scale 2", "at least 20");
        assertThatThrownBy(() -> SampleEntropy.of(new double[5], 2, 1))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 5", "at least 10");
        double[] withBlank = KnownSignals.digits(200, 1, 1);
        withBlank[50] = Double.NaN;
        assertThatThrownBy(() -> SampleEntropy.of(withBlank, 2, Double.NaN))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("blank");
    }
}
