package org.gaitbook.steps;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The steps that come with gaitbook. */
public final class BuiltInSteps implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                Align.class,
                Angles.class,
                Differentiate.class,
                DropOutliers.class,
                DropPauses.class,
                DropTransients.class,
                DropTurns.class,
                Episodes.class,
                HeelStrikes.class,
                KeepStrides.class,
                Lowpass.class,
                Trim.class);
    }
}
