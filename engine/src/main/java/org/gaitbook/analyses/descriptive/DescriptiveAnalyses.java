package org.gaitbook.analyses.descriptive;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** Registers the built-in descriptive analyses. */
public final class DescriptiveAnalyses implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(ChiSquare.class, Describe.class, NormalityAnalysis.class);
    }
}
