package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The parameter section of a C3D file. A parameter is asked for as GROUP:NAME, and is empty if it is absent. */
final class C3dParameters {

    private static final int TEXT = -1;
    private static final int MOST_DIMENSIONS = 7;
    private static final int MOST_ENTRIES = 65_536;

    /**
     * Where a parameter's values lie.
     *
     * @param type the bytes in a number, or {@link #TEXT}
     * @param width the first dimension, which for text is the length of each string
     */
    private record Entry(int group, String name, int type, int width, int count, int start) {}

    private final C3dBytes bytes;
    private final Map<String, Entry> entries = new HashMap<>();

    C3dParameters(C3dBytes bytes) {
        this.bytes = bytes;
        Map<Integer, String> groups = new HashMap<>();
        List<Entry> found = new ArrayList<>();
        int at = bytes.parameterStart() + 4;
        // The section's own count of blocks is often wrong, so the start of the frames is its end.
        int frames = (bytes.word(9) - 1) * C3dBytes.BLOCK;
        int end = frames > at ? frames : at + 255 * C3dBytes.BLOCK;
        while (at + 1 < end
                && found.size() < MOST_ENTRIES
                && bytes.signedByte(at) != 0
                && bytes.signedByte(at + 1) != 0) {
            // A negative length marks a locked item, and a negative group number the group itself.
            int link = at + 2 + Math.abs(bytes.signedByte(at));
            int group = bytes.signedByte(at + 1);
            String name = bytes.text(at + 2, link - at - 2).toUpperCase(Locale.ROOT);
            if (group < 0) {
                groups.putIfAbsent(-group, name);
            } else {
                found.add(entry(group, name, link + 2));
            }
            at = bytes.unsigned(link) == 0 ? end : link + bytes.unsigned(link);
        }
        found.forEach(entry -> entries.putIfAbsent(groups.get(entry.group()) + ":" + entry.name(), entry));
    }

    private Entry entry(int group, String name, int at) {
        int type = bytes.signedByte(at);
        int dimensions = bytes.unsignedByte(at + 1);
        if ((type != TEXT && type != 1 && type != 2 && type != 4) || dimensions > MOST_DIMENSIONS) {
            throw bytes.damaged("the parameter at byte " + at + " is of no known type");
        }
        long count = 1;
        for (int i = 0; i < dimensions; i++) {
            count *= bytes.unsignedByte(at + 2 + i);
        }
        int start = at + 2 + dimensions;
        if (count * Math.abs(type) > 0xFFFF) {
            throw bytes.damaged("the parameter at byte " + at + " is larger than the format allows");
        }
        bytes.require(start, count * Math.abs(type));
        return new Entry(group, name, type, dimensions == 0 ? 1 : bytes.unsignedByte(at + 2), (int) count, start);
    }

    /** A dimension holds 255 at most, so longer lists go on in NAME2, NAME3 and so forth. */
    private List<Entry> parts(String name) {
        List<Entry> parts = new ArrayList<>();
        int count = 0;
        for (Entry part = entries.get(name); part != null; part = entries.get(name + (parts.size() + 1))) {
            parts.add(part);
            count += part.count();
            if (count > 100 * ChannelList.MOST_CHANNELS) {
                throw bytes.damaged(name + " goes on without end");
            }
        }
        return parts;
    }

    List<String> texts(String name) {
        List<String> texts = new ArrayList<>();
        for (Entry part : parts(name)) {
            for (int i = 0; part.type() == TEXT && i < part.count(); i += part.width()) {
                texts.add(bytes.text(part.start() + i, part.width()));
            }
        }
        return texts;
    }

    String text(String name) {
        return texts(name).stream().findFirst().orElse("");
    }

    double[] numbers(String name, boolean unsigned) {
        return parts(name).stream()
                .filter(part -> part.type() != TEXT)
                .flatMapToDouble(part -> IntStream.range(0, part.count())
                        .mapToDouble(i -> number(part.type(), part.start() + i * part.type(), unsigned)))
                .toArray();
    }

    private double number(int type, int at, boolean unsigned) {
        return switch (type) {
            case 1 -> unsigned ? bytes.unsignedByte(at) : bytes.signedByte(at);
            case 2 -> unsigned ? bytes.unsigned(at) : bytes.signed(at);
            default -> bytes.real(at);
        };
    }

    /** A count, rate or scale. */
    OptionalDouble number(String name) {
        return Arrays.stream(numbers(name, true)).findFirst();
    }

    /** A frame number of 32 bits, stored as its low and its high word. */
    OptionalDouble frame(String name) {
        double[] words = numbers(name, true);
        return words.length == 2 ? OptionalDouble.of(words[0] + 65_536 * words[1]) : OptionalDouble.empty();
    }
}
