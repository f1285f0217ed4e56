package org.gaitbook.protocol;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Every type of step, metric, analysis, table and figure that a protocol can name. */
public final class Registry {

    private static final List<Class<? extends Record>> TYPES = ServiceLoader.load(TypeProvider.class).stream()
            .flatMap(provider -> provider.get().types().stream())
            .toList();

    private Registry() {}

    /** The types that implement an interface, by their names in a protocol. */
    public static Map<String, Class<?>> of(Class<?> kind) {
        Map<String, Class<?>> types = new TreeMap<>();
        TYPES.stream()
                .filter(kind::isAssignableFrom)
                .forEach(type -> types.put(type.getAnnotation(Type.class).name(), type));
        return types;
    }
}
