package org.gaitbook.data.text;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.recording.InputFile;

/** The folder to which a protocol's file names are relative. */
public record DataFolder(Path root) {

    /** A file's bytes, read once, so that its hash is of exactly what was analysed. Gzip is expanded. */
    public record Content(Path file, byte[] bytes, InputFile input) {}

    public Path resolve(String name) {
        return resolve(root, name);
    }

    public static Path resolve(Path folder, String name) {
        try {
            Path path = folder.resolve(name.replace('\\', '/')).normalize();
            // macOS stores an accent apart from its letter, and copies of its files keep that form.
            String apart = Normalizer.normalize(name, Normalizer.Form.NFD);
            if (!apart.equals(name) && !Files.exists(path) && Files.exists(resolve(folder, apart))) {
                return resolve(folder, apart);
            }
            return path;
        } catch (InvalidPathException e) {
            throw Refusal.data(
                    Location.of(folder),
                    "'" + name + "' cannot be a file name here. Rename it, or use a UTF-8 locale if it has accents");
        }
    }

    /** A file's path from this folder, written the same on every system. */
    public String name(Path file) {
        Path from = root.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace('\\', '/');
    }

    public Content read(Path file) {
        byte[] stored = FileBytes.read(file, Refusal.Cause.DATA);
        byte[] bytes = FileBytes.expanded(stored, file);
        String start = TextDecoder.beginning(bytes, 256);
        return new Content(
                file, bytes, new InputFile(name(file), Sha256.of(stored), start.contains(InputFile.SIMULATED)));
    }
}
