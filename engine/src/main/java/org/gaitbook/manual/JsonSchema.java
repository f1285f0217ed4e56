package org.gaitbook.manual;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.binding.Shape;
import org.gaitbook.protocol.binding.Shapes;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The JSON Schema (draft 7, which editors know best) of a declared record. It holds keys, kinds of value and bounds;
 * whether names fit each other is left to {@code check}.
 */
public final class JsonSchema {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Map<String, ObjectNode> definitions = new TreeMap<>();

    private JsonSchema() {}

    public static String of(Class<? extends Record> root) {
        JsonSchema schema = new JsonSchema();
        ObjectNode whole = NODES.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "gaitbook protocol");
        whole.setAll(schema.object(Shapes.of(root).fields()));
        whole.putObject("definitions").setAll(schema.definitions);
        return whole.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private ObjectNode of(Shape shape, Key key) {
        if (shape instanceof Shape.Plain plain) {
            return plain(plain, key);
        }
        if (shape instanceof Shape.ListOf list) {
            ObjectNode item = of(list.item(), key);
            ObjectNode several = typed("array").set("items", item);
            return list.item() instanceof Shape.Plain ? anyOf(several, item) : anyOf(several, item, typed("null"));
        }
        if (shape instanceof Shape.Named named) {
            return typed("object", "null").set("additionalProperties", of(named.value(), key));
        }
        if (shape instanceof Shape.Either either) {
            return anyOf(of(either.word(), key), of(either.named(), key));
        }
        if (shape instanceof Shape.OneOrEach either) {
            return anyOf(of(either.value(), key), typed("object").set("additionalProperties", of(either.value(), key)));
        }
        if (shape instanceof Shape.Keyed keyed) {
            return reference(keyed);
        }
        return shape instanceof Shape.Coded
                ? anyOf(
                        typed("array").set("items", text()),
                        typed("object").set("additionalProperties", text()),
                        text())
                : NODES.objectNode();
    }

    private static ObjectNode plain(Shape.Plain plain, Key key) {
        return switch (plain.form()) {
            case TEXT, SPELLED -> text();
            case TRUTH -> typed("boolean");
            case WORD -> words(plain.words());
            case WHOLE_NUMBER -> bounded(typed("integer"), key);
            case NUMBER -> bounded(typed("number"), key);
        };
    }

    /** An editor takes 007 for a number and no for false, where gaitbook reads text. */
    private static ObjectNode text() {
        return typed("string", "number", "boolean");
    }

    private static ObjectNode bounded(ObjectNode number, Key key) {
        List<String> names = List.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum");
        double[] bounds = {key.min(), key.above(), key.max(), key.below()};
        IntStream.range(0, bounds.length)
                .filter(i -> Double.isFinite(bounds[i]))
                .forEach(i -> number.put(names.get(i), bounds[i]));
        return number;
    }

    private ObjectNode reference(Shape.Keyed keyed) {
        String name =
                keyed.type().getName().replaceFirst("^org\\.gaitbook\\.", "").replace('$', '.');
        if (definitions.putIfAbsent(name, NODES.objectNode()) == null) {
            definitions.put(
                    name, keyed.choice().map(choice -> choice(keyed, choice)).orElseGet(() -> withShorthand(keyed)));
        }
        return NODES.objectNode().put("$ref", "#/definitions/" + name);
    }

    private ObjectNode withShorthand(Shape.Keyed keyed) {
        ObjectNode object = object(keyed.fields());
        return keyed.fields().stream()
                .filter(field -> field.key().shorthand())
                .findFirst()
                .map(field -> anyOf(object, of(field.shape(), field.key())))
                .orElse(object);
    }

    private ObjectNode object(List<Shape.Field> fields) {
        List<String> required = fields.stream()
                .filter(Shape.Field::required)
                .map(Shape.Field::name)
                .toList();
        ObjectNode object = required.isEmpty() ? typed("object", "null") : typed("object");
        ObjectNode properties = object.putObject("properties");
        for (Shape.Field field : fields) {
            String standard = field.key().otherwise();
            ObjectNode property = properties
                    .putObject(field.name())
                    .put(
                            "description",
                            field.key().value() + (standard.isEmpty() ? "" : " Default: " + standard + "."));
            // Draft 7 ignores whatever stands beside a $ref.
            property.putArray("allOf").add(of(field.shape(), field.key()));
        }
        if (!required.isEmpty()) {
            required.forEach(object.putArray("required")::add);
        }
        return object.put("additionalProperties", false);
    }

    private ObjectNode choice(Shape.Keyed outer, Shape.Choice choice) {
        Map<String, ObjectNode> types = new LinkedHashMap<>();
        choice.types()
                .forEach((name, type) -> types.put(
                        name,
                        object(Stream.concat(Shapes.of(type).fields().stream(), outer.fields().stream())
                                        .toList())
                                .put(
                                        "description",
                                        type.getAnnotation(Type.class).meaning())));
        if (choice.inline().nameFirst()) {
            ObjectNode named = object(outer.fields()).put("type", "object").put("minProperties", 1);
            named.withObjectProperty("properties").setAll(types);
            return anyOf(named, words(types.keySet()));
        }
        ObjectNode schema = typed("object");
        schema.putObject("properties")
                .set(
                        "type",
                        words(types.keySet())
                                .put(
                                        "description",
                                        "The type of " + choice.inline().noun() + "."));
        if (choice.inline().otherwise().isEmpty()) {
            schema.putArray("required").add("type");
        }
        ArrayNode cases = schema.putArray("allOf");
        types.forEach((name, keys) -> {
            ObjectNode each = cases.addObject();
            ObjectNode condition = each.putObject("if");
            condition.putObject("properties").putObject("type").put("const", name);
            if (!name.equals(choice.inline().otherwise())) {
                condition.putArray("required").add("type");
            }
            keys.withObjectProperty("properties").putObject("type").set("description", keys.get("description"));
            each.set("then", keys);
        });
        return schema;
    }

    private static ObjectNode typed(String... types) {
        ObjectNode schema = NODES.objectNode();
        Arrays.stream(types).forEach(schema.putArray("type")::add);
        return schema;
    }

    private static ObjectNode words(Collection<String> words) {
        ObjectNode schema = NODES.objectNode();
        words.forEach(schema.putArray("enum")::add);
        return schema;
    }

    private static ObjectNode anyOf(ObjectNode... alternatives) {
        ObjectNode schema = NODES.objectNode();
        Arrays.stream(alternatives).forEach(schema.putArray("anyOf")::add);
        return schema;
    }
}
