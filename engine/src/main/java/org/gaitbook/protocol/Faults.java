package org.gaitbook.protocol;

import java.util.List;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.protocol.yaml.Node;

/** Collects the faults of one record of a protocol, each at the line of the key concerned. */
public final class Faults {

    private final Node.Mapping written;
    private final List<Fault> found;

    Faults(Node.Mapping written, List<Fault> found) {
        this.written = written;
        this.found = found;
    }

    /** Reports a fault at a key's line, or at the record's own if the key was left out. */
    public void add(String key, String message) {
        found.add(new Fault(location(key), message));
    }

    public void add(String message) {
        found.add(new Fault(written.location(), message));
    }

    public void addIf(boolean faulty, String key, String message) {
        if (faulty) {
            add(key, message);
        }
    }

    /** Whether the user wrote this key, rather than leaving it to its default. */
    public boolean stated(String key) {
        return written.entry(key).isPresent();
    }

    public Location location(String key) {
        return written.entry(key).map(entry -> entry.key().location()).orElse(written.location());
    }
}
