package org.gaitbook.data;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The mechanical models that come with gaitbook. */
public final class BuiltInModels implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(WalkerSource.class);
    }
}
