package org.gaitbook.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.FileBytes;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.preregistration.Lockable;
import org.gaitbook.protocol.Origins;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.Registry;
import org.gaitbook.protocol.binding.Binder;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.YamlReader;
import org.gaitbook.recording.RecordingSchema;

/**
 * A protocol that has passed validation.
 *
 * @param file where it was read from
 * @param written the protocol as its author wrote it
 * @param schema what every recording holds after the steps
 */
public record CheckedProtocol(Path file, Node written, Protocol protocol, Origins origins, RecordingSchema schema)
        implements Lockable {

    /**
     * Reads a protocol file.
     *
     * @throws Refusal with all of its faults
     */
    public static CheckedProtocol read(Path file) {
        List<Fault> faults = new ArrayList<>();
        String text = FileBytes.yaml(file);
        return bind(file, YamlReader.read(text, Location.of(file).file(), faults), faults);
    }

    /** Checks a protocol that has been read as YAML, with the faults found so far. */
    public static CheckedProtocol bind(Path file, Node written, List<Fault> faults) {
        CheckedProtocol checked = bindAlone(file, written, faults);
        Optional.ofNullable(checked.protocol().sensitivity())
                .ifPresent(section -> SpecificationGrid.of(checked, section));
        return checked;
    }

    /** The same, without trying the alternatives under {@code sensitivity}. */
    static CheckedProtocol bindAlone(Path file, Node written, List<Fault> faults) {
        refuseOtherVersion(written);
        Origins origins = new Origins();
        Optional<Protocol> protocol = new Binder(faults, origins).bind(written, Protocol.class, "the protocol");
        Optional<RecordingSchema> schema =
                protocol.flatMap(read -> new ProtocolCheck(read, (Node.Mapping) written, origins, faults).run());
        refuseAny(faults);
        return new CheckedProtocol(file, written, protocol.orElseThrow(), origins, schema.orElseThrow());
    }

    private static void refuseAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new Refusal(
                    Refusal.Cause.PROTOCOL,
                    faults.stream()
                            .sorted(Comparator.comparing(Fault::location))
                            .toList());
        }
    }

    /** A later version's keys would otherwise all be reported as faults. */
    private static void refuseOtherVersion(Node written) {
        if (written instanceof Node.Mapping mapping
                && mapping.get("protocol").orElse(null) instanceof Node.Scalar version
                && !version.text().equals("" + Protocol.VERSION)) {
            throw Refusal.protocol(
                    version.location(),
                    "this gaitbook reads protocols of version " + Protocol.VERSION + ", not '" + version.text()
                            + "'. Write 'protocol: 1', or use the newer gaitbook that the protocol was written for");
        }
    }

    /** Every outcome, if the protocol tells them without its data. */
    public Optional<List<Outcome>> outcomes() {
        return protocol.outcomes(schema);
    }

    /** Refuses a protocol that names an outcome which its data turn out not to have. */
    public void requireOutcomes(List<Outcome> found) {
        List<Fault> faults = new ArrayList<>();
        NameCheck names = new NameCheck(origins, faults);
        names.checkAgainst(protocol, found);
        names.checkResults(protocol, found);
        refuseAny(faults);
    }

    @Override
    public Optional<Path> namedLock() {
        return Optional.ofNullable(protocol.lock()).map(new DataFolder(folder())::resolve);
    }

    @Override
    public Map<String, String> reasons() {
        return protocol.deviations();
    }

    /** Those of its alternatives under {@code sensitivity} too. */
    @Override
    public List<PluginJar.Use> plugins() {
        if (!Registry.hasPlugins()) {
            return List.of();
        }
        List<Protocol> all = new ArrayList<>(List.of(protocol));
        if (protocol.sensitivity() != null) {
            SpecificationGrid grid = SpecificationGrid.of(this, protocol.sensitivity());
            for (List<Integer> choices : grid.combinations()) {
                try {
                    all.add(grid.protocol(choices).protocol());
                } catch (Refusal e) {
                    // A faulty specification is reported as such, and runs nothing
                }
            }
        }
        return all.stream()
                .flatMap(Protocol::methods)
                .flatMap(method -> PluginJar.use(method).stream())
                .distinct()
                .sorted(Comparator.comparing(PluginJar.Use::type))
                .toList();
    }

    @Override
    public List<String> openFamilies() {
        return OpenFamilies.of(protocol, List.of());
    }

    @Override
    public Optional<Node> filledIn(Node other, List<Fault> faults) {
        return new Binder(faults, new Origins())
                .bind(other, Protocol.class, "the protocol")
                .map(Unbinder::write);
    }

    /** The folder that holds the protocol. */
    public Path folder() {
        return file.resolveSibling("");
    }

    /** The folder that the protocol itself names for its data. */
    public DataFolder dataFolder() {
        return new DataFolder(new DataFolder(folder()).resolve(protocol.data().root()));
    }
}
