package org.gaitbook.protocol.binding;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.BadValue;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Registry;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Spelled;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.Verbatim;
import org.gaitbook.protocol.WordOrNamed;
import org.gaitbook.protocol.binding.Shape.Form;
import org.jspecify.annotations.Nullable;

/** Derives {@link Shape}s from declarations. All the reflection in the protocol language is here. */
public final class Shapes {

    private static final Map<Class<?>, Shape.Keyed> KNOWN = new ConcurrentHashMap<>();

    private Shapes() {}

    public static Shape.Keyed of(Class<?> record) {
        Shape.Keyed shape = KNOWN.get(record);
        if (shape == null) {
            shape = derive(record);
            KNOWN.put(record, shape);
        }
        return shape;
    }

    /** Makes a record of the values of its keys, by name, and of its {@link Inline} component if it has one. */
    static Object construct(Class<?> record, Map<String, Object> values, Optional<Object> inline) {
        RecordComponent[] components = record.getRecordComponents();
        Class<?>[] types =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Object[] arguments = Arrays.stream(components)
                .map(component -> argument(component, values, inline))
                .toArray();
        try {
            return record.getDeclaredConstructor(types).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot construct " + record, e);
        }
    }

    private static @Nullable Object argument(
            RecordComponent component, Map<String, Object> values, Optional<Object> inline) {
        if (component.isAnnotationPresent(Inline.class)) {
            return inline.orElseThrow();
        }
        Object value =
                component.isAnnotationPresent(Embedded.class) ? component.getType() : values.get(name(component));
        return value instanceof Class<?> inner ? construct(inner, values, Optional.empty()) : value;
    }

    private static Shape.Keyed derive(Class<?> record) {
        List<Shape.Field> fields = new ArrayList<>();
        Optional<Shape.Choice> choice = Optional.empty();
        for (RecordComponent component : record.getRecordComponents()) {
            Inline inline = component.getAnnotation(Inline.class);
            if (inline != null) {
                choice = Optional.of(new Shape.Choice(inline, Registry.of(component.getType()), getter(component)));
            } else if (component.isAnnotationPresent(Embedded.class)) {
                fields.addAll(embedded(component, component.getType(), Optional.empty()));
            } else if (component.getType().isInterface() && component.getGenericType() instanceof Class<?> kind) {
                // The name of the type comes first, as it decides which other keys are read.
                fields.add(0, typeName(component));
                for (Class<?> type : Registry.of(kind).values()) {
                    fields.addAll(embedded(component, type, Optional.of(new Shape.Owner(name(component), type))));
                }
            } else {
                boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                Key key = key(component);
                fields.add(new Shape.Field(
                        name(component),
                        key,
                        optional,
                        shape(component.getGenericType(), key),
                        getter(component),
                        Optional.empty()));
            }
        }
        return new Shape.Keyed(record, List.copyOf(fields), choice);
    }

    /** The keys of a record within a component, as keys of the enclosing record. */
    private static List<Shape.Field> embedded(RecordComponent component, Class<?> type, Optional<Shape.Owner> owner) {
        Function<Object, Optional<Object>> inner = getter(component);
        return of(type).fields().stream()
                .map(field -> new Shape.Field(
                        field.name(),
                        field.key(),
                        field.optional(),
                        field.shape(),
                        outer -> inner.apply(outer).filter(type::isInstance).flatMap(field.getter()),
                        owner.or(field::owner)))
                .toList();
    }

    /** A key whose value is the name of a registered {@link Type}. It is read as that type's class. */
    private static Shape.Field typeName(RecordComponent component) {
        Map<String, Class<?>> types = Registry.of(component.getType());
        Function<Object, Optional<Object>> chosen = getter(component);
        return new Shape.Field(
                name(component),
                key(component),
                false,
                word(List.copyOf(types.keySet()), List.copyOf(types.values())),
                outer -> chosen.apply(outer)
                        .map(value -> value.getClass().getAnnotation(Type.class).name()),
                Optional.empty());
    }

    private static String name(RecordComponent component) {
        return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    private static Key key(RecordComponent component) {
        return Objects.requireNonNull(component.getAnnotation(Key.class), component + " lacks @Key");
    }

    private static Function<Object, Optional<Object>> getter(RecordComponent component) {
        return owner -> {
            try {
                return Optional.ofNullable(component.getAccessor().invoke(owner));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + component, e);
            }
        };
    }

    private static Shape shape(java.lang.reflect.Type type, Key key) {
        if (type instanceof ParameterizedType generic) {
            java.lang.reflect.Type[] arguments = generic.getActualTypeArguments();
            Shape inner = shape(arguments[arguments.length - 1], key);
            if (generic.getRawType() == List.class) {
                return new Shape.ListOf(inner);
            }
            if (generic.getRawType() == WordOrNamed.class) {
                return new Shape.Either(shape(arguments[0], key), new Shape.Named(inner));
            }
            return generic.getRawType() == Map.class ? new Shape.Named(inner) : new Shape.OneOrEach(inner);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Levels.class) {
            return new Shape.Coded();
        }
        if (plain == Verbatim.class) {
            return new Shape.Any();
        }
        if (plain.isEnum()) {
            List<?> constants = List.of(plain.getEnumConstants());
            return word(constants.stream().map(c -> Scalars.word((Enum<?>) c)).toList(), constants);
        }
        if (plain.isAnnotationPresent(Spelled.class)) {
            return plain(Form.SPELLED, plain.getAnnotation(Spelled.class).value(), text -> spelled(plain, text));
        }
        return plain.isRecord() && plain != Quantity.class ? of(plain) : basic(plain, key);
    }

    private static Shape basic(Class<?> type, Key key) {
        if (type == Quantity.class) {
            List<Quantity.Kind> kinds = List.of(key.units());
            String units = Words.or(kinds.stream().map(Quantity.Kind::symbol).toList());
            return plain(Form.SPELLED, "a number with its unit (" + units + ")", text -> {
                Quantity quantity = Quantity.parse(text, kinds);
                requireInRange(quantity.value(), key);
                return quantity;
            });
        }
        if (type == int.class || type == Integer.class) {
            return plain(Form.WHOLE_NUMBER, "a whole number", text -> {
                requireInRange(Scalars.number(text), key);
                return Scalars.wholeNumber(text);
            });
        }
        if (type == double.class || type == Double.class) {
            return plain(Form.NUMBER, "a number", text -> {
                requireInRange(Scalars.number(text), key);
                return Scalars.number(text);
            });
        }
        if (type == boolean.class || type == Boolean.class) {
            return plain(Form.TRUTH, "true or false", Scalars::truth);
        }
        if (type == String.class) {
            return plain(Form.TEXT, "text", text -> text);
        }
        throw new IllegalStateException("The protocol language has no way to write " + type);
    }

    private static Shape plain(Form form, String description, Function<String, Object> parser) {
        return new Shape.Plain(form, description, List.of(), parser);
    }

    private static Shape word(List<String> words, List<?> values) {
        return new Shape.Plain(Form.WORD, Words.or(words), words, text -> {
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new BadValue("'" + text + "' is not known. " + Spelling.remedy(text, words));
            }
            return values.get(index);
        });
    }

    private static Object spelled(Class<?> type, String text) {
        try {
            return type.getMethod("parse", String.class).invoke(null, text);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof BadValue bad) {
                throw bad;
            }
            throw new IllegalStateException("Cannot parse " + type, e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot parse " + type, e);
        }
    }

    private static void requireInRange(double value, Key key) {
        if (value < key.min() || value <= key.above() || value > key.max() || value >= key.below()) {
            throw new BadValue(Digits.plain(value) + " is out of range. Give a value " + range(key));
        }
    }

    /** A key's bounds in words, or nothing if it has none. */
    public static String range(Key key) {
        List<String> words = List.of("of at least ", "above ", "of at most ", "below ");
        double[] bounds = {key.min(), key.above(), key.max(), key.below()};
        return IntStream.range(0, bounds.length)
                .filter(i -> Double.isFinite(bounds[i]))
                .mapToObj(i -> words.get(i) + Digits.plain(bounds[i]))
                .collect(Collectors.joining(" and "));
    }
}
