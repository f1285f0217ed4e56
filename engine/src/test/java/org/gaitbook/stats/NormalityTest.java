package org.gaitbook.stats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NormalityTest {

    @Test
    void allThreeAgreeWithR() {
        for (Fixture row : Fixture.read("normality")) {
            double[] values = row.values();
            row.check("w", ShapiroWilk.test(values).statistic());
            row.check("shapiro", ShapiroWilk.test(values).p());
            row.check("d", KolmogorovSmirnov.test(values).statistic());
            // R cuts the series of the limiting distribution short.
            row.check("ks", KolmogorovSmirnov.test(values).p(), KolmogorovSmirnov.isExact(values) ? 1e-9 : 5e-5);
            if (values.length >= 5) {
                row.check("d", Lilliefors.test(values).statistic());
                row.check("lilliefors", Lilliefors.test(values).p());
            }
        }
    }

    @Test
    void tooFewOrConstantValuesAreUndefined() {
        double[] constant = {0.3, 0.1 + 0.2, 0.3, 0.3, 0.3};
        assertThatThrownBy(() -> ShapiroWilk.test(constant)).hasMessage("the values do not vary");
        assertThatThrownBy(() -> Lilliefors.test(constant)).hasMessage("the values do not vary");
        assertThatThrownBy(() -> KolmogorovSmirnov.test(constant)).hasMessage("the values do not vary");
        assertThatThrownBy(() -> ShapiroWilk.test(new double[] {1, 2})).hasMessageContaining("at least 3");
        assertThatThrownBy(() -> Lilliefors.test(new double[] {1, 2, 3, 5})).hasMessageContaining("at least 5");
    }
}
