package org.gaitbook.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.data.DataFolder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * A folder that appears whole or not at all. It is filled under another name beside its place, and then swapped in.
 * Files that the user has put among the earlier results are carried over, and no other folder is ever replaced.
 */
public final class ResultFolder implements AutoCloseable {

    private final Path target;
    private final Path scratch;
    private final Path staging;

    private ResultFolder(Path target) throws IOException {
        this.target = target;
        Path parent = Files.createDirectories(target.resolveSibling(""));
        scratch = Files.createTempDirectory(parent, "." + target.getFileName() + "-");
        staging = Files.createDirectory(scratch.resolve("new"));
    }

    /** Refuses at once a place that results cannot go to. */
    public static ResultFolder open(Path folder) throws IOException {
        Path target = Files.exists(folder)
                ? folder.toRealPath()
                : folder.toAbsolutePath().normalize();
        if (Files.exists(target)
                && !(Files.isDirectory(target)
                        && (files(target).isEmpty()
                                || Provenance.filesIn(target).isPresent()))) {
            throw Refusal.protocol(
                    Location.of(folder),
                    "this exists and is not a folder of gaitbook's results. Give a new or empty folder with --out");
        }
        return new ResultFolder(target);
    }

    /** Where to write until {@link #publish}. */
    public Path path() {
        return staging;
    }

    /** Adds the provenance, and puts the folder in its place. */
    public void publish(Provenance provenance) throws IOException {
        List<String> written = files(staging);
        Files.writeString(staging.resolve(Provenance.FILE), provenance.json(written));
        if (!Files.exists(target)) {
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        Set<String> ours = Provenance.filesIn(target).orElse(Set.of());
        for (String name : files(target)) {
            if (!ours.contains(name)) {
                carryOver(name);
            }
        }
        Path previous = scratch.resolve("previous");
        Files.move(target, previous, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(previous, target, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
    }

    private void carryOver(String name) throws IOException {
        Path copy = staging.resolve(name);
        if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
            throw Refusal.protocol(
                    Location.of(target.resolve(name)),
                    "gaitbook did not write this file, and needs its name. Move or rename it");
        }
        Files.createDirectories(copy.resolveSibling(""));
        Files.copy(target.resolve(name), copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .map(new DataFolder(folder)::name)
                    .sorted()
                    .toList();
        }
    }

    /** Removes what was not published, and the earlier results if they were replaced. */
    @Override
    public void close() throws IOException {
        if (Files.exists(scratch.resolve("previous")) && Files.exists(staging)) {
            return;
        }
        try (Stream<Path> all = Files.walk(scratch)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
