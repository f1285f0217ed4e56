package org.gaitbook.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Expected values are closed forms. */
class GeometricDecayTest {

    @Test
    void findsTheFactorFromThePeakAfterTheFirstStep() {
        GeometricDecay decay = GeometricDecay.fit(new double[] {99, 5, 29, 11, 5, 3});

        assertThat(decay.rate()).isCloseTo(1.0 / 3, within(1e-8));
        assertThat(decay.firstStep()).isEqualTo(3);
        assertThat(decay.fitted().get(3)).isCloseTo(3, within(1e-6));
    }

    @Test
    void givesNoRateWhereNothingDecays() {
        assertThatThrownBy(() -> GeometricDecay.fit(new double[] {1, 2, 3, 5, 4}))
                .hasMessageContaining("peaks at step 4");
        assertThatThrownBy(() -> GeometricDecay.fit(new double[] {2, 2, 2, 2})).hasMessageContaining("does not vary");
        assertThatThrownBy(() -> GeometricDecay.fit(new double[] {1, 9, 8, 6, 2}))
                .hasMessageContaining("level off");
        assertThatThrownBy(() -> GeometricDecay.fit(new double[] {1, 9, 1, 2, 2}))
                .hasMessageContaining("too fast");
    }
}
