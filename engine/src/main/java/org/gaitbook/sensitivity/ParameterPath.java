package org.gaitbook.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.Verbatim;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.steps.StepEntry;

/**
 * The path to one parameter in a protocol, written as {@code steps.lowpass.2.cutoff}.
 *
 * @param keys from the top down; an item of a list, and so a step, is named by its position from 1
 * @param location where the path was written
 */
public record ParameterPath(String text, List<String> keys, Location location) {
    /** The sections that decide a number. */
    public static final List<String> SECTIONS =
            List.of("seed", "alpha", "design", "data", "steps", "metrics", "derived", "analyses", "families");

    private static final String POSITION = "[1-9][0-9]{0,5}";

    /** Reads a path, and refuses one that cannot be varied or does not name one step. */
    public static ParameterPath of(String text, Location location, List<StepEntry> steps) {
        ParameterPath path = new ParameterPath(text, List.of(text.split("\\.", -1)), location);
        String section = path.keys.get(0);
        if (!SECTIONS.contains(section)) {
            throw path.refusal(
                    "does not begin with a section that can be varied. " + Spelling.remedy(section, SECTIONS));
        }
        if (text.equals("data") || text.equals("data.root")) {
            throw path.refusal(
                    "would move the data folder, which is the same throughout a run. Vary another key of 'data'");
        }
        return section.equals("steps") && path.keys.size() > 1 ? path.inSteps(steps) : path;
    }

    private ParameterPath inSteps(List<StepEntry> steps) {
        List<String> names =
                steps.stream().map(entry -> entry.step().typeName()).toList();
        String name = keys.get(1);
        int[] places = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(name))
                .toArray();
        if (places.length == 0) {
            throw refusal("names no step of this protocol. " + Spelling.remedy(name, new LinkedHashSet<>(names)));
        }
        boolean numbered = keys.size() > 2 && keys.get(2).matches(POSITION);
        int which = numbered ? Integer.parseInt(keys.get(2)) : 1;
        if (which > places.length || (!numbered && places.length > 1)) {
            throw refusal("does not name one step, as the protocol has " + Words.count(places.length, "step") + " '"
                    + name + "'. Begin with "
                    + Words.or(IntStream.rangeClosed(1, places.length)
                            .mapToObj(i -> "steps." + name + "." + i)
                            .toList()));
        }
        List<String> resolved = new ArrayList<>(List.of("steps", "" + (places[which - 1] + 1), name));
        resolved.addAll(keys.subList(numbered ? 3 : 2, keys.size()));
        return new ParameterPath(text, List.copyOf(resolved), location);
    }

    /** Whether one of the two is, or lies within, the other. */
    public boolean overlaps(ParameterPath other) {
        int shared = Math.min(keys.size(), other.keys.size());
        return keys.subList(0, shared).equals(other.keys.subList(0, shared));
    }

    /** The value that a protocol has here. */
    public Optional<Node> in(Node protocol) {
        return in(protocol, keys.size());
    }

    private Optional<Node> in(Node protocol, int depth) {
        Optional<Node> node = Optional.of(protocol);
        for (int i = 0; i < depth; i++) {
            int level = i;
            node = node.flatMap(parent -> child(regular(parent, level), keys.get(level)));
        }
        return node;
    }

    /**
     * The protocol with another value here. The value is put on a line of its section, as checks go by sections.
     *
     * @param full the protocol with its defaults, for what the path passes through and the author left out
     */
    public Node with(Node written, Node full, Verbatim value) {
        return set(written, 0, new Location(location.file(), Integer.MAX_VALUE - 1), full, value);
    }

    private Node set(Node written, int depth, Location around, Node full, Verbatim value) {
        if (depth == keys.size()) {
            return value.at(around);
        }
        Node node = regular(written, depth);
        if (node instanceof Node.Scalar) {
            node = new Verbatim(in(full, depth).orElse(node)).at(around);
        }
        String key = keys.get(depth);
        if (node instanceof Node.Sequence list && child(list, key).isPresent()) {
            List<Node> items = new ArrayList<>(list.items());
            int index = Integer.parseInt(key) - 1;
            items.set(index, set(items.get(index), depth + 1, around, full, value));
            return new Node.Sequence(List.copyOf(items), list.location());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw refusal("leads nowhere: '" + keys.get(depth - 1) + "' has no part '" + key + "'. Vary it as a whole");
        }
        if (depth + 1 < keys.size()
                && mapping.get(key).isEmpty()
                && in(full, depth + 1).isEmpty()) {
            List<String> known = in(full, depth).orElse(mapping).names().stream()
                    .map(Node.Scalar::text)
                    .toList();
            throw refusal("leads nowhere: the protocol has no '" + key + "' there. " + Spelling.remedy(key, known));
        }
        Node.Entry old =
                mapping.entry(key).orElse(new Node.Entry(new Node.Scalar(key, around), new Node.Scalar("", around)));
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        if (!entries.contains(old)) {
            entries.add(old);
        }
        entries.set(
                entries.indexOf(old),
                new Node.Entry(old.key(), set(old.value(), depth + 1, old.key().location(), full, value)));
        return new Node.Mapping(List.copyOf(entries), mapping.location());
    }

    /** Steps as a list of {@code name: {keys}}, in whichever way they were written. */
    private Node regular(Node node, int depth) {
        if (!keys.get(0).equals("steps") || depth == 0 || depth > 2) {
            return node;
        }
        if (depth == 1) {
            return node instanceof Node.Sequence ? node : new Node.Sequence(List.of(node), node.location());
        }
        List<Node.Entry> own = new ArrayList<>();
        for (Node.Entry entry : node instanceof Node.Mapping step ? step.entries() : List.<Node.Entry>of()) {
            if (!entry.key().text().equals(keys.get(2))) {
                own.add(entry);
            } else if (entry.value() instanceof Node.Mapping inner) {
                own.addAll(inner.entries());
            }
        }
        Location line = node.location();
        return new Node.Mapping(
                List.of(new Node.Entry(new Node.Scalar(keys.get(2), line), new Node.Mapping(own, line))), line);
    }

    private static Optional<Node> child(Node parent, String key) {
        if (parent instanceof Node.Sequence list && key.matches(POSITION)) {
            return list.items().stream().skip(Integer.parseInt(key) - 1L).findFirst();
        }
        return parent instanceof Node.Mapping mapping ? mapping.get(key) : Optional.empty();
    }

    public Refusal refusal(String message) {
        return Refusal.protocol(location, "'" + text + "' " + message);
    }
}
