package org.gaitbook.analyses.precision;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The analyses of precision, reliability and sample size that come with gaitbook. */
public final class PrecisionAnalyses implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(Bootstrap.class, EpisodeBootstrap.class, Reliability.class, SampleSize.class);
    }
}
