package org.gaitbook.cache;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Serialises a cache entry: a record's components in order, with numbers at full precision. It is read back by the
 * declared type alone, as the bytes name no class. The format may change freely, since only the build that wrote an
 * entry reads it.
 */
final class EntryCodec {
    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> kind) {
            return new Layout(kind);
        }
    };

    private EntryCodec() {}

    /** A record's constructor and components, looked up once. */
    private static final class Layout {
        private final Constructor<?> constructor;
        private final Method[] accessors;
        private final Type[] types;

        Layout(Class<?> kind) {
            RecordComponent[] components = kind.getRecordComponents();
            Class<?>[] raw = new Class<?>[components.length];
            accessors = new Method[components.length];
            types = new Type[components.length];
            for (int i = 0; i < components.length; i++) {
                raw[i] = components[i].getType();
                types[i] = components[i].getGenericType();
                accessors[i] = components[i].getAccessor();
                accessors[i].setAccessible(true);
            }
            try {
                constructor = kind.getDeclaredConstructor(raw);
                constructor.setAccessible(true);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException("Every record has its canonical constructor", e);
            }
        }
    }

    static void write(DataOutputStream out, Type type, Object value) throws IOException, ReflectiveOperationException {
        if (type == double.class || type == Double.class) {
            out.writeLong(Double.doubleToRawLongBits((Double) value));
        } else if (type instanceof ParameterizedType generic) {
            writeMany(out, generic, value);
        } else if (type instanceof Class<?> kind && kind.isRecord()) {
            Layout layout = LAYOUTS.get(kind);
            for (int i = 0; i < layout.types.length; i++) {
                write(out, layout.types[i], layout.accessors[i].invoke(value));
            }
        } else {
            writePlain(out, type, value);
        }
    }

    private static void writePlain(DataOutputStream out, Type type, Object value)
            throws IOException, ReflectiveOperationException {
        if (type == int.class || type == Integer.class) {
            out.writeInt((Integer) value);
        } else if (type == boolean.class) {
            out.writeBoolean((Boolean) value);
        } else if (type == String.class) {
            out.writeInt(((String) value).length());
            out.writeChars((String) value);
        } else if (type == OptionalDouble.class) {
            writePlain(out, double[].class, ((OptionalDouble) value).stream().toArray());
        } else if (type == double[].class) {
            out.writeInt(((double[]) value).length);
            for (double number : (double[]) value) {
                out.writeLong(Double.doubleToRawLongBits(number));
            }
        } else if (type instanceof Class<?> kind && kind.isEnum()) {
            out.writeInt(List.of(kind.getEnumConstants()).indexOf(value));
        } else {
            throw new IllegalArgumentException("The cache cannot hold a " + type);
        }
    }

    private static void writeMany(DataOutputStream out, ParameterizedType type, Object value)
            throws IOException, ReflectiveOperationException {
        Type[] inner = type.getActualTypeArguments();
        if (type.getRawType() == Map.class) {
            out.writeInt(((Map<?, ?>) value).size());
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
                write(out, inner[0], entry.getKey());
                write(out, inner[1], entry.getValue());
            }
        } else if (type.getRawType() == List.class || type.getRawType() == Optional.class) {
            List<?> items = value instanceof Optional<?> one ? one.stream().toList() : (List<?>) value;
            out.writeInt(items.size());
            for (Object item : items) {
                write(out, inner[0], item);
            }
        } else {
            throw new IllegalArgumentException("The cache cannot hold a " + type);
        }
    }

    static Object read(ByteBuffer in, Type type) throws ReflectiveOperationException {
        if (type == double.class || type == Double.class) {
            return in.getDouble();
        }
        if (type instanceof ParameterizedType generic) {
            return readMany(in, generic);
        }
        if (type instanceof Class<?> kind && kind.isRecord()) {
            Layout layout = LAYOUTS.get(kind);
            Object[] components = new Object[layout.types.length];
            for (int i = 0; i < components.length; i++) {
                components[i] = read(in, layout.types[i]);
            }
            return layout.constructor.newInstance(components);
        }
        return readPlain(in, (Class<?>) type);
    }

    private static Object readPlain(ByteBuffer in, Class<?> type) {
        if (type == int.class || type == Integer.class) {
            return in.getInt();
        }
        if (type == boolean.class) {
            return in.get() != 0;
        }
        if (type == String.class) {
            char[] text = new char[count(in)];
            for (int i = 0; i < text.length; i++) {
                text[i] = in.getChar();
            }
            return new String(text);
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[in.getInt()];
        }
        double[] numbers = new double[count(in)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.getDouble();
        }
        if (type == OptionalDouble.class) {
            return numbers.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(numbers[0]);
        }
        return numbers;
    }

    private static Object readMany(ByteBuffer in, ParameterizedType type) throws ReflectiveOperationException {
        Type[] inner = type.getActualTypeArguments();
        int count = count(in);
        if (type.getRawType() == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (int i = 0; i < count; i++) {
                map.put(read(in, inner[0]), read(in, inner[1]));
            }
            return Collections.unmodifiableMap(map);
        }
        Object[] items = new Object[count];
        for (int i = 0; i < count; i++) {
            items[i] = read(in, inner[0]);
        }
        return type.getRawType() == Optional.class ? Arrays.stream(items).findFirst() : List.of(items);
    }

    /** A count that the remaining bytes could not fill is never allocated. */
    private static int count(ByteBuffer in) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw new IllegalArgumentException("The entry is shorter than it says");
        }
        return count;
    }
}
