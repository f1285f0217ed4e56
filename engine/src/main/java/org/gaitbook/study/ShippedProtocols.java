package org.gaitbook.study;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Spelling;

/** The protocols that are packed with gaitbook. */
public final class ShippedProtocols {

    private static final String FOLDER = "org/gaitbook/protocols";
    private static final String ENDING = ".yaml";

    private ShippedProtocols() {}

    public static List<String> names() throws IOException {
        Path packed = packedIn();
        if (Files.isDirectory(packed)) {
            return names(packed.resolve(FOLDER));
        }
        try (FileSystem jar = FileSystems.newFileSystem(packed)) {
            return names(jar.getPath(FOLDER));
        }
    }

    public static String text(String name) throws IOException {
        if (!names().contains(name)) {
            throw Refusal.protocol(
                    new Location("gaitbook", 0),
                    "no protocol named '" + name + "' is shipped. " + Spelling.remedy(name, names()));
        }
        try (InputStream in = Objects.requireNonNull(
                ShippedProtocols.class.getResourceAsStream("/" + FOLDER + "/" + name + ENDING))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Path packedIn() throws IOException {
        try {
            return Path.of(ShippedProtocols.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(ENDING))
                    .map(file -> file.substring(0, file.length() - ENDING.length()))
                    .sorted()
                    .toList();
        }
    }
}
