package org.gaitbook.protocol;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.protocol.yaml.Node;

/** Remembers where each record of a protocol was written, so that the records themselves hold only values. */
public final class Origins {

    /** A name that must be declared elsewhere in the protocol. */
    public record Mention(Refers refers, Node node) {}

    private record Origin(Node.Mapping written, List<Mention> mentions) {}

    private final IdentityHashMap<Object, Origin> origins = new IdentityHashMap<>();

    public void put(Object record, Node.Mapping written, List<Mention> mentions) {
        origins.put(record, new Origin(written, List.copyOf(mentions)));
    }

    /** Takes faults about this record into {@code found}. */
    public Faults faults(Object record, List<Fault> found) {
        return new Faults(origin(record).written(), found);
    }

    public Location location(Object record) {
        return origin(record).written().location();
    }

    /** The names used by this record and by those within it. */
    public List<Mention> mentions(Object record) {
        return origin(record).mentions();
    }

    private Origin origin(Object record) {
        return Objects.requireNonNull(origins.get(record), "This record was not read from a protocol");
    }
}
