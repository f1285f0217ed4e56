package org.gaitbook.protocol.yaml;

import java.util.List;
import java.util.Optional;
import org.gaitbook.faults.Location;

/** A piece of YAML as the user wrote it: raw text with its place. Nothing is taken for a number or a boolean yet. */
public sealed interface Node {

    Location location();

    /**
     * Text. It is empty where the user gave a key no value.
     *
     * @param bare whether it is known to be a number or truth value, and so is written without quotes
     */
    record Scalar(String text, Location location, boolean bare) implements Node {

        public Scalar(String text, Location location) {
            this(text, location, false);
        }
    }

    record Sequence(List<Node> items, Location location) implements Node {}

    record Entry(Scalar key, Node value) {}

    record Mapping(List<Entry> entries, Location location) implements Node {

        public Optional<Entry> entry(String key) {
            return entries.stream().filter(e -> e.key().text().equals(key)).findFirst();
        }

        public Optional<Node> get(String key) {
            return entry(key).map(Entry::value);
        }
    }

    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.text().isEmpty();
    }

    /** The names that this node holds: its text, its items, or its keys. */
    default List<Scalar> names() {
        if (this instanceof Sequence sequence) {
            return sequence.items().stream()
                    .flatMap(item -> item.names().stream())
                    .toList();
        }
        if (this instanceof Mapping mapping) {
            return mapping.entries().stream().map(Entry::key).toList();
        }
        return List.of((Scalar) this);
    }
}
