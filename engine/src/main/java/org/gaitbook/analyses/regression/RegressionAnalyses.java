package org.gaitbook.analyses.regression;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The regression models that come with gaitbook. */
public final class RegressionAnalyses implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                Correlation.class, Gee.class, LogisticModel.class, Roc.class, LinearModel.class, MixedModel.class);
    }
}
