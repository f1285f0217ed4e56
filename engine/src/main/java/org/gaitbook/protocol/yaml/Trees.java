package org.gaitbook.protocol.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads and changes {@link Node}s by their path of keys. */
public final class Trees {
    private Trees() {}

    public static Optional<Node> at(Node root, String... path) {
        Optional<Node> node = Optional.of(root);
        for (String key : path) {
            node = node.flatMap(each -> each instanceof Node.Mapping mapping ? mapping.get(key) : Optional.empty());
        }
        return node;
    }

    /** A copy without the last key of the path. */
    public static Node without(Node root, String... path) {
        return edited(root, List.of(path), node -> Optional.empty());
    }

    /** A copy in which the value at the path, if there is one, is changed. */
    public static Node changed(Node root, List<String> path, UnaryOperator<Node> change) {
        return edited(root, path, node -> Optional.of(change.apply(node)));
    }

    private static Node edited(Node root, List<String> path, Function<Node, Optional<Node>> edit) {
        if (!(root instanceof Node.Mapping mapping)) {
            return root;
        }
        List<Node.Entry> entries = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            if (!entry.key().text().equals(path.get(0))) {
                entries.add(entry);
            } else if (path.size() == 1) {
                edit.apply(entry.value()).ifPresent(value -> entries.add(new Node.Entry(entry.key(), value)));
            } else {
                entries.add(new Node.Entry(entry.key(), edited(entry.value(), path.subList(1, path.size()), edit)));
            }
        }
        return new Node.Mapping(List.copyOf(entries), mapping.location());
    }

    /** Every key and plain value, at any depth. */
    public static Stream<String> texts(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().flatMap(e -> Stream.concat(texts(e.key()), texts(e.value())));
        }
        return node instanceof Node.Sequence sequence
                ? sequence.items().stream().flatMap(Trees::texts)
                : Stream.of(((Node.Scalar) node).text());
    }
}
