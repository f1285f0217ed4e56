package org.gaitbook.preregistration;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitbook.data.text.FileBytes;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.protocol.Version;
import org.gaitbook.protocol.yaml.Canonical;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.Trees;
import org.gaitbook.protocol.yaml.YamlReader;
import org.gaitbook.protocol.yaml.YamlWriter;

/**
 * A protocol frozen in a file. Its hashes are checked on what the file holds, with no knowledge of the protocol's keys
 * beyond where the levels are, so that later versions accept it.
 *
 * @param protocol as stored, with the defaults of the gaitbook that wrote it
 * @param text the whole file
 */
public record Lock(Path file, String date, String gaitbook, String sha256, Node protocol, String text) {
    public static final int FORMAT = 1;

    private static final Location NOWHERE = new Location("", 0);
    /** The key under which the locked protocol has the hash of the jar of each type from a plug-in. */
    private static final String PLUGINS = "plugins";

    private static final int CHECKSUM_DIGITS = 16;
    private static final String HEAD = """
            # A gaitbook lock: a study's protocol with every default filled in. Do not edit it.
            # The date (UTC) comes from the clock of the computer that wrote this file, and proves nothing by itself.
            # It is only as good as the place where the lock was deposited, such as a registry that records its own date.
            """;

    /** Where a protocol's lock is, or would be. */
    public static Path place(Lockable checked) {
        String name = checked.file().getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return checked.namedLock().orElse(checked.file().resolveSibling(name + ".lock"));
    }

    /** Freezes a protocol. An existing file is never replaced. */
    public static Lock write(Lockable checked, LocalDate date) throws IOException {
        Path file = place(checked);
        Node protocol = promised(checked);
        List<Node.Entry> entries = new ArrayList<>(List.of(
                entry("format", new Node.Scalar("" + FORMAT, NOWHERE, true)),
                entry("date", new Node.Scalar(date.toString(), NOWHERE)),
                entry("gaitbook", new Node.Scalar(Version.number(), NOWHERE)),
                entry("sha256", new Node.Scalar(hash(protocol), NOWHERE))));
        entries.add(entry("checksum", new Node.Scalar(checksum(new Node.Mapping(entries, NOWHERE)), NOWHERE)));
        entries.add(entry("protocol", protocol));
        Lock lock = parse(file, HEAD + YamlWriter.write(new Node.Mapping(entries, NOWHERE)));
        lock.filledIn(checked);
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            throw Refusal.protocol(
                    Location.of(file),
                    "this exists, and a lock is never overwritten. Explain later changes under 'deviations' in the"
                            + " protocol, or name a new file with its key 'lock' to register again");
        }
        try {
            Files.writeString(file, lock.text());
        } catch (IOException e) {
            // Half a lock could be neither read nor replaced.
            Files.delete(file);
            throw e;
        }
        return lock;
    }

    /** Reads a lock, and refuses one that was edited or has a newer format. */
    public static Lock read(Path file) {
        return parse(file, TextDecoder.decode(FileBytes.read(file, Refusal.Cause.PROTOCOL)));
    }

    private static Lock parse(Path file, String text) {
        List<Fault> faults = new ArrayList<>();
        Node root = YamlReader.read(text, Location.of(file).file(), faults);
        String format = text(root, "format");
        if (format.matches("[1-9][0-9]*") && !format.equals("" + FORMAT)) {
            throw Refusal.protocol(
                    Location.of(file),
                    "this lock has format " + format + ", and this gaitbook reads format " + FORMAT
                            + ". Use a newer gaitbook");
        }
        Node protocol = Trees.at(root, "protocol").orElse(root);
        if (!faults.isEmpty()
                || !hash(protocol).equals(text(root, "sha256"))
                || !checksum(root).equals(text(root, "checksum"))) {
            throw Refusal.protocol(
                    Location.of(file),
                    "this lock was edited or damaged: it does not match its own hash. Restore it from where it was"
                            + " deposited, and make changes in the protocol, with their reasons under 'deviations'");
        }
        return new Lock(file, text(root, "date"), text(root, "gaitbook"), text(root, "sha256"), protocol, text);
    }

    /** The locked protocol, with the defaults of keys that gaitbook has gained since. */
    Node filledIn(Lockable language) {
        List<Fault> faults = new ArrayList<>();
        Optional<Node> filled =
                language.filledIn(Trees.without(protocol, PLUGINS), faults).map(Lock::beforehand);
        if (!faults.isEmpty()) {
            faults.add(
                    0,
                    new Fault(
                            Location.of(file),
                            "this lock was written by gaitbook " + gaitbook + ", and gaitbook " + Version.number()
                                    + " cannot read all of it. Leave the lock as it is, and use that version or a newer one"
                                    + (Trees.at(protocol, PLUGINS).isPresent()
                                            ? ", with the plug-ins that it names"
                                            : "")));
            throw new Refusal(Refusal.Cause.PROTOCOL, faults);
        }
        return withPlugins(filled.orElseThrow(), Trees.at(protocol, PLUGINS));
    }

    /** What a protocol promises: every default filled in, and without places or what is only known afterwards. */
    static Node promised(Lockable checked) {
        Node filled = checked.filledIn(beforehand(checked.written()), new ArrayList<>())
                .orElseThrow();
        List<Node.Entry> hashes = checked.plugins().stream()
                .map(use -> entry(use.type(), new Node.Scalar(use.sha256(), NOWHERE)))
                .toList();
        return withPlugins(
                beforehand(filled),
                hashes.isEmpty() ? Optional.empty() : Optional.of(new Node.Mapping(hashes, NOWHERE)));
    }

    private static Node withPlugins(Node protocol, Optional<Node> hashes) {
        List<Node.Entry> entries = new ArrayList<>(((Node.Mapping) protocol).entries());
        hashes.ifPresent(each -> entries.add(entry(PLUGINS, each)));
        return new Node.Mapping(entries, protocol.location());
    }

    private static Node beforehand(Node protocol) {
        Node rest = protocol;
        for (String path : List.of(
                "lock", "deviations", "data.root", "ethics.adverse_events", "ethics.summary", "report.discussion")) {
            rest = Trees.without(rest, path.split("\\.", -1));
        }
        return rest;
    }

    /** The SHA-256 of the canonical form, in which levels given as a mapping are a list of [code, level]. */
    static String hash(Node protocol) {
        return digest(OrderedKeys.withLevelsAsPairs(protocol));
    }

    /** Covers the lines above the protocol, so that an edited date is noticed too. */
    private static String checksum(Node root) {
        return digest(Trees.without(Trees.without(root, "protocol"), "checksum"))
                .substring(0, CHECKSUM_DIGITS);
    }

    private static String digest(Node node) {
        return Sha256.of(Canonical.of(node));
    }

    private static String text(Node root, String key) {
        return Trees.at(root, key).orElse(null) instanceof Node.Scalar scalar ? scalar.text() : "";
    }

    private static Node.Entry entry(String key, Node value) {
        return new Node.Entry(new Node.Scalar(key, NOWHERE), value);
    }
}
