package org.gaitbook.metrics.linear;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The metrics of size, spread and smoothness that come with gaitbook. */
public final class LinearMetrics implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                HarmonicRatio.class,
                MeanSd.class,
                Rms.class,
                StrideInteraction.class,
                StrideSd.class,
                Variability.class);
    }
}
