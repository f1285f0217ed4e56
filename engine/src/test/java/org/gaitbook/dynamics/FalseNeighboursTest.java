package org.gaitbook.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.Moments;
import org.junit.jupiter.api.Test;

class FalseNeighboursTest {
    private static double plainFraction(double[] x, int delay, int dimension, int excludeWithin) {
        int states = x.length - dimension * delay;
        double sd = Moments.sd(x);
        int falseOnes = 0;
        for (int i = 0; i < states; i++) {
            double least = Double.POSITIVE_INFINITY;
            double parting = 0;
            for (int j = 0; j < states; j++) {
                double squared = 0;
                for (int k = 0; k < dimension; k++) {
                    squared += Math.pow(x[i + k * delay] - x[j + k * delay], 2);
                }
                if (Math.abs(i - j) > excludeWithin && squared < least) {
                    least = squared;
                    parting = Math.abs(x[i + dimension * delay] - x[j + dimension * delay]);
                }
            }
            falseOnes += parting > 15 * Math.sqrt(least) || Math.sqrt(least + parting * parting) > 2 * sd ? 1 : 0;
        }
        return (double) falseOnes / states;
    }

    @Test
    void agreesWithThePlainVersion() {
        for (double[] x : List.of(KnownSignals.noisySine(600, 0.3, 1), KnownSignals.digits(600, 1, 2))) {
            double[] plain = IntStream.rangeClosed(1, 6)
                    .mapToDouble(d -> plainFraction(x, 3, d, 10))
                    .toArray();
            assertThat(FalseNeighbours.fractions(x, 3, 6, 10)).containsExactly(plain);
        }
    }

    /** Kennel, Brown and Abarbanel (1992) found that the Lorenz attractor unfolds in three dimensions. */
    @Test
    void theLorenzAttractorNeedsThreeDimensions() {
        assertThat(FalseNeighbours.dimension(FalseNeighbours.fractions(KnownSignals.lorenz(14_000), 16, 6, 100)))
                .isEqualTo(3);
    }

    @Test
    void roundingErrorMakesNoFalseNeighbours() {
        assertThat(FalseNeighbours.fractions(KnownSignals.noisySine(1000, 0, 1), 7, 3, 20))
                .endsWith(0, 0);
    }

    @Test
    void choosesWhereTheFractionLevelsOff() {
        assertThat(FalseNeighbours.dimension(new double[] {0.99, 0.6, 0.2, 0.065, 0.06, 0.08}))
                .isEqualTo(4);
        assertThat(FalseNeighbours.dimension(new double[] {0.99, 0.3, 0.002})).isEqualTo(3);
    }

    @Test
    void saysWhyThereIsNoDimension() {
        assertThatThrownBy(() -> FalseNeighbours.dimension(new double[] {0.99, 0.6, 0.2}))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("still falling");
        assertThatThrownBy(() -> FalseNeighbours.fractions(KnownSignals.constant(), 5, 10, 50))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("does not vary");
        assertThatThrownBy(() -> FalseNeighbours.fractions(new double[45], 5, 10, 50))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 45", "at least 152");
    }
}
