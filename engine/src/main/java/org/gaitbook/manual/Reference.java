package org.gaitbook.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.binding.Shape;
import org.gaitbook.protocol.binding.Shapes;

/** The manual's page of every protocol key, in Markdown. */
public final class Reference {

    private static final String INTRODUCTION = """
            # Protocol reference

            Every key, generated from its declaration by `gaitbook schema --markdown`. [Protocols](protocol.md) explains
            the language. `NAME` stands for a name of your choice, and `[]` for an item of a list.
            """;

    private final StringBuilder page = new StringBuilder(INTRODUCTION);
    private final Map<Class<?>, String> described = new HashMap<>();

    private Reference() {}

    public static String of(Class<? extends Record> root) {
        Reference reference = new Reference();
        reference.section("", "Top level", "", Shapes.of(root));
        return reference.page.toString();
    }

    /** A table of one record's keys, and then the sections of the records within it. */
    private void section(String path, String heading, String meaning, Shape.Keyed keyed) {
        page.append(path.matches("[a-z_]*(\\.NAME|\\[])?") && meaning.isEmpty() ? "\n## " : "\n### ")
                .append(heading)
                .append("\n\n");
        List<String> paragraphs = new ArrayList<>();
        if (!meaning.isEmpty()) {
            paragraphs.add(meaning + "\n");
        }
        keyed.choice().ifPresent(choice -> paragraphs.add(types(choice)));
        Map<String, Shape.Keyed> nested = new LinkedHashMap<>();
        if (!keyed.fields().isEmpty()) {
            paragraphs.add("| Key | Value | Default | Meaning |\n|---|---|---|---|\n"
                    + keyed.fields().stream()
                            .map(field -> row(field, path, nested))
                            .collect(Collectors.joining()));
        }
        page.append(String.join("\n", paragraphs));
        nested.forEach((inner, shape) -> section(inner, "`" + inner + "`", "", shape));
        keyed.choice()
                .ifPresent(choice -> choice.types()
                        .forEach((name, type) -> section(
                                name,
                                Words.capital(choice.inline().noun()) + " `" + name + "`",
                                type.getAnnotation(Type.class).meaning(),
                                Shapes.of(type))));
    }

    private static String types(Shape.Choice choice) {
        Inline inline = choice.inline();
        return (inline.nameFirst() ? "Written `name: {keys}`, where the name is " : "`type` is ")
                + Words.or(choice.types().keySet().stream()
                        .map(name -> "`" + name + "`")
                        .toList())
                + (inline.otherwise().isEmpty() ? "" : "; by default `" + inline.otherwise() + "`") + ".\n";
    }

    private String row(Shape.Field field, String path, Map<String, Shape.Keyed> nested) {
        String standard = field.required()
                ? "required"
                : field.key().otherwise().isEmpty() ? "" : "`" + field.key().otherwise() + "`";
        String value =
                value(field.shape(), field.key(), path.isEmpty() ? field.name() : path + "." + field.name(), nested);
        String meaning =
                field.key().value().replace("|", "\\|").replace("*", "\\*").replace("<", "\\<")
                        + (field.key().shorthand() ? " May stand alone, without its key." : "");
        return "| `" + field.name() + "` | " + value + " | " + standard + " | " + meaning + " |\n";
    }

    private String value(Shape shape, Key key, String path, Map<String, Shape.Keyed> nested) {
        if (shape instanceof Shape.Plain plain) {
            return plain.words().isEmpty()
                    ? (plain.description() + " " + Shapes.range(key)).strip()
                    : Words.or(
                            plain.words().stream().map(word -> "`" + word + "`").toList());
        }
        if (shape instanceof Shape.ListOf list) {
            return "list: " + value(list.item(), key, path + "[]", nested);
        }
        if (shape instanceof Shape.Named named) {
            return "by name: " + value(named.value(), key, path + ".NAME", nested);
        }
        if (shape instanceof Shape.Either either) {
            return value(either.word(), key, path, nested) + ", or " + value(either.named(), key, path, nested);
        }
        if (shape instanceof Shape.OneOrEach either) {
            return "one for all, or by name: " + value(either.value(), key, path, nested);
        }
        if (shape instanceof Shape.Keyed keyed) {
            if (described.putIfAbsent(keyed.type(), path) == null) {
                nested.put(path, keyed);
            }
            String heading = Objects.requireNonNull(described.get(keyed.type()));
            return "[keys](#" + heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "") + ")";
        }
        return shape instanceof Shape.Coded ? "a list of levels, or `code: level` pairs" : "any value";
    }
}
