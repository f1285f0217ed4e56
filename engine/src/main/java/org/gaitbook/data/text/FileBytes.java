package org.gaitbook.data.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Reads a user's file, or says why that cannot be done. */
public final class FileBytes {

    public static final int MEGABYTE = 1_000_000;

    private static final int LARGEST_FILE = 1000 * MEGABYTE;
    private static final int LARGEST_YAML = MEGABYTE;

    /** What expands beyond this is measured before it is kept, so that a refusal takes little memory. */
    private static final int KEPT_UNMEASURED = 64 * MEGABYTE;

    private static final int BUFFER = 1 << 16;

    private FileBytes() {}

    /** The bytes as they are stored. */
    public static byte[] read(Path file, Refusal.Cause blame) {
        return read(file, blame, LARGEST_FILE);
    }

    /** The text of a protocol or of settings, however it is encoded or compressed. */
    public static String yaml(Path file) {
        Refusal.Cause blame = Refusal.Cause.PROTOCOL;
        TextDecoder.Decoded decoded =
                TextDecoder.examine(expanded(read(file, blame, LARGEST_YAML), file, blame, LARGEST_YAML));
        if (decoded.garbledAt().isPresent()) {
            String upTo = decoded.text().substring(0, decoded.garbledAt().getAsInt() + 1);
            throw Refusal.protocol(
                    Location.at(file, (int) upTo.lines().count()), "this text " + TextDecoder.OTHER_CODE_PAGE);
        }
        return decoded.text();
    }

    private static byte[] read(Path file, Refusal.Cause blame, int limit) {
        String problem;
        try {
            if (!Files.isRegularFile(file)) {
                problem = Files.exists(file)
                        ? "this is not a file. Give the name of a file"
                        : "there is no such file. Check its name and folder";
            } else if (Files.size(file) > limit) {
                problem = "the file is larger than " + pastLimit(limit);
            } else {
                return Files.readAllBytes(file);
            }
        } catch (AccessDeniedException e) {
            problem = "you may not read this file. Change its permissions";
        } catch (IOException e) {
            problem = "the file cannot be read (" + e.getMessage() + "). Check the disk that holds it";
        }
        throw new Refusal(blame, List.of(new Fault(Location.of(file), problem)));
    }

    /** What gzip holds; any other bytes as they are. */
    public static byte[] expanded(byte[] stored, Path file) {
        return expanded(stored, file, Refusal.Cause.DATA, LARGEST_FILE);
    }

    private static byte[] expanded(byte[] stored, Path file, Refusal.Cause blame, int limit) {
        if (!startsWith(stored, "1f8b")) {
            return stored;
        }
        String problem;
        try (InputStream first = new GZIPInputStream(new ByteArrayInputStream(stored), BUFFER)) {
            byte[] start = first.readNBytes(Math.min(limit, KEPT_UNMEASURED));
            long size = start.length + length(first, limit - start.length);
            if (size == start.length) {
                return start;
            }
            if (size <= limit) {
                try (InputStream again = new GZIPInputStream(new ByteArrayInputStream(stored), BUFFER)) {
                    byte[] whole = new byte[(int) size];
                    again.readNBytes(whole, 0, whole.length);
                    return whole;
                }
            }
            problem = "the file expands to more than " + pastLimit(limit);
        } catch (IOException e) {
            problem = "the gzip file is damaged or cut short. Copy or compress it again";
        }
        throw new Refusal(blame, List.of(new Fault(Location.of(file), problem)));
    }

    /** How many bytes are left in a stream, counted only until they pass the limit. */
    static long length(InputStream in, long limit) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long length = 0;
        for (int read = in.read(buffer); read >= 0 && length <= limit; read = in.read(buffer)) {
            length += read;
        }
        return length;
    }

    static String pastLimit(int limit) {
        return "the limit of " + limit / MEGABYTE + " MB. Check that it is the right file, or keep only what is needed";
    }

    static boolean startsWith(byte[] bytes, String hex) {
        byte[] mark = HexFormat.of().parseHex(hex);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
