package org.gaitbook.data;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Reads a user's file, or says why that cannot be done. */
public final class FileBytes {

    private FileBytes() {}

    public static byte[] read(Path file, Refusal.Cause blame) {
        String problem;
        try {
            if (Files.isRegularFile(file)) {
                return Files.readAllBytes(file);
            }
            problem = Files.exists(file)
                    ? "this is not a file. Give the name of a file"
                    : "there is no such file. Check its name and folder";
        } catch (AccessDeniedException e) {
            problem = "you may not read this file. Change its permissions";
        } catch (IOException e) {
            problem = "the file cannot be read (" + e.getMessage() + "). Check the disk that holds it";
        }
        throw new Refusal(blame, List.of(new Fault(Location.of(file), problem)));
    }
}
