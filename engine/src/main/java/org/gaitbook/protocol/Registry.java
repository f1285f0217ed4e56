package org.gaitbook.protocol;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every type of step, metric, analysis, table and figure that a protocol can name. */
public final class Registry {

    private static final List<Class<? extends Record>> BUILT_IN =
            ServiceLoader.load(TypeProvider.class, Registry.class.getClassLoader()).stream()
                    .filter(provider -> provider.type().getClassLoader() == Registry.class.getClassLoader())
                    .flatMap(provider -> provider.get().types().stream())
                    .toList();

    /** Each thread has its own, so that studies with different plug-ins can run side by side in one program. */
    private static final ThreadLocal<List<Class<? extends Record>>> PLUGGED_IN = ThreadLocal.withInitial(List::of);

    private Registry() {}

    /** The types that implement an interface, by their names in a protocol. It follows the plug-ins in use. */
    public static Map<String, Class<?>> of(Class<?> kind) {
        return new AbstractMap<>() {
            @Override
            public Set<Entry<String, Class<?>>> entrySet() {
                Map<String, Class<?>> types = new TreeMap<>();
                Stream.concat(BUILT_IN.stream(), PLUGGED_IN.get().stream())
                        .filter(kind::isAssignableFrom)
                        .forEach(type -> types.put(name(type), type));
                return types.entrySet();
            }
        };
    }

    /** A type's word in a protocol. */
    public static String name(Class<?> type) {
        return type.getAnnotation(Type.class).name();
    }

    /** Lets the protocols that this thread reads name these types too, in place of any that it was given before. */
    public static void plugIn(List<Class<? extends Record>> types) {
        PLUGGED_IN.set(List.copyOf(types));
    }

    public static boolean hasPlugins() {
        return !PLUGGED_IN.get().isEmpty();
    }
}
