package org.gaitbook.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;

class MutualInformationTest {
    /** Sixteen equally full bins hold 4 bits, and independent samples share none. */
    @Test
    void whiteNoiseTellsNothingAboutItsFuture() {
        double[] curve = MutualInformation.curve(new Random(1).doubles(32_000).toArray(), 2);
        assertThat(curve).containsExactly(new double[] {4, 0, 0}, within(0.01));
    }

    /** In 0, 0, 1, 1, … a sample says nothing about the next, and everything about the one after. */
    @Test
    void equalValuesShareABin() {
        double[] x = IntStream.range(0, 4000).mapToDouble(i -> (i >> 1) & 1).toArray();
        assertThat(MutualInformation.curve(x, 2)).containsExactly(new double[] {1, 0, 1}, within(1e-6));
    }

    @Test
    void aNoisySineHasItsMinimumAtAQuarterPeriod() {
        assertThat(MutualInformation.firstMinimum(MutualInformation.curve(KnownSignals.noisySine(20_000, 0.5, 1), 30)))
                .isEqualTo(10);
    }

    @Test
    void saysWhyThereIsNoDelay() {
        assertThatThrownBy(() -> MutualInformation.firstMinimum(new double[] {4, 2, 1}))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("no minimum");
        assertThatThrownBy(() -> MutualInformation.curve(KnownSignals.constant(), 50))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("does not vary");
        assertThatThrownBy(() -> MutualInformation.curve(new double[45], 50))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 45", "at least 114");
    }
}
