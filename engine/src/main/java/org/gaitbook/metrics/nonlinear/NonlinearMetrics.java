package org.gaitbook.metrics.nonlinear;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The metrics of stability and complexity that come with gaitbook. */
public final class NonlinearMetrics implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(Dfa.class, Floquet.class, Lyapunov.class, MultiscaleEntropy.class, Recovery.class);
    }
}
