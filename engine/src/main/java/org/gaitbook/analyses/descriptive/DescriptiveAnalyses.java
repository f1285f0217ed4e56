package org.gaitbook.analyses.descriptive;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** Registers the built-in descriptive and correlation analyses. */
public final class DescriptiveAnalyses implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(Describe.class, NormalityAnalysis.class);
    }
}
