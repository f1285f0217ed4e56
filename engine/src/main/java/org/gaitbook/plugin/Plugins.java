package org.gaitbook.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.Registry;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.TypeProvider;
import org.gaitbook.protocol.binding.Shapes;

/** The jars of one folder, whose types this thread's protocols can name until it is closed. This class is internal. */
public final class Plugins implements AutoCloseable {

    /** gaitbook's own types never have a hyphen, so no later release can take a plug-in's name. */
    private static final String NAME = "[a-z][a-z0-9_]*-[a-z][a-z0-9_]*";

    private final List<PluginJar> jars = new ArrayList<>();
    private final List<Class<? extends Record>> types = new ArrayList<>();

    private Plugins() {}

    /**
     * Loads every jar at the top of a folder that the user has named; with no folder, nothing.
     *
     * @throws Refusal naming a jar that is no sound plug-in
     */
    public static Plugins load(Optional<Path> folder) {
        Plugins plugins = new Plugins();
        try {
            folder.map(Plugins::jarsIn).orElse(List.of()).forEach(plugins::add);
        } catch (Refusal e) {
            plugins.close();
            throw e;
        }
        Registry.plugIn(plugins.types);
        return plugins;
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar")
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Refusal.protocol(
                    Location.of(folder),
                    "this folder of plug-ins cannot be listed. Correct --plugins, or the setting 'plugins'");
        }
    }

    private void add(Path file) {
        try (JarFile archive = new JarFile(file.toFile())) {
            require(
                    archive.getManifest() == null
                            || !archive.getManifest().getMainAttributes().containsKey(Attributes.Name.CLASS_PATH),
                    file,
                    "names other jars in its Class-Path, which its hash would not cover. Bundle them into it");
            PluginJar jar = new PluginJar(file);
            jars.add(jar);
            List<Class<? extends Record>> own = ServiceLoader.load(TypeProvider.class, jar).stream()
                    .filter(provider -> provider.type().getClassLoader() == jar)
                    .flatMap(provider -> provider.get().types().stream())
                    .toList();
            require(
                    !own.isEmpty(),
                    file,
                    "offers no type. Name its provider in META-INF/services/" + TypeProvider.class.getName()
                            + ", or take it out of the folder");
            own.forEach(type -> admit(type, jar));
        } catch (Refusal e) {
            throw e;
        } catch (UnsupportedClassVersionError e) {
            throw Refusal.protocol(
                    Location.of(file),
                    "this plug-in was built for a newer Java than this one, which is "
                            + Runtime.version().feature()
                            + ". Run gaitbook on a newer Java, or build the plug-in with javac --release 17");
        } catch (IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
            throw Refusal.protocol(
                    Location.of(file),
                    "this plug-in cannot be loaded (" + e + "). Build it again as docs/plugins.md shows, or take it"
                            + " out of the folder");
        }
    }

    private void admit(Class<? extends Record> type, PluginJar jar) {
        Path file = jar.file();
        require(
                type.getClassLoader() == jar
                        && type.isAnnotationPresent(Type.class)
                        && Stream.of(PluginStep.class, PluginMetric.class, PluginAnalysis.class)
                                .anyMatch(kind -> kind.isAssignableFrom(type)),
                file,
                "offers " + type.getName() + ". Make that a record of this jar with @Type, which implements"
                        + " PluginStep, PluginMetric or PluginAnalysis");
        String name = Registry.name(type);
        require(
                name.matches(NAME),
                file,
                "has the type '" + name
                        + "'. Begin its name with your lab's and a hyphen, in small letters, as in mylab-jerk");
        require(
                types.stream().map(Registry::name).noneMatch(name::equals),
                file,
                "has the type '" + name + "', as has another in the folder. Keep one of them");
        Shapes.of(type); // a key that cannot be written in a protocol fails here, and not in the middle of a run
        types.add(type);
    }

    private static void require(boolean sound, Path file, String fault) {
        if (!sound) {
            throw Refusal.protocol(Location.of(file), "this plug-in " + fault);
        }
    }

    /** Runs a plug-in's code, and lays a failure at its door. */
    static <T> T call(Method method, Supplier<T> code) {
        try {
            return code.get();
        } catch (Undefined | Refusal e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            PluginJar jar = PluginJar.of(method.getClass()).orElseThrow(() -> new IllegalStateException(e));
            throw Refusal.protocol(
                    Location.of(jar.file()),
                    "the plug-in's '" + method.typeName() + "' failed with " + e
                            + Stream.of(e.getStackTrace())
                                    .filter(frame -> frame.getClassName()
                                            .startsWith(method.getClass().getName()))
                                    .findFirst()
                                    .map(frame -> " at " + frame)
                                    .orElse("")
                            + ". Tell its authors");
        }
    }

    @Override
    public void close() {
        Registry.plugIn(List.of());
        for (PluginJar jar : jars) {
            try {
                jar.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
