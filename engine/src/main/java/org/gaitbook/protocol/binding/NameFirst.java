package org.gaitbook.protocol.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.faults.Fault;
import org.gaitbook.protocol.yaml.Node;

/** The YAML syntax of a step: {@code name}, or {@code name: {keys}} with common keys inside or beside it. */
final class NameFirst {

    private NameFirst() {}

    /** The same as one mapping with a {@code type} key. */
    static Optional<Node.Mapping> flatten(Node node, List<String> commonKeys, List<Fault> faults) {
        List<Node.Entry> written = List.of();
        if (node instanceof Node.Mapping mapping) {
            written = mapping.entries();
        } else if (node instanceof Node.Scalar name) {
            written = List.of(new Node.Entry(name, new Node.Scalar("", name.location())));
        }
        Map<Boolean, List<Node.Entry>> common = written.stream()
                .collect(Collectors.partitioningBy(
                        entry -> commonKeys.contains(entry.key().text())));
        List<Node.Entry> named = common.getOrDefault(false, List.of());
        if (named.size() != 1
                || !(named.get(0).value() instanceof Node.Mapping
                        || named.get(0).value().isBlank())) {
            faults.add(new Fault(
                    node.location(),
                    "each step is one item of a list. Write it as '- name: {key: value}' on a line of its own"));
            return Optional.empty();
        }
        Node.Entry step = named.get(0);
        List<Node.Entry> entries = new ArrayList<>(common.getOrDefault(true, List.of()));
        entries.add(new Node.Entry(new Node.Scalar("type", step.key().location()), step.key()));
        for (Node.Entry entry : step.value() instanceof Node.Mapping keys ? keys.entries() : List.<Node.Entry>of()) {
            if (entries.stream()
                    .anyMatch(other -> other.key().text().equals(entry.key().text()))) {
                faults.add(new Fault(
                        entry.key().location(),
                        "'" + entry.key().text() + "' is given twice for this step. Remove one"));
            }
            entries.add(entry);
        }
        return Optional.of(new Node.Mapping(List.copyOf(entries), step.key().location()));
    }
}
