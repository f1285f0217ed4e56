package org.gaitbook.protocol.binding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;

/** What a value may look like in a protocol, as derived from its Java type by {@link Shapes}. */
public sealed interface Shape {

    /** The kinds of plain value. */
    enum Form {
        TEXT,
        WHOLE_NUMBER,
        NUMBER,
        TRUTH,
        /** One of a few words. */
        WORD,
        /** Text with a syntax of its own, such as a quantity. */
        SPELLED
    }

    /** One piece of text. {@code words} lists the choices of a {@link Form#WORD}. */
    record Plain(Form form, String description, List<String> words, Function<String, Object> parser) implements Shape {}

    /** A list; a lone item may stand for a list of one. */
    record ListOf(Shape item) implements Shape {}

    /** A mapping from names that the user chooses, in order. */
    record Named(Shape value) implements Shape {}

    /** A {@code PerChannel}. */
    record OneOrEach(Shape value) implements Shape {}

    /** A {@code WordOrNamed}. */
    record Either(Shape word, Named named) implements Shape {}

    /** {@code Levels}: a list of names, or a mapping from code to name. */
    record Coded() implements Shape {}

    /** A {@code Verbatim}: any value. */
    record Any() implements Shape {}

    /** A record of {@link Key}s, with those of the records that are {@code Embedded} in it. */
    record Keyed(Class<?> type, List<Field> fields, Optional<Choice> choice) implements Shape {}

    /**
     * One key of a record.
     *
     * @param owner present if the key may be written only with one type, such as one detector
     */
    record Field(
            String name,
            Key key,
            boolean optional,
            Shape shape,
            Function<Object, Optional<Object>> getter,
            Optional<Owner> owner) {

        /** Whether it must be written whichever type is chosen. */
        public boolean required() {
            return owner.isEmpty() && !optional && key.otherwise().isEmpty();
        }
    }

    /** The type that declares a key, and the key that chooses this type, as in {@code method: foot_load}. */
    record Owner(String chosenBy, Class<?> type) {}

    /** The registered types of an {@link Inline} component, by name. */
    record Choice(Inline inline, Map<String, Class<?>> types, Function<Object, Optional<Object>> getter) {}
}
