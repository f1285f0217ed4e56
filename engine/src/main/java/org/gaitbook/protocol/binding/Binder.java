package org.gaitbook.protocol.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.protocol.BadValue;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Origins;
import org.gaitbook.protocol.PerChannel;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.Verbatim;
import org.gaitbook.protocol.WordOrNamed;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.YamlReader;

/**
 * Reads {@link Node}s into declared records. It goes on after a fault, so that all are reported at once: a faulty
 * key takes its default, and a faulty item is left out of its list.
 */
public final class Binder {

    private final List<Fault> faults;
    private final Origins origins;
    private final List<Origins.Mention> mentions = new ArrayList<>();

    public Binder(List<Fault> faults, Origins origins) {
        this.faults = faults;
        this.origins = origins;
    }

    /** The record, as far as it could be read. It may be used for a run only if no fault was added. */
    public <T extends Record> Optional<T> bind(Node node, Class<T> type, String name) {
        return read(node, Shapes.of(type), name).map(type::cast);
    }

    private Optional<Object> read(Node node, Shape shape, String name) {
        if (shape instanceof Shape.Plain plain) {
            return plain(node, plain, name);
        }
        if (shape instanceof Shape.ListOf list) {
            return list(node, list.item(), name);
        }
        if (shape instanceof Shape.Named named) {
            return mapping(node, name).map(mapping -> named(mapping, named.value()));
        }
        if (shape instanceof Shape.OneOrEach either) {
            return node instanceof Node.Mapping mapping
                    ? Optional.of(new PerChannel<>(Optional.empty(), named(mapping, either.value())))
                    : read(node, either.value(), name).map(one -> new PerChannel<>(Optional.of(one), Map.of()));
        }
        if (shape instanceof Shape.Either either) {
            return either(node, either, name);
        }
        if (shape instanceof Shape.Keyed keyed) {
            return keyed(node, keyed, name);
        }
        return shape instanceof Shape.Any ? Optional.of(new Verbatim(node)) : levels(node, name);
    }

    private Optional<Object> either(Node node, Shape.Either shape, String name) {
        if (node instanceof Node.Mapping mapping) {
            return Optional.of(new WordOrNamed<>(
                    Optional.empty(), named(mapping, shape.named().value())));
        }
        if (node instanceof Node.Sequence) {
            return fail(node, "the list under '" + name + "' has no name. Give it one, as in {my_name: [...]}");
        }
        return read(node, shape.word(), name).map(word -> new WordOrNamed<>(Optional.of((Enum<?>) word), Map.of()));
    }

    private Optional<Object> plain(Node node, Shape.Plain shape, String name) {
        if (!(node instanceof Node.Scalar scalar)) {
            return fail(
                    node,
                    "'" + name + "' takes " + shape.description() + ", not a list or mapping. Give one value, in"
                            + " quotes if it begins with a bracket or holds a colon");
        }
        if (scalar.isBlank()) {
            return fail(node, "'" + name + "' has no value. Give " + shape.description() + ", or remove it");
        }
        try {
            return Optional.of(shape.parser().apply(scalar.text()));
        } catch (BadValue e) {
            return fail(node, name + ": " + e.reason());
        }
    }

    private Optional<Object> list(Node node, Shape item, String name) {
        List<Node> items = node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
        List<Object> values = new ArrayList<>();
        for (Node each : node.isBlank() && !(item instanceof Shape.Plain) ? List.<Node>of() : items) {
            read(each, item, name).ifPresent(value -> {
                if (value instanceof String && values.contains(value)) {
                    fault(each, "'" + value + "' stands twice in '" + name + "'. Remove one");
                } else {
                    values.add(value);
                }
            });
        }
        return Optional.of(List.copyOf(values));
    }

    private Map<String, Object> named(Node.Mapping mapping, Shape shape) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            String name = entry.key().text();
            if (name.isEmpty()) {
                fault(entry.key(), "a name is empty. Give it one");
            }
            read(at(entry), shape, name).ifPresent(value -> values.put(name, value));
        }
        return Collections.unmodifiableMap(values);
    }

    private Optional<Object> levels(Node node, String name) {
        if (node instanceof Node.Sequence list && !list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
            return fail(
                    node,
                    "the levels of '" + name + "' are nested. Write [first, second], or {code: first, other: second}");
        }
        Map<String, String> byCode = new LinkedHashMap<>();
        for (Node.Scalar code : node.names()) {
            Node level = node instanceof Node.Mapping mapping
                    ? mapping.get(code.text()).orElseThrow()
                    : code;
            if (!(level instanceof Node.Scalar text)
                    || text.isBlank()
                    || byCode.put(code.text(), text.text()) != null) {
                return fail(code, "a level of '" + name + "' is empty or repeated. List each once, as [first, second]");
            }
        }
        return byCode.isEmpty()
                ? fail(node, "'" + name + "' has no levels. List them, as [first, second]")
                : Optional.of(new Levels(Collections.unmodifiableMap(byCode)));
    }

    private Optional<Object> keyed(Node node, Shape.Keyed shape, String name) {
        Shape.Choice choice = shape.choice().orElse(null);
        if (choice == null) {
            return mapping(expanded(node, shape), name).flatMap(mapping -> {
                refuseUnknown(mapping, names(shape), name);
                return record(mapping, shape, Optional.empty(), name);
            });
        }
        Optional<Node.Mapping> written =
                choice.inline().nameFirst() ? NameFirst.flatten(node, names(shape), faults) : mapping(node, name);
        return written.flatMap(mapping -> chosen(mapping, shape, choice, name));
    }

    private Optional<Object> chosen(Node.Mapping mapping, Shape.Keyed outer, Shape.Choice choice, String name) {
        String noun = choice.inline().noun();
        Node named = mapping.get("type").orElse(new Node.Scalar(choice.inline().otherwise(), mapping.location()));
        if (!(named instanceof Node.Scalar word) || word.isBlank()) {
            return fail(
                    mapping,
                    "the " + noun + " '" + name + "' has no 'type'. "
                            + Spelling.remedy("", choice.types().keySet()));
        }
        Class<?> type = choice.types().get(word.text());
        if (type == null) {
            return fail(
                    word,
                    "there is no " + noun + " type '" + word.text() + "'. "
                            + Spelling.remedy(word.text(), choice.types().keySet())
                            + (word.text().contains("-")
                                    ? ". If it comes from a plug-in, name the folder of its jar with --plugins"
                                    : ""));
        }
        Shape.Keyed inner = Shapes.of(type);
        List<String> known = new ArrayList<>(names(inner));
        known.addAll(names(outer));
        refuseUnknown(
                new Node.Mapping(
                        mapping.entries().stream()
                                .filter(e -> !e.key().text().equals("type"))
                                .toList(),
                        mapping.location()),
                known,
                word.text());
        Optional<Object> method = record(mapping, inner, Optional.empty(), word.text());
        return record(mapping, outer, method, word.text());
    }

    private Optional<Object> record(Node.Mapping mapping, Shape.Keyed shape, Optional<Object> inline, String name) {
        int faultsBefore = faults.size();
        int mentionsBefore = mentions.size();
        Map<String, Object> values = new LinkedHashMap<>();
        boolean whole = shape.choice().isEmpty() || inline.isPresent();
        for (Shape.Field field : shape.fields()) {
            if (applies(field, values)) {
                Optional<Object> value = field(mapping, shape, field, name);
                whole &= value.isPresent() || field.optional();
                value.ifPresent(read -> values.put(field.name(), read));
            }
        }
        refuseKeysOfOtherTypes(mapping, shape, values);
        if (!whole) {
            return Optional.empty();
        }
        Object record = Shapes.construct(shape.type(), values, inline);
        origins.put(record, mapping, mentions.subList(mentionsBefore, mentions.size()));
        if (record instanceof Checked checked && faults.size() == faultsBefore) {
            checked.check(origins.faults(record, faults));
        }
        return Optional.of(record);
    }

    private static boolean applies(Shape.Field field, Map<String, Object> values) {
        return field.owner()
                .map(owner -> owner.type().equals(values.get(owner.chosenBy())))
                .orElse(true);
    }

    private void refuseKeysOfOtherTypes(Node.Mapping mapping, Shape.Keyed shape, Map<String, Object> values) {
        for (Node.Scalar key : mapping.names()) {
            List<Shape.Field> declared = shape.fields().stream()
                    .filter(field -> field.name().equals(key.text()))
                    .toList();
            if (!declared.isEmpty() && declared.stream().noneMatch(field -> applies(field, values))) {
                List<Shape.Owner> owners = declared.stream()
                        .flatMap(field -> field.owner().stream())
                        .toList();
                String types = Words.or(owners.stream()
                        .map(owner -> owner.type().getAnnotation(Type.class).name())
                        .toList());
                fault(
                        key,
                        "only the " + owners.get(0).chosenBy() + " " + types + " has a " + key.text() + ". Remove it");
            }
        }
    }

    private Optional<Object> field(Node.Mapping mapping, Shape.Keyed owner, Shape.Field field, String name) {
        Optional<Node> written = mapping.entry(field.name()).map(Binder::at);
        boolean needed = !field.optional() && field.key().otherwise().isEmpty();
        if (written.isEmpty() && needed && !misspelt(mapping, owner, field)) {
            fault(
                    mapping,
                    "'" + name + "' lacks the key '" + field.name() + "'. Add it: "
                            + field.key().value());
        }
        Optional<Node> standard = Optional.of(field.key().otherwise())
                .filter(text -> !text.isEmpty() && written.isEmpty())
                .map(text -> standard(text, mapping));
        Optional<Node> node = written.or(() -> standard);
        Optional<Object> value = node.flatMap(each -> read(each, field.shape(), field.name()));
        if (value.isPresent() && field.key().refers() != Refers.NOTHING) {
            boolean forAll = field.shape() instanceof Shape.OneOrEach && node.get() instanceof Node.Scalar;
            if (!forAll) {
                mentions.add(new Origins.Mention(field.key().refers(), node.get()));
            }
        }
        if (value.isEmpty() && !field.key().otherwise().isEmpty()) {
            return read(standard(field.key().otherwise(), mapping), field.shape(), field.name());
        }
        return value;
    }

    /** A default, placed on the line of the record that leaves it out. */
    private Node standard(String yaml, Node.Mapping owner) {
        Node node = YamlReader.read(yaml, owner.location().file(), faults);
        if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(mapping.entries(), owner.location());
        }
        return node instanceof Node.Scalar scalar ? new Node.Scalar(scalar.text(), owner.location()) : node;
    }

    /** A block mapping begins on the line after its key, but its faults belong on the key's line. */
    private static Node at(Node.Entry entry) {
        return entry.value() instanceof Node.Mapping mapping
                ? new Node.Mapping(mapping.entries(), entry.key().location())
                : entry.value();
    }

    private static boolean misspelt(Node.Mapping mapping, Shape.Keyed owner, Shape.Field field) {
        return mapping.names().stream()
                .map(Node.Scalar::text)
                .filter(key -> !key.equals("type") && !names(owner).contains(key))
                .anyMatch(key -> Spelling.nearest(key, List.of(field.name())).isPresent());
    }

    private void refuseUnknown(Node.Mapping mapping, List<String> known, String name) {
        for (Node.Scalar key : mapping.names()) {
            if (!known.contains(key.text())) {
                fault(key, "'" + name + "' has no key '" + key.text() + "'. " + Spelling.remedy(key.text(), known));
            }
        }
    }

    private static Node expanded(Node node, Shape.Keyed shape) {
        if (node instanceof Node.Mapping || node.isBlank()) {
            return node;
        }
        return shape.fields().stream()
                .filter(field -> field.key().shorthand())
                .findFirst()
                .<Node>map(field -> new Node.Mapping(
                        List.of(new Node.Entry(new Node.Scalar(field.name(), node.location()), node)), node.location()))
                .orElse(node);
    }

    private Optional<Node.Mapping> mapping(Node node, String name) {
        if (node instanceof Node.Mapping mapping) {
            return Optional.of(mapping);
        }
        if (node.isBlank()) {
            return Optional.of(new Node.Mapping(List.of(), node.location()));
        }
        return fail(
                node, "'" + name + "' takes keys with values. Write it as {key: value}, with a space after the colon");
    }

    private static List<String> names(Shape.Keyed shape) {
        return shape.fields().stream().map(Shape.Field::name).distinct().toList();
    }

    private void fault(Node node, String message) {
        faults.add(new Fault(node.location(), message));
    }

    private <T> Optional<T> fail(Node node, String message) {
        fault(node, message);
        return Optional.empty();
    }
}
