package org.gaitbook.preregistration;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.faults.Fault;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.yaml.Node;

/** The parts of a protocol that are needed to lock it, or to compare it with its lock. */
public interface Lockable {

    Path file();

    /** The protocol as its author wrote it. */
    Node written();

    /** The file that its key {@code lock} names. */
    Optional<Path> namedLock();

    /** Its reasons for deviations, by key. */
    Map<String, String> reasons();

    /** The types that it takes from plug-ins. */
    List<PluginJar.Use> plugins();

    /** The families whose members it leaves to the columns of a table. */
    List<String> openFamilies();

    /** Any protocol with every default filled in, or nothing if it has faults. */
    Optional<Node> filledIn(Node protocol, List<Fault> faults);
}
