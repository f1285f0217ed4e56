package org.gaitbook.steps.detectors;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The detectors that come with gaitbook. */
public final class BuiltInDetectors implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                FootLoadDetector.class,
                GivenStrides.class,
                HeelMarkerDetector.class,
                TrunkTemplateDetector.class,
                ZijlstraHofDetector.class);
    }
}
