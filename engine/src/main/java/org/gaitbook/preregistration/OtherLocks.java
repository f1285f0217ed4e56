package org.gaitbook.preregistration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.yaml.Canonical;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.Trees;

/** Finds unused lock files in a protocol's folder, left there when it was renamed, copied or locked again. */
final class OtherLocks {

    private static final String ENDING = ".lock";

    private OtherLocks() {}

    /** The names of the locks beside a protocol that seem to be of its study, and are not the one that it uses. */
    static List<String> of(Lockable checked) {
        Path used = Lock.place(checked).toAbsolutePath().normalize();
        try (Stream<Path> files =
                Files.list(checked.file().toAbsolutePath().normalize().resolveSibling(""))) {
            return files.filter(file -> file.toString().endsWith(ENDING) && Files.isRegularFile(file))
                    .filter(file -> !file.equals(used) && isOfThisStudy(file, checked))
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of(); // a folder can be open to reading a named file, and not to listing
        }
    }

    private static boolean isOfThisStudy(Path file, Lockable checked) {
        Node locked;
        try {
            locked = Lock.read(file).filledIn(checked);
        } catch (Refusal e) {
            return false; // other programs have files of this ending too
        }
        Node run = Lock.promised(checked);
        String name = file.getFileName().toString();
        String stem = name.substring(0, name.length() - ENDING.length());
        boolean ownerless = Stream.of(".yaml", ".yml").noneMatch(end -> Files.exists(file.resolveSibling(stem + end)));
        return ownerless
                || same(locked, run, "title")
                || (same(locked, run, "design") && same(locked, run, "data"))
                || (Trees.at(run, "hypotheses")
                                .filter(all -> !all.names().isEmpty())
                                .isPresent()
                        && same(locked, run, "hypotheses"));
    }

    private static boolean same(Node one, Node other, String key) {
        return section(one, key).equals(section(other, key));
    }

    private static Optional<String> section(Node protocol, String key) {
        return Trees.at(protocol, key).map(Canonical::of);
    }
}
