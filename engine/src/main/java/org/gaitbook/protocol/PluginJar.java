package org.gaitbook.protocol;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The jar of one plug-in, and the loader of its classes. It sees gaitbook and its libraries, and no other plug-in. */
public final class PluginJar extends URLClassLoader {

    /** A type that a plug-in supplies, with the name and hash of its jar. */
    public record Use(String type, String file, String sha256) {

        /** Its sentence for the Methods. */
        public String methods(Tense tense) {
            return "The method “" + type + "” is not gaitbook's own: it " + (tense == Tense.PAST ? "came" : "will come")
                    + " from the plug-in " + file + ", whose SHA-256 is " + sha256 + ".";
        }
    }

    private final Path file;
    private final String sha256;

    public PluginJar(Path file) throws IOException {
        super(new URL[] {file.toUri().toURL()}, PluginJar.class.getClassLoader());
        this.file = file;
        sha256 = Sha256.of(Files.readAllBytes(file));
    }

    /** The jar that a step, metric or analysis comes from; nothing if it is gaitbook's own. */
    public static Optional<PluginJar> of(Class<?> type) {
        return type.getClassLoader() instanceof PluginJar jar ? Optional.of(jar) : Optional.empty();
    }

    public static Optional<Use> use(Method method) {
        return of(method.getClass())
                .map(jar -> new Use(method.typeName(), jar.file.getFileName().toString(), jar.sha256));
    }

    public Path file() {
        return file;
    }

    public String sha256() {
        return sha256;
    }
}
