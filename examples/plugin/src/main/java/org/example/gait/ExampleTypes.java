package org.example.gait;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** What this plug-in offers. The file in META-INF/services names this class. */
public final class ExampleTypes implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(Persistence.class);
    }
}
