package org.example.gait;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.gaitbook.faults.Undefined;
import org.junit.jupiter.api.Test;

class PersistenceTest {

    /** R 4.2.2: acf(c(1, 2, 3, 4, 5), plot = FALSE). */
    @Test
    void agreesWithR() {
        double[] series = {1, 2, 3, 4, 5};
        assertEquals(0.4, Persistence.autocorrelation(series, 1), 1e-12);
        assertEquals(-0.1, Persistence.autocorrelation(series, 2), 1e-12);
    }

    @Test
    void isUndefinedForEqualStrides() {
        assertThrows(Undefined.class, () -> Persistence.autocorrelation(new double[] {1.1, 1.1, 1.1}, 1));
    }
}
