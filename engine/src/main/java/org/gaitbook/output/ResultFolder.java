package org.gaitbook.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.results.Provenance;

/**
 * Writes a results folder atomically: it is filled under a temporary name beside its destination, and then swapped in.
 * Files that the user has added or edited among the earlier results are carried over, as are the run's own inputs. No
 * other folder is ever replaced.
 */
public final class ResultFolder implements AutoCloseable {

    private final Path target;
    private final ScratchFolder scratch;
    private final Path staging;

    private ResultFolder(Path target) throws IOException {
        this.target = target;
        scratch = ScratchFolder.beside(target);
        staging = scratch.path();
    }

    /** Refuses at once a place that results cannot go to. */
    public static ResultFolder open(Path folder) throws IOException {
        recover(folder);
        StoredRun.refuseNewer(folder);
        Path target = place(folder);
        if (Files.exists(target)
                && !(Files.isDirectory(target) && (Provenance.filesIn(target).isPresent() || holdsNoFile(target)))) {
            throw Refusal.protocol(
                    Location.of(folder),
                    "this exists and is not a folder of gaitbook's results. Give a new or empty folder with --out");
        }
        return new ResultFolder(target);
    }

    /** Puts back the results that a run had moved aside when it was killed. */
    public static void recover(Path folder) throws IOException {
        ScratchFolder.recover(place(folder));
    }

    /** A link is followed even while nothing is at its end. */
    private static Path place(Path folder) throws IOException {
        if (Files.exists(folder)) {
            return folder.toRealPath();
        }
        Path place = folder.toAbsolutePath().normalize();
        return Files.isSymbolicLink(place) ? place.resolveSibling(Files.readSymbolicLink(place)) : place;
    }

    /** Where to write until {@link #publish}. */
    public Path path() {
        return staging;
    }

    /**
     * Adds the provenance, and puts the folder in its place.
     *
     * @param data the folder of the data
     * @param inputs the files that the run read
     * @return a warning for each file of the user's that had to make way
     */
    public List<String> publish(Provenance provenance, Path data, List<Path> inputs) throws IOException {
        SortedMap<String, String> written = new TreeMap<>();
        for (String name : files(staging)) {
            written.put(name, hash(staging.resolve(name)));
        }
        Files.writeString(
                staging.resolve(Provenance.FILE),
                provenance.json(written, provenance.inputs().isEmpty() ? "." : wayTo(data)));
        if (!Files.exists(target)) {
            scratch.swapIn();
            return List.of();
        }
        EarlierResults earlier = new EarlierResults(target, staging);
        List<String> warnings = new ArrayList<>();
        earlier.keepLostLock().ifPresent(warnings::add);
        warnings.addAll(earlier.keepUsersFiles(inputs));
        scratch.swapIn();
        if (!EarlierResults.removeReplaced(scratch.previous(), target)) {
            warnings.add("Some earlier files changed during the run, or are in use. They are in " + scratch.previous()
                    + ".");
        }
        return warnings;
    }

    /** A relative path, so that results and data can move together. A demo's data lie among its results. */
    private String wayTo(Path data) throws IOException {
        Path real = data.toAbsolutePath().toRealPath();
        Path here = staging.toRealPath();
        Path from = real.startsWith(here)
                ? here
                : target.resolveSibling("").toRealPath().resolve(target.getFileName());
        String way = new DataFolder(from).name(real);
        return way.isEmpty() ? "." : way;
    }

    static String hash(Path file) throws IOException {
        return Sha256.of(Files.readAllBytes(file));
    }

    private static boolean holdsNoFile(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.allMatch(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS));
        }
    }

    static List<String> files(Path folder) throws IOException {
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
        scratch.close();
    }
}
