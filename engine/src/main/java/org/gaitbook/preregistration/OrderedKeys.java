package org.gaitbook.preregistration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.protocol.yaml.Node;

/** The few mappings whose order can change a number, though the order of keys otherwise means nothing. */
final class OrderedKeys {

    private static final String ANY = "*";

    /** Where levels can be given as a mapping from code to name. The first level is the reference of a contrast. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("design", ANY, ANY),
            List.of("data", "participants", "characteristics", ANY, "levels"),
            List.of("metrics", ANY, "kinds"));

    private OrderedKeys() {}

    static boolean holdsLevels(List<String> path) {
        return LEVELS.stream()
                .anyMatch(pattern -> pattern.size() == path.size()
                        && IntStream.range(0, path.size())
                                .allMatch(i -> pattern.get(i).equals(ANY)
                                        || pattern.get(i).equals(path.get(i))));
    }

    /** Whether a path leads to alternatives among which there may be levels. */
    static boolean variesLevels(List<String> path) {
        return path.size() == 3
                && path.subList(0, 2).equals(List.of("sensitivity", "vary"))
                && path.get(2).matches("design(\\..*)?|data(\\.participants.*)?|metrics\\..*\\.kinds");
    }

    /** The factors' order decides which cell each column of a published table is compared with, and that of the hypotheses their numbers. */
    static boolean isOrdered(List<String> path) {
        return (path.size() == 2 && path.get(0).equals("design")) || path.equals(List.of("hypotheses"));
    }

    /** The protocol with each mapping of levels as a list of [code, level]. */
    static Node withLevelsAsPairs(Node protocol) {
        return paired(List.of(), protocol);
    }

    private static Node paired(List<String> path, Node node) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        if (holdsLevels(path)) {
            return new Node.Sequence(
                    mapping.entries().stream()
                            .<Node>map(e -> new Node.Sequence(List.of(e.key(), e.value()), mapping.location()))
                            .toList(),
                    mapping.location());
        }
        List<Node.Entry> entries = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            List<String> below =
                    Stream.concat(path.stream(), Stream.of(entry.key().text())).toList();
            entries.add(new Node.Entry(entry.key(), paired(below, entry.value())));
        }
        return new Node.Mapping(entries, mapping.location());
    }
}
