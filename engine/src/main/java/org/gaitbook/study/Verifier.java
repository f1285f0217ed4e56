package org.gaitbook.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.FileBytes;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.output.CsvComparison;
import org.gaitbook.output.ResultCorrection;
import org.gaitbook.output.ResultFolder;
import org.gaitbook.output.ScratchFolder;
import org.gaitbook.output.StoredRun;
import org.gaitbook.output.TidyFile;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.Registry;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.protocol.yaml.Canonical;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.Trees;
import org.gaitbook.results.Provenance;
import org.gaitbook.settings.Settings;

/** Checks a folder of results against its inputs, and against a repeat of its run from what the folder itself stores. */
public final class Verifier {
    /**
     * What was found.
     *
     * @param repeated false if the inputs differ or cannot be used, so that no number was compared
     * @param rounded the numbers that agreed only within {@link CsvComparison#TOLERANCE}
     * @param gaitbook the version that wrote the results
     * @param corrections those made since that version which can explain a difference
     * @param ofSigns those that can change a sign of significance in the stored tables
     */
    public record Verification(
            List<Fault> differences,
            boolean repeated,
            int inputs,
            int files,
            int numbers,
            int rounded,
            String gaitbook,
            List<ResultCorrection> corrections,
            List<ResultCorrection> ofSigns) {}

    private final Path folder;
    private final StoredRun stored;
    private final DataFolder data;
    private final List<Fault> differences = new ArrayList<>();
    private final Set<String> edited = new HashSet<>();
    private final Set<ResultCorrection> corrections = new TreeSet<>();
    private final Set<TidyFile> differing = EnumSet.noneOf(TidyFile.class);
    private int numbers;
    private int rounded;

    private Verifier(Path folder, StoredRun stored, DataFolder data) {
        this.folder = folder;
        this.stored = stored;
        this.data = data;
    }

    /** Verifies a folder, and writes nothing into it. Without {@code data}, they are sought where the run found them. */
    public static Verification verify(Path folder, Optional<Path> data, int threads, Progress progress)
            throws IOException {
        ResultFolder.recover(folder);
        StoredRun stored = StoredRun.read(folder);
        Path root = data.isPresent() ? data.get() : new DataFolder(folder.toRealPath()).resolve(stored.dataFolder());
        if (!stored.inputs().isEmpty() && !Files.isDirectory(root.toAbsolutePath())) {
            throw Refusal.data(Location.of(root), "there is no such folder. Say where the data are with --data");
        }
        Verifier verifier = new Verifier(folder, stored, new DataFolder(root));
        boolean sameInputs = verifier.checkInputs(data.isPresent());
        sameInputs &= verifier.checkPlugins();
        verifier.checkFiles();
        boolean repeated = sameInputs && verifier.repeat(threads, progress);
        return new Verification(
                List.copyOf(verifier.differences),
                repeated,
                stored.inputs().size(),
                verifier.results().size(),
                verifier.numbers,
                verifier.rounded,
                stored.gaitbook(),
                List.copyOf(verifier.corrections),
                ResultCorrection.ofSigns(stored));
    }

    private boolean checkInputs(boolean folderGiven) {
        stored.inputs().forEach((name, hash) -> {
            Path file = data.resolve(name);
            if (!Files.isRegularFile(file)) {
                differ(
                        file,
                        "this input is missing"
                                + (folderGiven ? "" : ". If the data have moved, give their folder with --data"));
            } else if (!hash(file).equals(hash)) {
                differ(
                        file,
                        "this input has changed since the run: its SHA-256 is " + hash(file) + ", and was " + hash);
            }
        });
        return differences.isEmpty();
    }

    private boolean checkPlugins() {
        List<PluginJar.Use> absent = stored.plugins().stream()
                .filter(use -> Optional.ofNullable(Registry.of(Method.class).get(use.type()))
                        .flatMap(PluginJar::of)
                        .filter(jar -> jar.sha256().equals(use.sha256()))
                        .isEmpty())
                .toList();
        absent.forEach(use -> differ(
                folder.resolve(Provenance.FILE),
                "the run took '" + use.type() + "' from the plug-in " + use.file() + " with the SHA-256 " + use.sha256()
                        + ", which is not loaded. Give the folder with that very jar with --plugins"));
        return absent.isEmpty();
    }

    /** The files that the run wrote, without a demo's data, which are inputs. */
    private List<String> results() {
        String prefix = stored.dataFolder() + "/";
        return stored.files().keySet().stream()
                .filter(name ->
                        !(name.startsWith(prefix) && stored.inputs().containsKey(name.substring(prefix.length()))))
                .toList();
    }

    private void checkFiles() {
        for (String name : results()) {
            Path file = new DataFolder(folder).resolve(name);
            if (!Files.isRegularFile(file)) {
                differ(file, "this result file is missing");
            } else if (!hash(file).equals(stored.files().get(name))) {
                edited.add(name);
                differ(file, "this result file was edited after the run");
            }
        }
    }

    private boolean repeat(int threads, Progress progress) throws IOException {
        try (ScratchFolder scratch =
                ScratchFolder.beside(Path.of(System.getProperty("java.io.tmpdir"), "gaitbook-verify"))) {
            // Under this name, the protocol finds the folder's copy of the lock.
            Path file = folder.resolve(Deviations.LOCK_FILE.replace(".lock", ".yaml"));
            CheckedProtocol checked =
                    CheckedProtocol.bind(file, Trees.without(stored.protocol(), "lock"), new ArrayList<>());
            Path again = scratch.path().resolve("results");
            new Publisher(Settings.defaults().withThreads(threads), progress).run(new Study(checked, data), again);
            compare(StoredRun.read(again), again);
            corrections.addAll(ResultCorrection.explaining(stored, differing));
            return true;
        } catch (Refusal refusal) {
            differ(folder, "the run cannot be repeated:");
            differences.addAll(refusal.faults());
            corrections.addAll(ResultCorrection.refusing(stored));
            return false;
        }
    }

    private void compare(StoredRun repeat, Path again) throws IOException {
        repeat.inputs().keySet().stream()
                .filter(name -> !stored.inputs().containsKey(name))
                .forEach(name -> differ(
                        data.resolve(name), "this file matches the protocol now, but was not an input of the run"));
        stored.inputs().keySet().stream()
                .filter(name -> !repeat.inputs().containsKey(name))
                .forEach(name ->
                        differ(data.resolve(name), "this was an input of the run, but the repeat did not read it"));
        boolean sameVersion = repeat.gaitbook().equals(stored.gaitbook());
        repeat.facts().forEach((key, value) -> {
            Node was = Objects.requireNonNull(stored.facts().get(key));
            if (!holds(value, was) || (sameVersion && !holds(was, value))) {
                differ(folder.resolve(Provenance.FILE), "'" + key + "' is not what the repeat gives");
            }
        });
        Set<String> names = new TreeSet<>(results());
        names.addAll(repeat.files().keySet());
        for (String name : names) {
            Optional<TidyFile> tidy = TidyFile.named(name);
            if (!name.endsWith(".csv") || !(tidy.isPresent() || sameVersion)) {
                continue;
            }
            if (!repeat.files().containsKey(name)) {
                if (tidy.isPresent()) {
                    differ(folder.resolve(name), "the repeat gives no such file");
                }
            } else if (Files.isRegularFile(folder.resolve(name))
                    && (sameVersion || stored.files().containsKey(name))) {
                compareFile(name, again, tidy, sameVersion);
            } else if (sameVersion && !stored.files().containsKey(name)) {
                differ(folder.resolve(name), "the repeat gives this file, but the results lack it");
            }
        }
    }

    private void compareFile(String name, Path again, Optional<TidyFile> tidy, boolean sameVersion) throws IOException {
        boolean intact = !edited.contains(name);
        CsvComparison.Result found = CsvComparison.of(
                folder.resolve(name), again.resolve(name), tidy, intact ? CsvComparison.TOLERANCE : 0, sameVersion);
        differences.addAll(found.differences());
        numbers += found.numbers();
        rounded += found.rounded();
        if (intact && !found.differences().isEmpty()) {
            tidy.ifPresent(file -> differing.add(file));
        }
    }

    /** Whether a tree has all that another has. A later version may have more keys. */
    private static boolean holds(Node whole, Node part) {
        if (whole instanceof Node.Mapping now && part instanceof Node.Mapping was) {
            return was.entries().stream()
                    .allMatch(entry -> now.get(entry.key().text())
                            .filter(value -> holds(value, entry.value()))
                            .isPresent());
        }
        if (whole instanceof Node.Sequence now && part instanceof Node.Sequence was) {
            return now.items().size() == was.items().size()
                    && IntStream.range(0, was.items().size())
                            .allMatch(i -> holds(now.items().get(i), was.items().get(i)));
        }
        return Canonical.of(whole).equals(Canonical.of(part));
    }

    private void differ(Path file, String message) {
        differences.add(new Fault(Location.of(file), message));
    }

    private static String hash(Path file) {
        return Sha256.of(FileBytes.read(file, Refusal.Cause.DATA));
    }
}
