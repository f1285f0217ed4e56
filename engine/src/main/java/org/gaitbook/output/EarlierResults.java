package org.gaitbook.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.results.Provenance;

/**
 * Distinguishes the user's files in a results folder from gaitbook's own, so that replacing the results loses none of
 * the user's.
 *
 * @param target the folder of the earlier results
 * @param staging the new results, not yet in their place
 */
record EarlierResults(Path target, Path staging) {

    /** Where a user's file goes when a result needs its name. */
    private static final String KEPT = "kept";

    /** Copies the user's files and the run's inputs into the new results, with a warning for each that had to make way. */
    List<String> keepUsersFiles(List<Path> inputs) throws IOException {
        List<String> warnings = new ArrayList<>();
        for (String name : usersFiles(inputs)) {
            carryOver(name).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Keeps the lock of the earlier results if the new ones have another, or none: it may be the last copy. */
    Optional<String> keepLostLock() throws IOException {
        Path old = target.resolve(Deviations.LOCK_FILE);
        Path fresh = staging.resolve(Deviations.LOCK_FILE);
        boolean written = Provenance.filesIn(target).orElse(Map.of()).containsKey(Deviations.LOCK_FILE);
        if (!written || !Files.isRegularFile(old) || (Files.exists(fresh) && Files.mismatch(old, fresh) < 0)) {
            return Optional.empty();
        }
        int n = 1;
        while (isIn(target, KEPT + "/" + n + "/" + Deviations.LOCK_FILE)) {
            n++;
        }
        String place = KEPT + "/" + n + "/" + Deviations.LOCK_FILE;
        Files.createDirectories(staging.resolve(place).resolveSibling(""));
        Files.copy(old, staging.resolve(place));
        return Optional.of("The results that this run replaced had a lock, and these have "
                + (Files.exists(fresh) ? "another" : "none") + ". The earlier lock is kept among them, as " + place
                + ". To list the deviations from it, name it with the protocol's key 'lock'.");
    }

    /** The files that must outlive the earlier results. */
    private List<String> usersFiles(List<Path> inputs) throws IOException {
        Set<Path> read = new HashSet<>();
        for (Path input : inputs) {
            read.add(Files.exists(input) ? input.toRealPath() : input);
        }
        Map<String, String> earlier = Provenance.filesIn(target).orElse(Map.of());
        List<String> names = new ArrayList<>();
        for (String name : ResultFolder.files(target)) {
            Path file = target.resolve(name);
            boolean untouched = earlier.containsKey(name)
                    && Files.isRegularFile(file)
                    && ResultFolder.hash(file).equals(earlier.get(name));
            if (!name.equals(Provenance.FILE) && (!untouched || read.contains(file))) {
                names.add(name);
            }
        }
        return names;
    }

    private Optional<String> carryOver(String name) throws IOException {
        Path file = target.resolve(name);
        if (Files.isRegularFile(file)
                && Files.isRegularFile(staging.resolve(name))
                && Files.mismatch(file, staging.resolve(name)) < 0) {
            return Optional.empty();
        }
        String place = name;
        for (int n = 1; isIn(staging, place) || (n > 1 && isIn(target, place)); n++) {
            place = KEPT + "/" + n + "/" + name;
        }
        Files.createDirectories(staging.resolve(place).resolveSibling(""));
        Files.copy(file, staging.resolve(place), LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        return place.equals(name)
                ? Optional.empty()
                : Optional.of(name + " was written anew. Your version of it is now " + place + ".");
    }

    private static boolean isIn(Path folder, String name) {
        return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** Removes those earlier files that gaitbook wrote or that the new results hold too, and says if that was all. */
    static boolean removeReplaced(Path previous, Path results) {
        try {
            Map<String, String> own = Provenance.filesIn(previous).orElse(Map.of());
            List<String> carried = Files.isDirectory(results) ? ResultFolder.files(results) : List.of();
            for (String name : ResultFolder.files(previous)) {
                Path file = previous.resolve(name);
                boolean spare = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && own.containsKey(name)
                        && ResultFolder.hash(file).equals(own.get(name));
                for (String copy : carried) {
                    spare = spare
                            || ((copy.equals(name) || copy.endsWith("/" + name)) && same(file, results.resolve(copy)));
                }
                if (spare && !name.equals(Provenance.FILE)) {
                    Files.delete(file);
                }
            }
            if (!ResultFolder.files(previous).stream().allMatch(Provenance.FILE::equals)) {
                return false;
            }
            try (Stream<Path> rest = Files.walk(previous)) {
                for (Path path : rest.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
            return true;
        } catch (IOException | UncheckedIOException e) {
            return !Files.exists(previous);
        }
    }

    private static boolean same(Path file, Path copy) throws IOException {
        if (Files.isSymbolicLink(file) && Files.isSymbolicLink(copy)) {
            return Files.readSymbolicLink(file).equals(Files.readSymbolicLink(copy));
        }
        return Files.isRegularFile(file) && Files.isRegularFile(copy) && Files.mismatch(file, copy) < 0;
    }
}
