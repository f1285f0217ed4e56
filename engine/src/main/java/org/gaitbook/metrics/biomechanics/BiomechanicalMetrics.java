package org.gaitbook.metrics.biomechanics;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The metrics of speed and placement that come with gaitbook. */
public final class BiomechanicalMetrics implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(WalkwaySpeed.class);
    }
}
