package org.gaitbook.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder in which output is prepared, beside its place. It is removed on closing and on Ctrl-C.
 *
 * <p>Its file {@code owner} says that gaitbook made it, and is locked while the run lives. The system frees that lock
 * when a process dies, so the next run can tell what a killed one left. If {@code new} and {@code previous} both
 * exist, the run died between its two renames, and {@code previous} is put back.
 */
public final class ScratchFolder implements AutoCloseable {

    private static final String OWNER = "owner";
    private static final String NEW = "new";
    private static final String PREVIOUS = "previous";
    private static final ByteBuffer MARK = ByteBuffer.wrap(
                    "gaitbook's scratch folder. Keep no files here.\n".getBytes(StandardCharsets.UTF_8))
            .asReadOnlyBuffer();
    private static final int ATTEMPTS = 20;
    private static final long PAUSE_NANOS = 50_000_000;

    /** Closing any channel to a file frees this process's lock on it, so its own folders are never probed. */
    private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();

    private final Path target;
    private final Path folder;
    private final Thread onInterrupt = new Thread(this::abandon);
    private @Nullable FileChannel owner;
    private boolean closed;

    private ScratchFolder(Path target, Path folder) {
        this.target = target;
        this.folder = folder;
    }

    /** Makes a scratch folder beside a place, and clears up after runs to that place that were killed. */
    public static ScratchFolder beside(Path place) throws IOException {
        Path parent = place.toAbsolutePath().resolveSibling("");
        Path target = (Files.isDirectory(parent) ? parent : Files.createDirectories(parent))
                .toRealPath()
                .resolve(place.getFileName());
        synchronized (LIVE) {
            ScratchFolder scratch =
                    new ScratchFolder(target, Files.createTempDirectory(target.resolveSibling(""), prefix(target)));
            try {
                scratch.claim();
                for (Path other : others(target)) {
                    scratch.clearIfDead(other);
                }
            } catch (IOException e) {
                scratch.close();
                throw e;
            }
            return scratch;
        }
    }

    /** Puts back results that a killed run had moved aside. Otherwise it writes nothing. */
    static void recover(Path target) throws IOException {
        if (Files.isDirectory(target.resolveSibling(""))
                && others(target).stream().anyMatch(ScratchFolder::betweenRenames)) {
            beside(target).close();
        }
    }

    private static String prefix(Path target) {
        return "." + target.getFileName() + "-";
    }

    private static List<Path> others(Path target) throws IOException {
        Pattern name = Pattern.compile(Pattern.quote(prefix(target)) + "[0-9]+");
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(target.resolveSibling(""))) {
            for (Path path : all) {
                if (name.matcher(path.getFileName().toString()).matches()
                        && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                        && !LIVE.contains(path)) {
                    found.add(path);
                }
            }
        }
        return found;
    }

    private synchronized void claim() throws IOException {
        LIVE.add(folder);
        try {
            Runtime.getRuntime().addShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            throw new InterruptedIOException("gaitbook was stopped");
        }
        owner = FileChannel.open(folder.resolve(OWNER), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        if (locked(owner)) {
            owner.write(MARK.duplicate());
        }
        Files.createDirectory(path());
    }

    /** False also where the file system has no locks: there no folder is marked, and none is taken for dead. */
    private static boolean locked(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            return false;
        }
    }

    private void clearIfDead(Path other) {
        Path file = other.resolve(OWNER);
        try {
            if (!Files.getOwner(other).equals(Files.getOwner(folder))
                    || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                return;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                ByteBuffer text = ByteBuffer.allocate(MARK.capacity() + 1);
                if (locked(channel) && channel.read(text) > 0 && text.flip().equals(MARK)) {
                    clear(other);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // What cannot be cleared stays, and does not hinder this run.
        }
    }

    private static boolean betweenRenames(Path scratch) {
        return Files.isDirectory(scratch.resolve(PREVIOUS), LinkOption.NOFOLLOW_LINKS)
                && Files.exists(scratch.resolve(NEW));
    }

    private void clear(Path scratch) throws IOException {
        Path previous = scratch.resolve(PREVIOUS);
        if (betweenRenames(scratch)) {
            // This fails, and all stays, if other files have taken the place since.
            Files.move(previous, target, StandardCopyOption.ATOMIC_MOVE);
        }
        if (Files.isDirectory(previous, LinkOption.NOFOLLOW_LINKS)) {
            EarlierResults.removeReplaced(previous, target);
        }
        if (Files.exists(scratch.resolve(NEW), LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(scratch.resolve(NEW))) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
        if (!Files.exists(previous)) {
            Files.deleteIfExists(scratch.resolve(OWNER));
            Files.deleteIfExists(scratch);
        }
    }

    /** Where to write. */
    public Path path() {
        return folder.resolve(NEW);
    }

    /** Puts what was written in the place. Ctrl-C waits for this to end, or keeps it from starting. */
    synchronized void swapIn() throws IOException {
        if (closed) {
            throw new InterruptedIOException("gaitbook was stopped");
        }
        if (Files.exists(target)) {
            Files.move(target, folder.resolve(PREVIOUS), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(path(), target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Where the replaced results lie until closing. */
    Path previous() {
        return folder.resolve(PREVIOUS);
    }

    /** On Ctrl-C the run's threads go on writing until the process ends, so one removal may not be enough. */
    synchronized void abandon() {
        closed = true;
        for (int i = 0; i < ATTEMPTS && Files.exists(folder); i++) {
            tidy();
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private void tidy() {
        try {
            clear(folder);
        } catch (IOException | UncheckedIOException e) {
            // The next run tries again.
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        tidy();
        if (owner != null) {
            owner.close();
        }
        LIVE.remove(folder);
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            // The process is ending already.
        }
    }
}
