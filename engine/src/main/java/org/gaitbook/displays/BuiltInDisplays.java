package org.gaitbook.displays;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The types of table and figure that come with gaitbook. */
public final class BuiltInDisplays implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                EpisodesSpec.class,
                IdentitySpec.class,
                MeansSpec.class,
                ProfileSpec.class,
                RecordingsSpec.class,
                StatisticsSpec.class,
                TableSpec.class,
                TrendSpec.class);
    }
}
