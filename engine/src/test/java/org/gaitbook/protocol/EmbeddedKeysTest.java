package org.gaitbook.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gaitbook.Examples;
import org.gaitbook.analyses.comparisons.WelchT;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.stats.Correction;
import org.gaitbook.steps.HeelStrikes;
import org.gaitbook.steps.detectors.FootLoadDetector;
import org.junit.jupiter.api.Test;

/** Keys that another record declares are read and written like a record's own, in the order of the locks of 0.1.0. */
class EmbeddedKeysTest {

    @Test
    void sharedKeysStandBesideTheOthersWithTheirDefaults() {
        WelchT test = Examples.read(WelchT.class, "{correction: holm, factor: age}");
        assertThat(test.keys().correction()).isEqualTo(Correction.HOLM);
        assertThat(Unbinder.write(test).names())
                .extracting(Node.Scalar::text)
                .containsExactly("factor", "alternative", "equivalence", "correction");
    }

    @Test
    void aDetectorReadsAndWritesItsOwnKeys() {
        HeelStrikes step =
                Examples.read(HeelStrikes.class, "{foot: left, threshold: 20 N, left: L, method: FOOT_LOAD}");
        assertThat(step.method()).isEqualTo(new FootLoadDetector(new Quantity(20, Quantity.Kind.FORCE)));
        Node.Mapping written = Unbinder.write(step);
        assertThat(written.names())
                .extracting(Node.Scalar::text)
                .containsExactly("method", "left", "threshold", "foot");
        assertThat(written.get("method").orElseThrow()).extracting("text").isEqualTo("foot_load");
    }

    @Test
    void theKeyOfAnotherDetectorIsRefused() {
        assertThatThrownBy(() -> Examples.read(HeelStrikes.class, "{forward: AP, threshold: 20 N}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("only the method foot_load has a threshold. Remove it");
    }
}
