package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped protocol on a small simulated cohort, whose declared recovery factors are the expected values. */
class PerturbationProtocolTest {

    @TempDir
    Path folder;

    /** The strongest perturbation's rate with normal and with locked ankles. */
    private double[] rates(double normal, double locked) throws IOException {
        String shipped = ShippedProtocols.text("perturbation-recovery");
        Results results = new TestStudy(folder)
                .protocol(shipped.substring(0, shipped.indexOf("\nsimulation:")).replace("100 Hz", "50 Hz")
                        + """

                        simulation:
                          participants: 1
                          effects:
                            - {duration: 70 s}
                            - {when: {walk: [perturbed_1, perturbed_2]}, perturbations: {0.3: 20 deg}}
                            - {when: {ankle: normal}, recovery: %s}
                            - {when: {ankle: locked}, recovery: %s}
                        """.formatted(normal, locked))
                .simulate()
                .run();
        assertThat(TestStudy.metric(results, "sim01", "floquet", "normal", "steady"))
                .isBetween(0.0, 1.0);
        assertThat(TestStudy.metric(results, "sim01", "le/short/trunk", "normal", "steady"))
                .isPositive();
        return Stream.of("normal", "locked")
                .mapToDouble(ankle -> Stream.of("perturbed_1", "perturbed_2")
                        .mapToDouble(walk -> TestStudy.metric(results, "sim01", "recovery/rate/belt_0.3", ankle, walk))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    @Test
    void findsTheDeclaredFactors() throws IOException {
        assertThat(rates(0.4, 0.7)).containsExactly(new double[] {0.4, 0.7}, within(0.08));
    }

    @Test
    void findsNoDifferenceWhereNoneWasPut() throws IOException {
        double[] rates = rates(0.55, 0.55);

        assertThat(rates[1]).isCloseTo(rates[0], within(0.04));
    }
}
