package org.gaitbook.protocol;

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
import org.gaitbook.protocol.Shape.Form;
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

    static Object construct(Class<?> record, @Nullable Object[] values) {
        Class<?>[] types = Arrays.stream(record.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return record.getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot construct " + record, e);
        }
    }

    private static Shape.Keyed derive(Class<?> record) {
        List<Shape.Field> fields = new ArrayList<>();
        Optional<Shape.Choice> choice = Optional.empty();
        for (RecordComponent component : record.getRecordComponents()) {
            Inline inline = component.getAnnotation(Inline.class);
            if (inline != null) {
                choice = Optional.of(new Shape.Choice(inline, Registry.of(component.getType()), getter(component)));
                continue;
            }
            Key key = Objects.requireNonNull(component.getAnnotation(Key.class), component + " lacks @Key");
            String name = component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
            boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            fields.add(new Shape.Field(name, key, optional, shape(component.getGenericType(), key), getter(component)));
        }
        return new Shape.Keyed(record, List.copyOf(fields), choice);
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
            return word(plain);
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

    private static Shape word(Class<?> type) {
        Object[] constants = type.getEnumConstants();
        List<String> words =
                Arrays.stream(constants).map(c -> Scalars.word((Enum<?>) c)).toList();
        return new Shape.Plain(Form.WORD, Words.or(words), words, text -> {
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new BadValue("'" + text + "' is not known. " + Spelling.remedy(text, words));
            }
            return constants[index];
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
