package org.gaitbook.cache;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.gaitbook.settings.CacheSettings;

/**
 * Stores computed results on disk, for later runs of the same build. An entry holds its key, the result, and a CRC-32C
 * checksum of both. If the folder or an entry cannot be used, the result is computed afresh.
 */
public final class Cache implements Memo, AutoCloseable {
    private static final long MEGABYTE = 1_000_000;
    private static final int TRIMS_PER_FILL = 10;

    private final Memo recent = Memo.inMemory();
    private final Optional<CacheFolder> folder;
    private final ContentKey engine;
    private final AtomicInteger reused = new AtomicInteger();
    private final AtomicInteger computed = new AtomicInteger();
    private final AtomicLong sinceTrim = new AtomicLong();
    private final AtomicReference<Optional<String>> trouble = new AtomicReference<>(Optional.empty());

    Cache(Optional<CacheFolder> folder, ContentKey engine) {
        this.folder = folder;
        this.engine = engine;
    }

    /** Touches no file. */
    public static Cache none() {
        return new Cache(Optional.empty(), ContentKey.EMPTY);
    }

    public static Cache open(CacheSettings settings) {
        try {
            return new Cache(
                    Optional.of(CacheFolder.open(settings.folder(), settings.limitMb() * MEGABYTE)),
                    EngineIdentity.ofThisBuild());
        } catch (IOException e) {
            Cache none = none();
            none.failed(e);
            return none;
        }
    }

    @Override
    public <T extends Record> T recall(String key, Class<T> kind, Supplier<T> work) {
        return recent.recall(
                key,
                kind,
                folder.isEmpty()
                        ? work
                        : () -> fromDisk(
                                folder.get(),
                                engine.and(key).and(kind.getName()).hash(),
                                kind,
                                work));
    }

    /** The number of answers that came from the disk. */
    public int reused() {
        return reused.get();
    }

    /** The number of answers that were looked for on the disk in vain. */
    public int computed() {
        return computed.get();
    }

    /** Why the cache could not be written, if so. */
    public Optional<String> trouble() {
        return Objects.requireNonNull(trouble.get());
    }

    private <T extends Record> T fromDisk(CacheFolder files, String name, Class<T> kind, Supplier<T> work) {
        Optional<T> known = files.read(name).flatMap(bytes -> decode(name, kind, bytes));
        T answer = known.orElseGet(work);
        (known.isPresent() ? reused : computed).incrementAndGet();
        try {
            if (known.isPresent()) {
                files.markUsed(name);
            } else {
                store(files, name, encode(name, answer));
            }
        } catch (IOException e) {
            failed(e);
        }
        return answer;
    }

    private void store(CacheFolder files, String name, byte[] bytes) throws IOException {
        files.write(name, bytes);
        if (sinceTrim.addAndGet(CacheFolder.onDisk(bytes.length)) > files.limitBytes() / TRIMS_PER_FILL) {
            sinceTrim.set(0);
            files.trim();
        }
    }

    static byte[] encode(String name, Record answer) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        try {
            EntryCodec.write(out, String.class, name);
            EntryCodec.write(out, answer.getClass(), answer);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A record's components can be read", e);
        }
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        return bytes.toByteArray();
    }

    /** Nothing if the entry is damaged. */
    static <T> Optional<T> decode(String name, Class<T> kind, byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        if (length <= 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
        try {
            return EntryCodec.read(in, String.class).equals(name)
                    ? Optional.of(kind.cast(EntryCodec.read(in, kind))).filter(answer -> !in.hasRemaining())
                    : Optional.empty();
        } catch (ReflectiveOperationException
                | BufferUnderflowException
                | IllegalArgumentException
                | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    private void failed(IOException e) {
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        trouble.set(Optional.of("the cache cannot be written" + (reason == null ? "" : " (" + reason + ")")
                + ". Check permissions and free space, or give another folder with --cache"));
    }

    /** Cuts the folder back to its limit. */
    @Override
    public void close() {
        try {
            if (folder.isPresent() && computed() > 0) {
                folder.get().trim();
            }
        } catch (IOException | DirectoryIteratorException e) {
            failed(new IOException("its files cannot be listed or deleted", e));
        }
    }
}
