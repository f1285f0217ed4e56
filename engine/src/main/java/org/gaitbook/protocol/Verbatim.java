package org.gaitbook.protocol;

import java.util.stream.Collectors;
import org.gaitbook.faults.Location;
import org.gaitbook.protocol.yaml.Node;
import org.jspecify.annotations.Nullable;

/** A YAML value of any form, kept as it was written, to be parsed later. Equality ignores its location in the file. */
public record Verbatim(Node node) {

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Verbatim that && at(new Location("", 0)).equals(that.at(new Location("", 0)));
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The same value, as if all of it stood in one place. */
    public Node at(Location place) {
        return moved(node, place);
    }

    private static Node moved(Node node, Location place) {
        if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(
                    mapping.entries().stream()
                            .map(e -> new Node.Entry(new Node.Scalar(e.key().text(), place), moved(e.value(), place)))
                            .toList(),
                    place);
        }
        return node instanceof Node.Sequence list
                ? new Node.Sequence(
                        list.items().stream().map(item -> moved(item, place)).toList(), place)
                : new Node.Scalar(((Node.Scalar) node).text(), place);
    }

    /** On one line, for a reader. */
    @Override
    public String toString() {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> entry.key().text() + ": " + new Verbatim(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node instanceof Node.Sequence list
                ? list.items().stream()
                        .map(item -> new Verbatim(item).toString())
                        .collect(Collectors.joining(", ", "[", "]"))
                : ((Node.Scalar) node).text();
    }
}
