package org.gaitbook.preregistration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.protocol.yaml.Canonical;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.Trees;

/** Finds the differences between two filled-in protocols, each once and at the deepest key that holds it. */
final class Differences {
    private final List<Deviation> found = new ArrayList<>();

    private Differences() {}

    /** The differences, with no reasons yet. */
    static List<Deviation> between(Node locked, Node run) {
        Differences differences = new Differences();
        differences.compare(List.of(), locked, run);
        return List.copyOf(differences.found);
    }

    private void compare(List<String> path, Node before, Node after) {
        if (OrderedKeys.holdsLevels(path) || OrderedKeys.variesLevels(path)) {
            if (!inOrder(before).equals(inOrder(after))) {
                add(path, words(before), words(after));
            }
        } else if (before instanceof Node.Mapping old && after instanceof Node.Mapping now) {
            if (sameType(old, now)) {
                keys(path, old, now);
                if (OrderedKeys.isOrdered(path) && !shared(old, now).equals(shared(now, old))) {
                    add(path, "order " + shared(old, now), "order " + shared(now, old));
                }
            } else {
                add(path, words(unlike(old, now)), words(unlike(now, old)));
            }
        } else if (before instanceof Node.Sequence old
                && after instanceof Node.Sequence now
                && (hasEntries(old) || hasEntries(now))) {
            items(path, old.items(), now.items());
        } else if (!same(before, after)) {
            add(path, words(before), words(after));
        }
    }

    /** The keys of one mapping that the other has too, in the order of the first. */
    private static List<String> shared(Node.Mapping one, Node.Mapping other) {
        return one.names().stream()
                .map(Node.Scalar::text)
                .filter(key -> other.get(key).isPresent())
                .toList();
    }

    /** The keys of an entry that the other lacks, or holds with another value. */
    private static Node unlike(Node.Mapping entry, Node.Mapping other) {
        return new Node.Mapping(
                entry.entries().stream()
                        .filter(each -> other.get(each.key().text())
                                .filter(value -> same(value, each.value()))
                                .isEmpty())
                        .toList(),
                entry.location());
    }

    private static List<Object> inOrder(Node levels) {
        return List.of(Canonical.of(levels), Trees.texts(levels).toList());
    }

    private void keys(List<String> path, Node.Mapping before, Node.Mapping after) {
        Set<String> keys = new LinkedHashSet<>();
        Stream.concat(after.names().stream(), before.names().stream()).forEach(key -> keys.add(key.text()));
        for (String key : keys) {
            Optional<Node> old = before.get(key);
            Optional<Node> now = after.get(key);
            if (old.isPresent() && now.isPresent()) {
                compare(below(path, key), old.get(), now.get());
            } else {
                add(
                        below(path, key),
                        old.map(Differences::words).orElse(""),
                        now.map(Differences::words).orElse(""));
            }
        }
    }

    /** Pairs the equal items first, and then those of one kind. An item is moved if it left the longest common order. */
    private void items(List<String> path, List<Node> before, List<Node> after) {
        int[] source = new int[after.size()];
        Arrays.fill(source, -1);
        List<String> oldTexts = before.stream().map(Canonical::of).toList();
        List<String> newTexts = after.stream().map(Canonical::of).toList();
        align(oldTexts, newTexts, source);
        pairRest(oldTexts, newTexts, source);
        pairRest(
                before.stream().map(item -> kind(path, item)).toList(),
                after.stream().map(item -> kind(path, item)).toList(),
                source);
        int[] inPlace = new int[after.size()];
        Arrays.fill(inPlace, -1);
        align(
                IntStream.range(0, before.size()).boxed().toList(),
                Arrays.stream(source).boxed().toList(),
                inPlace);
        for (int j = 0; j < after.size(); j++) {
            List<String> place = below(path, name(path, after, j));
            if (source[j] < 0) {
                add(place, "", position(j) + ": " + words(content(path, after.get(j))));
                continue;
            }
            if (inPlace[j] < 0) {
                add(place, position(source[j]), position(j));
            }
            compare(place, content(path, before.get(source[j])), content(path, after.get(j)));
        }
        for (int i = 0; i < before.size(); i++) {
            if (!isUsed(source, i)) {
                add(below(path, name(path, before, i)), position(i) + ": " + words(content(path, before.get(i))), "");
            }
        }
    }

    /** Notes, for each item of a longest common subsequence, its index in the first list. */
    private static <T> void align(List<T> before, List<T> after, int[] source) {
        int[][] longest = new int[before.size() + 1][after.size() + 1];
        for (int i = before.size() - 1; i >= 0; i--) {
            for (int j = after.size() - 1; j >= 0; j--) {
                longest[i][j] = before.get(i).equals(after.get(j))
                        ? longest[i + 1][j + 1] + 1
                        : Math.max(longest[i + 1][j], longest[i][j + 1]);
            }
        }
        int i = 0;
        int j = 0;
        while (i < before.size() && j < after.size()) {
            if (before.get(i).equals(after.get(j))) {
                source[j++] = i++;
            } else if (longest[i + 1][j] >= longest[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
    }

    private static void pairRest(List<String> before, List<String> after, int[] source) {
        for (int j = 0; j < after.size(); j++) {
            for (int i = 0; i < before.size() && source[j] < 0; i++) {
                if (!isUsed(source, i) && before.get(i).equals(after.get(j))) {
                    source[j] = i;
                }
            }
        }
    }

    private static boolean isUsed(int[] source, int index) {
        return Arrays.stream(source).anyMatch(each -> each == index);
    }

    /** A step's type, or nothing for the items of other lists. */
    private static String kind(List<String> path, Node item) {
        return path.equals(List.of("steps")) ? item.names().get(0).text() : "";
    }

    private static Node content(List<String> path, Node item) {
        return kind(path, item).isEmpty()
                ? item
                : Trees.at(item, kind(path, item)).orElseThrow();
    }

    /** A step is named by its type, the second of a type as {@code trim#2}; any other item by its number. */
    private static String name(List<String> path, List<Node> items, int index) {
        String kind = kind(path, items.get(index));
        long nth = items.subList(0, index + 1).stream()
                .filter(item -> kind(path, item).equals(kind))
                .count();
        return kind.isEmpty() ? "" + nth : kind + (nth == 1 ? "" : "#" + nth);
    }

    private static String position(int index) {
        return "position " + (index + 1);
    }

    private static boolean sameType(Node.Mapping before, Node.Mapping after) {
        return type(before).equals(type(after));
    }

    private static Optional<String> type(Node.Mapping entry) {
        return entry.get("type").filter(Node.Scalar.class::isInstance).map(Canonical::of);
    }

    private static boolean hasEntries(Node.Sequence list) {
        return list.items().stream().anyMatch(Node.Mapping.class::isInstance);
    }

    private static boolean same(Node before, Node after) {
        return Canonical.of(before).equals(Canonical.of(after));
    }

    /** A value on one line. Keys that hold an empty list or mapping are left out. */
    private static String words(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .filter(entry -> Trees.texts(entry.value()).findAny().isPresent())
                    .map(entry -> entry.key().text() + ": " + words(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node instanceof Node.Sequence sequence
                ? sequence.items().stream().map(Differences::words).collect(Collectors.joining(", ", "[", "]"))
                : ((Node.Scalar) node).text();
    }

    private static List<String> below(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }

    private void add(List<String> path, String before, String after) {
        found.add(new Deviation(path, before, after, Deviation.NO_REASON));
    }
}
