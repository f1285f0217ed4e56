package org.gaitbook.protocol;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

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

    /** A {@link PerChannel}. */
    record OneOrEach(Shape value) implements Shape {}

    /** {@link Levels}: a list of names, or a mapping from code to name. */
    record Coded() implements Shape {}

    /** A {@link Verbatim}: any value. */
    record Any() implements Shape {}

    /** A record of {@link Key}s. Its {@link Inline} component, if any, is its last. */
    record Keyed(Class<?> type, List<Field> fields, Optional<Choice> choice) implements Shape {}

    /** One key of a record. */
    record Field(String name, Key key, boolean optional, Shape shape, Function<Object, Optional<Object>> getter) {

        public boolean required() {
            return !optional && key.otherwise().isEmpty();
        }
    }

    /** The registered types of an {@link Inline} component, by name. */
    record Choice(Inline inline, Map<String, Class<?>> types, Function<Object, Optional<Object>> getter) {}
}
