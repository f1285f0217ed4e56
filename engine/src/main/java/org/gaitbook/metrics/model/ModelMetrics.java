package org.gaitbook.metrics.model;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The metrics of a model's equations that come with gaitbook. */
public final class ModelMetrics implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(ModelBasin.class, ModelFloquet.class, ModelGait.class, ModelRecovery.class);
    }
}
