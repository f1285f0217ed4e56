package org.gaitbook.protocol.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Location;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.PerChannel;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.Verbatim;
import org.gaitbook.protocol.WordOrNamed;
import org.gaitbook.protocol.yaml.Node;

/** Writes a declared record back as {@link Node}s with every default filled in; {@link Binder} reads them again. */
public final class Unbinder {

    private static final Location NOWHERE = new Location("", 0);

    private Unbinder() {}

    public static Node.Mapping write(Record record) {
        return keyed(record, Shapes.of(record.getClass()));
    }

    private static Node write(Object value, Shape.Field field) {
        Node node = write(value, field.shape());
        return field.key().bare()
                        && node instanceof Node.Sequence list
                        && list.items().size() == 1
                ? list.items().get(0)
                : node;
    }

    private static Node write(Object value, Shape shape) {
        if (shape instanceof Shape.ListOf list) {
            return new Node.Sequence(
                    ((List<?>) value)
                            .stream().map(item -> write(item, list.item())).toList(),
                    NOWHERE);
        }
        if (shape instanceof Shape.Named named) {
            return mapping((Map<?, ?>) value, item -> write(item, named.value()));
        }
        if (shape instanceof Shape.OneOrEach either) {
            PerChannel<?> values = (PerChannel<?>) value;
            return values.all()
                    .map(one -> write(one, either.value()))
                    .orElseGet(() -> mapping(values.each(), item -> write(item, either.value())));
        }
        if (shape instanceof Shape.Either either) {
            WordOrNamed<?, ?> stated = (WordOrNamed<?, ?>) value;
            return stated.word().<Node>map(Unbinder::scalar).orElseGet(() -> write(stated.named(), either.named()));
        }
        if (shape instanceof Shape.Keyed keyed) {
            return keyed(value, keyed);
        }
        if (value instanceof Levels levels) {
            return levels.names().equals(List.copyOf(levels.byCode().keySet()))
                            && levels.byCode().entrySet().stream()
                                    .allMatch(e -> e.getKey().equals(e.getValue()))
                    ? new Node.Sequence(
                            levels.names().stream().<Node>map(Unbinder::scalar).toList(), NOWHERE)
                    : mapping(levels.byCode(), Unbinder::scalar);
        }
        return value instanceof Verbatim verbatim ? verbatim.at(NOWHERE) : scalar(value);
    }

    private static Node.Mapping keyed(Object record, Shape.Keyed shape) {
        List<Node.Entry> entries = new ArrayList<>();
        for (Shape.Field field : shape.fields()) {
            field.getter()
                    .apply(record)
                    .ifPresent(value -> entries.add(new Node.Entry(scalar(field.name()), write(value, field))));
        }
        Shape.Choice choice = shape.choice().orElse(null);
        if (choice == null) {
            return new Node.Mapping(List.copyOf(entries), NOWHERE);
        }
        Object method = choice.getter().apply(record).orElseThrow();
        Node.Scalar name = scalar(method.getClass().getAnnotation(Type.class).name());
        entries.addAll(0, keyed(method, Shapes.of(method.getClass())).entries());
        if (choice.inline().nameFirst()) {
            return new Node.Mapping(
                    List.of(new Node.Entry(name, new Node.Mapping(List.copyOf(entries), NOWHERE))), NOWHERE);
        }
        entries.add(0, new Node.Entry(scalar("type"), name));
        return new Node.Mapping(List.copyOf(entries), NOWHERE);
    }

    private static Node mapping(Map<?, ?> values, Function<Object, Node> writer) {
        return new Node.Mapping(
                values.entrySet().stream()
                        .map(entry -> new Node.Entry(scalar(entry.getKey()), writer.apply(entry.getValue())))
                        .toList(),
                NOWHERE);
    }

    private static Node.Scalar scalar(Object value) {
        if (value instanceof Enum<?> constant) {
            return new Node.Scalar(Scalars.word(constant), NOWHERE);
        }
        String text = value instanceof Double number ? Digits.plain(number) : value.toString();
        return new Node.Scalar(text, NOWHERE, value instanceof Number || value instanceof Boolean);
    }
}
