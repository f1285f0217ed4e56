package org.gaitbook.cache;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * The files of a cache, each named by its key. A file is put in place by an atomic rename, and every writer of a key
 * writes the same result, so runs on several machines need no lock.
 */
record CacheFolder(Path path, long limitBytes) {
    static final String NAME = "gaitbook-entries";

    private static final Pattern OWN = Pattern.compile("[0-9a-f]{64}(\\.[0-9a-f]+\\.part)?");
    private static final int BLOCK = 4096;
    private static final Duration ABANDONED = Duration.ofDays(1);

    private record Stored(Path file, long bytes, Instant used) {}

    /** Makes the folder if need be, and closes it to other users: entries hold previews of participants' signals. */
    static CacheFolder open(Path parent, long limitBytes) throws IOException {
        Path path = parent.resolve(NAME);
        Files.createDirectories(path);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Set<PosixFilePermission> own = PosixFilePermissions.fromString("rwx------");
            if (!own.containsAll(Files.getPosixFilePermissions(path))) {
                Files.setPosixFilePermissions(path, own);
            }
        }
        return new CacheFolder(path, limitBytes);
    }

    Optional<byte[]> read(String name) {
        try {
            Path file = path.resolve(name);
            return Files.isRegularFile(file) && Files.size(file) <= limitBytes
                    ? Optional.of(Files.readAllBytes(file))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void markUsed(String name) throws IOException {
        try {
            Files.setLastModifiedTime(path.resolve(name), FileTime.from(Instant.now()));
        } catch (NoSuchFileException e) {
            // Another run has just made room.
        }
    }

    void write(String name, byte[] bytes) throws IOException {
        Path part = path.resolve(
                name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.write(part, bytes, StandardOpenOption.CREATE_NEW);
            Files.move(part, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** What a file takes on a disk. */
    static long onDisk(long bytes) {
        return (bytes / BLOCK + 1) * BLOCK;
    }

    /** Deletes what killed runs left, and the entries that were used longest ago until the rest fit. */
    void trim() throws IOException {
        List<Stored> entries = new ArrayList<>();
        Instant stale = Instant.now().minus(ABANDONED);
        for (Stored stored : stored()) {
            if (!stored.file().toString().endsWith(".part")) {
                entries.add(stored);
            } else if (stored.used().isBefore(stale)) {
                Files.deleteIfExists(stored.file());
            }
        }
        entries.sort(Comparator.comparing(Stored::used).reversed());
        long total = 0;
        for (Stored entry : entries) {
            total += entry.bytes();
            if (total > limitBytes) {
                Files.deleteIfExists(entry.file());
            }
        }
    }

    private List<Stored> stored() throws IOException {
        List<Stored> all = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                path, file -> OWN.matcher(file.getFileName().toString()).matches())) {
            for (Path file : files) {
                try {
                    BasicFileAttributes about =
                            Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                    if (about.isRegularFile()) {
                        all.add(new Stored(
                                file,
                                onDisk(about.size()),
                                about.lastModifiedTime().toInstant()));
                    }
                } catch (NoSuchFileException e) {
                    // Another run has just renamed or deleted it.
                }
            }
        }
        return all;
    }
}
